package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// Go fetches the bounds of an array again after every store, which might have changed them. Where
// a vector is used several times they go into variables, and Go can drop a check that it has made:
//
//	for ... { t = *a.At(i); *a.At(i) = 0 }        v, low := a.Vector(), a.Low()
//	                                              for ... { t = *a.In(v, low, i); *a.In(v, low, i) = 0 }

// fewestUses is how often a vector must be named for that to pay.
const fewestUses = 3

// UnpackVectors keeps the bounds of vectors in variables.
func UnpackVectors(p *ir.Program) {
	a, s := effects.Analyze(p), findShapes(p, classes.Analyze(p))
	p.EachFunc(func(f *ir.Func) {
		if !anyShallow(f.Body, isLoop) {
			f.Body = unpack(f.Body, a, s)
			return
		}
		replaceLoops(f.Body, func(loop *ir.Node) *ir.Node {
			if anyShallow(loop.Body, isLoop) {
				return loop
			}
			return ir.Block(unpack(ir.List(loop), a, s)...)
		})
	})
}

func unpack(list []*ir.Node, a *effects.Analysis, s *shapes) []*ir.Node {
	var arrays []*ir.Var
	uses := map[*ir.Var][]*ir.Node{}
	eachShallow(list, func(n *ir.Node) {
		if n.Op == ir.OpElem && len(n.Args) == 2 && n.Args[0].Op == ir.OpLoad {
			v := n.Args[0].Var
			uses[v] = append(uses[v], n)
			if len(uses[v]) == fewestUses {
				arrays = append(arrays, v)
			}
		}
	})
	if arrays == nil {
		return list
	}
	l := examine(a, list...)
	var before []*ir.Node
	for _, v := range arrays {
		if extents, _ := s.extents(uses[v][0]); extents != nil || keptArray(uses[v][0], l) == nil {
			continue
		}
		vector, low := ir.Temp(v.Name+"Vector", ir.Of(ir.KindSlice, v.Type.Elem)), ir.Temp(v.Name+"Low", ir.Int)
		before = append(before, ir.Decl(vector, ir.Apply(prim.Vector, ir.Load(v))))
		start := s.lows(uses[v][0])
		if start == nil {
			before, start = append(before, ir.Decl(low, ir.Apply(prim.Low, ir.Load(v)))), ir.List(ir.Load(low))
		}
		for _, n := range uses[v] {
			*n = *ir.Apply(prim.In, n.Args[0], ir.Load(vector), ir.Copy(start[0]), n.Args[1]).At(n.Site)
		}
	}
	return append(before, list...)
}
