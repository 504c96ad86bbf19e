package idiom

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Small things make Go read as it is usually written:
//
//	s = a*b + s        s += a*b            -(p / q)               -p / q
//	i + -k             i - k               within(j, n, i)        j <= n        if i is positive

// Polish does what is left once the variables are settled.
func Polish(p *ir.Program) {
	signs := findSigns(p, link(p, nil), anySign)
	rewriteAll(p, func(n *ir.Node) *ir.Node {
		switch {
		case n.Prim == prim.And || n.Prim == prim.Or:
			return native(n)
		case n.Op == ir.OpAssign:
			targetFirst(n)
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
	p.EachFunc(func(f *ir.Func) { f.Body = ir.EditLists(f.Body, mergePrints) })
}

// targetFirst lets gen write a sum or a product as an update.
func targetFirst(n *ir.Node) {
	if x := n.Args[1]; (x.Op == ir.OpAdd || x.Op == ir.OpMul) && ir.Same(x.Args[1], n.Args[0]) && !calls(n) {
		x.Args[0], x.Args[1] = x.Args[1], x.Args[0]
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
