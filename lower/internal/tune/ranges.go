package tune

import (
	"math"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// An overflow check goes where the tests and assignments before it show that it cannot fail:
//
//	if m < 2 { ... } else { fib(rt.Sub(m, 1)) }        if m < 2 { ... } else { fib(m - 1) }
//	s = s % 1000; s = rt.Mul(s, 7)                     s = s % 1000; s = s * 7

// A ranger walks a function in the order in which it runs.
type ranger struct {
	*effects.Analysis
	// always holds the intervals of variables that keep their first value. A trial run has none.
	always map[*ir.Var]interval
	now    knowledge
}

// DropChecks drops the overflow checks that cannot fail.
func DropChecks(p *ir.Program) {
	r := &ranger{Analysis: effects.Analyze(p), always: map[*ir.Var]interval{}}
	p.EachFunc(func(f *ir.Func) {
		r.now = knowledge{}
		r.statements(f.Body)
	})
}

func (r *ranger) learn(v *ir.Var, x interval) {
	if facts := r.Var(v); v.Type == ir.Int && (!facts.Shared() || facts.Fixed()) {
		r.now = r.now.with(v, x)
	}
}

func (r *ranger) statements(list []*ir.Node) {
	for _, n := range list {
		r.statement(n)
	}
}

func (r *ranger) statement(n *ir.Node) {
	switch n.Op {
	case ir.OpIf:
		r.branch(n.Args[0], func() { r.statements(n.Body) }, func() { r.statements(n.Else) })
	case ir.OpLoop, ir.OpEach:
		r.loop(n)
	case ir.OpSwitch:
		r.expr(n.Args[0])
		start := r.now
		r.statements(n.Else)
		for _, c := range n.Body {
			end := r.now
			r.now = start
			r.statements(c.Body)
			r.now = r.now.join(end)
		}
	case ir.OpMark:
		r.now = knowledge{}
	case ir.OpDecl, ir.OpAssign, ir.OpDo, ir.OpBlock, ir.OpDeclFunc, ir.OpGoto, ir.OpReturn, ir.OpBreak, ir.OpComment:
		r.simple(n)
	default:
		panic(ir.Unexpected(n))
	}
}

func (r *ranger) simple(n *ir.Node) {
	last := exactly(0)
	for _, x := range n.Args {
		last = r.expr(x)
	}
	r.statements(n.Body)
	switch {
	case n.Op == ir.OpDecl:
		if r.always != nil && n.Var.Small {
			r.always[n.Var] = small
		} else if r.always != nil && n.Var.Type == ir.Int && r.Var(n.Var).Fixed() && len(n.Args) > 0 {
			r.always[n.Var] = last
		}
		r.learn(n.Var, last)
	case n.Assigned() != nil:
		r.learn(n.Assigned(), last)
	case n.Op == ir.OpGoto || n.Op == ir.OpReturn || n.Op == ir.OpBreak:
		r.now.unreachable = true
	}
}

func (r *ranger) branch(test *ir.Node, then, otherwise func()) {
	r.expr(test)
	start := r.now
	r.assume(test, true)
	then()
	end := r.now
	r.now = start
	r.assume(test, false)
	otherwise()
	r.now = r.now.join(end)
}

// loop forgets what the loop changes, except the lower bound of a variable that only grows, and the reverse.
func (r *ranger) loop(n *ir.Node) {
	eachShallow(ir.List(n), func(n *ir.Node) {
		if v := n.Assigned(); v != nil {
			r.learn(v, r.now.of(v).hull(drift(v, n.Args[1], r.now.of(v))))
		} else if n.Op == ir.OpDecl || n.Op == ir.OpEach {
			r.learn(n.Var, anyInteger)
		}
	})
	head := r.now
	r.round(n)
	r.now = head
}

func (r *ranger) round(loop *ir.Node) {
	r.expr(loop.Args[0])
	r.assume(loop.Args[0], true)
	r.statements(loop.Body)
	r.statements(loop.Post)
}

// drift gives the values that v can reach from start by being assigned x again and again.
func drift(v *ir.Var, x *ir.Node, start interval) interval {
	if x.Checked && (x.Op == ir.OpAdd || x.Op == ir.OpSub) && x.Args[0].Loads(v) {
		if step, known := x.Args[1].IntValue(); known && (step > 0) == (x.Op == ir.OpAdd) {
			return interval{start.low, math.MaxInt64}
		} else if known {
			return interval{math.MinInt64, start.high}
		}
	}
	return anyInteger
}

// assume learns from a test that has just been evaluated.
func (r *ranger) assume(test *ir.Node, holds bool) {
	if !anyShallow(ir.List(test), func(n *ir.Node) bool { return n.Op == ir.OpSeq }) {
		r.narrow(test, holds)
	}
}

func (r *ranger) narrow(test *ir.Node, holds bool) {
	switch op := test.Op; {
	case op == ir.OpNot:
		r.narrow(test.Args[0], !holds)
	case holds && (op == ir.OpAnd || op == ir.OpAndThen) || !holds && (op == ir.OpOr || op == ir.OpOrElse):
		r.narrow(test.Args[0], holds)
		r.narrow(test.Args[1], holds)
	case holds && test.Prim == prim.Small:
		r.confine(test.Args[0], small)
	case op.IsComparison() && test.Args[0].Type == ir.Int:
		if !holds {
			op = op.Negated()
		}
		r.confine(test.Args[0], satisfying(op, r.peek(test.Args[1])))
		r.confine(test.Args[1], satisfying(op.Swapped(), r.peek(test.Args[0])))
	}
}

func (r *ranger) confine(x *ir.Node, to interval) {
	if x.Op == ir.OpLoad {
		r.learn(x.Var, r.peek(x).meet(to))
	}
}

// peek gives the interval of a constant or a variable.
func (r *ranger) peek(x *ir.Node) interval {
	if i, known := x.IntValue(); known {
		return exactly(i)
	}
	if x.Op != ir.OpLoad {
		return anyInteger
	}
	if always, known := r.always[x.Var]; known {
		return always.meet(r.now.of(x.Var))
	}
	return r.now.of(x.Var)
}

func (r *ranger) expr(x *ir.Node) (result interval) {
	switch x.Op {
	case ir.OpSeq:
		r.statements(x.Body)
		return r.expr(x.Args[0])
	case ir.OpCond:
		r.branch(x.Args[0], func() { result = r.expr(x.Args[1]) }, func() { result = result.hull(r.expr(x.Args[2])) })
		return result
	case ir.OpAndThen, ir.OpOrElse:
		r.expr(x.Args[0])
		skipped := r.now
		r.expr(x.Args[1])
		r.now = r.now.join(skipped)
		return anyInteger
	}
	var operands [2]interval
	for i, arg := range x.Args {
		operands[i%2] = r.expr(arg)
	}
	if x.Prim == prim.Remainder && operands[1].low > 0 {
		x.Op, x.Prim = ir.OpRem, nil
	}
	if !isArithmetic(x) {
		return r.peek(x)
	}
	result, safe := apply(x.Op, operands[0], operands[1])
	x.Checked = x.Checked && !safe
	if !safe && !x.Checked {
		return anyInteger
	}
	return result
}

func isArithmetic(x *ir.Node) bool {
	return x.Type == ir.Int && (x.Op == ir.OpNeg || ir.OpAdd <= x.Op && x.Op <= ir.OpRem)
}
