package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// This file keeps the gotos of a function tidy, and says which of them Go has a better word for.

// ends reports whether control cannot run off the end of a list.
func ends(list []*ir.Node) bool {
	i := last(list)
	if i < 0 {
		return false
	}
	switch n := list[i]; n.Op {
	case ir.OpGoto, ir.OpReturn:
		return true
	case ir.OpDo:
		return n.Args[0].Does(ir.NeverReturns)
	case ir.OpIf:
		return ends(n.Body) && ends(n.Else)
	case ir.OpSwitch:
		return ends(n.Else) && !slices.ContainsFunc(n.Body, func(c *ir.Node) bool { return !ends(c.Body) })
	default:
		return isEndless(n)
	}
}

// arms gives the lists of statements that a statement holds.
func arms(n *ir.Node) (lists []*[]*ir.Node) {
	switch n.Op {
	case ir.OpIf:
		return []*[]*ir.Node{&n.Body, &n.Else}
	case ir.OpSwitch:
		for _, c := range n.Body {
			lists = append(lists, &c.Body)
		}
		return append(lists, &n.Else)
	case ir.OpLoop, ir.OpEach, ir.OpBlock:
		return []*[]*ir.Node{&n.Body}
	}
	return nil
}

// eachStatement visits the statements of a list at any depth, but not their operands.
func eachStatement(list []*ir.Node, visit func(*ir.Node)) {
	ir.WalkList(list, func(n *ir.Node) bool {
		if n.IsStatement() {
			visit(n)
		}
		return n.IsStatement()
	})
}

func countGotos(list ...*ir.Node) map[*ir.Label]int {
	counts := map[*ir.Label]int{}
	eachStatement(list, func(n *ir.Node) {
		if n.Op == ir.OpGoto {
			counts[n.Label]++
		}
	})
	return counts
}

func countStatements(list []*ir.Node) (count int) {
	eachStatement(list, func(n *ir.Node) {
		if !isComment(n) && n.Op != ir.OpMark {
			count++
		}
	})
	return count
}

// labelsAt gives the labels that lead where position i of a list does. Those of the list's end are after.
func labelsAt(list []*ir.Node, i int, after []*ir.Label) (labels []*ir.Label) {
	for _, n := range list[i:] {
		switch n.Op {
		case ir.OpMark:
			labels = append(labels, n.Label)
		case ir.OpGoto:
			return append(labels, n.Label)
		case ir.OpComment:
		default:
			return labels
		}
	}
	return append(labels, after...)
}

// A context says where the end of a list leads, and which labels a break or a continue reaches from it.
type context struct {
	after, reached []*ir.Label
}

// inside gives the context of the arms of list[i].
func (c context) inside(list []*ir.Node, i int) context {
	follows := labelsAt(list, i+1, c.after)
	if !isLoop(list[i]) {
		return context{follows, c.reached}
	}
	body := list[i].Body
	end := len(body)
	for end > 0 && (body[end-1].Op == ir.OpMark || isComment(body[end-1])) {
		end--
	}
	return context{nil, slices.Concat(c.reached, follows, labelsAt(body, end, nil))}
}

// cleanJumps shortens chains of jumps, and drops needless gotos, unused labels and what nothing reaches.
func cleanJumps(body []*ir.Node) []*ir.Node {
	for size := -1; size != countStatements(body)+len(countGotos(body...)); {
		size = countStatements(body) + len(countGotos(body...))
		shorten(body, nil, nil)
		body = dropNeedless(body, nil, countGotos(body...))
	}
	return dropNeedless(body, nil, countGotos(body...))
}

