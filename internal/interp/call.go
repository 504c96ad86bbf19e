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

// invoke compiles the call of a known function.
func (of[T]) invoke(c *compiler, f *function, args []*ir.Node, at site) code {
	m, body := c.m, (*func() T)(word(&f.body))
	if f.frames == nil {
		pass := c.pass(f.Params, args)
		return func() T {
			pass()
			m.tick(at)
			depth := m.enter(at)
			result := descend(m, *body)
			m.leave(depth)
			return result
		}
	}
	fs, passes := f.frames, make([]func(word), len(args))
	for i, x := range args {
		passes[i] = classOf(x.Type).passInFrame(c, c.cell(f.Params[i]).offset, x)
	}
	run := func(frame word) T {
		for _, pass := range passes {
			pass(frame)
		}
		m.tick(at)
		outer, depth := fs.current, m.enter(at)
		fs.current = frame
		result := descend(m, *body)
		fs.current = outer
		m.leave(depth)
		return result
	}
	switch {
	case f.Frames == ir.Kept:
		return func() T {
			outer := fs.current
			m.claim(fs)
			defer func() { fs.current, m.frameRoom = outer, m.frameRoom+int64(fs.size) }()
			return run(fs.allocate())
		}
	case c.recovers:
		return func() T {
			outer, last := fs.current, fs.last
			defer func() { fs.current, fs.last = outer, last }()
			return run(m.push(fs))
		}
	}
	return func() T {
		last := fs.last
		result := run(m.push(fs))
		fs.last = last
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

// push takes the next frame of a function.
func (m *machine) push(fs *frames) word {
	frame := *link(fs.last)
	if frame == nil {
		frame = m.deepen(fs)
	}
	fs.last = frame
	return frame
}

func (of[T]) passInFrame(c *compiler, offset uintptr, value *ir.Node) func(frame word) {
	x := compiled[T](c, value)
	return func(frame word) { *at[T](frame, offset) = x() }
}

// pass stores arguments in variables that all calls share. If a later argument may make such a call, the store waits.
func (c *compiler) pass(params []*ir.Var, args []*ir.Node) func() {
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

func (of[T]) passLater(c *compiler, param cell, value *ir.Node, rest func()) func() {
	x, fixed := compiled[T](c, value), (*T)(param.fixed)
	return func() {
		held := x()
		rest()
		*fixed = held
	}
}
