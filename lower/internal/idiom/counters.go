package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// These are the rules of tidy.go for loops that count before they test, as "for i := i + 1 while" does:
//
//	i = 0; for { i++; if i > n { break }; A }        i = 0; i++; for ; i <= n; i++ { A }
//	i = 0; i++; for ; i <= n; i++ { A }              for i = 1; i <= n; i++ { A }

// counted gives the integer variable to which n only adds a small constant, and that constant.
func counted(n *ir.Node) (*ir.Var, int64) {
	v := n.Assigned()
	if v == nil || n.Args[1].Op != ir.OpAdd && n.Args[1].Op != ir.OpSub || !n.Args[1].Args[0].Loads(v) {
		return nil, 0
	}
	step, known := n.Args[1].Args[1].IntValue()
	switch {
	case !known || step <= -exactLimit || step >= exactLimit:
		return nil, 0
	case n.Args[1].Op == ir.OpSub:
		return v, -step
	}
	return v, step
}

// countLast makes the first statement of the endless loop list[i] its post statement, and the second its test.
func countLast(list []*ir.Node, i int, exits []*ir.Label) {
	loop := list[i]
	body := loop.Body
	if !isEndless(loop) || len(loop.Post) > 0 || len(body) < 2 {
		return
	}
	v, step := counted(body[0])
	if v == nil || firstValue(list[:i], v) < 0 || body[1].Op != ir.OpIf || !mentions(v, body[1].Args...) || !onlyLeaves(body[1], exits) {
		return
	}
	loop.Args[0], loop.Body, loop.Post = negate(body[1].Args[0]), body[2:], body[:1:1]
	advanceStart(list[:i], v, step)
}

// startCounting merges the step that comes just before the loop list[i] with the variable's first value.
func startCounting(list []*ir.Node, i int) []*ir.Node {
	if i == 0 || len(list[i].Post) != 1 || !ir.Same(list[i-1], list[i].Post[0]) {
		return list
	}
	v, step := counted(list[i-1])
	if v == nil || firstValue(list[:i-1], v) < 0 {
		return list
	}
	advanceStart(list[:i-1], v, step)
	return slices.Delete(list, i-1, i)
}

// firstValue finds an assignment to v that could as well be the last statement of a list, or returns -1.
func firstValue(list []*ir.Node, v *ir.Var) int {
	for i, n := range slices.Backward(list) {
		switch {
		case n.Assigned() == v && (i == last(list) || n.Args[1].Op == ir.OpConst):
			return i
		case isComment(n):
		case n.Assigned() == nil || mentions(v, n) || ir.Any(n.Args, func(x *ir.Node) bool { return !x.Type.IsScalar() }) || calls(n):
			return -1
		}
	}
	return -1
}

// advanceStart adds a step to that first value, and makes it the last statement.
func advanceStart(list []*ir.Node, v *ir.Var, step int64) {
	at := firstValue(list, v)
	first := list[at]
	first.Args[1], first.Implied = arithmetic(plus(first.Args[1], step)), false
	copy(list[at:], list[at+1:])
	list[len(list)-1] = first
}
