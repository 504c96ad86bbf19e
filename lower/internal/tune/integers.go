package tune

import (
	"math"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Algol's abs and / give reals also for integers, and so does a conditional expression that holds one. While
// those are small enough for a real to hold them exactly, integer arithmetic gives the same result sooner:
//
//	entier(i / 10)            rt.Floored(i, 10)
//	k := k + abs(i)           if rt.Exact(k) && rt.Exact(i) { k = k + rt.Magnitude(i) } else { as it was }
//	k := n / 2 + j            if rt.Exact(n) && rt.Exact(j) { k = rt.Rounded(n, 2) + j } else { as it was }

// mostWeight keeps a sum of what rt.Exact accepts exact, also with a half added.
const mostWeight = 12

// overIntegers gives the integer form of a conversion, a sign or a comparison, or nil.
func overIntegers(n *ir.Node) *ir.Node {
	switch {
	case len(n.Args) == 0 || n.Args[0].Type != ir.Real:
	case n.Prim == prim.Round || n.Prim == prim.Entier:
		return integerConversion(n)
	case n.Prim == prim.Sign && n.Args[0].Op == ir.OpToReal:
		return integerSign(n.Args[0].Args[0])
	case n.Op.IsComparison() && ir.Any(n.Args, func(x *ir.Node) bool { return x.Prim == prim.Abs }):
		return whileExact(n, func(scale int64) *ir.Node {
			return compare(n.Op, asInteger(n.Args[0], scale), asInteger(n.Args[1], scale))
		})
	}
	return nil
}

func integerConversion(n *ir.Node) *ir.Node {
	x, quotient := n.Args[0], map[*ir.Prim]*ir.Prim{prim.Round: prim.Rounded, prim.Entier: prim.Floored}[n.Prim]
	converted := func(part *ir.Node) *ir.Node { return reduce(ir.Apply(n.Prim, part).At(n.Site)) }
	switch {
	case x.Op == ir.OpSeq:
		return ir.Seq(x.Body, converted(x.Args[0]))
	case x.Op == ir.OpCond && anyShallow(x.Args[1:], func(part *ir.Node) bool { return part.Op == ir.OpToReal }):
		return ir.Cond(x.Args[0], converted(x.Args[1]), converted(x.Args[2]))
	case x.Op == ir.OpQuo && x.Args[0].Op == ir.OpToReal:
		if divisor, whole := wholeNumber(x.Args[1]); whole && divisor > 1 {
			return ir.Apply(quotient, x.Args[0].Args[0], ir.IntConst(divisor))
		}
	}
	return whileExact(n, func(scale int64) *ir.Node { return convertedSum(quotient, x, scale) })
}

// convertedSum leaves the whole terms of x outside the quotient, where a loop can see that they move in a straight line.
func convertedSum(quotient *ir.Prim, x *ir.Node, scale int64) *ir.Node {
	isWhole := func(part *ir.Node) bool { return new(wholeSum).takes(1, part) }
	switch {
	case isWhole(x):
		return asInteger(x, 1)
	case (x.Op == ir.OpAdd || x.Op == ir.OpSub) && isWhole(x.Args[1]), x.Op == ir.OpAdd && isWhole(x.Args[0]):
		return ir.Expr(x.Op, ir.Int, convertedSum(quotient, x.Args[0], scale), convertedSum(quotient, x.Args[1], scale))
	}
	return ir.Apply(quotient, asInteger(x, scale), ir.IntConst(scale))
}

func integerSign(x *ir.Node) *ir.Node {
	held := ir.Temp("term", ir.Int)
	is := func(op ir.Op) *ir.Node { return compare(op, ir.Load(held), ir.IntConst(0)) }
	return ir.Seq(ir.List(ir.Decl(held, x)), ir.Cond(is(ir.OpGreater), ir.IntConst(1), ir.Cond(is(ir.OpLess), ir.IntConst(-1), ir.IntConst(0))))
}

// whileExact puts before n a form on integers, which fast makes, given a scale that makes the operands whole. It may return nil.
func whileExact(n *ir.Node, fast func(scale int64) *ir.Node) *ir.Node {
	for scale := int64(1); scale <= 4; scale *= 2 {
		sum := wholeSum{}
		if !sum.takes(scale, n.Args...) || sum.terms == nil {
			continue
		}
		var before, tests []*ir.Node
		for _, term := range sum.terms {
			held := ir.Temp("term", ir.Int)
			before, tests = append(before, ir.Decl(held, term.Args[0])), append(tests, ir.Apply(prim.Exact, ir.Load(held)))
			term.Args[0] = ir.Load(held)
		}
		n.Fallback = true
		return ir.Seq(before, ir.Cond(allOf(tests), fast(scale), n))
	}
	return nil
}

func wholeNumber(x *ir.Node) (int64, bool) {
	value, known := x.Value.(float64)
	if !known || !(math.Abs(value) <= 1<<40) {
		return 0, false
	}
	return int64(value), value == math.Floor(value)
}

// A wholeSum lists the conversions of integers in an expression. Their weight is the sum of their factors.
type wholeSum struct {
	terms  []*ir.Node
	weight int64
}

// takes reports whether the expressions only add, subtract, halve and take abs of integers, and are whole times scale.
func (s *wholeSum) takes(scale int64, list ...*ir.Node) bool {
	for _, x := range list {
		var ok bool
		switch {
		case x.Op == ir.OpToReal:
			s.terms, s.weight = append(s.terms, x), s.weight+scale
			ok = s.weight <= mostWeight
		case x.Op == ir.OpAdd || x.Op == ir.OpSub || x.Op == ir.OpNeg || x.Prim == prim.Abs:
			ok = s.takes(scale, x.Args...)
		case x.Op == ir.OpQuo:
			divisor, whole := wholeNumber(x.Args[1])
			ok = whole && divisor > 0 && scale%divisor == 0 && s.takes(scale/divisor, x.Args[0])
		default:
			value, known := x.Value.(float64)
			value *= float64(scale)
			ok = known && math.Abs(value) <= float64(small.high) && value == math.Floor(value)
		}
		if !ok {
			return false
		}
	}
	return true
}

// asInteger gives x times scale, for an x that a wholeSum takes.
func asInteger(x *ir.Node, scale int64) *ir.Node {
	switch x.Op {
	case ir.OpToReal:
		if scale == 1 {
			return ir.Copy(x.Args[0])
		}
		return ir.Expr(ir.OpMul, ir.Int, ir.Copy(x.Args[0]), ir.IntConst(scale))
	case ir.OpConst:
		return ir.IntConst(int64(x.Value.(float64) * float64(scale)))
	case ir.OpPrim:
		return ir.Apply(prim.Magnitude, asInteger(x.Args[0], scale))
	case ir.OpQuo:
		divisor, _ := wholeNumber(x.Args[1])
		return asInteger(x.Args[0], scale/divisor)
	}
	sum := ir.Expr(x.Op, ir.Int)
	for _, arg := range x.Args {
		sum.Args = append(sum.Args, asInteger(arg, scale))
	}
	return sum
}
