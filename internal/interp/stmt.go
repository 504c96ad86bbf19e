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

// inTurn gives each step a call of its own, since the CPU foresees those best.
func inTurn(steps []func()) func() {
	all := ([6]func())(slices.Concat(steps, make([]func(), 6)))
	switch len(steps) {
	case 0:
		return nothing
	case 1:
		return all[0]
	case 2:
		return func() { all[0](); all[1]() }
	case 3:
		return func() { all[0](); all[1](); all[2]() }
	case 4:
		return func() { all[0](); all[1](); all[2](); all[3]() }
	case 5:
		return func() { all[0](); all[1](); all[2](); all[3](); all[4]() }
	case 6:
		return func() {
			all[0]()
			all[1]()
			all[2]()
			all[3]()
			all[4]()
			all[5]()
		}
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
		if n.Var.Slot || n.Var.Uncleared {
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
			list = append(list, ir.Assign(ir.Load(n.Var), ir.Zero(n.Var.Type)))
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
	// A pointer is followed before the value is computed, which might change it.
	if c.isLeaf(target) && (target.Op == ir.OpLoad || !mayChange(value)) {
		return c.store(c.operand(target), value)
	}
	if target.Op != ir.OpDeref || !c.fusesElement(target.Args[0]) {
		return classOf(target.Type).storeThrough(c, target, value)
	}
	return c.element(target.Args[0], setting, c.operand(value)).(func())
}

func mayChange(x *ir.Node) bool {
	return mayCall(x) || ir.Any(ir.List(x), func(n *ir.Node) bool { return n.Op == ir.OpSeq })
}

func (c *compiler) store(to operand, value *ir.Node) func() {
	if fused := c.operation(value, to); fused != nil {
		return fused.(func())
	}
	return classOf(value.Type).store(c, to, value).(func())
}

func (of[T]) storeThrough(c *compiler, target, value *ir.Node) func() {
	x := compiled[T](c, value)
	if target.Op == ir.OpItem {
		list, index := compiled[[]T](c, target.Args[0]), compiled[int64](c, target.Args[1])
		return func() { p := &list()[index()]; *p = x() }
	}
	pointer := compiled[*T](c, target.Args[0])
	return func() { p := pointer(); *p = x() }
}

func (c *compiler) choice(n *ir.Node) func() {
	test, statement, operands := n.Args[0], ifTrue, n.Args
	switch {
	case comparesNumbers(test):
		statement, operands = comparisons[test.Op].statement.of(test.Args[0].Type), test.Args
	case test.Op == ir.OpNot:
		statement, operands = ifFalse, test.Args
	}
	f := c.fuse(asResult, operands...)
	if f.then = c.statements(n.Body); len(n.Else) > 0 {
		f.otherwise = c.statements(n.Else)
	}
	return statement(f).(func())
}
