package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// This pass clears up after inlining. A variable that is only another name is replaced,
// and what then becomes constant is worked out:
//
//	p := &x; step := 1; *p = *cell(y + step)        x = y + 1
//	target := L; if true { goto target }            goto L

type simplifier struct {
	*effects.Analysis
	aliases map[*ir.Var]*ir.Node
	// outlivesFaults is set if an own variable can be read after a fault.
	outlivesFaults bool
}

// Simplify clears up after inlining.
func Simplify(p *ir.Program) {
	// What the first round replaces leaves further variables fixed, which a second analysis shows.
	for range 2 {
		Prune(p)
		a := effects.Analyze(p)
		s := &simplifier{a, findConstants(p, a), p.Package}
		p.Main.Body = s.statements(p.Main.Body)
	}
	Prune(p)
}

func (s *simplifier) statements(list []*ir.Node) []*ir.Node {
	var out []*ir.Node
	for _, n := range list {
		out = s.statement(out, n)
	}
	return out
}

// statement appends what n becomes.
func (s *simplifier) statement(out []*ir.Node, n *ir.Node) []*ir.Node {
	if n.Op == ir.OpAssign {
		return s.assignment(out, n)
	}
	s.operands(n)
	if len(n.Args) == 1 && n.Op != ir.OpLoop && n.Op != ir.OpCase {
		out, n.Args[0] = unwrap(out, n.Args[0])
	}
	n.Body, n.Else, n.Post = s.statements(n.Body), s.statements(n.Else), s.statements(n.Post)
	switch {
	case n.Op == ir.OpDeclFunc:
		n.Func.Body = s.statements(n.Func.Body)
	case n.Op == ir.OpDecl && len(n.Args) == 1:
		return s.declaration(out, n)
	case n.Op == ir.OpDo && isInert(n.Args[0]):
		return out
	case n.Op == ir.OpJump:
		return s.jump(out, n)
	case n.Op == ir.OpIf && n.Args[0].Value == true && !hasLabel(n.Else):
		return append(out, n.Body...)
	case n.Op == ir.OpIf && n.Args[0].Value == false && !hasLabel(n.Body):
		return append(out, n.Else...)
	}
	return append(out, n)
}

// jump makes a goto where the label is known. After an inlined switch, that is where each element is chosen.
func (s *simplifier) jump(out []*ir.Node, n *ir.Node) []*ir.Node {
	to := func(label *ir.Node) []*ir.Node { return s.jump(nil, ir.Stmt(ir.OpJump, label).At(n.Site)) }
	switch x := n.Args[0]; {
	case x.Op == ir.OpLabelRef:
		return append(out, ir.Goto(x.Label).At(n.Site))
	case x.Op == ir.OpConst:
		return out
	case x.Op == ir.OpCond:
		return append(out, ir.If(x.Args[0], to(x.Args[1]), to(x.Args[2])))
	case x.Op == ir.OpLoad && x.Var.Returned && s.Var(x.Var).Loads == 1:
		first := slices.IndexFunc(out, func(m *ir.Node) bool { return m.Op == ir.OpDecl && m.Var == x.Var && len(m.Args) == 0 })
		if first < 0 || out[len(out)-1].Op != ir.OpMark {
			break
		}
		return append(out[:first], ir.Expand(slices.Clone(out[first+1:]), func(m *ir.Node) []*ir.Node {
			if m.Assigned() == x.Var {
				return to(m.Args[1])
			}
			return ir.List(m)
		})...)
	}
	return append(out, n)
}

func hasLabel(list []*ir.Node) bool {
	return ir.Any(list, func(n *ir.Node) bool { return n.Op == ir.OpMark })
}

// unwrap appends the statements that x starts with, and returns the rest of it.
func unwrap(out []*ir.Node, x *ir.Node) ([]*ir.Node, *ir.Node) {
	for x.Op == ir.OpSeq {
		out, x = append(out, x.Body...), x.Args[0]
	}
	return out, x
}

func (s *simplifier) assignment(out []*ir.Node, n *ir.Node) []*ir.Node {
	if target := n.Args[0]; target.Op == ir.OpDeref {
		out, target.Args[0] = unwrap(out, s.expr(target.Args[0]))
		if target.Args[0].Op == ir.OpAddr {
			n.Args[0] = ir.Load(target.Args[0].Var)
		}
	}
	n.Args[1] = s.expr(n.Args[1])
	if len(out) > 0 {
		useQuotient(out[len(out)-1], n)
	}
	if n.Assigned() != nil {
		out, n.Args[1] = unwrap(out, n.Args[1])
		if merged := s.asDeclaration(out, n); merged != nil {
			return merged
		}
		s.skipStore(out, n)
	}
	return append(out, n)
}

