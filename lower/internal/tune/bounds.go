package tune

import (
	"maps"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
)

// Bounds that are constants need not be fetched, and Go drops the checks that they decide.
// A tiny array that is only ever subscripted needs no header either, and so can stay on the stack:
//
//	*a.At(i)                                  *a.From(1, i)                 every array that a stands for starts at 1
//	*b.At(i)                                  *b.Of(1, 500, i)
//	m := rt.NewArray[float64]("m", 1, 3)      m := make([]float64, 3)
//	*m.At(i)                                  *rt.Bare(m, "m", 1, 3, i)

// UseBounds puts the constant bounds into the subscripts.
func UseBounds(p *ir.Program) {
	s := findShapes(p, classes.Analyze(p))
	bare := bareArrays(p, s)
	p.EachFunc(func(f *ir.Func) {
		ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
			switch {
			case n.Op == ir.OpElem:
				return s.located(n, bare[n.Args[0].Var])
			case n.Op != ir.OpDo && n.Op != ir.OpDecl || len(n.Args) == 0:
			case n.Args[0].Prim == prim.Release && bare[n.Args[0].Args[1].Var] != nil:
				return ir.Block()
			case n.Args[0].Prim == prim.Redeclare && !p.Indirect:
				// In the indirect model an assignment may have given it other bounds.
				return declaredOnce(n)
			case bare[n.Var] != nil:
				zeros := ir.Expr(ir.OpList, bare[n.Var].Type)
				zeros.Value = bare[n.Var].size
				return ir.Decl(bare[n.Var].Var, zeros).At(n.Site)
			}
			return n
		})
	})
}

type bareArray struct {
	*ir.Var
	name string
	size int
}

func bareArrays(p *ir.Program, s *shapes) map[*ir.Var]*bareArray {
	bare, sizes, explained, whole := map[*ir.Var]*bareArray{}, map[*ir.Var]int{}, map[*ir.Node]bool{}, map[*ir.Var]bool{}
	p.EachFunc(func(f *ir.Func) {
		eachShallow(f.Body, func(n *ir.Node) {
			switch v, bounds := declaredArray(n); {
			case v != nil && n.Op == ir.OpDecl:
				slice, made := *v, n.Args[0].Args
				slice.Type = ir.Of(ir.KindSlice, v.Type.Elem)
				bare[v] = &bareArray{Var: &slice, name: made[len(made)-len(bounds)-1].Value.(string)}
			case n.Op == ir.OpElem && s.isTiny(n):
				_, size := s.extents(n)
				explained[n.Args[0]], sizes[n.Args[0].Var] = true, int(size)
			case n.Prim == prim.Release:
				explained[n.Args[1]] = true
			case n.Var != nil && n.Var.Type.Kind == ir.KindArray && !explained[n]:
				whole[n.Var] = true
			}
		})
	})
	maps.DeleteFunc(bare, func(v *ir.Var, a *bareArray) bool {
		a.size = sizes[v]
		return whole[v] || a.size == 0
	})
	return bare
}

// located gives the cheapest way to locate an element.
func (s *shapes) located(element *ir.Node, bare *bareArray) *ir.Node {
	array, subscripts := element.Args[:1], element.Args[1:]
	extents, _ := s.extents(element)
	switch rank, lows := len(subscripts), s.lows(element); {
	case bare != nil:
		return ir.Apply(prim.Bare[rank-1], slices.Concat(ir.List(ir.Load(bare.Var), ir.Const(bare.name)), extents, subscripts)...).At(element.Site)
	case rank > len(prim.Of):
	case extents != nil:
		return ir.Apply(prim.Of[rank-1], slices.Concat(array, extents, subscripts)...).At(element.Site)
	case lows != nil:
		return ir.Apply(prim.From[rank-1], slices.Concat(array, lows, subscripts)...).At(element.Site)
	}
	return element
}

// declaredOnce skips the declaration of an own array with constant bounds, once it has its elements.
func declaredOnce(n *ir.Node) *ir.Node {
	args := n.Args[0].Args
	if slices.ContainsFunc(args[2:], func(bound *ir.Node) bool { return bound.Op != ir.OpConst }) {
		return n
	}
	length := ir.Expr(ir.OpLen, ir.Int, ir.Apply(prim.Elements, ir.Copy(args[0])))
	return ir.If(compare(ir.OpEqual, length, ir.IntConst(0)), ir.List(n), nil)
}
