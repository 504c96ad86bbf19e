package rt

import "slices"

const (
	// largestSpare is the most elements that an array may keep while it is out of use.
	largestSpare = 1 << 14
	// spareWords bounds a list of spares, which a deep recursion would leave as long as it was deep.
	spareWords = 1 << 15
	// headerWords is about what an array takes besides its elements.
	headerWords = 32
)

// Reuse is NewArray in tuned code. It takes the last array that Release put on a list, if that is large enough.
func Reuse[T Scalar](spares **Array[T], name string, bounds ...int64) *Array[T] {
	if a := *spares; a != nil {
		*spares, a.spare = a.spare, nil
		if slices.Equal(a.bounds, bounds) || a.refit(bounds) {
			clear(a.elements)
			return a
		}
	}
	return NewArray[T](name, bounds...)
}

// refit gives a spare array other bounds, and reports whether it has room for them.
func (a *Array[T]) refit(bounds []int64) bool {
	if len(bounds) == 2 && len(a.bounds) == 2 {
		length := uint64(bounds[1]-bounds[0]) + 1
		if bounds[1] < bounds[0] || length-1 >= uint64(cap(a.elements)) {
			return false
		}
		a.bounds[0], a.bounds[1], a.low[0] = bounds[0], bounds[1], bounds[0]
		a.elements, a.vector = a.elements[:length], a.vector[:length]
		return true
	}
	if len(bounds) == 4 && len(a.bounds) == 4 && Small(bounds[0]) && Small(bounds[1]) && Small(bounds[2]) && Small(bounds[3]) {
		if rows, columns := bounds[1]-bounds[0]+1, bounds[3]-bounds[2]+1; rows > 0 && columns > 0 && rows*columns <= int64(cap(a.elements)) {
			*(*[4]int64)(a.bounds) = [4]int64(bounds)
			a.low[0], a.low[1], a.rows, a.columns, a.elements = bounds[0], bounds[2], uint64(rows), uint64(columns), a.elements[:rows*columns]
			return true
		}
	}
	l := layout{a.name, append(a.bounds[:0], bounds...)}
	if l.size() > float64(cap(a.elements)) {
		return false
	}
	a.arrange(l, a.elements[:int(l.size())])
	return true
}

// ReuseCopy is Copy in tuned code, which releases the copy after the call that it is made for.
func ReuseCopy[T Scalar](spares **Array[T], a *Array[T]) *Array[T] {
	b := *spares
	if b != nil && len(b.vector) > 0 && len(b.vector) == len(a.vector) && b.low[0] == a.low[0] {
		*spares, b.spare = b.spare, nil
	} else {
		b = Reuse(spares, a.name, a.bounds...)
	}
	b.name = a.name
	copy(b.elements, a.elements)
	return b
}

// Release keeps an array whose block has ended for the next time that the block is entered.
// A jump may have come before a copy was made, which is then nil.
func Release[T Scalar](spares **Array[T], a *Array[T]) {
	if a == nil {
		return
	}
	words := cap(a.elements) + headerWords
	if *spares != nil {
		words += (*spares).listWords
	}
	if cap(a.elements) <= largestSpare && words <= spareWords {
		a.spare, a.listWords, *spares = *spares, words, a
	}
}
