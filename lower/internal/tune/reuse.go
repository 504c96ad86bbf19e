package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// No array outlives its block, so a block that is entered again and again can use the same one:
//
//	t := rt.NewArray[float64]("t", 1, 3)        t := rt.Reuse(&tSpares, "t", 1, 3)
//	...                                         ...; rt.Release(&tSpares, t)

// ReuseArrays lets a block that is entered again use its arrays again.
func ReuseArrays(p *ir.Program) {
	if !ownsItsArrays(p) {
		return
	}
	var visit func(list []*ir.Node, repeated bool)
	visit = func(list []*ir.Node, repeated bool) {
		for _, n := range list {
			if n.Op == ir.OpBlock && repeated {
				reuseIn(n)
			}
			if n.Op == ir.OpDeclFunc {
				visit(n.Func.Body, true)
			}
			visit(n.Body, repeated || isLoop(n))
			visit(n.Else, repeated)
		}
	}
	visit(p.Main.Body, false)
}

// ownsItsArrays reports whether two arrays never share elements, and no Go of the user's can keep one.
func ownsItsArrays(p *ir.Program) bool {
	return !p.Package && !p.Indirect && !ir.Any(p.Main.Body, func(n *ir.Node) bool { return n.Op == ir.OpDeclFunc && n.Func.External })
}

func reuseIn(block *ir.Node) {
	for _, n := range block.Body {
		if n.Op == ir.OpDecl && len(n.Args) == 1 && n.Args[0].Prim == prim.NewArray {
			made, spares := n.Args[0], &ir.Var{Name: n.Var.Name + "Spares", Type: n.Var.Type, Invented: true, Static: true}
			n.Args[0] = ir.Apply(prim.Reuse, append(ir.List(ir.Addr(spares)), made.Args...)...).At(made.Site)
			block.Body = append(block.Body, ir.Do(ir.Apply(prim.Release, ir.Addr(spares), ir.Load(n.Var))))
		}
	}
}
