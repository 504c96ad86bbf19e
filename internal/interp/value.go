package interp

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/rt"
)

// A function as a value is a func() T, so a thunk is the same here as in generated Go. Its arguments, if it has
// any, wait in variables called stages. The exceptions are the types with parameters that rt itself calls.

// A stage takes the arguments of one class and position.
type stage struct {
	class class
	index int
}

func (c *compiler) stagesFor(t *ir.Type) (vars []*ir.Var) {
	for i, param := range t.Params {
		key := stage{classOf(param), i}
		if c.stages[key] == nil {
			c.stages[key] = ir.Temp("stage", param)
		}
		vars = append(vars, c.stages[key])
	}
	return vars
}

// A bridge joins the functions with one parameter that rt calls to those that use a stage.
type bridge interface {
	wrap(value func() word, stage operand) func() word
	call(c *compiler, n *ir.Node) code
}

var bridges = []struct {
	*ir.Type
	bridge
}{
	{ir.Proc, bridgeOf[slice, rt.Value]{}},
	{ir.FuncOf(ir.LabelType, ir.Int), bridgeOf[int64, word]{}},
	{ir.FuncOf(ir.Void, ir.LabelType), bridgeOf[word, void]{}},
}

func bridgeFor(t *ir.Type) bridge {
	for _, b := range bridges {
		if b.Equal(t) {
			return b.bridge
		}
	}
	return nil
}

type bridgeOf[A, T any] struct{}

func (bridgeOf[A, T]) wrap(value func() word, stage operand) func() word {
	argument := (*A)(stage.pointer)
	return func() word {
		f := fromWord[func() T](value())
		return toWord(func(a A) T { *argument = a; return f() })
	}
}

func (bridgeOf[A, T]) call(c *compiler, n *ir.Node) code {
	m, at, callee, argument := c.m, c.site(n.Site), compiled[func(A) T](c, n.Args[0]), compiled[A](c, arguments(n)[0])
	return func() T {
		f, a := callee(), argument()
		m.tick(at)
		depth := m.enter(at)
		result := f(a)
		m.leave(depth)
		return result
	}
}

func (of[T]) callValue(c *compiler, n *ir.Node) code {
	t := n.Args[0].Type
	if b := bridgeFor(t); b != nil {
		return b.call(c, n)
	}
	callee := c.operand(n.Args[0])
	callee.source = callee.asFar()
	return valueCaller[T]{c.m, callee, c.pass(c.stagesFor(t), arguments(n)), c.site(n.Site)}.closure()
}

type valueCaller[T any] struct {
	m      *machine
	callee operand
	pass   func()
	at     site
}

func (k valueCaller[T]) closure() func() T {
	return func() T {
		var f func() T
		if k.callee.mode == leaf {
			f = *inFrame[func() T](k.callee.source)
		} else {
			f = fromWord[func() func() T](k.callee.pointer)()
		}
		k.pass()
		k.m.tick(k.at)
		depth := k.m.enter(k.at)
		result := f()
		k.m.leave(depth)
		return result
	}
}

// functionValue compiles a literal, or the name of a function that is not called there.
func (of[T]) functionValue(c *compiler, f *function) func() word {
	t := f.Type()
	stages := c.stagesFor(t)
	var args []*ir.Node
	for _, v := range stages {
		args = append(args, ir.Load(v))
	}
	var entry func() T
	if f.Name == "" && f.frames == nil && args == nil {
		entry = typed[T](c.body(f))
	} else {
		entry = typed[T](of[T]{}.invoke(c, c.function(f.Func), args, 0))
	}
	value := closeOver(c, f.needs, entry)
	if b := bridgeFor(t); b != nil {
		value = b.wrap(value, c.cell(stages[0]))
	}
	return once(f.needs, value)
}

// closeOver makes the values that run entry in the frames that are current when they are made.
func closeOver[T any](c *compiler, needs []*function, entry func() T) func() word {
	m, recovers := c.m, c.recovers
	return func() word {
		f := entry
		for _, owner := range slices.Backward(needs) {
			f = restoring(m, owner.frames, f, recovers)
		}
		return toWord(f)
	}
}

//go:noinline
func restoring[T any](m *machine, fs *frames, body func() T, recovers bool) func() T {
	frame := fs.current
	if recovers {
		return func() T {
			outer := fs.current
			defer func() { fs.current = outer }()
			fs.current = frame
			return descend(m, body)
		}
	}
	return func() (result T) {
		outer := fs.current
		if fs.current = frame; m.env.StackFull() {
			result = onNewStack(m, body)
		} else {
			result = body()
		}
		fs.current = outer
		return result
	}
}

// once makes a function value only once if it needs no frame, and once for each frame if it needs one.
func once(needs []*function, value func() word) func() word {
	switch len(needs) {
	case 0:
		made := value()
		return func() word { return made }
	case 1:
		fs := needs[0].frames
		offset := fs.cache()
		return func() word {
			cached := at[word](fs.current, offset)
			if *cached == nil {
				*cached = value()
			}
			return *cached
		}
	}
	return value
}
