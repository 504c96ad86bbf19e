package ir

// A span is a range of nodes, by their numbers in the order of the text.
type span struct{ first, last int }

func (s span) join(t span) span { return span{min(s.first, t.first), max(s.last, t.last)} }

// Open finds the nodes of a function's body that a goto enters or leaves. Any other runs from its start to its end.
func Open(body []*Node) map[*Node]bool {
	mentions, count := map[*Label]span{}, 0
	WalkList(body, func(n *Node) bool {
		if count++; n.Op == OpGoto || n.Op == OpMark {
			here := span{count, count}
			if earlier, seen := mentions[n.Label]; seen {
				here = here.join(earlier)
			}
			mentions[n.Label] = here
		}
		return true
	})
	if len(mentions) == 0 {
		return nil
	}
	open := map[*Node]bool{}
	count = 0
	var reach func(n *Node) span
	reach = func(n *Node) span {
		count++
		first, reached := count, span{count, count}
		if n.Op == OpGoto || n.Op == OpMark {
			reached = mentions[n.Label]
		}
		for _, part := range n.Parts() {
			for _, inner := range part {
				reached = reached.join(reach(inner))
			}
		}
		if reached != (span{first, count}) {
			open[n] = true
		}
		return reached
	}
	for _, n := range body {
		reach(n)
	}
	return open
}
