package tune

import (
	"math"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Algol's abs and / give reals also for integers. While those are small enough for a real to hold them exactly,
// integer arithmetic gives the same result sooner:
//
//	entier(i / 10)            rt.Floored(i, 10)
//	k := k + abs(i)           if rt.Exact(k) && rt.Exact(i) { k = k + rt.Magnitude(i) } else { as it was }

// mostTerms keeps a sum of what rt.Exact accepts exact.
const mostTerms = 4

// overIntegers gives the integer form of a conversion or a comparison, or nil.
func overIntegers(n *ir.Node) *ir.Node {
	if n.Prim != prim.Round && n.Prim != prim.Entier && !n.Op.IsComparison() || n.Args[0].Type != ir.Real {
		return nil
	}
	if x := n.Args[0]; n.Op == ir.OpPrim && x.Op == ir.OpQuo && x.Args[0].Op == ir.OpToReal {
		if divisor, whole := wholeNumber(x.Args[1]); whole && divisor > 1 {
			quotient := map[*ir.Prim]*ir.Prim{prim.Round: prim.Rounded, prim.Entier: prim.Floored}[n.Prim]
			return ir.Apply(quotient, x.Args[0].Args[0], ir.IntConst(divisor))
		}
	}
	var terms []*ir.Node
	for _, x := range n.Args {
		if !isWholeSum(x, &terms) {
			return nil
		}
	}
	if len(terms) == 0 || !ir.Any(n.Args, func(x *ir.Node) bool { return x.Prim == prim.Abs }) {
		return nil
	}
	var before, exact []*ir.Node
	for _, term := range terms {
		held := ir.Temp("term", ir.Int)
		before, exact = append(before, ir.Decl(held, term.Args[0])), append(exact, ir.Apply(prim.Exact, ir.Load(held)))
		term.Args[0] = ir.Load(held)
	}
	fast := asIntegers(n.Args[0])
	if n.Op.IsComparison() {
		fast = compare(n.Op, fast, asIntegers(n.Args[1]))
	}
	n.Fallback = true
	return ir.Seq(before, ir.Cond(allOf(exact), fast, n))
}

func wholeNumber(x *ir.Node) (int64, bool) {
	value, known := x.Value.(float64)
	if !known || !(math.Abs(value) <= 1<<40) {
		return 0, false
	}
	return int64(value), value == math.Floor(value)
}

// isWholeSum reports whether x only adds, subtracts and takes abs of integers, whose conversions it lists.
func isWholeSum(x *ir.Node, terms *[]*ir.Node) bool {
	switch {
	case x.Op == ir.OpToReal:
		*terms = append(*terms, x)
		return len(*terms) <= mostTerms
	case x.Op == ir.OpAdd || x.Op == ir.OpSub || x.Op == ir.OpNeg || x.Prim == prim.Abs:
		return !slices.ContainsFunc(x.Args, func(arg *ir.Node) bool { return !isWholeSum(arg, terms) })
	}
	value, whole := wholeNumber(x)
	return whole && small.has(value)
}

func asIntegers(x *ir.Node) *ir.Node {
	switch x.Op {
	case ir.OpToReal:
		return ir.Copy(x.Args[0])
	case ir.OpConst:
		value, _ := wholeNumber(x)
		return ir.IntConst(value)
	case ir.OpPrim:
		return ir.Apply(prim.Magnitude, asIntegers(x.Args[0]))
	}
	sum := ir.Expr(x.Op, ir.Int)
	for _, arg := range x.Args {
		sum.Args = append(sum.Args, asIntegers(arg))
	}
	return sum
}
