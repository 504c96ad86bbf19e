package rt

import "slices"

const (
	// largestSpare is the most elements that an array may keep while it is out of use.
	largestSpare = 1 << 10
	// spareWords bounds a list of spares, which a deep recursion would leave as long as it was deep.
	spareWords = 1 << 15
	// headerWords is about what an array takes besides its elements.
	headerWords = 32
)

// Reuse is NewArray in tuned code. It takes the last array that Release put on a list, if that has the same bounds.
func Reuse[T Scalar](spares **Array[T], name string, bounds ...int64) *Array[T] {
	if a := *spares; a != nil {
		*spares, a.spare = a.spare, nil
		if slices.Equal(a.bounds, bounds) {
			clear(a.elements)
			return a
		}
	}
	return NewArray[T](name, bounds...)
}

// ReuseCopy is Copy in tuned code, which releases the copy after the call that it is made for.
func ReuseCopy[T Scalar](spares **Array[T], a *Array[T]) *Array[T] {
	b := Reuse(spares, a.name, a.bounds...)
	b.name = a.name
	copy(b.elements, a.elements)
	return b
}

// Release keeps an array whose block has ended for the next time that the block is entered.
func Release[T Scalar](spares **Array[T], a *Array[T]) {
	words := len(a.elements) + headerWords
	if *spares != nil {
		words += (*spares).listWords
	}
	if len(a.elements) <= largestSpare && words <= spareWords {
		a.spare, a.listWords, *spares = *spares, words, a
	}
}
