package interp

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// expr compiles an expression.
func (c *compiler) expr(n *ir.Node) code {
	if fused := c.operation(n, asResult); fused != nil {
		return fused
	}
	switch n.Op {
	case ir.OpAddr:
		return address(c.cell(n.Var))
	case ir.OpElem:
		if fused := c.element(n, locating, asResult); fused != nil {
			return fused
		}
		return c.prim(ir.Apply(prim.At(len(n.Args)-1), n.Args...).At(n.Site))
	case ir.OpLen:
		list := compiled[slice](c, n.Args[0])
		return func() int64 { return int64(len(list())) }
	case ir.OpList:
		return classOf(n.Type.Elem).list(c, n)
	case ir.OpNot, ir.OpAnd, ir.OpOr, ir.OpAndThen, ir.OpOrElse:
		return c.logic(n)
	case ir.OpLess, ir.OpAtMost, ir.OpEqual, ir.OpAtLeast, ir.OpGreater, ir.OpNotEqual:
		return c.comparison(n)
	case ir.OpCall:
		return c.call(n)
	case ir.OpPrim:
		if n.Prim == prim.Within {
			return pair{within[int64], within[float64]}.of(n.Args[0].Type)(c.fuse(asResult, n.Args...))
		}
		return c.prim(n)
	case ir.OpClosure, ir.OpFuncRef:
		return classOf(n.Func.Result).functionValue(c, c.funcs[n.Func])
	}
	return classOf(n.Type).expr(c, n)
}

func address(v operand) func() word {
	if !v.far {
		return func() word { return v.pointer }
	}
	return func() word { return word(inFrame[byte](v.source)) }
}

// store compiles the assignment of a value for which the other forms have no place.
func (of[T]) store(c *compiler, to operand, value *ir.Node) code {
	if value.Op == ir.OpCond {
		return choose[T](c.fuse(to, value.Args...))
	}
	return move[T](c.fuse(to, value))
}

func (of[T]) expr(c *compiler, n *ir.Node) code {
	if c.isLeaf(n) {
		return move[T](c.fuse(asResult, n))
	}
	switch n.Op {
	case ir.OpDeref:
		if v := n.Args[0]; v.Op == ir.OpLoad {
			cell := c.cell(v.Var).source
			return func() T { return **inFrame[*T](cell) }
		}
		pointer := compiled[*T](c, n.Args[0])
		return func() T { return *pointer() }
	case ir.OpItem:
		list, index := compiled[[]T](c, n.Args[0]), compiled[int64](c, n.Args[1])
		return func() T { return list()[index()] }
	case ir.OpCond:
		return choose[T](c.fuse(asResult, n.Args...))
	case ir.OpSeq:
		return sequence[T](c, n)
	}
	panic(ir.Unexpected(n))
}

func sequence[T any](c *compiler, n *ir.Node) func() T {
	steps := c.steps(nil, n.Body)
	if n.Type == ir.Void {
		return fromWord[func() T](toWord(inTurn(c.effects(steps, n.Args[0]))))
	}
	if c.isLeaf(n.Args[0]) {
		body, value := inTurn(steps), c.operand(n.Args[0]).asFar()
		return func() T { body(); return *inFrame[T](value) }
	}
	value := compiled[T](c, n.Args[0])
	if len(steps) == 0 {
		return value
	}
	if len(steps) == 2 {
		first, second := steps[0], steps[1]
		return func() T { first(); second(); return value() }
	}
	body := inTurn(steps)
	return func() T { body(); return value() }
}

func (of[T]) list(c *compiler, n *ir.Node) code {
	if zeros, isBlank := n.Value.(int); isBlank {
		return func() []T { return make([]T, zeros) }
	}
	items := make([]func() T, len(n.Args))
	for i, x := range n.Args {
		items[i] = compiled[T](c, x)
	}
	return gather(items)
}

func gather[T any](items []func() T) func() []T {
	return func() []T {
		list := make([]T, len(items))
		for i, item := range items {
			list[i] = item()
		}
		return list
	}
}

func (c *compiler) logic(n *ir.Node) func() bool {
	x := compiled[bool](c, n.Args[0])
	if n.Op == ir.OpNot {
		return func() bool { return !x() }
	}
	y := compiled[bool](c, n.Args[1])
	switch n.Op {
	case ir.OpAnd:
		return func() bool { a, b := x(), y(); return a && b }
	case ir.OpOr:
		return func() bool { a, b := x(), y(); return a || b }
	case ir.OpAndThen:
		return func() bool { return x() && y() }
	}
	return func() bool { return x() || y() }
}

func (c *compiler) comparison(n *ir.Node) func() bool {
	switch n.Args[0].Type.Kind {
	case ir.KindInt, ir.KindReal:
		return typed[bool](comparisons[n.Op].value.of(n.Args[0].Type)(c.fuse(asResult, n.Args...)))
	case ir.KindString:
		return equality[string](c, n)
	case ir.KindBool:
		return equality[bool](c, n)
	}
	return equality[word](c, n)
}

func equality[T comparable](c *compiler, n *ir.Node) func() bool {
	x, y := compiled[T](c, n.Args[0]), compiled[T](c, n.Args[1])
	if n.Op == ir.OpEqual {
		return func() bool { return x() == y() }
	}
	if n.Op != ir.OpNotEqual {
		panic(ir.Unexpected(n))
	}
	return func() bool { return x() != y() }
}
