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

// applications has the functions of numbers that are common in inner loops. Any other goes through bind.
var applications = map[*ir.Prim]application{
	prim.Sqrt: applying(rt.Sqrt), prim.Sin: applying(rt.Sin), prim.Cos: applying(rt.Cos), prim.Exp: applying(rt.Exp),
	prim.Ln: applying(rt.Ln), prim.Entier: applying(rt.Entier), prim.Round: applying(rt.Round), prim.Sign: applying(rt.Sign),
	prim.Square: applying(rt.Square), prim.IAbs: applying(rt.IAbs), prim.Checked[ir.OpNeg]: applying(rt.Neg),
	prim.Magnitude: applying(rt.Magnitude), prim.Floored: combining(rt.Floored), prim.Rounded: combining(rt.Rounded),
	prim.PowerInt: combining(rt.PowerInt),
}

type application struct {
	form
	function word
}

func applying[A, T int64 | float64](f func(A) T) application {
	return application{apply[A, T], toWord(f)}
}

func combining[A, B, T int64 | float64](f func(A, B) T) application {
	return application{combine[A, B, T], toWord(f)}
}

var thunkReaders = map[*ir.Type]form{ir.Int: readThunk[int64], ir.Real: readThunk[float64], ir.Bool: readThunk[bool]}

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
	case applications[function].form != nil:
		f := c.fuseCall(n, to)
		f.slow = applications[function].function
		return applications[function].form(f)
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
	case evaluates(n):
		return classOf(n.Type).evaluate(c.fuseCall(n, to))
	case n.Op == ir.OpDeref && evaluates(n.Args[0]) && thunkReaders[n.Type] != nil:
		return thunkReaders[n.Type](c.fuseCall(n.Args[0], to))
	case n.Op == ir.OpDeref:
		return c.element(n.Args[0], reading, to)
	}
	return nil
}

// evaluates reports whether n calls a function value without arguments.
func evaluates(n *ir.Node) bool {
	return n.Op == ir.OpCall && n.Callee() == nil && len(n.Args[0].Type.Params) == 0
}

func (of[T]) evaluate(f fusion) code { return evaluate[T](f) }

func (c *compiler) fuseCall(n *ir.Node, to operand) fusion {
	f := c.fuse(to, n.Args...)
	f.m, f.at = c.m, c.site(n.Site)
	return f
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
