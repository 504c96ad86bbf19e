package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/graph"
)

// MarkStateful finds what each entry of a package can reach, which decides how it is called.
func MarkStateful(p *ir.Program) {
	if !p.Package {
		return
	}
	mentions, reaches := ir.FindMentions(p), map[*ir.Func]ir.Reach{}
	for _, component := range graph.Components(mentions.Funcs, mentions.Of) {
		var reach ir.Reach
		for _, f := range component {
			if f.External || f.Export != nil && slices.ContainsFunc(f.Params, mayHoldGo) {
				reach |= ir.ReachesGo
			}
			f.EachOwn(func(n *ir.Node) { reach |= reachOf(n) | reaches[n.Func] })
		}
		for _, f := range component {
			reaches[f] = reach
			if f.Export != nil {
				f.Export.Reach = reach
			}
		}
	}
}

func mayHoldGo(v *ir.Var) bool { return v.Type.Kind == ir.KindFunc || v.Type == ir.Value }

func reachOf(n *ir.Node) ir.Reach {
	switch {
	case n.Var != nil && n.Var.Own:
		return ir.ReachesOwn
	case n.Does(ir.UsesIO):
		return ir.ReachesChannels
	case n.Var != nil && n.Var.Static || n.Op == ir.OpPrim && n.Prim.Env:
		return ir.ReachesScratch
	}
	return 0
}
