package rt

import "fmt"

// Vector makes the array [lower : lower+len(data)-1] of a slice, without copying.
func Vector[T Scalar](data []T, lower int64) *Array[T] {
	return Wrap(data, lower, lower+int64(len(data))-1)
}

// Matrix makes a two-dimensional array of row-major data, without copying. Both dimensions start at lower.
// For a gonum matrix m that is Matrix(m.RawMatrix().Data, rows, columns, 1).
func Matrix[T Scalar](data []T, rows, columns int, lower int64) *Array[T] {
	return Wrap(data, lower, lower+int64(rows)-1, lower, lower+int64(columns)-1)
}

// Wrap makes an array of any rank of row-major data, without copying. Its bounds are the lower and the
// upper one of each dimension in turn. If they do not fit the data, a call that is given the array fails.
func Wrap[T Scalar](data []T, bounds ...int64) *Array[T] {
	w := &wrapped[T]{}
	a, l := &w.array, layout{"the array", append(w.bounds[:0], bounds...)}
	switch {
	case len(bounds) == 0 || len(bounds)%2 != 0:
		a.invalid = "its bounds do not come in pairs"
	case l.size() != float64(len(data)):
		a.invalid = fmt.Sprintf("the bounds [%s] need %.0f elements, but the slice has %d", l.boundsText(), l.size(), len(data))
	default:
		a.arrange(l, data)
		a.views = &w.views
	}
	return a
}

// Given checks an array that Go passes for a formal, and gives it the formal's name for faults.
func Given[T Scalar](formal string, a *Array[T]) *Array[T] {
	if NotNil(formal, a == nil); a.invalid != "" {
		Raise(CodeActual, "the array for %s is not valid: %s", formal, a.invalid)
	}
	if a.name != "the array" {
		return a
	}
	named := a.Share()
	named.name, named.views = formal, nil
	return named
}

// NotNil is a fault if Go has passed nil for a formal.
func NotNil(formal string, isNil bool) {
	if isNil {
		Raise(CodeActual, "the actual for %s is nil", formal)
	}
}

// An exitTaken is a jump to a label formal of a procedure that Go has called.
type exitTaken string

func (e exitTaken) explain() plainFault {
	return explained(CodeLabel, "the procedure left by its label %s", string(e))
}

// Exit makes the actual for a label formal of a procedure that Go calls. A jump to it ends the call with a Fault.
func Exit(formal string) *Label { return &Label{exit: exitTaken(formal)} }

// Exits is Exit for a switch formal.
func Exits(formal string) func(int64) *Label {
	return func(i int64) *Label { return Exit(fmt.Sprintf("%s[%d]", formal, i)) }
}
