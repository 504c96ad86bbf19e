package flat

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// A spiller turns the expressions that a goto leaves into statements. What is evaluated before one waits in a variable.
type spiller struct{ open map[*ir.Node]bool }

func (s *spiller) function(f *ir.Func) {
	f.Body = s.statements(f.Body)
	// An expression that no goto leaves may still have gotos among its own statements.
	ir.WalkList(f.Body, func(n *ir.Node) bool {
		if n.Op == ir.OpSeq {
			n.Body, n.Args[0] = s.expr(s.statements(n.Body), n.Args[0])
		}
		return true
	})
}

func (s *spiller) statements(list []*ir.Node) (out []*ir.Node) {
	for _, n := range list {
		n.Body, n.Else, n.Post = s.statements(n.Body), s.statements(n.Else), s.statements(n.Post)
		switch {
		case n.Op == ir.OpLoop && s.open[n.Args[0]]:
			out = s.loop(out, n)
			continue
		case n.Op == ir.OpAssign && s.open[n.Args[1]]:
			out = s.hold(out, n.Args[0].Args)
			out, n.Args[1] = s.expr(out, n.Args[1])
		default:
			out = s.operands(out, n.Args)
		}
		out = append(out, n)
	}
	return out
}

// loop moves the test into the body.
func (s *spiller) loop(out []*ir.Node, n *ir.Node) []*ir.Node {
	after := &ir.Label{Name: "after", Invented: true}
	before, test := s.expr(nil, n.Args[0])
	n.Args[0], n.Body = ir.Const(true), slices.Concat(before, ir.List(ir.If(test, nil, ir.List(ir.Goto(after)))), n.Body)
	return append(out, n, ir.Mark(after))
}

func (s *spiller) operands(out, args []*ir.Node) []*ir.Node {
	for i, x := range slices.Backward(args) {
		if s.open[x] {
			out, args[i] = s.expr(s.hold(out, args[:i]), x)
			break
		}
	}
	return out
}

func (s *spiller) hold(out, args []*ir.Node) []*ir.Node {
	for i, x := range args {
		if out, args[i] = s.expr(out, x); args[i].Op != ir.OpConst && args[i].Op != ir.OpFuncRef {
			t := ir.Temp("t", x.Type)
			out, args[i] = append(out, ir.Decl(t, args[i])), ir.Load(t)
		}
	}
	return out
}

// expr appends the statements of x, and returns the rest of it.
func (s *spiller) expr(out []*ir.Node, x *ir.Node) ([]*ir.Node, *ir.Node) {
	switch {
	case !s.open[x]:
		return out, x
	case x.Op == ir.OpSeq:
		return s.expr(append(out, s.statements(x.Body)...), x.Args[0])
	case x.Op == ir.OpCond:
		return s.choice(out, x.Args[0], x.Args[1], x.Args[2])
	case x.Op == ir.OpAndThen:
		return s.choice(out, x.Args[0], x.Args[1], ir.Const(false))
	case x.Op == ir.OpOrElse:
		return s.choice(out, x.Args[0], ir.Const(true), x.Args[1])
	}
	return s.operands(out, x.Args), x
}

func (s *spiller) choice(out []*ir.Node, test, then, otherwise *ir.Node) ([]*ir.Node, *ir.Node) {
	t := ir.Temp("t", then.Type)
	arm := func(x *ir.Node) []*ir.Node { return s.statements(ir.List(ir.Assign(ir.Load(t), x))) }
	out, test = s.expr(out, test)
	return append(out, ir.Decl(t), ir.If(test, arm(then), arm(otherwise))), ir.Load(t)
}
