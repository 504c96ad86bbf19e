package rt

// A move says where the elements of an own array have gone, once its bounds have changed.
type move[T Scalar] struct{ to *Array[T] }

// An ownElement is an element that is found again after each move. One that falls outside
// the new bounds stays where it was, and is no longer part of the array.
type ownElement[T Scalar] struct {
	at         *T
	next       *move[T]
	subscripts []int64
}

func (e *ownElement[T]) address() any {
	for e.next.to != nil && e.next.to.holds(e.subscripts) {
		e.at, e.next = e.next.to.AtN(e.subscripts...), e.next.to.move
	}
	return e.at
}

func (e *ownElement[T]) load() Value   { return Variable(e.address()).load() }
func (e *ownElement[T]) store(x Value) { Variable(e.address()).store(x) }
