package oracle

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

type bound struct{ lower, upper int64 }

// An array holds its elements in row order.
type array struct {
	typ      ast.Type
	bounds   []bound
	elements []variable
	// view marks an array whose elements convert those of another.
	view bool
	// declared is the variable that it was made for. In the indirect model others may come to stand for it.
	declared *ast.Object
}

func newArray(t ast.Type, bounds []bound, at ast.Node) *array {
	size := 1.0
	for _, b := range bounds {
		if b.upper < b.lower {
			size = 0
		} else {
			size *= float64(uint64(b.upper-b.lower)) + 1
		}
	}
	switch {
	case size > 1<<36:
		panic(failure(at, "array too large"))
	case size > maxElements:
		panic(noVerdict("a large array"))
	}
	a := &array{typ: t, bounds: bounds, elements: make([]variable, int(size))}
	initial := zero(t)
	for i := range a.elements {
		a.elements[i] = &cell{initial}
	}
	return a
}

// offset gives the position of an element in row order, if there is such an element.
func (a *array) offset(subscripts []int64) (int, bool) {
	if len(subscripts) != len(a.bounds) {
		return 0, false
	}
	var offset int64
	for d, b := range a.bounds {
		if subscripts[d] < b.lower || subscripts[d] > b.upper {
			return 0, false
		}
		offset = offset*(b.upper-b.lower+1) + (subscripts[d] - b.lower)
	}
	return int(offset), true
}

// subscripts is the inverse of offset.
func (a *array) subscripts(offset int) []int64 {
	list, rest := make([]int64, len(a.bounds)), int64(offset)
	for d, b := range slices.Backward(a.bounds) {
		length := b.upper - b.lower + 1
		list[d], rest = b.lower+rest%length, rest/length
	}
	return list
}

func (a *array) seenAs(t ast.Type, at ast.Node) *array {
	view := &array{typ: t, bounds: a.bounds, view: true}
	for _, e := range a.elements {
		view.elements = append(view.elements, converting{e, t, at})
	}
	return view
}

func (a *array) clone(at ast.Node) *array {
	c := newArray(a.typ, a.bounds, at)
	c.fill(a, at)
	return c
}

// fill is assignment in the direct model.
func (a *array) fill(from *array, at ast.Node) {
	if len(from.elements) > len(a.elements) || len(from.bounds) != len(a.bounds) {
		panic(failure(at, "the array does not fit"))
	}
	for i, e := range from.elements {
		a.elements[i].set(e.get(), at)
	}
}

// rebound gives an own array new bounds. Elements within both the old and the new ones stay.
// If it has come to stand for another variable's array, that one is left alone.
func (a *array) rebound(o *ast.Object, bounds []bound) *array {
	if slices.Equal(a.bounds, bounds) {
		return a
	}
	at := ast.At{Pos: o.Pos}
	moved := newArray(a.typ, bounds, at)
	moved.declared = o
	for i, e := range a.elements {
		if offset, ok := moved.offset(a.subscripts(i)); ok && a.declared == o {
			moved.elements[offset] = e
		} else if ok {
			moved.elements[offset].set(e.get(), at)
		}
	}
	if a.declared != o {
		return moved
	}
	*a = *moved
	return a
}
