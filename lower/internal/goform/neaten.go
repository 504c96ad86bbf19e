package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Two habits of Algol's would look odd in Go, and cost nothing to drop:
//
//	if c { } else { S }                if !c { S }
//	var i, j int64; j = f(n)           var i int64; j := f(n)

// Neaten drops them.
func Neaten(p *ir.Program) {
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			for _, n := range list {
				if n.Op == ir.OpIf && len(n.Body) == 0 && len(n.Else) > 0 {
					n.Args[0], n.Body, n.Else = Negate(n.Args[0]), n.Else, nil
				}
			}
			return declareByAssigning(list)
		})
	})
}

// declareByAssigning joins a declaration to its first assignment, if only declarations stand between them.
func declareByAssigning(list []*ir.Node) []*ir.Node {
	for i := 0; i < len(list); i++ {
		n, v := list[i], list[i].Assigned()
		// The assignment that starts a loop belongs in its heading.
		if v == nil || n.Args[1].Op == ir.OpClosure || i+1 < len(list) && list[i+1].Op == ir.OpLoop {
			continue
		}
		first := i - 1
		for first >= 0 && list[first].Var != v && (list[first].Op == ir.OpDecl || list[first].Op == ir.OpComment) {
			first--
		}
		if first < 0 || list[first].Op != ir.OpDecl || len(list[first].Args) > 0 || !v.Type.IsScalar() || v.Result || v.Slot {
			continue
		}
		between := slices.Concat(list[first+1:i], n.Args[1:])
		if !ir.Any(between, func(m *ir.Node) bool { return m.Var == v }) {
			list[i] = ir.Decl(v, n.Args[1]).At(n.Site)
			list = slices.Delete(list, first, first+1)
			i--
		}
	}
	return list
}
