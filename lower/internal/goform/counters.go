package goform

import (
	"math"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// A loop's step needs no check if the limit leaves room for it, and nothing else changes the variable:
//
//	for i = 1; i <= 10; i = rt.Add(i, 1)        for i = 1; i <= 10; i++
//	for i = n; i >= 1; i = rt.Add(i, -1)        for i = n; i >= 1; i--

func uncheckCounters(f *ir.Func, a *effects.Analysis) {
	ir.WalkList(f.Body, func(n *ir.Node) bool {
		if n.Op == ir.OpLoop && len(n.Post) == 1 && n.Post[0].Assigned() != nil {
			uncheckCounter(n, a)
		}
		return true
	})
}

func uncheckCounter(loop *ir.Node, a *effects.Analysis) {
	test, v, next := loop.Args[0], loop.Post[0].Assigned(), loop.Post[0].Args[1]
	if !next.Checked || next.Op != ir.OpAdd || !next.Args[0].Loads(v) || !test.Op.IsComparison() || !test.Args[0].Loads(v) {
		return
	}
	step, known := next.Args[1].IntValue()
	if !known || !leavesRoom(test, step) || a.Of(append(ir.List(test), loop.Body...)...).Changes(a.Of(test.Args[0])) {
		return
	}
	next.Checked = false
	if step < 0 {
		next.Op, next.Args[1] = ir.OpSub, ir.IntConst(-step)
	}
}

// leavesRoom reports whether any value that passes the test can take one more step.
func leavesRoom(test *ir.Node, step int64) bool {
	limit := test.Args[1]
	low, high := int64(math.MinInt64), int64(math.MaxInt64)
	if value, known := limit.IntValue(); known {
		low, high = value, value
	} else if limit.Checked && len(limit.Args) == 2 {
		if distance, _ := limit.Args[1].IntValue(); distance > 0 && limit.Op == ir.OpSub {
			high -= distance
		} else if distance > 0 && limit.Op == ir.OpAdd {
			low += distance
		}
	}
	if step > 0 {
		return test.Op == ir.OpAtMost && high <= math.MaxInt64-step
	}
	return test.Op == ir.OpAtLeast && step != math.MinInt64 && low >= math.MinInt64-step
}
