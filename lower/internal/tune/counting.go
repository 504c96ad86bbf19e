package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// A formal whose actuals are all small constants, or such formals moved by a small step, is a counter, as in
// try(1) and try(k + 1). The step cannot overflow (see counted), so weaken may evaluate it early.

// uncheckCounting drops the checks of those steps.
func (w *weakener) uncheckCounting(list []*formal) {
	counts := map[*formal]bool{}
	for _, f := range list {
		counts[f] = !f.located
	}
	isCounter := func(x *ir.Node) bool {
		value, known := x.IntValue()
		return known && small.has(value) || x.Op == ir.OpDeref && counts[w.formals[evaluated(x.Args[0])]]
	}
	isStep := func(x *ir.Node) bool {
		if x.Op != ir.OpAdd && x.Op != ir.OpSub {
			return false
		}
		step, known := x.Args[1].IntValue()
		return known && -countingStep <= step && step <= countingStep && isCounter(x.Args[0])
	}
	untilStable(list, func(f *formal) bool {
		was := counts[f]
		counts[f] = was && !slices.ContainsFunc(f.class.Calls, func(call *ir.Node) bool {
			x := ir.Follow(f.location(call))
			return !isCounter(x) && !isStep(x)
		})
		return counts[f] != was
	})
	for _, f := range list {
		for _, call := range f.class.Calls {
			if x := ir.Follow(f.location(call)); isStep(x) {
				x.Checked = false
			}
		}
	}
}
