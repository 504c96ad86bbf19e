package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// A check that must stay often has a form with fewer instructions:
//
//	rt.Add(s, t)                       rt.Sum(s, t), or rt.Increased(s, t) if t is not negative
//	x / rt.NonZero(float64(n))         x / rt.Divisor(n)
//	rt.Entier(rt.Sqrt(x))              rt.Root(x, 0)
//	a - 7 * entier(a / 7)              a % 7, if a is from 0 to 2^48

// CheapenChecks is DropChecks for the new forms of loops. It also gives the checks that stay their cheapest forms.
func CheapenChecks(p *ir.Program) {
	walkRanges(p, func(x *ir.Node, operands [2]interval) {
		dropCheck(x, operands)
		if cheaper := cheaperCheck(x, operands); cheaper != nil {
			*x = *cheaper.At(x.Site)
		}
	})
}

// cheaperCheck may return nil.
func cheaperCheck(x *ir.Node, operands [2]interval) *ir.Node {
	switch modulus := flooredModulus(x); {
	case modulus > 0:
		a, original := x.Args[0], *x
		return ir.Cond(ir.Apply(prim.Below, ir.Copy(a), ir.IntConst(exact.high)), ir.Expr(ir.OpRem, ir.Int, ir.Copy(a), ir.IntConst(modulus)), &original)
	case x.Checked && (x.Op == ir.OpAdd || x.Op == ir.OpSub) && x.Args[0].Op != ir.OpConst && x.Args[1].Op != ir.OpConst:
		ways := [2]*ir.Prim{prim.Sum, prim.Difference}
		if operands[1].low >= 0 {
			ways = [2]*ir.Prim{prim.Increased, prim.Decreased}
		}
		return ir.Apply(ways[x.Op-ir.OpAdd], x.Args...)
	case x.Prim == prim.NonZero && x.Args[0].Op == ir.OpToReal:
		return ir.Apply(prim.Divisor, x.Args[0].Args...)
	case (x.Prim == prim.Entier || x.Prim == prim.Round) && x.Args[0].Prim == prim.Sqrt && x.Args[0].Site.Equal(x.Site):
		return ir.Apply(prim.Root, x.Args[0].Args[0], ir.Const(map[*ir.Prim]float64{prim.Round: 0.5}[x.Prim]))
	}
	return nil
}

// flooredModulus gives m if x is a - m * entier(a / m) for a variable a, and otherwise 0.
func flooredModulus(x *ir.Node) int64 {
	if x.Op != ir.OpSub || x.Args[0].Op != ir.OpLoad {
		return 0
	}
	if quotient := ir.QuotientIn(x.Args[1], x.Args[0], func(q *ir.Node) bool { return q.Prim == prim.Floored }); quotient != nil {
		return quotient.Args[1].Value.(int64)
	}
	return 0
}

// cheaperChecks gives the operation that each of the functions for sums does.
var cheaperChecks = map[*ir.Prim]ir.Op{prim.Sum: ir.OpAdd, prim.Increased: ir.OpAdd, prim.Difference: ir.OpSub, prim.Decreased: ir.OpSub}
