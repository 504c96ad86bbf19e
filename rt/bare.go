package rt

import (
	"strings"
	"unsafe"
)

// In tuned code a tiny array with constant bounds is only a pointer to its elements, which can then be on the stack.
// One more element follows them. It numbers the array's name among those that the pointer can stand for.

// FreshBare makes such an array in a room that holds zeros.
func FreshBare[T Scalar](room []T, name T) *T {
	room[len(room)-1] = name
	return &room[0]
}

// Cleared is FreshBare for a room that has been used.
func Cleared[T Scalar](room []T, name T) *T {
	clear(room)
	return FreshBare(room, name)
}

// Filled is Copy for such an array.
func Filled[T Scalar](room []T, first *T) *T {
	copy(room, unsafe.Slice(first, len(room)))
	return &room[0]
}

// Bare is Of for such an array. Commas part the names.
func Bare[T Scalar](first *T, names string, low, n, i int64) *T {
	if uint64(i-low) < uint64(n) {
		return (*T)(unsafe.Add(unsafe.Pointer(first), uintptr(i-low)*unsafe.Sizeof(*first)))
	}
	panic(badBare[T]{names, *(*T)(unsafe.Add(unsafe.Pointer(first), uintptr(n)*unsafe.Sizeof(*first))), low, n, i})
}

// Bare2 is Of2 for such an array.
func Bare2[T Scalar](first *T, names string, top, rows, left, columns, i, j int64) *T {
	if uint64(i-top) < uint64(rows) && uint64(j-left) < uint64(columns) {
		return (*T)(unsafe.Add(unsafe.Pointer(first), uintptr((i-top)*columns+j-left)*unsafe.Sizeof(*first)))
	}
	panic(badBare2[T]{names, *(*T)(unsafe.Add(unsafe.Pointer(first), uintptr(rows*columns)*unsafe.Sizeof(*first))), top, rows, left, columns, i, j})
}

type badBare[T Scalar] struct {
	names     string
	number    T
	low, n, i int64
}

func (b badBare[T]) explain() plainFault {
	return badIndex{&layout{numbered(b.names, b.number), []int64{b.low, b.low + b.n - 1}}, 1, b.i, 0, 0}.explain()
}

type badBare2[T Scalar] struct {
	names                          string
	number                         T
	top, rows, left, columns, i, j int64
}

func (b badBare2[T]) explain() plainFault {
	bounds := []int64{b.top, b.top + b.rows - 1, b.left, b.left + b.columns - 1}
	return badIndex{&layout{numbered(b.names, b.number), bounds}, 2, b.i, b.j, 0}.explain()
}

// numbered picks a name. An array that holds no numbers has only one.
func numbered(names string, number any) string {
	switch number := number.(type) {
	case int64:
		return strings.Split(names, ",")[number]
	case float64:
		return strings.Split(names, ",")[int(number)]
	}
	return names
}
