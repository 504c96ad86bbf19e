package interp

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

func (c *compiler) call(n *ir.Node) code {
	callee := n.Args[0]
	if callee.Op != ir.OpFuncRef {
		return classOf(n.Type).callValue(c, n)
	}
	return classOf(n.Type).invoke(c, c.function(callee.Func), arguments(n), c.site(n.Site))
}

// arguments gives one for each parameter, and so a list for the last of a variadic function.
func arguments(call *ir.Node) []*ir.Node {
	t, args := call.Args[0].Type, call.Args[1:]
	if last := len(t.Params) - 1; t.Variadic {
		return append(slices.Clone(args[:last]), ir.Expr(ir.OpList, t.Params[last], args[last:]...))
	}
	return args
}

// A caller is what the closure of a call keeps.
type caller[T any] struct {
	m      *machine
	frames *frames
	body   *func() T
	// pass stores the arguments, and is nil if there are none.
	pass func()
	at   site
}

// invoke compiles the call of a known function.
func (of[T]) invoke(c *compiler, f *function, args []*ir.Node, at site) code {
	if f.frames == nil {
		return caller[T]{c.m, nil, (*func() T)(word(&f.body)), c.pass(f.Params, args), at}.inPlace()
	}
	// While the arguments are evaluated the new frame is the last, but not yet the current one.
	var steps []func()
	for i, x := range args {
		param := c.cell(f.Params[i])
		param.pointer = word(&f.frames.last)
		steps = append(steps, c.store(param, x))
	}
	k := caller[T]{c.m, f.frames, (*func() T)(word(&f.body)), inTurn(steps), at}
	if f.Frames == ir.Kept || c.recovers {
		return k.carefully(f.Frames == ir.Kept)
	}
	return k.onStack()
}

func (k caller[T]) inPlace() func() T {
	return func() T {
		if k.pass != nil {
			k.pass()
		}
		k.m.tick(k.at)
		depth := k.m.enter(k.at)
		result := descend(k.m, *k.body)
		k.m.leave(depth)
		return result
	}
}

func (k caller[T]) onStack() func() T {
	return func() (result T) {
		last := k.frames.last
		frame := *link(last)
		if frame == nil {
			frame = k.m.deepen(k.frames)
		}
		k.frames.last = frame
		k.pass()
		k.m.tick(k.at)
		outer, depth := k.frames.current, k.m.enter(k.at)
		if k.frames.current = frame; k.m.env.StackFull() {
			result = onNewStack(k.m, *k.body)
		} else {
			result = (*k.body)()
		}
		k.frames.current, k.frames.last = outer, last
		k.m.leave(depth)
		return result
	}
}

// carefully is onStack for a call that a panic may pass, or whose frame is kept.
func (k caller[T]) carefully(keep bool) func() T {
	return func() T {
		m, fs := k.m, k.frames
		outer, last, claimed := fs.current, fs.last, int64(0)
		defer func() { fs.current, fs.last, m.frameRoom = outer, last, m.frameRoom+claimed }()
		switch {
		case keep:
			claimed = m.claim(fs, 1)
			fs.last = fs.allocate(1)
		case *link(last) == nil:
			fs.last = m.deepen(fs)
		default:
			fs.last = *link(last)
		}
		k.pass()
		m.tick(k.at)
		depth := m.enter(k.at)
		fs.current = fs.last
		result := descend(m, *k.body)
		m.leave(depth)
		return result
	}
}

// descend runs a body that may be part of a recursion.
func descend[T any](m *machine, body func() T) T {
	if m.env.StackFull() {
		return onNewStack(m, body)
	}
	return body()
}

// pass stores arguments in variables that all calls share. If a later argument may make such a call, the store waits.
// It is nil without arguments.
func (c *compiler) pass(params []*ir.Var, args []*ir.Node) func() {
	if len(args) == 0 {
		return nil
	}
	var steps []func()
	for i, x := range args {
		if slices.ContainsFunc(args[i+1:], mayCall) {
			steps = append(steps, classOf(x.Type).passLater(c, c.cell(params[i]), x, c.pass(params[i+1:], args[i+1:])))
			break
		}
		steps = append(steps, c.assign(ir.Load(params[i]), x))
	}
	return inTurn(steps)
}

func mayCall(x *ir.Node) (calls bool) {
	ir.Walk(x, func(n *ir.Node) bool {
		calls = calls || n.Op == ir.OpCall || n.Op == ir.OpPrim && slices.ContainsFunc(n.Args, isNoScalar)
		return !calls
	})
	return calls
}

func isNoScalar(x *ir.Node) bool { return !x.Type.IsScalar() }

func (of[T]) passLater(c *compiler, param operand, value *ir.Node, rest func()) func() {
	x, variable := compiled[T](c, value), (*T)(param.pointer)
	return func() {
		held := x()
		rest()
		*variable = held
	}
}
