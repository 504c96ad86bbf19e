package interp

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/rt"
)

// A form makes the closure of a fusion: a func() T if the result is returned, and otherwise a func().
type form = func(fusion) code

// A pair is a form for integers and for reals.
type pair struct{ integer, real form }

func (p pair) of(t *ir.Type) form {
	if t == ir.Int {
		return p.integer
	}
	return p.real
}

var plain = map[ir.Op]pair{
	ir.OpNeg: {negate[int64], negate[float64]},
	ir.OpAdd: {add[int64], add[float64]}, ir.OpSub: {subtract[int64], subtract[float64]},
	ir.OpMul: {multiply[int64], multiply[float64]}, ir.OpQuo: {divide[int64], divide[float64]},
	ir.OpRem: {integer: remainder}, ir.OpToReal: {real: toReal},
}

var checked = map[*ir.Prim]struct {
	form
	slow func(x, y int64) int64
}{
	prim.Checked[ir.OpAdd]: {addChecked, rt.Add}, prim.Checked[ir.OpSub]: {subtractChecked, rt.Sub},
	prim.Checked[ir.OpMul]: {multiplyChecked, rt.Mul}, prim.Checked[ir.OpQuo]: {divideChecked, rt.Div},
	prim.Mod: {remainderChecked, rt.Mod}, prim.Remainder: {remainderChecked, rt.Remainder},
}

var comparisons = map[ir.Op]struct{ value, statement pair }{
	ir.OpLess:     {pair{isLess[int64], isLess[float64]}, pair{ifLess[int64], ifLess[float64]}},
	ir.OpAtMost:   {pair{isAtMost[int64], isAtMost[float64]}, pair{ifAtMost[int64], ifAtMost[float64]}},
	ir.OpEqual:    {pair{isEqual[int64], isEqual[float64]}, pair{ifEqual[int64], ifEqual[float64]}},
	ir.OpAtLeast:  {pair{isAtLeast[int64], isAtLeast[float64]}, pair{ifAtLeast[int64], ifAtLeast[float64]}},
	ir.OpGreater:  {pair{isGreater[int64], isGreater[float64]}, pair{ifGreater[int64], ifGreater[float64]}},
	ir.OpNotEqual: {pair{isNotEqual[int64], isNotEqual[float64]}, pair{ifNotEqual[int64], ifNotEqual[float64]}},
}

func comparesNumbers(n *ir.Node) bool {
	return n.Op.IsComparison() && (n.Args[0].Type == ir.Int || n.Args[0].Type == ir.Real)
}

// operation compiles an expression together with what becomes of its result, or returns nil if it has no form for that.
func (c *compiler) operation(n *ir.Node, to operand) code {
	function := n.Prim
	if n.Checked {
		function = prim.Checked[n.Op]
	}
	switch {
	case checked[function].form != nil:
		f := c.fuse(to, n.Args...)
		f.slow = toWord(atSite(c, n.Site, checked[function].slow))
		return checked[function].form(f)
	case function == prim.Abs:
		f, abs := c.fuse(to, n.Args...), atSite(c, n.Site, func(x, _ float64) float64 { return rt.Abs(x) })
		f.slow = toWord(func(x float64) float64 { return abs(x, 0) })
		return absolute(f)
	case function != nil:
		return nil
	case n.Op == ir.OpQuo && n.Args[1].Prim == prim.NonZero:
		f := c.fuse(to, n.Args[0], n.Args[1].Args[0])
		f.slow = toWord(atSite(c, n.Args[1].Site, func(x, y float64) float64 { return x / rt.NonZero(y) }))
		return divideReal(f)
	case n.Op == ir.OpAdd && isRealProduct(n.Args[1]):
		return addProduct(c.fuse(to, n.Args[0], n.Args[1].Args[0], n.Args[1].Args[1]))
	case n.Op == ir.OpSub && isRealProduct(n.Args[1]):
		return subtractProduct(c.fuse(to, n.Args[0], n.Args[1].Args[0], n.Args[1].Args[1]))
	case plain[n.Op].of(n.Type) != nil:
		return plain[n.Op].of(n.Type)(c.fuse(to, n.Args...))
	case n.Op == ir.OpDeref:
		return c.element(n.Args[0], reading, to)
	}
	return nil
}

func isRealProduct(n *ir.Node) bool { return n.Op == ir.OpMul && n.Type == ir.Real }

// atSite makes a function of rt show a site if it faults.
func atSite[T any](c *compiler, s *ir.Site, f func(x, y T) T) func(x, y T) T {
	m, at := c.m, c.site(s)
	return func(x, y T) T {
		depth := m.enter(at)
		result := f(x, y)
		m.leave(depth)
		return result
	}
}
