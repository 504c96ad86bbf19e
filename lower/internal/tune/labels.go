package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// numberLabels makes the labels of a program integers, if nothing but the program sees them.
func numberLabels(p *ir.Program) {
	if p.Package || p.HasExternal || ir.Any(p.Main.Body, func(n *ir.Node) bool {
		return n.Op == ir.OpPrim && n.Prim != prim.NewLabel && (hasLabelType(n.Type) || slices.ContainsFunc(n.Args, func(x *ir.Node) bool { return hasLabelType(x.Type) }))
	}) {
		return
	}
	serial := &ir.Var{Name: "labels", Type: ir.Int, Invented: true, Static: true}
	p.EachFunc(func(f *ir.Func) {
		f.Result = numbered(f.Result)
		for _, v := range f.Params {
			v.Type = numbered(v.Type)
		}
		ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
			switch {
			case n.Prim == prim.NewLabel:
				return ir.Seq(ir.List(increase(serial, ir.IntConst(1))), ir.Load(serial))
			case n.Op == ir.OpConst && n.Type == ir.LabelType:
				return ir.IntConst(0)
			case n.Var != nil:
				n.Var.Type = numbered(n.Var.Type)
			}
			n.Type = numbered(n.Type)
			return n
		})
	})
}

func hasLabelType(t *ir.Type) bool {
	return t == ir.LabelType || t.Elem != nil && hasLabelType(t.Elem) || slices.ContainsFunc(t.Params, hasLabelType)
}

func numbered(t *ir.Type) *ir.Type {
	if t == ir.LabelType {
		return ir.Int
	}
	if !hasLabelType(t) {
		return t
	}
	u := &ir.Type{Kind: t.Kind, Elem: numbered(t.Elem), Variadic: t.Variadic}
	for _, param := range t.Params {
		u.Params = append(u.Params, numbered(param))
	}
	return u
}
