package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// A need formal that only its own procedure looks at becomes two variables, and its actual a
// function that can be inlined:
//
//	x := rt.Need(xActual)        var x int64; var xReady bool
//	... x.Get() ...              if !xReady { x = xActual(); xReady = true }; ... x ...

type lazyParts struct{ actual, value, ready *ir.Var }

// ExpandNeed makes two variables of each need formal that stays in its procedure.
func ExpandNeed(p *ir.Program) {
	parts := privateLazies(p)
	if len(parts) == 0 {
		return
	}
	ir.RewriteAll(p.Main.Body, func(n *ir.Node) *ir.Node {
		if !usesLazy(n) || parts[n.Args[0].Var] == nil {
			return n
		}
		x := parts[n.Args[0].Var]
		switch n.Prim {
		case prim.LazySet:
			return ir.Seq(x.set(n.Args[1]), ir.Zero(ir.Void))
		case prim.LazyCell:
			return ir.Seq(x.force(n.Site), ir.Addr(x.value))
		}
		return ir.Seq(x.force(n.Site), ir.Load(x.value))
	})
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
			if x := parts[n.Var]; x != nil {
				return ir.List(ir.Decl(x.value), ir.Decl(x.ready))
			}
			return ir.List(n)
		})
	})
}

func usesLazy(n *ir.Node) bool {
	return n.Op == ir.OpPrim && n.Prim.Method && n.Args[0].Op == ir.OpLoad && n.Args[0].Type.Kind == ir.KindLazy
}

// privateLazies finds the need formals that are named only to call their methods.
func privateLazies(p *ir.Program) map[*ir.Var]*lazyParts {
	parts, receivers := map[*ir.Var]*lazyParts{}, map[*ir.Node]bool{}
	ir.Each(p.Main.Body, func(n *ir.Node) {
		switch {
		case n.Op == ir.OpDecl && len(n.Args) == 1 && n.Args[0].Prim == prim.Need && n.Args[0].Args[0].Op == ir.OpLoad:
			value := &ir.Var{Name: n.Var.Name, Type: n.Var.Type.Elem, Reassigned: true}
			parts[n.Var] = &lazyParts{n.Args[0].Args[0].Var, value, ir.Temp(n.Var.Name+"Ready", ir.Bool)}
		case usesLazy(n):
			receivers[n.Args[0]] = true
		case n.Op == ir.OpLoad && !receivers[n]:
			delete(parts, n.Var)
		}
	})
	return parts
}

func (x *lazyParts) set(value *ir.Node) []*ir.Node {
	return ir.List(ir.Assign(ir.Load(x.value), value), ir.Assign(ir.Load(x.ready), ir.Const(true)))
}

func (x *lazyParts) force(site *ir.Site) []*ir.Node {
	return x.unlessReady(ir.Call(ir.Load(x.actual)).At(site))
}

func (x *lazyParts) unlessReady(value *ir.Node) []*ir.Node {
	return ir.List(ir.If(ir.Not(ir.Load(x.ready)), x.set(value), nil))
}
