package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// Algol's expressions get the forms that Go has for them, so that few need a temporary:
//
//	p and q(x)                          p && q(x)               if q changes nothing
//	if i < j then i else j              min(i, j)
//	if p then q else r                  p && q || !p && r
//	a[i] := if p then x else y          if p { a[i] = x } else { a[i] = y }
//	step h until n                      h is evaluated once, if the loop leaves it alone

// SimplifyExpressions does that.
func SimplifyExpressions(p *ir.Program) {
	s := newOrdinarySurvey(p)
	for _, f := range allFuncs(p) {
		f.Body = ir.EditLists(f.Body, s.steadySteps)
		ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
			switch n.Op {
			case ir.OpAnd, ir.OpOr:
				if !calls(n.Args[1]) || s.all(n.Args[1]).harmless() {
					n.Op = map[ir.Op]ir.Op{ir.OpAnd: ir.OpAndThen, ir.OpOr: ir.OpOrElse}[n.Op]
				}
			case ir.OpNot:
				return negate(n.Args[0])
			case ir.OpCond:
				return conditional(n)
			case ir.OpAssign:
				return s.assignInBranches(n)
			case ir.OpCall:
				nameChoices(n)
			}
			return n
		})
	}
}

// negate gives the opposite of a condition. Without a fault no real is NaN, so a comparison has one.
func negate(x *ir.Node) *ir.Node {
	switch {
	case x.Op.IsComparison():
		return ir.Expr(x.Op.Negated(), ir.Bool, x.Args...)
	case x.Op == ir.OpAndThen:
		return ir.Expr(ir.OpOrElse, ir.Bool, negate(x.Args[0]), negate(x.Args[1]))
	case x.Op == ir.OpOrElse:
		return ir.Expr(ir.OpAndThen, ir.Bool, negate(x.Args[0]), negate(x.Args[1]))
	}
	return goform.Negate(x)
}

func conditional(n *ir.Node) *ir.Node {
	test, a, b := n.Args[0], n.Args[1], n.Args[2]
	join := func(op ir.Op, x, y *ir.Node) *ir.Node { return ir.Expr(op, ir.Bool, x, y) }
	switch {
	case test.Op == ir.OpConst:
		return n.Args[map[any]int{true: 1, false: 2}[test.Value]]
	case n.Type != ir.Bool:
		return extreme(n)
	case a.Op == ir.OpConst && b.Op == ir.OpConst && a.Value != b.Value:
		if a.Value == true {
			return test
		}
		return negate(test)
	case a.Value == false:
		return join(ir.OpAndThen, negate(test), b)
	case b.Value == true:
		return join(ir.OpOrElse, negate(test), a)
	case a.Value == true:
		return join(ir.OpOrElse, test, b)
	case b.Value == false:
		return join(ir.OpAndThen, test, a)
	case !calls(test, a) && ir.Size(n.Args[:1]) <= 4:
		return join(ir.OpOrElse, join(ir.OpAndThen, test, a), join(ir.OpAndThen, negate(ir.Copy(test)), b))
	}
	return n
}

// extreme gives min or max for a conditional that is one. Of reals those differ from it in the sign of a zero.
func extreme(n *ir.Node) *ir.Node {
	test, a, b := n.Args[0], n.Args[1], n.Args[2]
	if !test.Op.IsComparison() || test.Op == ir.OpEqual || test.Op == ir.OpNotEqual || calls(test) {
		return n
	}
	nonZero := func(x *ir.Node) bool { return x.Op == ir.OpConst && x.Value != 0.0 }
	if n.Type != ir.Int && !nonZero(a) && !nonZero(b) && (a.Prim != prim.GoAbs || b.Prim != prim.GoAbs) || n.Type == ir.String {
		return n
	}
	less := test.Op == ir.OpLess || test.Op == ir.OpAtMost
	switch {
	case ir.Same(test.Args[0], b) && ir.Same(test.Args[1], a):
		less = !less
	case !ir.Same(test.Args[0], a) || !ir.Same(test.Args[1], b):
		return n
	}
	if less {
		return ir.Apply(prim.GoMin, test.Args...)
	}
	return ir.Apply(prim.GoMax, test.Args...)
}

func (s *survey) assignInBranches(n *ir.Node) *ir.Node {
	target, x := n.Args[0], n.Args[1]
	if x.Op != ir.OpCond || target.Op == ir.OpLoad || calls(target) || calls(x.Args[0]) && !s.all(x.Args[0]).harmless() {
		return n
	}
	branch := func(value *ir.Node) []*ir.Node { return ir.List(s.assignInBranches(ir.Assign(ir.Copy(target), value))) }
	return ir.If(x.Args[0], branch(x.Args[1]), branch(x.Args[2]))
}

// nameChoices calls the temporary for a conditional actual after its formal.
func nameChoices(call *ir.Node) {
	for i, x := range call.Args {
		if x.Op == ir.OpCond && i > 0 && call.Callee() != nil && !call.Callee().Variadic {
			v := ir.Temp(call.Callee().Params[i-1].Name, x.Type)
			call.Args[i] = ir.Seq(ir.List(ir.Decl(v, x)), ir.Load(v))
		}
	}
}

// steadySteps finds the loops that evaluate their step again in each round, and drops that where it is the same.
func (s *survey) steadySteps(list []*ir.Node) []*ir.Node {
	for i := len(list) - 1; i > 0; i-- {
		held, loop := list[i-1], list[i]
		if loop.Op != ir.OpLoop || len(loop.Post) != 2 || held.Op != ir.OpDecl || loop.Post[0].Assigned() != held.Var {
			continue
		}
		step, again := s.all(held.Args[0]), loop.Post
		loop.Post = loop.Post[1:]
		if !step.harmless() || s.all(loop).changes(step) {
			loop.Post = again
			continue
		}
		if x := held.Args[0]; isAtom(x) || x.Op == ir.OpNeg && isAtom(x.Args[0]) {
			substitute(list[i:i+1], held.Var, x)
			list = slices.Delete(list, i-1, i)
		}
	}
	return list
}
