package interp

import (
	"cmp"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// expr compiles an expression.
func (c *compiler) expr(n *ir.Node) code {
	if n.Checked {
		return c.prim(ir.Apply(prim.Checked[n.Op], n.Args...).At(n.Site))
	}
	switch n.Op {
	case ir.OpAddr:
		return address(c.cell(n.Var))
	case ir.OpElem:
		return c.prim(ir.Apply(prim.At(len(n.Args)-1), n.Args...).At(n.Site))
	case ir.OpLen:
		list := compiled[slice](c, n.Args[0])
		return func() int64 { return int64(len(list())) }
	case ir.OpList:
		return classOf(n.Type.Elem).list(c, n)
	case ir.OpToReal:
		x := compiled[int64](c, n.Args[0])
		return func() float64 { return float64(x()) }
	case ir.OpNot, ir.OpAnd, ir.OpOr, ir.OpAndThen, ir.OpOrElse:
		return c.logic(n)
	case ir.OpNeg, ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpQuo, ir.OpRem:
		if n.Type == ir.Int {
			return arithmetic[int64](c, n)
		}
		return arithmetic[float64](c, n)
	case ir.OpLess, ir.OpAtMost, ir.OpEqual, ir.OpAtLeast, ir.OpGreater, ir.OpNotEqual:
		return c.comparison(n)
	case ir.OpCall:
		return c.call(n)
	case ir.OpPrim:
		return c.prim(n)
	case ir.OpClosure, ir.OpFuncRef:
		return classOf(n.Func.Result).functionValue(c, c.funcs[n.Func])
	}
	return classOf(n.Type).expr(c, n)
}

func address(v cell) func() word {
	fixed, frame, offset := v.fixed, v.frame, v.offset
	if fixed != nil {
		return func() word { return fixed }
	}
	return func() word { return word(at[byte](*frame, offset)) }
}

func (of[T]) expr(c *compiler, n *ir.Node) code {
	switch n.Op {
	case ir.OpConst:
		value := constant[T](n)
		return func() T { return value }
	case ir.OpLoad:
		v := c.cell(n.Var)
		fixed, frame, offset := (*T)(v.fixed), v.frame, v.offset
		if fixed != nil {
			return func() T { return *fixed }
		}
		return func() T { return *at[T](*frame, offset) }
	case ir.OpDeref:
		pointer := compiled[*T](c, n.Args[0])
		return func() T { return *pointer() }
	case ir.OpItem:
		list, index := compiled[[]T](c, n.Args[0]), compiled[int64](c, n.Args[1])
		return func() T { return list()[index()] }
	case ir.OpCond:
		test, then, otherwise := compiled[bool](c, n.Args[0]), compiled[T](c, n.Args[1]), compiled[T](c, n.Args[2])
		return func() T {
			if test() {
				return then()
			}
			return otherwise()
		}
	case ir.OpSeq:
		body, value := c.statements(n.Body), compiled[T](c, n.Args[0])
		if n.Type == ir.Void && n.Args[0].Op == ir.OpConst {
			return fromWord[func() T](toWord(body))
		}
		return func() T { body(); return value() }
	}
	panic(ir.Unexpected(n))
}

func constant[T any](n *ir.Node) (value T) {
	switch given := n.Value.(type) {
	case nil:
		return value
	case byte:
		return any(int64(given)).(T)
	}
	return n.Value.(T)
}

func (of[T]) list(c *compiler, n *ir.Node) code {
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

// arithmetic compiles an operation that has no check.
func arithmetic[T int64 | float64](c *compiler, n *ir.Node) func() T {
	x := compiled[T](c, n.Args[0])
	if n.Op == ir.OpNeg {
		return func() T { return -x() }
	}
	y := compiled[T](c, n.Args[1])
	switch n.Op {
	case ir.OpAdd:
		return func() T { return x() + y() }
	case ir.OpSub:
		return func() T { return x() - y() }
	case ir.OpMul:
		return func() T { return x() * y() }
	case ir.OpQuo:
		return func() T { return x() / y() }
	}
	return func() T { return T(int64(x()) % int64(y())) }
}

func (c *compiler) comparison(n *ir.Node) func() bool {
	switch n.Args[0].Type.Kind {
	case ir.KindInt:
		return order[int64](c, n)
	case ir.KindReal:
		return order[float64](c, n)
	case ir.KindString:
		return order[string](c, n)
	case ir.KindBool:
		return equality[bool](c, n)
	}
	return equality[word](c, n)
}

func order[T cmp.Ordered](c *compiler, n *ir.Node) func() bool {
	if n.Op == ir.OpEqual || n.Op == ir.OpNotEqual {
		return equality[T](c, n)
	}
	x, y := compiled[T](c, n.Args[0]), compiled[T](c, n.Args[1])
	switch n.Op {
	case ir.OpLess:
		return func() bool { return x() < y() }
	case ir.OpAtMost:
		return func() bool { return x() <= y() }
	case ir.OpAtLeast:
		return func() bool { return x() >= y() }
	}
	return func() bool { return x() > y() }
}

func equality[T comparable](c *compiler, n *ir.Node) func() bool {
	x, y := compiled[T](c, n.Args[0]), compiled[T](c, n.Args[1])
	if n.Op == ir.OpEqual {
		return func() bool { return x() == y() }
	}
	return func() bool { return x() != y() }
}
