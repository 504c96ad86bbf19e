package rt

// Tuned code checks the subscripts of a whole loop at once with these. None of them faults:
// if the check fails, the loop runs in its checked form.

// Span returns a[i] to a[i+n-1], or nothing if the array lacks any of them.
func (a *Array[T]) Span(i, n int64) []T {
	k := uint64(i - a.low[0])
	if k >= uint64(len(a.vector)) || uint64(n) > uint64(len(a.vector))-k {
		return nil
	}
	return a.vector[k:][:n]
}

// Span2 returns a[i, j] to a[i, j+n-1], or nothing if the array lacks any of them.
func (a *Array[T]) Span2(i, j, n int64) []T {
	r, c := uint64(i-a.low[0]), uint64(j-a.low[1])
	if r >= a.rows || c >= a.columns || uint64(n) > a.columns-c {
		return nil
	}
	return a.elements[r*a.columns+c:][:n]
}

// Span3 returns a[i, j, k] to a[i, j, k+n-1], or nothing if the array lacks any of them.
func (a *Array[T]) Span3(i, j, k, n int64) []T {
	first := a.Offset3(i, j, k)
	if first < 0 || uint64(n) > a.length-uint64(k-a.low[2]) {
		return nil
	}
	return a.elements[first:][:n]
}

// Offset gives the index of a[i] in Elements, or -1 if there is no such element.
func (a *Array[T]) Offset(i int64) int64 {
	if k := uint64(i - a.low[0]); k < uint64(len(a.vector)) {
		return int64(k)
	}
	return -1
}

// Offset2 gives the index of a[i, j] in Elements, or -1.
func (a *Array[T]) Offset2(i, j int64) int64 {
	if r, c := uint64(i-a.low[0]), uint64(j-a.low[1]); r < a.rows && c < a.columns {
		return int64(r*a.columns + c)
	}
	return -1
}

// Offset3 gives the index of a[i, j, k] in Elements, or -1.
func (a *Array[T]) Offset3(i, j, k int64) int64 {
	if p, l, c := uint64(i-a.low[0]), uint64(j-a.low[1]), uint64(k-a.low[2]); p < a.planes && l < a.lines && c < a.length {
		return int64((p*a.lines+l)*a.length + c)
	}
	return -1
}

// Vector returns the elements of an array of one dimension, and nothing for another. Low is its lower bound.
func (a *Array[T]) Vector() []T { return a.vector }

// Low returns the first lower bound.
func (a *Array[T]) Low() int64 { return a.low[0] }

// Grid returns the second lower bound and the extents of a matrix. For another rank the extents are 0.
func (a *Array[T]) Grid() (low int64, rows, columns uint64) { return a.low[1], a.rows, a.columns }

// In is At for a caller that holds Vector and Low, which Go would otherwise fetch again after each store.
func (a *Array[T]) In(vector []T, low, i int64) *T {
	k := uint64(i - low)
	if k >= uint64(len(vector)) {
		panic(badIndex{&a.layout, 1, i, 0, 0})
	}
	return &vector[k]
}

// Small reports whether x lies within ±2^30, where a sum of a few products cannot overflow.
func Small(x int64) bool { return uint64(x+1<<30) < 1<<31 }

// NextState looks up a state machine's table, which has a row of bytes for each state. Symbols count from 1.
func NextState(table string, width, state, symbol int64) int64 {
	return int64(table[state*width+symbol-1])
}

// Apart runs a loop that tuned code keeps out of a large function, in which Go would inline no check.
//
//go:noinline
func Apart(loop func()) { loop() }

// Left returns the second lower bound.
func (a *Array[T]) Left() int64 { return a.low[1] }

// Rows counts the rows of an array of two dimensions, and is 0 for another.
func (a *Array[T]) Rows() int64 { return int64(a.rows) }

// Columns counts the columns of an array of two dimensions, and is 0 for another.
func (a *Array[T]) Columns() int64 { return int64(a.columns) }

// Below reports whether k is one of the first n numbers from 0 on.
func Below(k, n int64) bool { return uint64(k) < uint64(n) }
