package rt

import "slices"

// Blank makes an array of zeros with the bounds of a.
func (a *Array[T]) Blank() *Array[T] { return NewArray[T](a.name, a.bounds...) }

// Copy is an array passed by value in the direct model.
func (a *Array[T]) Copy() *Array[T] {
	b := a.Blank()
	copy(b.elements, a.elements)
	return b
}

// Share is an array passed by value in the indirect model: a new reference to the same elements.
func (a *Array[T]) Share() *Array[T] {
	b := *a
	return &b
}

// Assign is a := b in the direct model.
func (a *Array[T]) Assign(b *Array[T]) {
	a.mustHold(&b.layout)
	copy(a.elements, b.elements)
}

// Rebind is a := b in the indirect model.
func (a *Array[T]) Rebind(b *Array[T]) {
	a.mustMatchRank(&b.layout)
	*a = *b
}

func (l *layout) mustMatchRank(from *layout) {
	if l.Rank() != from.Rank() {
		Raise(CodeShape, "cannot assign %s to %s: it has %s, not %d", from.name, l.name, counted(from.Rank(), "dimension"), l.Rank())
	}
}

func (l *layout) mustHold(from *layout) {
	if l.mustMatchRank(from); from.size() > l.size() {
		Raise(CodeShape, "cannot assign %s to %s: it has %.0f elements, and there is room for %.0f", from.name, l.name, from.size(), l.size())
	}
}

// HasBounds reports whether a vector has these bounds, which saves tuned code a call of Redeclare.
func (a *Array[T]) HasBounds(low, high int64) bool {
	b := a.bounds
	return len(b) == 2 && b[0] == low && b[1] == high
}

// HasBounds2 is HasBounds for a matrix.
func (a *Array[T]) HasBounds2(top, bottom, left, right int64) bool {
	b := a.bounds
	return len(b) == 4 && b[0] == top && b[1] == bottom && b[2] == left && b[3] == right
}

// Redeclare enters the block of an own array. The elements within both the old and the new bounds
// keep their values.
func (a *Array[T]) Redeclare(name string, bounds ...int64) {
	if slices.Equal(a.bounds, bounds) {
		return
	}
	b := NewArray[T](name, bounds...)
	for from := 0; from < len(a.elements); {
		row := a.subscripts(from)
		last := len(row) - 1
		width := int(a.extent(last))
		start := row[last]
		if row[last] = max(start, b.bounds[2*last]); row[last] <= a.bounds[2*last+1] && b.holds(row) {
			end := min(a.bounds[2*last+1], b.bounds[2*last+1])
			copy(b.elements[b.offset(row):], a.elements[from+int(row[last]-start):from+int(end-start)+1])
		}
		from += width
	}
	if b.move = new(move[T]); a.move != nil {
		a.move.to = b
	}
	*a = *b
}

func (l *layout) holds(subscripts []int64) bool {
	for d, s := range subscripts {
		if s < l.bounds[2*d] || s > l.bounds[2*d+1] {
			return false
		}
	}
	return true
}
