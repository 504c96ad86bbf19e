package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// These give the interval of an expression, for a ranger.

const (
	// longestArray is more elements than any memory holds.
	longestArray = 1 << 48
	// roundingError is more than an integer loses by two operations as a real.
	roundingError = 1 << 12
)

// peek gives the interval of a constant or a variable.
func (r *ranger) peek(x *ir.Node) interval {
	if i, known := x.IntValue(); known {
		return exactly(i)
	}
	if x.Op != ir.OpLoad || x.Type != ir.Int {
		return anyInteger
	}
	return r.of(r.home(x.Var)).meet(r.now.of(x.Var))
}

func (r *ranger) expr(x *ir.Node) (result interval) {
	switch x.Op {
	case ir.OpSeq:
		r.statements(x.Body)
		return r.expr(x.Args[0])
	case ir.OpCond:
		r.branch(x.Args[0], func() { result = r.expr(x.Args[1]) }, func() { result = result.hull(r.expr(x.Args[2])) })
		return result
	case ir.OpAndThen, ir.OpOrElse:
		r.expr(x.Args[0])
		skipped := r.now
		r.expr(x.Args[1])
		r.now = r.now.join(skipped)
		if r.settled != nil {
			r.settled(x, [2]interval{})
		}
		return anyInteger
	case ir.OpList:
		for _, arg := range x.Args {
			result = result.hull(r.expr(arg))
		}
		return result
	}
	var operands [2]interval
	for i, arg := range x.Args {
		operands[i%2] = r.expr(arg)
		if x.Op == ir.OpCall && arg.Type == ir.Int {
			r.add(slot{r.classes.Of(x.Args[0]), i - 1}, operands[i%2])
		}
	}
	result = r.result(x, operands)
	if r.settled != nil {
		r.settled(x, operands)
	}
	return result
}

func (r *ranger) result(x *ir.Node, operands [2]interval) interval {
	switch {
	case x.Op == ir.OpElem:
		r.learnSubscripts(x)
	case x.Op == ir.OpCell && x.Args[0].Type == ir.Int:
		r.add(r.classes.Of(x), operands[0])
	case x.Type != ir.Int:
	case x.Op == ir.OpCall:
		return r.of(slot{r.classes.Of(x.Args[0]), -1})
	case x.Op == ir.OpDeref || x.Op == ir.OpItem:
		return r.of(r.classes.Of(x.Args[0]))
	case x.Op == ir.OpPrim:
		return primResult(x.Prim, operands)
	case flooredModulus(x) != nil && flooredModulus(x).Op == ir.OpConst:
		m := flooredModulus(x).Value.(int64)
		if (interval{0, exact.high}).holds(operands[0]) {
			return interval{0, m - 1}
		}
		return interval{-roundingError, m + roundingError}
	case isArithmetic(x):
		// An operation without a check is one that cannot overflow.
		result, _ := apply(x.Op, operands[0], operands[1])
		if counts(x.Op, operands[0], operands[1]) {
			return result.meet(counted)
		}
		return result
	}
	return r.peek(x)
}

func primResult(p *ir.Prim, operands [2]interval) interval {
	switch x := operands[0]; p {
	case prim.Remainder, prim.Mod:
		result, _ := apply(ir.OpRem, x, operands[1])
		return result
	case prim.Floored, prim.Rounded:
		if exact.holds(x) {
			return interval{min(x.low, 0), max(x.high, 0)}
		}
	case prim.IAbs, prim.Magnitude:
		negated, _ := apply(ir.OpNeg, x, x)
		return interval{0, max(x.high, negated.high)}
	case prim.PowerOfTwo:
		return interval{1, 1 << min(max(x.high, 0), 62)}
	case prim.PowerOfTen:
		return interval{1, 1e18}
	case prim.Sign, prim.Alternating:
		return interval{-1, 1}
	case prim.Length:
		return interval{0, longestArray}
	}
	return anyInteger
}

// learnSubscripts notes that a subscript that has passed its check lies within the bounds.
func (r *ranger) learnSubscripts(element *ir.Node) {
	for d, subscript := range element.Args[1:] {
		if subscript.Op != ir.OpLoad || r.cells == nil {
			continue
		}
		low, knowsLow := r.bound(element, 2*d)
		high, knowsHigh := r.bound(element, 2*d+1)
		if !knowsHigh {
			high = longestArray
		}
		if knowsLow && !hasStatements(element) {
			r.confine(subscript, interval{low, high})
		}
	}
}

func dropCheck(x *ir.Node, operands [2]interval) {
	switch {
	case x.Prim == prim.Remainder && operands[1].low > 0:
		*x = *ir.Expr(ir.OpRem, ir.Int, x.Args...)
	case x.Prim == prim.Small && small.holds(operands[0]) || x.Prim == prim.Exact && exact.holds(operands[0]):
		if isInert(x.Args[0]) {
			*x = *ir.Const(true)
		}
	case x.Op == ir.OpAndThen && x.Args[0].Value == true:
		*x = *x.Args[1]
	case x.Op == ir.OpAndThen && x.Args[1].Value == true:
		*x = *x.Args[0]
	case x.Checked:
		_, safe := apply(x.Op, operands[0], operands[1])
		x.Checked = !safe
	}
}

func isArithmetic(x *ir.Node) bool {
	return x.Type == ir.Int && (x.Op == ir.OpNeg || ir.OpAdd <= x.Op && x.Op <= ir.OpRem)
}
