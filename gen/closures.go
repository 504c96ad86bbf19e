package gen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// closure keeps a short thunk on one line.
func (g *generator) closure(fn *ir.Func) *jen.Statement {
	if p := wrapped(fn); p != nil && p.Native {
		return nativeName(p)
	} else if p != nil {
		return g.named(p)
	}
	literal := jen.Func().Add(g.signature(fn))
	short := fn.Name == "" && !fn.Deep && len(fn.Body) <= 2 && !ir.Any(fn.Body, func(n *ir.Node) bool {
		return n.Op == ir.OpClosure || n.IsStatement() && n.Op != ir.OpReturn && n.Op != ir.OpAssign && n.Op != ir.OpDo
	})
	if g.port != nil {
		return g.portedLiteral(literal, fn, short)
	}
	if short {
		return literal.Custom(jen.Options{Open: "{", Close: "}", Separator: ";"}, g.statements(fn.Body)...)
	}
	literal.Block(g.statements(fn.Body)...)
	if fn.Deep {
		return g.named(prim.Deep).Call(literal)
	}
	return literal
}

// wrapped gives the function of the runtime to which a literal only hands its parameters, or nil.
func wrapped(fn *ir.Func) *ir.Prim {
	if fn.Name != "" || len(fn.Params) == 0 || len(fn.Body) != 1 || fn.Body[0].Op != ir.OpReturn || fn.Result == ir.Void {
		return nil
	}
	x := fn.Body[0].Args[0]
	if x.Op != ir.OpPrim || x.Site != nil || x.Prim.Env || x.Prim.Method || !x.Prim.Type.Equal(fn.Type()) ||
		!slices.EqualFunc(x.Args, fn.Params, (*ir.Node).Loads) {
		return nil
	}
	return x.Prim
}

// crowded is the number of nodes from which the actuals of a call no longer fit on a line.
const crowded = 12

// actuals starts a line for each literal of a call that has several, unless they are all short.
func (g *generator) actuals(args []*ir.Node) []jen.Code {
	list, literals, size := g.exprs(args), 0, 0
	for _, x := range args {
		if x.Op == ir.OpClosure {
			literals++
		}
	}
	if g.port != nil || literals < 2 || !ir.Any(args, func(*ir.Node) bool { size++; return size >= crowded }) {
		return list
	}
	for i, x := range args {
		if x.Op == ir.OpClosure && i > 0 {
			list[i] = jen.Line().Add(list[i])
		}
	}
	return list
}
