package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// A procedure with likely formals gets a variant for the calls that are sure of all their actuals, in which no use needs a test:
//
//	move(x, unsure)        if unsure == nil { move2(x) } else { move(x, unsure) }

func isUnsure(v *ir.Var) bool { return v.Unsure }

func addSureVariants(p *ir.Program) {
	room, variants := newBudget(p, firstGrowth, nil), map[*ir.Func]*ir.Func{}
	p.EachFunc(func(outer *ir.Func) {
		outer.Body = ir.Expand(outer.Body, func(n *ir.Node) []*ir.Node {
			if n.Op != ir.OpDeclFunc || !slices.ContainsFunc(n.Func.Params, isUnsure) || !room.pays(bid{ir.Size(n.Func.Body), 1}) {
				return ir.List(n)
			}
			variants[n.Func] = sureVariant(n.Func)
			return ir.List(n, ir.DeclFunc(variants[n.Func]).At(n.Site))
		})
	})
	ir.RewriteAll(p.Main.Body, func(n *ir.Node) *ir.Node {
		if variant := variants[n.Callee()]; variant != nil {
			return surely(n, variant)
		}
		return n
	})
	// A later round of the passes must not give them another.
	p.EachFunc(func(f *ir.Func) {
		for _, v := range f.Params {
			v.Unsure = false
		}
	})
}

func sureVariant(f *ir.Func) *ir.Func {
	rest, nils := *f, map[*ir.Var]*ir.Node{}
	rest.Params = f.Params[:slices.IndexFunc(f.Params, isUnsure)]
	for _, v := range f.Params[len(rest.Params):] {
		nils[v] = ir.Zero(v.Type)
	}
	variant := cloneFunc(&rest, &ir.Cloner{Replace: nils})
	ir.RewriteAll(variant.Body, func(n *ir.Node) *ir.Node {
		switch {
		case n.Op == ir.OpEqual && n.Args[0].Op == ir.OpConst && n.Args[0].Type.Kind == ir.KindFunc:
			return ir.Const(true)
		case isLikelyUse(n) && n.Args[0].Value == true:
			return n.Args[1]
		}
		return n
	})
	return variant
}

// surely gives a call that goes to the variant whenever it can.
func surely(call *ir.Node, variant *ir.Func) *ir.Node {
	var before, tests []*ir.Node
	args, unsure := call.Args[1:][:len(variant.Params)], call.Args[1+len(variant.Params):]
	for _, x := range unsure {
		if x.Op != ir.OpConst {
			tests = append(tests, isNil(ir.Copy(x)))
		}
	}
	if tests == nil {
		return ir.Call(ir.FuncRef(variant), args...).At(call.Site)
	}
	for i, x := range args {
		held := ir.Temp(variant.Params[i].Name, x.Type)
		before, args[i] = append(before, ir.Decl(held, x)), ir.Load(held)
	}
	return ir.Seq(before, ir.Cond(allOf(tests), ir.Call(ir.FuncRef(variant), new(ir.Cloner).Clone(args)...).At(call.Site), call))
}
