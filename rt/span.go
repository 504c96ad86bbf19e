package rt

import "unsafe"

// Tuned code checks the subscripts of a whole loop at once with these. None of them faults:
// if the check fails, the loop runs in its checked form.

// Has reports whether the array has a[i] to a[i+n-1], for an n above 0.
func (a *Array[T]) Has(i, n int64) bool {
	k := uint64(i - a.low[0])
	return k < uint64(len(a.vector)) && uint64(n) <= uint64(len(a.vector))-k
}

// Has2 reports whether it has a[i, j] to a[i, j+n-1].
func (a *Array[T]) Has2(i, j, n int64) bool {
	c := uint64(j - a.low[1])
	return uint64(i-a.low[0]) < a.rows && c < a.columns && uint64(n) <= a.columns-c
}

// Has3 reports whether it has a[i, j, k] to a[i, j, k+n-1].
func (a *Array[T]) Has3(i, j, k, n int64) bool {
	c := uint64(k - a.low[2])
	return uint64(i-a.low[0]) < a.planes && uint64(j-a.low[1]) < a.lines && c < a.length && uint64(n) <= a.length-c
}

// Has4 reports whether it has a[i, j, k, m] to a[i, j, k, m+n-1].
func (a *Array[T]) Has4(i, j, k, m, n int64) bool {
	b := a.bounds
	return len(b) == 8 && b[0] <= i && i <= b[1] && b[2] <= j && j <= b[3] && b[4] <= k && k <= b[5] && b[6] <= m && m <= b[7] && n-1 <= b[7]-m
}

// Index gives the index of a[i] in Elements, with no check.
func (a *Array[T]) Index(i int64) int64 { return i - a.low[0] }

// Index2 gives that of a[i, j].
func (a *Array[T]) Index2(i, j int64) int64 { return (i-a.low[0])*int64(a.columns) + j - a.low[1] }

// Index3 gives that of a[i, j, k].
func (a *Array[T]) Index3(i, j, k int64) int64 {
	return ((i-a.low[0])*int64(a.lines)+j-a.low[1])*int64(a.length) + k - a.low[2]
}

// Index4 gives that of a[i, j, k, m], in an array of four dimensions.
func (a *Array[T]) Index4(i, j, k, m int64) int64 {
	b := a.bounds[:8]
	return (((i-b[0])*(b[3]-b[2]+1)+j-b[2])*(b[5]-b[4]+1)+k-b[4])*(b[7]-b[6]+1) + m - b[6]
}

// Past locates the element that lies k places past another, and is known to exist.
func Past[T Scalar](element *T, k int64) *T {
	return (*T)(unsafe.Add(unsafe.Pointer(element), uintptr(k)*unsafe.Sizeof(*element)))
}

// ClearRow makes zeros of n elements that are known to exist.
func ClearRow[T Scalar](first *T, n int64) { clear(unsafe.Slice(first, n)) }

// CopyRow copies n elements that are known to exist.
func CopyRow[T Scalar](to, from *T, n int64) { copy(unsafe.Slice(to, n), unsafe.Slice(from, n)) }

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

// Row locates the first element of row i of a matrix. It is not to be followed unless Width is above 0.
func (a *Array[T]) Row(i int64) *T {
	if r := uint64(i - a.low[0]); r < a.rows {
		return a.item(r * a.columns)
	}
	return nil
}

// Width counts the elements of that row, and is 0 if there is no such row.
func (a *Array[T]) Width(i int64) int64 {
	if uint64(i-a.low[0]) < a.rows {
		return int64(a.columns)
	}
	return 0
}

// InRow is At2 for a caller that holds Row, Width and Left.
func (a *Array[T]) InRow(row *T, width, left, i, j int64) *T {
	if k := uint64(j - left); k < uint64(width) {
		return (*T)(unsafe.Add(unsafe.Pointer(row), uintptr(k)*unsafe.Sizeof(*row)))
	}
	panic(badIndex{&a.layout, 2, i, j, 0})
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
