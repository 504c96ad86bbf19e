package tune

import (
	"cmp"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Some passes must deal with a fault in another place than the operation's own. They first ask
// whether the operation is beyond doubt, with a test that cannot fault and is almost always true:
//
//	rt.Mul(a, f(b))         t := f(b); if !(rt.Small(a) && rt.Small(t)) { ... }; a * t

// checkedOp gives the integer arithmetic that n does with a check.
func checkedOp(n *ir.Node) (op ir.Op, found bool) {
	if n.Prim == prim.Remainder {
		return ir.OpRem, true
	}
	return cmp.Or(cheaperChecks[n.Prim], n.Op), n.Checked || cheaperChecks[n.Prim] != 0
}

// canBeDoubted reports whether n is an operation that unlessSure takes.
func canBeDoubted(n *ir.Node) bool {
	op, checked := checkedOp(n)
	if !checked {
		return n.Op == ir.OpElem && len(n.Args) <= len(prim.Has)+1
	}
	// Go refuses an operation on constants that overflows or divides by zero, even in dead code.
	for _, x := range n.Args {
		if value, known := x.IntValue(); known && (!small.has(value) || value == 0 && (op == ir.OpQuo || op == ir.OpRem)) {
			return false
		}
	}
	return true
}

// unlessSure gives the value of n after the statement that inDoubt makes, which runs only if n may fault.
// That can name the operands of n again.
func unlessSure(n *ir.Node, inDoubt func() *ir.Node) *ir.Node {
	before := holdOperands(n)
	sure, value := exists, n
	if op, checked := checkedOp(n); checked {
		sure, value = isSafe, ir.Expr(op, ir.Int, n.Args...)
	}
	return ir.Seq(append(before, ir.If(ir.Not(sure(n)), ir.List(inDoubt()), nil)), value)
}

func isSafe(n *ir.Node) *ir.Node {
	op, _ := checkedOp(n)
	var tests []*ir.Node
	for i, x := range n.Args {
		switch {
		case op == ir.OpMul:
			tests = append(tests, isSmall(ir.Copy(x)))
		case i == 1 && (op == ir.OpQuo || op == ir.OpRem):
			tests = append(tests, compare(ir.OpNotEqual, ir.Copy(x), ir.IntConst(0)))
		default:
			tests = append(tests, ir.Apply(prim.Exact, ir.Copy(x)))
		}
	}
	return allOf(tests)
}

// holdOperands lets the operands of n be named again.
func holdOperands(n *ir.Node) (before []*ir.Node) {
	changes := hasStatements(n) || anyShallow(n.Args, func(x *ir.Node) bool { return x.Op == ir.OpCall || x.Does(ir.CallsBack) })
	for i, x := range n.Args {
		if x.Op != ir.OpConst && (x.Op != ir.OpLoad || changes) {
			operand := ir.Temp("operand", x.Type)
			before, n.Args[i] = append(before, ir.Decl(operand, x)), ir.Load(operand)
		}
	}
	return before
}
