package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// shortCircuit gives "if a then b else false" and the like as && or ||, and nil for other conditionals.
func shortCircuit(x *ir.Node) *ir.Node {
	test, then, otherwise := x.Args[0], x.Args[1], x.Args[2]
	switch {
	case otherwise.Op == ir.OpConst && otherwise.Value == false:
		return ir.Expr(ir.OpAndThen, ir.Bool, test, then)
	case then.Op == ir.OpConst && then.Value == true:
		return ir.Expr(ir.OpOrElse, ir.Bool, test, otherwise)
	}
	return nil
}

// conditionalOperand keeps the statements of a second operand from running when it is not needed.
func (s *sequencer) conditionalOperand(x *ir.Node) *ir.Node {
	x.Args[0] = s.expr(x.Args[0])
	before := s.collect(func() { x.Args[1] = s.expr(x.Args[1]) })
	if before == nil && !LooksMistaken(x) {
		return ir.Fold(x)
	}
	t := ir.Temp("t", ir.Bool)
	needed := ir.Load(t)
	if x.Op == ir.OpOrElse {
		needed = ir.Not(needed)
	}
	s.emit(ir.Decl(t, x.Args[0]), ir.If(needed, append(before, ir.Assign(ir.Load(t), x.Args[1])), nil))
	return ir.Load(t)
}

func isConjunction(x *ir.Node) bool { return x.Op == ir.OpAnd || x.Op == ir.OpAndThen }

func isDisjunction(x *ir.Node) bool { return x.Op == ir.OpOr || x.Op == ir.OpOrElse }

func terms(x *ir.Node, joins func(*ir.Node) bool, list []*ir.Node) []*ir.Node {
	if !joins(x) {
		return append(list, x)
	}
	return terms(x.Args[1], joins, terms(x.Args[0], joins, list))
}

// LooksMistaken finds what go vet refuses: a && a, and x == 1 && x == 2 or x != 1 || x != 2.
func LooksMistaken(x *ir.Node) bool {
	joins, suspect := isConjunction, ir.OpEqual
	if isDisjunction(x) {
		joins, suspect = isDisjunction, ir.OpNotEqual
	}
	compared := func(n *ir.Node) *ir.Node {
		if n.Op == suspect && n.Args[0].Op == ir.OpConst {
			return n.Args[1]
		}
		if n.Op == suspect && n.Args[1].Op == ir.OpConst {
			return n.Args[0]
		}
		return nil
	}
	left := terms(x.Args[0], joins, nil)
	return slices.ContainsFunc(terms(x.Args[1], joins, nil), func(b *ir.Node) bool {
		return slices.ContainsFunc(left, func(a *ir.Node) bool {
			return ir.Same(a, b) || compared(a) != nil && compared(b) != nil && ir.Same(compared(a), compared(b))
		})
	})
}
