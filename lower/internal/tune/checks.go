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
//	a - m * entier(a / m)              a % m, if both are from 0 to 2^52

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
	case modulus != nil:
		return remainderFirst(*x, modulus)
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

// flooredModulus gives m if x is a - m * entier(a / m) for variables or constants, and otherwise nil.
func flooredModulus(x *ir.Node) *ir.Node {
	if x.Op != ir.OpSub || x.Args[0].Op != ir.OpLoad {
		return nil
	}
	_, m := ir.QuotientIn(x.Args[1], x.Args[0], func(q *ir.Node) []*ir.Node {
		if q.Prim == prim.Floored {
			return q.Args
		}
		if q.Prim != prim.Entier || q.Args[0].Op != ir.OpQuo {
			return nil
		}
		if a, m := q.Args[0].Args[0], q.Args[0].Args[1]; a.Op == ir.OpToReal && m.Prim == prim.Divisor && m.Args[0].Op == ir.OpLoad {
			return ir.List(a.Args[0], m.Args[0])
		}
		return nil
	})
	return m
}

// remainderFirst takes Go's remainder where both are positive, and a real holds them with a bit to spare.
func remainderFirst(modulo ir.Node, m *ir.Node) *ir.Node {
	a := modulo.Args[0]
	fits := func(x *ir.Node) *ir.Node { return ir.Apply(prim.Below, ir.Copy(x), ir.IntConst(int64(1)<<52)) }
	sure := ir.List(fits(a))
	if m.Op != ir.OpConst {
		sure = append(sure, fits(m), compare(ir.OpGreater, ir.Copy(m), ir.IntConst(0)))
	}
	return ir.Cond(allOf(sure), ir.Expr(ir.OpRem, ir.Int, ir.Copy(a), ir.Copy(m)), &modulo)
}

// cheaperChecks gives the operation that each of the functions for sums does.
var cheaperChecks = map[*ir.Prim]ir.Op{prim.Sum: ir.OpAdd, prim.Increased: ir.OpAdd, prim.Difference: ir.OpSub, prim.Decreased: ir.OpSub}
