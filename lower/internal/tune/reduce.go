package tune

import (
	"cmp"
	"math"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Some operations have a cheaper form with the same value and the same faults:
//
//	x - x % 7 * 7             x % 7, Go's remainder, which cannot overflow
//	x % 2 * 2 = x             x % 2 == 0
//	x ^ 2                     x * x
//	rt.Within(i, n, -1)       i >= n
//	x / rt.NonZero(2)         x / 2

func reduce(x *ir.Node) *ir.Node {
	if !x.Fallback {
		if integers := overIntegers(x); integers != nil {
			return integers
		}
	}
	if x.Op == ir.OpPrim && len(x.Args) > 0 {
		return reducePrim(x)
	}
	if (x.Op == ir.OpQuo || x.Op == ir.OpRem) && x.Checked {
		divisor, _ := x.Args[1].IntValue()
		x.Checked = divisor <= 0
	}
	if x.Op == ir.OpSub {
		if quotient := roundedDown(x.Args[1], x.Args[0]); quotient != nil && quotient.Checked {
			return ir.Apply(prim.Remainder, quotient.Args...).At(quotient.Site)
		} else if quotient != nil {
			return ir.Expr(ir.OpRem, ir.Int, quotient.Args...)
		}
	}
	if shifted := shiftedRemainder(x); shifted != nil {
		return shifted
	}
	if x.Op == ir.OpEqual || x.Op == ir.OpNotEqual {
		for i, side := range x.Args {
			if quotient := roundedDown(side, x.Args[1-i]); quotient != nil && !quotient.Checked {
				return compare(x.Op, ir.Expr(ir.OpRem, ir.Int, quotient.Args...), ir.IntConst(0))
			}
		}
	}
	return ir.Fold(x)
}

// useQuotient finds the remainder in q := a % b; r := a - q * b, where the division has made all the checks.
func useQuotient(first, next *ir.Node) {
	q := cmp.Or(first.Assigned(), first.Var)
	if q == nil || len(first.Args) == 0 || first.Op == ir.OpEach {
		return
	}
	quotient := first.Args[len(first.Args)-1]
	isOperand := func(x *ir.Node) bool { return x.Op == ir.OpConst || x.Op == ir.OpLoad && x.Var != q }
	if quotient.Op != ir.OpQuo || quotient.Type != ir.Int || !isOperand(quotient.Args[0]) || !isOperand(quotient.Args[1]) ||
		ir.Any(next.Args, func(x *ir.Node) bool { return x.Op == ir.OpCall || x.IsStatement() || x.Does(^ir.Faults) }) {
		return
	}
	a, b := quotient.Args[0], quotient.Args[1]
	ir.Rewrite(next.Args, func(x *ir.Node) *ir.Node {
		if x.Op != ir.OpSub || !ir.Same(x.Args[0], a) || x.Args[1].Op != ir.OpMul {
			return x
		}
		if f := x.Args[1].Args; f[0].Loads(q) && ir.Same(f[1], b) || f[1].Loads(q) && ir.Same(f[0], b) {
			return ir.Expr(ir.OpRem, ir.Int, ir.Copy(a), ir.Copy(b))
		}
		return x
	})
}

// shiftedRemainder gives c + a - a % b * b as c plus a remainder, after the check of c + a, or nil.
func shiftedRemainder(x *ir.Node) *ir.Node {
	if x.Op != ir.OpSub || x.Args[0].Op != ir.OpAdd || !isInert(x.Args[0].Args[0]) {
		return nil
	}
	sum := x.Args[0]
	quotient := roundedDown(x.Args[1], sum.Args[1])
	if quotient == nil || quotient.Checked {
		return nil
	}
	return ir.Seq(ir.List(ir.Do(sum)), ir.Expr(ir.OpAdd, ir.Int, ir.Copy(sum.Args[0]), ir.Expr(ir.OpRem, ir.Int, quotient.Args...)))
}

// roundedDown finds the a % b in a product a % b * b or b * (a % b), if a and b need be evaluated only once.
func roundedDown(product, a *ir.Node) *ir.Node {
	if quotient, _ := ir.QuotientIn(product, a, ir.Divided); quotient != nil && repeats(product, a) {
		return quotient
	}
	return nil
}

// repeats reports whether the parts of two operands give the same value each time, or a fault on the same line.
func repeats(product, a *ir.Node) bool {
	return !ir.Any(ir.List(product, a), func(n *ir.Node) bool {
		return n.Op == ir.OpCall || n.Op == ir.OpPrim || n.Op == ir.OpSeq || (n.Checked || n.Op == ir.OpElem) && !n.Site.Equal(product.Site)
	})
}

// powersOf gives the functions for the powers of some bases.
var powersOf = map[any]*ir.Prim{int64(2): prim.PowerOfTwo, int64(10): prim.PowerOfTen, int64(-1): prim.Alternating}

func reducePrim(x *ir.Node) *ir.Node {
	last := x.Args[len(x.Args)-1]
	switch {
	case x.Prim == prim.Power && powersOf[x.Args[0].Value] != nil:
		return ir.Apply(powersOf[x.Args[0].Value], last).At(x.Site)
	case last.Op != ir.OpConst:
	case x.Prim == prim.Length:
		return ir.IntConst(utf8.RuneCountInString(last.Value.(string)))
	case x.Prim == prim.Power && last.Value == int64(1):
		return x.Args[0]
	case x.Prim == prim.NonZero && last.Value != 0.0 && math.Abs(last.Value.(float64)) <= math.MaxFloat64:
		return last
	case x.Prim == prim.Round && math.Abs(last.Value.(float64)) < 1<<52:
		return ir.IntConst(int64(math.Floor(last.Value.(float64) + 0.5)))
	case x.Prim == prim.Within:
		return reduceWithin(x, last)
	case x.Prim == prim.Power && last.Value == int64(2):
		return ir.Apply(prim.Square, x.Args[0]).At(x.Site)
	case x.Prim == prim.PowerInt && last.Value.(int64) > 0 && last.Value.(int64) <= largestUnrolled:
		return unrolledPower(x.Args[0], last.Value.(int64))
	}
	return x
}

const largestUnrolled = 8

// unrolledPower multiplies in the order in which rt.PowerInt does.
func unrolledPower(x *ir.Node, exponent int64) *ir.Node {
	var squares []*ir.Node
	var product *ir.Node
	for ; exponent > 0; exponent /= 2 {
		base := ir.Temp("base", ir.Real)
		squares, x = append(squares, ir.Decl(base, x)), ir.Expr(ir.OpMul, ir.Real, ir.Load(base), ir.Load(base))
		if exponent%2 == 1 && product == nil {
			product = ir.Load(base)
		} else if exponent%2 == 1 {
			product = ir.Expr(ir.OpMul, ir.Real, product, ir.Load(base))
		}
	}
	return ir.Seq(squares, product)
}

func reduceWithin(x, step *ir.Node) *ir.Node {
	sign, isReal := step.Value.(float64)
	if !isReal {
		sign = float64(step.Value.(int64))
	}
	switch {
	case sign > 0:
		return ir.Fold(ir.Expr(ir.OpAtMost, ir.Bool, x.Args[:2]...))
	case sign < 0:
		return ir.Fold(ir.Expr(ir.OpAtLeast, ir.Bool, x.Args[:2]...))
	}
	return x
}
