package tune

import (
	"math"

	"github.com/alg2go/alg2go/internal/ir"
)

// Some operations have a cheaper form with the same value and the same faults:
//
//	x - x % 7 * 7             x % 7, Go's remainder, which cannot overflow
//	x ^ 2                     x * x
//	rt.Within(i, n, -1)       i >= n
//	x / rt.NonZero(2)         x / 2

func reduce(x *ir.Node) *ir.Node {
	if x.Op == ir.OpPrim && x.Prim.Package == "" && len(x.Args) > 0 {
		return reducePrim(x)
	}
	if (x.Op == ir.OpQuo || x.Op == ir.OpRem) && x.Checked {
		divisor, _ := x.Args[1].IntValue()
		x.Checked = divisor <= 0
	}
	if quotient := subtractedMultiple(x); quotient != nil {
		if quotient.Checked {
			return ir.Runtime("Remainder", ir.Faults, ir.Int, quotient.Args...).At(quotient.Site)
		}
		return ir.Expr(ir.OpRem, ir.Int, quotient.Args...)
	}
	return ir.Fold(x)
}

// subtractedMultiple finds the a % b in a - a % b * b or a - b * (a % b).
func subtractedMultiple(x *ir.Node) *ir.Node {
	if x.Op != ir.OpSub || x.Type != ir.Int || x.Args[1].Op != ir.OpMul || !onlyComputes(x) {
		return nil
	}
	for i, quotient := range x.Args[1].Args {
		if quotient.Op == ir.OpQuo && ir.Same(quotient.Args[0], x.Args[0]) && ir.Same(quotient.Args[1], x.Args[1].Args[1-i]) && onOneLine(x) {
			return quotient
		}
	}
	return nil
}

// onlyComputes reports whether x gives the same value, or fault, when it is evaluated twice in a row.
func onlyComputes(x *ir.Node) bool {
	return !ir.Any(ir.List(x), func(n *ir.Node) bool { return n.Op == ir.OpCall || n.Op == ir.OpPrim || n.Op == ir.OpSeq })
}

// onOneLine reports whether all the faults of x would be reported at the same place.
func onOneLine(x *ir.Node) bool {
	return !ir.Any(x.Args, func(n *ir.Node) bool { return (n.Checked || n.Op == ir.OpElem) && !n.Site.Equal(x.Site) })
}

func reducePrim(x *ir.Node) *ir.Node {
	last := x.Args[len(x.Args)-1]
	if last.Op != ir.OpConst {
		return x
	}
	switch name := x.Prim.Name; {
	case name == "NonZero" && last.Value != 0.0:
		return last
	case name == "Round" && math.Abs(last.Value.(float64)) < 1<<52:
		return ir.IntConst(int64(math.Floor(last.Value.(float64) + 0.5)))
	case name == "Within":
		return reduceWithin(x, last)
	case name == "Power" && last.Value == int64(2):
		return ir.Runtime("Square", ir.Faults, ir.Int, x.Args[0]).At(x.Site)
	case name == "PowerInt" && last.Value == int64(2):
		base := ir.Temp("base", ir.Real)
		return ir.Seq(ir.List(ir.Decl(base, x.Args[0])), ir.Expr(ir.OpMul, ir.Real, ir.Load(base), ir.Load(base)))
	}
	return x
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
