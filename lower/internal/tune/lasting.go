package tune

import (
	"math"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/classes"
)

// lasting holds, for each integer variable, parameter, result and class of elements, an interval that has
// all the values that the program ever gives it. They start at zero, and grow until a walk changes none.
type lasting struct {
	*shapes
	cells   map[any]cell
	changed bool
}

type cell struct {
	interval
	changes int
}

// A slot is a parameter of the functions of a class, or with the index -1 their result.
type slot struct {
	class *classes.Class
	index int
}

const (
	// An interval that has changed patientChanges times jumps to the next of the marks.
	patientChanges = 3
	mostWalks      = 40
	// countingStep is the most by which a counter moves. To pass counted from any other mark takes it
	// more than 2^58 additions, one after the other, and 2^60 to overflow: years of running.
	countingStep = 4
)

var (
	counted = interval{-1<<61 - 1<<20, 1<<61 + 1<<20}
	marks   = [...]int64{0, 1 << 20, 1 << 31, 1 << 33, counted.high, math.MaxInt64}
)

// of gives the interval of a variable, a slot, or what the pointers of a class point at.
func (l *lasting) of(key any) interval {
	class, _ := key.(*classes.Class)
	if s, isSlot := key.(slot); isSlot {
		class = s.class
	}
	if l.cells == nil || class != nil && class.Foreign {
		return anyInteger
	}
	return l.cells[key].interval
}

func (l *lasting) add(key any, x interval) {
	old := l.of(key)
	grown := old.hull(x)
	if grown == old {
		return
	}
	changes := l.cells[key].changes + 1
	if changes > patientChanges {
		grown = grown.widened(old)
	}
	l.cells[key], l.changed = cell{grown, changes}, true
}

func (x interval) widened(old interval) interval {
	if x.high > old.high {
		x.high = marks[slices.IndexFunc(marks[:], func(mark int64) bool { return mark >= x.high })]
	}
	if x.low < old.low {
		low := int64(math.MinInt64)
		if i := slices.IndexFunc(marks[:len(marks)-1], func(mark int64) bool { return -mark <= x.low }); i >= 0 {
			low = -marks[i]
		}
		x.low = low
	}
	return x
}

// counts reports whether an operation moves a counter by a step.
func counts(op ir.Op, x, y interval) bool {
	step := interval{-countingStep, countingStep}
	return (op == ir.OpAdd || op == ir.OpSub) && (counted.holds(x) && step.holds(y) || step.holds(x) && counted.holds(y))
}
