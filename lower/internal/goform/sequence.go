package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// Go makes the calls of an expression from left to right, but reads variables after them, and it has
// no conditional expression. This pass takes statements out of expressions, and adds a temporary
// only where the order could be seen:
//
//	x := x + bump                 t := x; x = t + bump()        if bump may write x
//	y := if c then a else b       if c { y = a } else { y = b }
//	p & q(x)                      rt.And(p, q(x))               since && would skip the call

type sequencer struct {
	*effects.Analysis
	out []*ir.Node
}

// Sequence takes statements and conditionals out of expressions. With the same analysis it drops the checks of counters.
func Sequence(p *ir.Program) {
	a := effects.Analyze(p)
	p.EachFunc(func(f *ir.Func) {
		uncheckCounters(f, a)
		f.Body = (&sequencer{Analysis: a}).list(f.Body)
	})
}

func (s *sequencer) emit(n ...*ir.Node) { s.out = append(s.out, n...) }

func (s *sequencer) collect(build func()) []*ir.Node {
	outer := s.out
	s.out = nil
	build()
	list := s.out
	s.out = outer
	return list
}

func (s *sequencer) list(list []*ir.Node) []*ir.Node {
	return s.collect(func() {
		for _, n := range list {
			s.statement(n)
		}
	})
}

func (s *sequencer) statement(n *ir.Node) {
	switch {
	case n.Op == ir.OpDo:
		s.deliver(n.Args[0], func(x *ir.Node) { s.discard(x, n.Site) })
	case n.Op == ir.OpReturn && len(n.Args) > 0 && n.Failure() == nil:
		s.deliver(n.Args[0], func(x *ir.Node) { s.emit(ir.Stmt(ir.OpReturn, x).At(n.Site)) })
	case n.Assigned() != nil:
		s.assign(n.Assigned(), n.Args[1], n.Site)
	case n.Op == ir.OpDecl && len(n.Args) > 0 && branches(n.Args[0]):
		s.emit(ir.Decl(n.Var).At(n.Site))
		s.assign(n.Var, n.Args[0], n.Site)
	case n.Op == ir.OpAssign:
		target := n.Args[0]
		operands := append(slices.Clone(target.Args), n.Args[1])
		s.operands(operands)
		target.Args, n.Args[1] = operands[:len(target.Args)], operands[len(target.Args)]
		if !ir.Same(target, n.Args[1]) || !s.Of(n.Args[1]).Pure() {
			s.emit(n)
		}
	case n.Op == ir.OpLoop:
		s.loop(n)
	default:
		s.operands(n.Args)
		n.Body, n.Else = s.list(n.Body), s.list(n.Else)
		s.emit(n)
	}
}

func (s *sequencer) assign(v *ir.Var, value *ir.Node, site *ir.Site) {
	s.deliver(value, func(x *ir.Node) {
		if !x.Loads(v) {
			s.emit(ir.Assign(ir.Load(v), x).At(site))
		}
	})
}

func (s *sequencer) discard(x *ir.Node, site *ir.Site) {
	if !s.Of(x).Pure() || x.Op == ir.OpCall {
		s.emit(ir.Do(x).At(site))
	}
}

func branches(x *ir.Node) bool {
	return x.Op == ir.OpCond && shortCircuit(x) == nil || x.Op == ir.OpSeq && branches(x.Args[0])
}

// deliver hands the value of x to use, in each branch if it is conditional.
func (s *sequencer) deliver(x *ir.Node, use func(*ir.Node)) {
	switch {
	case x.Op == ir.OpSeq:
		s.emit(s.list(x.Body)...)
		s.deliver(x.Args[0], use)
	case branches(x):
		test := s.expr(x.Args[0])
		s.emit(ir.If(test, s.collect(func() { s.deliver(x.Args[1], use) }), s.collect(func() { s.deliver(x.Args[2], use) })))
	default:
		use(s.expr(x))
	}
}

