package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// These are the rules of structure.go that make loops.

// rotate moves a block that is skipped at first, and reached only from further down, to after the last goto to it.
func (s *structurer) rotate(list *[]*ir.Node, _ context) bool {
	l := *list
	for i, n := range l {
		if !isMark(n) || !ends(l[:i]) || l[last(l[:i])].Op != ir.OpGoto {
			continue
		}
		entry := l[last(l[:i])].Label
		end := slices.IndexFunc(l, func(m *ir.Node) bool { return isMark(m) && m.Label == entry })
		if end <= i || countGotos(l[end:]...)[n.Label] != s.gotos[n.Label] || !s.isClosed(l[i+1:end]) {
			continue
		}
		after := len(l)
		for countGotos(l[after-1])[n.Label] == 0 {
			after--
		}
		done := &ir.Label{Name: "done", Invented: true}
		*list = slices.Concat(l[:i], l[end:after], ir.List(ir.Goto(done)), l[i:end], ir.List(ir.Goto(entry), ir.Mark(done)), l[after:])
		return true
	}
	return false
}

// loop makes a loop of the statements from a label to the last goto that leads back into them.
func (s *structurer) loop(list *[]*ir.Node, _ context) bool {
	l := *list
	if !slices.ContainsFunc(l, isMark) {
		return false
	}
	lastGoto := map[*ir.Label]int{}
	for j, n := range l {
		for label := range countGotos(n) {
			lastGoto[label] = j
		}
	}
	for i, head := range l {
		if !isMark(head) || lastGoto[head.Label] <= i {
			continue
		}
		end := lastGoto[head.Label]
		for j := i; j <= end; j++ {
			if isMark(l[j]) {
				end = max(end, lastGoto[l[j].Label])
			}
		}
		body := slices.Clone(l[i+1 : end+1])
		if !s.isClosed(body) {
			continue
		}
		again, done := &ir.Label{Name: "next", Invented: true}, &ir.Label{Name: "done", Invented: true}
		eachStatement(body, func(n *ir.Node) {
			if n.Op == ir.OpGoto && n.Label == head.Label {
				n.Label = again
			}
		})
		loop := ir.Loop(ir.Const(true), append(body, ir.Goto(done), ir.Mark(again)), nil)
		loop.Value = head.Label.Name
		*list = slices.Concat(l[:i+1], ir.List(loop, ir.Mark(done)), l[end+1:])
		return true
	}
	return false
}
