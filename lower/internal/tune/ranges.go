package tune

import (
	"cmp"
	"math"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// An overflow check goes where the tests and assignments before it, or all those of the program,
// show that it cannot fail. So does that of a counter, which starts small and moves by small steps:
//
//	if m < 2 { ... } else { fib(rt.Sub(m, 1)) }        if m < 2 { ... } else { fib(m - 1) }
//	a[i] = s % 1000; ...; rt.Mul(a[j], 7)              a[i] = s % 1000; ...; a[j] * 7
//	n = 0; ...; n = rt.Add(n, 1)                       n = 0; ...; n++

// A ranger walks a function in the order in which it runs.
type ranger struct {
	*effects.Analysis
	*lasting
	now      knowledge
	function *ir.Func
	// settled is called on each operation once the intervals are final.
	settled func(x *ir.Node, operands [2]interval)
}

// DropChecks drops the overflow checks that cannot fail.
func DropChecks(p *ir.Program) { walkRanges(p, dropCheck) }

func walkRanges(p *ir.Program, settled func(*ir.Node, [2]interval)) {
	r := &ranger{Analysis: effects.Analyze(p), lasting: &lasting{findShapes(p, classes.Analyze(p)), map[any]cell{}, true}}
	var funcs []*ir.Func
	p.EachFunc(func(f *ir.Func) { funcs = append(funcs, f) })
	for walks := 0; r.changed; walks++ {
		r.changed = false
		if walks == mostWalks {
			r.cells = nil
			break
		}
		r.functions(funcs)
		slices.Reverse(funcs)
	}
	r.settled = settled
	r.functions(funcs)
}

func (r *ranger) functions(funcs []*ir.Func) {
	for _, f := range funcs {
		r.now, r.function = knowledge{}, f
		for i, v := range f.Params {
			if v.Type == ir.Int {
				r.assign(v, r.of(slot{r.classes.Func(f), i}))
			}
		}
		r.statements(f.Body)
	}
}

// home gives the key under which a variable's lasting interval is kept.
func (r *ranger) home(v *ir.Var) any {
	if r.Var(v).Addressed {
		return r.classes.Address(v)
	}
	return v
}

func (r *ranger) assign(v *ir.Var, x interval) {
	if v.Small {
		x = x.meet(small)
	}
	if v.Type == ir.Int {
		r.add(r.home(v), x)
		r.learn(v, x)
	}
}

func (r *ranger) learn(v *ir.Var, x interval) {
	if facts := r.Var(v); v.Type == ir.Int && (!facts.Shared() || facts.Fixed() && !v.Static) {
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
	last, isInteger := exactly(0), false
	for _, x := range n.Args {
		last, isInteger = r.expr(x), x.Type == ir.Int
	}
	r.statements(n.Body)
	switch {
	case n.Op == ir.OpDecl || n.Assigned() != nil:
		r.assign(cmp.Or(n.Var, n.Assigned()), last)
	case n.Op == ir.OpAssign && isInteger:
		r.add(r.classes.Of(n.Args[0].Args[0]), last)
	case n.Op == ir.OpReturn && isInteger:
		r.add(slot{r.classes.Func(r.function), -1}, last)
	}
	r.now.unreachable = r.now.unreachable || n.Op == ir.OpGoto || n.Op == ir.OpReturn || n.Op == ir.OpBreak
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
		if v := n.Assigned(); v != nil && r.now.of(v) != anyInteger {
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
	elements := r.expr(loop.Args[0])
	if loop.Op == ir.OpEach {
		r.assign(loop.Var, elements)
	}
	r.assume(loop.Args[0], true)
	r.statements(loop.Body)
	r.statements(loop.Post)
}

// drift gives the values that v can reach from start by being assigned x again and again.
func drift(v *ir.Var, x *ir.Node, start interval) interval {
	if (x.Op == ir.OpAdd || x.Op == ir.OpSub) && x.Args[0].Loads(v) {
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
	if !hasStatements(test) {
		r.narrow(test, holds)
	}
}

func hasStatements(x *ir.Node) bool {
	return anyShallow(ir.List(x), func(n *ir.Node) bool { return n.Op == ir.OpSeq })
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
