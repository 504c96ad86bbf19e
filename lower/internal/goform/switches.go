package goform

import "github.com/alg2go/alg2go/internal/ir"

// A switch is a function that gives labels as values, and those need rt.Catch. But a goto through a
// declared switch has the elements in place, so that often nothing is left that needs the function:
//
//	func s(i int64) *rt.Label { ... }        // switch s := north, south;
//	switch i { case 1: goto north; ... }     switch i { case 1: goto north; ... }

// DropUnusedSwitches leaves only the declaration of such a switch, as a comment.
func DropUnusedSwitches(p *ir.Program) {
	mentions, used := ir.FindMentions(p), map[*ir.Func]bool{}
	var use func(f *ir.Func)
	use = func(f *ir.Func) {
		if !used[f] {
			used[f] = true
			for _, g := range mentions.Of(f) {
				use(g)
			}
		}
	}
	for _, f := range mentions.Funcs {
		if f.Result != ir.LabelType {
			use(f)
		}
	}
	if len(used) == len(mentions.Funcs) {
		return
	}
	ir.RewriteAll(p.Main.Body, func(n *ir.Node) *ir.Node {
		if n.Op == ir.OpDeclFunc && !used[n.Func] {
			return &ir.Node{Op: ir.OpComment, Type: ir.Void, Value: n.Func.Doc[0]}
		}
		return n
	})
}
