package interp

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

func nothing() {}

// statements compiles a list that no goto enters or leaves.
func (c *compiler) statements(list []*ir.Node) func() { return inTurn(c.steps(nil, list)) }

// steps appends the closures of such a list.
func (c *compiler) steps(out []func(), list []*ir.Node) []func() {
	if slices.ContainsFunc(list, func(n *ir.Node) bool { return c.open[n] }) {
		return append(out, c.withGotos(list))
	}
	for _, n := range list {
		out = c.step(out, n)
	}
	return out
}

func inTurn(steps []func()) func() {
	switch len(steps) {
	case 0:
		return nothing
	case 1:
		return steps[0]
	case 2:
		a, b := steps[0], steps[1]
		return func() { a(); b() }
	case 3:
		a, b, c := steps[0], steps[1], steps[2]
		return func() { a(); b(); c() }
	}
	return func() {
		for _, step := range steps {
			step()
		}
	}
}

// step appends the closures of a statement that no goto enters or leaves.
func (c *compiler) step(out []func(), n *ir.Node) []func() {
	switch n.Op {
	case ir.OpDeclFunc, ir.OpMark:
		return out
	case ir.OpDecl:
		if len(n.Args) > 0 {
			return append(out, c.assign(ir.Load(n.Var), n.Args[0]))
		}
		if n.Var.Slot {
			return out
		}
		return append(out, c.assign(ir.Load(n.Var), ir.Zero(n.Var.Type)))
	case ir.OpAssign:
		return append(out, c.assign(n.Args[0], n.Args[1]))
	case ir.OpDo:
		return c.effects(out, n.Args[0])
	case ir.OpBlock:
		return c.steps(c.steps(out, n.Body), releases(n))
	case ir.OpSwitch:
		return append(out, c.withGotos(ir.List(n)))
	}
	if c.hasInnerGotos(n) {
		return append(out, c.withGotos(ir.List(n)))
	}
	switch n.Op {
	case ir.OpIf:
		return append(out, c.choice(n))
	case ir.OpLoop:
		return append(out, c.loop(n))
	}
	panic(ir.Unexpected(n))
}

// hasInnerGotos reports whether a goto may lead from one part of a statement to another.
func (c *compiler) hasInnerGotos(n *ir.Node) bool {
	isOpen := func(n *ir.Node) bool { return c.open[n] }
	return slices.ContainsFunc(n.Else, isOpen) || slices.ContainsFunc(n.Post, isOpen)
}

// releases lets go of the arrays of a block, which a frame would otherwise keep.
func releases(block *ir.Node) (list []*ir.Node) {
	for _, n := range block.Body {
		if n.Op == ir.OpDecl && n.Var.Type.Kind == ir.KindArray && len(n.Args) > 0 && n.Args[0].Does(ir.Allocates) {
			list = append(list, ir.Decl(n.Var))
		}
	}
	return list
}

func (c *compiler) effects(out []func(), x *ir.Node) []func() {
	switch x.Op {
	case ir.OpConst, ir.OpLoad:
		return out
	case ir.OpSeq:
		return c.effects(c.steps(out, x.Body), x.Args[0])
	}
	return append(out, classOf(x.Type).drop(c.expr(x)))
}

func (of[T]) drop(value code) func() {
	if x, isVoid := value.(func() void); isVoid {
		return fromWord[func()](toWord(x))
	}
	x := typed[T](value)
	return func() { x() }
}

func (c *compiler) assign(target, value *ir.Node) func() {
	return classOf(target.Type).assign(c, target, value)
}

func (of[T]) assign(c *compiler, target, value *ir.Node) func() {
	x := compiled[T](c, value)
	switch target.Op {
	case ir.OpDeref:
		pointer := compiled[*T](c, target.Args[0])
		return func() { p := pointer(); *p = x() }
	case ir.OpItem:
		list, index := compiled[[]T](c, target.Args[0]), compiled[int64](c, target.Args[1])
		return func() { p := &list()[index()]; *p = x() }
	}
	v := c.cell(target.Var)
	fixed, frame, offset := (*T)(v.fixed), v.frame, v.offset
	if fixed != nil {
		return func() { *fixed = x() }
	}
	return func() { value := x(); *at[T](*frame, offset) = value }
}

func (c *compiler) choice(n *ir.Node) func() {
	test, then, otherwise := compiled[bool](c, n.Args[0]), c.statements(n.Body), c.statements(n.Else)
	if len(n.Else) == 0 {
		return func() {
			if test() {
				then()
			}
		}
	}
	return func() {
		if test() {
			then()
		} else {
			otherwise()
		}
	}
}

func (c *compiler) loop(n *ir.Node) func() {
	m, at, test, round := c.m, c.site(n.Site), compiled[bool](c, n.Args[0]), inTurn(c.steps(c.steps(nil, n.Body), n.Post))
	return func() {
		for test() {
			round()
			m.tick(at)
		}
	}
}