// asDeclaration gives a variable its only value where it is declared, if nothing but declarations lies between.
// That is how the result of an inlined function becomes a name for its formula. It may return nil.
func (s *simplifier) asDeclaration(out []*ir.Node, n *ir.Node) []*ir.Node {
	const farthest = 8
	v := s.Var(n.Assigned())
	names := func(x *ir.Node) bool { return x.Var == v.Var }
	if v.Assigns != 1 || v.Shared() || !v.Type.IsScalar() || ir.Any(n.Args[1:], names) {
		return nil
	}
	for i := len(out) - 1; i >= max(0, len(out)-farthest) && out[i].Op == ir.OpDecl && !ir.Any(out[i].Args, names); i-- {
		if out[i].Var != v.Var {
			continue
		}
		// After a jump past the assignment, the variable must still be zero.
		if does := s.Of(append(slices.Clone(out[i:]), n)...); len(out[i].Args) > 0 || does.Jumps || does.Branches {
			return nil
		}
		v.Result = false
		return append(slices.Delete(out, i, i+1), ir.Decl(v.Var, n.Args[1]).At(n.Site))
	}
	return nil
}

// skipStore keeps in a local what a shared variable would hold only until the next statement, as in
// seed := seed * 125; seed := seed - seed % m * m. The variable then never leaves the range of the second.
func (s *simplifier) skipStore(out []*ir.Node, n *ir.Node) {
	v, last := n.Assigned(), len(out)-1
	if last < 0 || out[last].Assigned() != v || v.Type != ir.Int || !s.Var(v).Shared() || v.Static && s.outlivesFaults {
		return
	}
	if ir.Any(n.Args[1:], func(x *ir.Node) bool {
		return x.Op == ir.OpCall || x.Op == ir.OpDeref || x.Op == ir.OpAddr || x.IsStatement() || x.Does(^ir.Faults)
	}) {
		return
	}
	held := ir.Temp(v.Name, v.Type)
	out[last] = ir.Decl(held, out[last].Args[1]).At(out[last].Site)
	n.Args[1] = (&ir.Cloner{Replace: map[*ir.Var]*ir.Node{v: ir.Load(held)}}).Clone(n.Args[1:])[0]
}

func (s *simplifier) declaration(out []*ir.Node, n *ir.Node) []*ir.Node {
	if x := n.Args[0]; x.Op == ir.OpCell {
		cell := ir.Temp(n.Var.Name+"Cell", x.Type.Elem)
		out, n.Args[0] = append(out, ir.Decl(cell, x.Args[0])), ir.Addr(cell)
	}
	if s.Var(n.Var).Fixed() && s.neverChanges(n.Args[0]) {
		s.aliases[n.Var] = n.Args[0]
	}
	return append(out, n)
}

func (s *simplifier) neverChanges(x *ir.Node) bool {
	switch x.Op {
	case ir.OpConst:
		return x.Type.IsScalar()
	case ir.OpLoad:
		// A variable without an owner is a cell that this pass has just made.
		v := s.Var(x.Var)
		return v.Fixed() && v.Owner != nil || v.Own && v.Type.Kind == ir.KindArray
	}
	return x.Op == ir.OpAddr || x.Op == ir.OpFuncRef || x.Op == ir.OpLabelRef
}

func (s *simplifier) operands(n *ir.Node) {
	for i, x := range n.Args {
		n.Args[i] = s.expr(x)
	}
}

func (s *simplifier) expr(x *ir.Node) *ir.Node {
	x.Body = s.statements(x.Body)
	s.operands(x)
	switch x.Op {
	case ir.OpLoad:
		if alias := s.aliases[x.Var]; alias != nil {
			return ir.Copy(alias)
		}
	case ir.OpClosure:
		x.Func.Body = s.statements(x.Func.Body)
	case ir.OpSeq:
		return ir.Seq(unwrap(slices.Clip(x.Body), x.Args[0]))
	case ir.OpDeref:
		return ir.Follow(x.Args[0])
	case ir.OpCond:
		if test, known := x.Args[0].Value.(bool); known {
			return x.Args[map[bool]int{true: 1, false: 2}[test]]
		}
	}
	return reduce(x)
}
