package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// Small things make Go read as it is usually written:
//
//	s = a*b + s        s += a*b            -(p / q)               -p / q
//	i + -k             i - k               within(j, n, i)        j <= n        if i is positive
//	k = k + a - b      k += a - b          for ...; i <= n-1      for ...; i < n

// Polish does what is left once the variables are settled.
func Polish(p *ir.Program) {
	signs := findSigns(p, link(p, nil), anySign, positive)
	rewriteAll(p, func(n *ir.Node) *ir.Node {
		switch {
		case n.Prim == prim.And || n.Prim == prim.Or:
			return native(n)
		case (isConjunction(n) || n.Op == ir.OpOr || n.Op == ir.OpOrElse) && !calls(n) && goform.LooksMistaken(n):
			return unmistaken(n)
		case n.Op == ir.OpAssign:
			targetFirst(n)
		case n.Op == ir.OpLoop:
			strictLimit(n.Args[0])
		case n.Op == ir.OpSub || n.Op == ir.OpEqual || n.Op == ir.OpNotEqual:
			// Operands that were thunks now show a remainder.
			return remainder(n)
		case n.Prim == prim.GoSquare:
			return square(n.Args[0])
		case n.Op == ir.OpNeg:
			return negated(n)
		case n.Op == ir.OpAdd && n.Args[1].Op == ir.OpNeg:
			return ir.Expr(ir.OpSub, n.Type, n.Args[0], n.Args[1].Args[0])
		case n.Prim != prim.GoWithin:
		case signs.sign(n.Args[2]) == positive:
			return ir.Expr(ir.OpAtMost, ir.Bool, n.Args[:2]...)
		case n.Args[2].Op == ir.OpNeg && signs.sign(n.Args[2].Args[0]) == positive:
			return ir.Expr(ir.OpAtLeast, ir.Bool, n.Args[:2]...)
		}
		return n
	})
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node { return mergePrints(slices.DeleteFunc(list, assignsItself)) })
	})
}

// assignsItself finds x = x, which go vet refuses.
func assignsItself(n *ir.Node) bool {
	return n.Op == ir.OpAssign && ir.Same(n.Args[0], n.Args[1]) && !calls(n)
}

func isConjunction(n *ir.Node) bool { return n.Op == ir.OpAnd || n.Op == ir.OpAndThen }

// unmistaken keeps go vet from refusing a condition whose operands are alike now that the temporaries have gone.
func unmistaken(n *ir.Node) *ir.Node {
	switch {
	case ir.Same(n.Args[0], n.Args[1]):
		return n.Args[0]
	case mayPanic(n.Args[1]):
		return n
	case isConjunction(n):
		return ir.Apply(prim.Natives[prim.And], n.Args...)
	}
	return ir.Apply(prim.Natives[prim.Or], n.Args...)
}

// targetFirst lets gen write a sum or a product as an update.
func targetFirst(n *ir.Node) {
	target, x := n.Args[0], n.Args[1]
	switch {
	case calls(n):
	case (x.Op == ir.OpAdd || x.Op == ir.OpMul) && ir.Same(x.Args[1], target):
		x.Args[0], x.Args[1] = x.Args[1], x.Args[0]
	case x.Type == ir.Int && (x.Op == ir.OpAdd || x.Op == ir.OpSub) && x.Args[0].Op == ir.OpAdd:
		// Only integers may be added in another order. Go would work out a sum of two constants exactly.
		if first := x.Args[0]; ir.Same(first.Args[0], target) && (folded(first.Args[1]).Op != ir.OpConst || folded(x.Args[1]).Op != ir.OpConst) {
			n.Args[1] = ir.Expr(ir.OpAdd, ir.Int, first.Args[0], ir.Expr(x.Op, ir.Int, first.Args[1], x.Args[1]))
		}
	}
}

func strictLimit(test *ir.Node) {
	if test.Op != ir.OpAtMost && test.Op != ir.OpAtLeast {
		return
	}
	switch limit := test.Args[1]; {
	case test.Op == ir.OpAtMost && limit.Op == ir.OpSub && limit.Args[1].Value == int64(1):
		test.Op, test.Args[1] = ir.OpLess, limit.Args[0]
	case test.Op == ir.OpAtLeast && limit.Op == ir.OpAdd && limit.Args[1].Value == int64(1):
		test.Op, test.Args[1] = ir.OpGreater, limit.Args[0]
	}
}

// negated gives the sign of a product or a quotient to its first factor.
func negated(n *ir.Node) *ir.Node {
	x := n.Args[0]
	if x.Op != ir.OpMul && x.Op != ir.OpQuo || x.Args[0].Op == ir.OpNeg || x.Args[0].Value == 0.0 {
		return n
	}
	x.Args[0] = ir.Fold(negated(ir.Expr(ir.OpNeg, n.Type, x.Args[0])))
	return x
}