// loop moves a test that needs statements, and a step that is more than one, into the body. So goes a step
// whose site is not the test's: a fault needs them on two lines, and gofmt would join those.
func (s *sequencer) loop(n *ir.Node) {
	before := s.collect(func() { n.Args[0] = s.expr(n.Args[0]) })
	n.Body, n.Post = s.list(n.Body), s.list(n.Post)
	if before != nil {
		leave := ir.If(Negate(n.Args[0]), ir.List(ir.Stmt(ir.OpBreak)), nil)
		n.Args[0], n.Body = ir.Const(true), slices.Concat(before, ir.List(leave), n.Body)
	}
	if len(n.Post) > 1 || len(n.Post) == 1 && (n.Post[0].Op != ir.OpAssign && n.Post[0].Op != ir.OpDo || !ir.OneSite(n.Args[0], n.Post[0])) {
		n.Body, n.Post = append(n.Body, n.Post...), nil
	}
	s.emit(n)
}

// Negate gives the opposite of a condition. A comparison of reals keeps its not, because of NaN.
func Negate(x *ir.Node) *ir.Node {
	switch {
	case x.Op == ir.OpNot:
		return x.Args[0]
	case x.Op.IsComparison() && (x.Args[0].Type != ir.Real || x.Op == ir.OpEqual || x.Op == ir.OpNotEqual):
		return ir.Expr(x.Op.Negated(), ir.Bool, x.Args...)
	}
	return ir.Fold(ir.Not(x))
}

// expr emits the statements that x needs, and returns what is left of it.
func (s *sequencer) expr(x *ir.Node) *ir.Node {
	switch x.Op {
	case ir.OpSeq:
		s.emit(s.list(x.Body)...)
		return s.expr(x.Args[0])
	case ir.OpCond:
		if logical := shortCircuit(x); logical != nil {
			return s.expr(logical)
		}
		t := ir.Temp("t", x.Type)
		s.statement(ir.Decl(t, x))
		return ir.Load(t)
	case ir.OpAndThen, ir.OpOrElse:
		return s.conditionalOperand(x)
	}
	s.operands(x.Args)
	switch {
	case x.Op == ir.OpAnd || x.Op == ir.OpOr:
		if !s.Of(x.Args[1]).Pure() || LooksMistaken(x) {
			return ir.Apply(map[ir.Op]*ir.Prim{ir.OpAnd: prim.And, ir.OpOr: prim.Or}[x.Op], x.Args...)
		}
	case x.Op == ir.OpElem || x.Op == ir.OpCall || x.Op == ir.OpPrim && x.Prim.Method:
		s.simplifyReceiver(x)
	}
	return guardDivision(ir.Fold(x))
}

// guardDivision keeps Go from seeing a division by the constant zero, which it refuses even in dead code.
func guardDivision(x *ir.Node) *ir.Node {
	if x.Op == ir.OpQuo || x.Op == ir.OpRem {
		x.Checked = x.Checked || x.Args[1].Value == int64(0)
	}
	return x
}

// simplifyReceiver keeps a call on the line where it starts, which is how a fault finds its place.
func (s *sequencer) simplifyReceiver(call *ir.Node) {
	if call.Args[0].Type.Kind == ir.KindSlice {
		return
	}
	if r := call.Args[0]; len(r.Args) > 1 || len(r.Args) == 1 && r.Args[0].Op != ir.OpLoad || r.Op == ir.OpClosure || r.Op == ir.OpConst ||
		len(r.Args) == 1 && r.Site != call.Site {
		t := ir.Temp("t", r.Type)
		s.emit(ir.Decl(t, r))
		call.Args[0] = ir.Load(t)
	}
}

// operands keeps an operand in a temporary if something later could otherwise come before it.
func (s *sequencer) operands(args []*ir.Node) {
	before := make([][]*ir.Node, len(args))
	for i := range args {
		before[i] = s.collect(func() { args[i] = s.expr(args[i]) })
	}
	var hoisted, remaining effects.Set
	anyHoisted := false
	for i, x := range slices.Backward(args) {
		// In a large function the sets cannot tell that nothing assigns to an array or a pointer.
		fixed := x.Op == ir.OpLoad && !x.Type.IsScalar() && s.Var(x.Var).Fixed()
		if !fixed && (anyHoisted && s.Of(x).Conflicts(hoisted) || remaining.Writes() && remaining.Changes(s.Late(x))) {
			t := ir.Temp("t", x.Type)
			before[i], args[i] = append(before[i], ir.Decl(t, x)), ir.Load(t)
		}
		if i > 0 {
			remaining.Add(s.Of(args[i]))
			hoisted.Add(s.Of(before[i]...))
			anyHoisted = anyHoisted || before[i] != nil
		}
	}
	s.emit(slices.Concat(before...)...)
}
