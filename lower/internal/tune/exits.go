package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// What ends some statements must also be done where a goto or a return leaves them. Each way out gets one copy:
//
//	S; if c { goto out }; T; E        S; if c { goto leave }; T; E; goto left; leave: E; goto out; left:

// onEachExit gives a list that runs its last statement however it is left, unless by a panic or with a value to work out.
func onEachExit(list []*ir.Node) []*ir.Node {
	inside, last := map[*ir.Label]bool{}, list[len(list)-1]
	eachShallow(list, func(n *ir.Node) {
		if n.Op == ir.OpMark {
			inside[n.Label] = true
		}
	})
	var exits, copies []*ir.Node
	var entries []*ir.Label
	ir.Rewrite(list, func(n *ir.Node) *ir.Node {
		if n.Op == ir.OpGoto && !inside[n.Label] || n.Op == ir.OpReturn && (len(n.Args) == 0 || n.Args[0].Op == ir.OpConst) {
			i := slices.IndexFunc(exits, func(exit *ir.Node) bool { return exit.Label == n.Label && slices.EqualFunc(exit.Args, n.Args, ir.Same) })
			if i < 0 {
				i, exits, entries = len(exits), append(exits, n), append(entries, &ir.Label{Name: "leave", Invented: true})
				copies = append(copies, ir.Mark(entries[i]), ir.Copy(last), n)
			}
			return ir.Goto(entries[i])
		}
		return n
	})
	if exits == nil {
		return list
	}
	left := &ir.Label{Name: "left", Invented: true}
	return slices.Concat(list, ir.List(ir.Goto(left)), copies, ir.List(ir.Mark(left)))
}
