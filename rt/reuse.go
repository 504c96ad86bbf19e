package rt

import "slices"

// largestSpare is the most elements that an array may keep while it is out of use.
const largestSpare = 1 << 10

// Reuse is NewArray in tuned code. It takes the last array that Release put on a list, if that has the same bounds.
func Reuse[T Scalar](spares **Array[T], name string, bounds ...int64) *Array[T] {
	if a := *spares; a != nil {
		if *spares = a.spare; slices.Equal(a.bounds, bounds) {
			clear(a.elements)
			return a
		}
	}
	return NewArray[T](name, bounds...)
}

// Release keeps an array whose block has ended for the next time that the block is entered.
func Release[T Scalar](spares **Array[T], a *Array[T]) {
	if len(a.elements) <= largestSpare {
		a.spare, *spares = *spares, a
	}
}
