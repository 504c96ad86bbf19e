package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
)

// Bounds that are constants need not be fetched, and Go drops the checks that they decide:
//
//	*a.At(i)          *a.From(1, i)                 every array that a stands for starts at 1
//	*b.At(i)          *b.Of(1, 500, i)

// UseBounds puts the constant bounds into the subscripts.
func UseBounds(p *ir.Program) {
	s := findShapes(p, classes.Analyze(p))
	strip(p, s)
	p.EachFunc(func(f *ir.Func) {
		ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
			switch {
			case n.Op == ir.OpElem:
				return s.located(n)
			case n.Op == ir.OpDo && n.Args[0].Prim == prim.Redeclare:
				return unlessDeclared(n)
			}
			return n
		})
	})
}

// located gives the cheapest way to locate an element.
func (s *shapes) located(element *ir.Node) *ir.Node {
	array, subscripts := element.Args[:1], element.Args[1:]
	extents, _ := s.extents(element)
	switch rank, lows := len(subscripts), s.lows(element); {
	case rank > len(prim.Of):
	case extents != nil:
		return ir.Apply(prim.Of[rank-1], slices.Concat(array, extents, subscripts)...).At(element.Site)
	case lows != nil:
		return ir.Apply(prim.From[rank-1], slices.Concat(array, lows, subscripts)...).At(element.Site)
	}
	return element
}

// unlessDeclared skips the declaration of an own array that has its bounds already.
func unlessDeclared(n *ir.Node) *ir.Node {
	array, bounds := n.Args[0].Args[:1], n.Args[0].Args[2:]
	if len(bounds) > 2*len(prim.HasBounds) || hasStatements(n) || anyShallow(bounds, func(x *ir.Node) bool { return x.Op == ir.OpCall || x.Does(^ir.Faults) }) {
		return n
	}
	has := ir.Apply(prim.HasBounds[len(bounds)/2-1], new(ir.Cloner).Clone(slices.Concat(array, bounds))...)
	return ir.If(ir.Not(has), ir.List(n), nil)
}