// shorten sends each goto straight to where its label leads, if that is only a further jump.
// The end of the list leads to onward, if that is not nil.
func shorten(list []*ir.Node, onward *ir.Node, leads map[*ir.Label]*ir.Node) {
	if leads == nil {
		leads = map[*ir.Label]*ir.Node{}
		defer follows(list, leads)
	}
	for i, n := range slices.Backward(list) {
		switch {
		case isComment(n):
		case n.Op == ir.OpMark && onward == nil:
			onward = ir.Goto(n.Label)
		case n.Op == ir.OpMark:
			leads[n.Label] = onward
		case n.Op == ir.OpGoto || n.Op == ir.OpReturn && ir.Size(n.Args) <= 1 && n.Failure() != ir.PassedOn:
			onward = n
		default:
			for _, arm := range arms(list[i]) {
				if isLoop(n) {
					onward = nil
				}
				shorten(*arm, onward, leads)
			}
			onward = nil
		}
	}
}

func follows(body []*ir.Node, leads map[*ir.Label]*ir.Node) {
	jumps := map[*ir.Label]*ir.Node{}
	for label, to := range leads {
		// A cycle of jumps is left as it is.
		for range leads {
			if to.Op != ir.OpGoto || leads[to.Label] == nil {
				jumps[label] = ir.Copy(to)
				break
			}
			to = leads[to.Label]
		}
	}
	eachStatement(body, func(n *ir.Node) {
		if n.Op == ir.OpGoto && jumps[n.Label] != nil {
			*n = *ir.Copy(jumps[n.Label])
		}
	})
}

func dropNeedless(list []*ir.Node, after []*ir.Label, gotos map[*ir.Label]int) []*ir.Node {
	var out []*ir.Node
	reached := true
	for i, n := range list {
		reached = reached || n.Op == ir.OpMark && gotos[n.Label] > 0
		switch {
		case isComment(n):
			out = append(out, n)
			continue
		case !reached, n.Op == ir.OpMark && gotos[n.Label] == 0, n.Op == ir.OpGoto && slices.Contains(labelsAt(list, i+1, after), n.Label):
			continue
		}
		for _, arm := range arms(n) {
			*arm = dropNeedless(*arm, context{after: after}.inside(list, i).after, gotos)
		}
		out, reached = append(out, n), !ends(list[i:i+1])
	}
	return out
}

// MakeBreaks writes each goto that leaves a loop, or ends a round of it, as break or continue.
func MakeBreaks(p *ir.Program) {
	p.EachFunc(func(f *ir.Func) {
		makeBreaks(f.Body, nil, nil)
		gotos := countGotos(f.Body...)
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			return slices.DeleteFunc(list, func(n *ir.Node) bool { return n.Op == ir.OpMark && gotos[n.Label] == 0 })
		})
	})
}

// A breakable is a loop or a switch, with the labels that its break and its continue reach.
type breakable struct {
	n           *ir.Node
	exits, ends []*ir.Label
}

func makeBreaks(list []*ir.Node, after []*ir.Label, around []breakable) {
	for i, n := range list {
		if n.Op == ir.OpGoto {
			asBreak(n, around)
		}
		inner, c := around, context{after: after}.inside(list, i)
		if isLoop(n) {
			exits := labelsAt(list, i+1, after)
			inner = append(slices.Clip(around), breakable{n, exits, c.reached[len(exits):]})
		} else if n.Op == ir.OpSwitch {
			inner = append(slices.Clip(around), breakable{n: n})
		}
		for _, arm := range arms(n) {
			makeBreaks(*arm, c.after, inner)
		}
	}
}

func asBreak(jump *ir.Node, around []breakable) {
	inLoop, inSwitch := false, false
	for _, b := range slices.Backward(around) {
		leaves := slices.Contains(b.exits, jump.Label)
		if !leaves && !slices.Contains(b.ends, jump.Label) {
			inLoop, inSwitch = inLoop || isLoop(b.n), true
			continue
		}
		jump.Op, jump.Label = ir.OpContinue, nil
		if leaves {
			jump.Op = ir.OpBreak
		}
		if inLoop || leaves && inSwitch {
			if b.n.Label == nil {
				b.n.Label = &ir.Label{Name: loopName(b.n), Invented: true}
			}
			jump.Label = b.n.Label
		}
		return
	}
}

func loopName(loop *ir.Node) string {
	if name, ok := loop.Value.(string); ok {
		return name
	}
	return "outer"
}
