package tune

import (
	"math"

	"github.com/alg2go/alg2go/internal/ir"
)

// An interval holds every value that an integer can have at some point.
type interval struct{ low, high int64 }

var (
	anyInteger = interval{math.MinInt64, math.MaxInt64}
	// small is what rt.Small accepts.
	small = interval{-1 << 30, 1 << 30}
	// exact is what rt.Exact accepts.
	exact = interval{-1 << 48, 1<<48 - 1}
)

func exactly(i int64) interval { return interval{i, i} }

func (x interval) has(i int64) bool { return x.low <= i && i <= x.high }

func (x interval) holds(y interval) bool { return x.low <= y.low && y.high <= x.high }

func (x interval) hull(y interval) interval { return interval{min(x.low, y.low), max(x.high, y.high)} }

// meet is x itself if the two share nothing, which happens only in code that never runs.
func (x interval) meet(y interval) interval {
	if x.high < y.low || y.high < x.low {
		return x
	}
	return interval{max(x.low, y.low), min(x.high, y.high)}
}

// apply gives the results that an operation can have, and whether it is safe from faults.
func apply(op ir.Op, x, y interval) (result interval, safe bool) {
	switch op {
	case ir.OpNeg:
		return apply(ir.OpSub, exactly(0), x)
	case ir.OpRem:
		largest := max(y.high, 1) - 1
		if y.low < 0 {
			largest = math.MaxInt64
		}
		return interval{max(min(x.low, 0), -largest), min(max(x.high, 0), largest)}, !y.has(0)
	case ir.OpQuo:
		if y.low <= 0 && x.low == math.MinInt64 {
			return anyInteger, y.high < -1
		}
		if largest := max(-x.low, x.high); y.low <= 0 {
			return interval{-largest, largest}, !y.has(0)
		}
	}
	result, safe = interval{math.MaxInt64, math.MinInt64}, true
	for _, a := range [...]int64{x.low, x.high} {
		for _, b := range [...]int64{y.low, y.high} {
			corner, fits := saturated(op, a, b)
			result, safe = result.hull(exactly(corner)), safe && fits
		}
	}
	return result, safe
}

// saturated gives the nearest integer to the true result, and whether it is that result.
func saturated(op ir.Op, a, b int64) (int64, bool) {
	var result int64
	var fits, negative bool
	switch op {
	case ir.OpAdd:
		result, fits, negative = a+b, (a+b < a) == (b < 0), a < 0
	case ir.OpSub:
		result, fits, negative = a-b, (a-b > a) == (b < 0), a < 0
	case ir.OpMul:
		result, fits, negative = a*b, a == 0 || a*b/a == b && (a != -1 || b != math.MinInt64), (a < 0) != (b < 0)
	default:
		return a / b, true
	}
	switch {
	case fits:
		return result, true
	case negative:
		return math.MinInt64, false
	}
	return math.MaxInt64, false
}

// satisfying gives the values that can stand in a comparison with one of y.
func satisfying(op ir.Op, y interval) interval {
	switch op {
	case ir.OpLess:
		return interval{math.MinInt64, max(y.high, math.MinInt64+1) - 1}
	case ir.OpAtMost:
		return interval{math.MinInt64, y.high}
	case ir.OpEqual:
		return y
	case ir.OpAtLeast:
		return interval{y.low, math.MaxInt64}
	case ir.OpGreater:
		return interval{min(y.low, math.MaxInt64-1) + 1, math.MaxInt64}
	}
	return anyInteger
}
