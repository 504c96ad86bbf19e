package gen

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// remark notes what a function keeps of the plain form.
func (g *generator) remark(fn *ir.Func) {
	var kept []string
	note := func(what string) {
		if what != "" && !slices.Contains(kept, what) {
			kept = append(kept, what)
		}
	}
	fn.EachFunc(func(f *ir.Func) { f.EachVar(func(v *ir.Var) { note(mechanism(v.Type)) }) })
	ir.Each(fn.Body, func(n *ir.Node) {
		if n.Op == ir.OpPrim && !n.Prim.Native && n.Prim != prim.GoView || n.Op == ir.OpLoad {
			note(mechanism(n.Type))
		}
	})
	if kept != nil {
		g.port.Remarks = append(g.port.Remarks, Remark{fn.Pos, g.names.of[fn] + " keeps " + enumerate(kept)})
	}
	for _, v := range fn.Params {
		if way, chosen := g.program.Port.Choices[v]; chosen && way != passingOf(v.Type) {
			text := g.names.of[fn] + " cannot take " + g.names.of[v] + " as " + ir.PassingNames[way] + ": its body or a call of it needs more"
			g.port.Remarks = append(g.port.Remarks, Remark{fn.Pos, text})
		}
	}
	if fn.External && !slices.Contains(g.Reserved, g.names.of[fn]) {
		g.port.Remarks = append(g.port.Remarks, Remark{fn.Pos, g.names.of[fn] + " has a code body, which you must write"})
	}
}

func passingOf(t *ir.Type) ir.Passing {
	switch {
	case t.IsScalar():
		return ir.AsValue
	case t.Kind == ir.KindPtr:
		return ir.AsPointer
	case t.Elem.Kind == ir.KindPtr:
		return ir.AsThunk
	}
	return ir.AsFunc
}

// mechanism names the part of the plain form that a type belongs to, or returns "".
func mechanism(t *ir.Type) string {
	switch {
	case t == ir.Value:
		return "tagged values"
	case t == ir.LabelType:
		return "labels as values"
	case t.Kind == ir.KindArray:
		return "arrays with their bounds"
	case t.Kind == ir.KindLazy:
		return "need formals"
	case t.IsThunk():
		return "thunks"
	}
	for _, part := range append(slices.Clone(t.Params), t.Elem) {
		if part != nil && mechanism(part) != "" {
			return mechanism(part)
		}
	}
	return ""
}
