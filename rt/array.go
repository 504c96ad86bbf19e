package rt

import (
	"fmt"
	"strings"
	"unsafe"
)

// A Scalar is a type that an Algol variable can have.
type Scalar interface {
	int64 | float64 | bool | string
}

// A layout is the name and the bounds of an array.
type layout struct {
	name string
	// bounds holds the lower and the upper bound of each dimension in turn.
	bounds []int64
}

// An Array is an Algol array of any rank, with its elements in row order.
type Array[T Scalar] struct {
	// The extents for the ranks that the array does not have are zero, so that the check of a
	// subscript also checks the rank.
	vector                []T
	low                   [3]int64
	rows, columns         uint64
	planes, lines, length uint64

	elements []T
	layout
	// invalid says why Go data could not be wrapped.
	invalid string
	// spare links the arrays that wait to be used again. listWords is the size of this one and those after it.
	spare     *Array[T]
	listWords int
	// move is set in an own array.
	move *move[T]
	// views is set in an array that Wrap has made.
	views *views[T]
}

// NewArray declares an array. Its bounds are the lower and the upper one of each dimension in turn.
func NewArray[T Scalar](name string, bounds ...int64) *Array[T] {
	a := &Array[T]{}
	l := layout{name, append([]int64(nil), bounds...)}
	var element T
	a.arrange(l, make([]T, l.reserve(uint64(unsafe.Sizeof(element)))))
	return a
}

func (a *Array[T]) arrange(l layout, elements []T) {
	*a = Array[T]{elements: elements, layout: l}
	for d := 0; d < l.Rank() && d < len(a.low); d++ {
		a.low[d] = l.bounds[2*d]
	}
	switch l.Rank() {
	case 1:
		a.vector = elements
	case 2:
		a.rows, a.columns = l.extent(0), l.extent(1)
	case 3:
		a.planes, a.lines, a.length = l.extent(0), l.extent(1), l.extent(2)
	}
}

// At locates a[i].
func (a *Array[T]) At(i int64) *T {
	k := uint64(i - a.low[0])
	if k >= uint64(len(a.vector)) {
		panic(badIndex{&a.layout, 1, i, 0, 0})
	}
	return &a.vector[k]
}

// At2 locates a[i, j].
func (a *Array[T]) At2(i, j int64) *T {
	r, c := uint64(i-a.low[0]), uint64(j-a.low[1])
	if r >= a.rows || c >= a.columns {
		panic(badIndex{&a.layout, 2, i, j, 0})
	}
	return a.item(r*a.columns + c)
}

// At3 locates a[i, j, k].
func (a *Array[T]) At3(i, j, k int64) *T {
	p, l, c := uint64(i-a.low[0]), uint64(j-a.low[1]), uint64(k-a.low[2])
	if p >= a.planes || l >= a.lines || c >= a.length {
		panic(badIndex{&a.layout, 3, i, j, k})
	}
	return &a.elements[(p*a.lines+l)*a.length+c]
}

// AtN locates an element of an array of any rank.
func (a *Array[T]) AtN(subscripts ...int64) *T { return &a.elements[a.offset(subscripts)] }

// Elements returns the elements in row order, not a copy of them.
func (a *Array[T]) Elements() []T { return a.elements }

type badIndex struct {
	array   *layout
	rank    int
	i, j, k int64
}

func (b badIndex) explain() plainFault {
	return explained(CodeSubscript, "%s", b.array.misfit([]int64{b.i, b.j, b.k}[:b.rank]))
}

// misfit says what is wrong with subscripts, or returns "".
func (l *layout) misfit(subscripts []int64) string {
	if len(subscripts) != l.Rank() {
		return fmt.Sprintf("%s has %s, but is given %s", l.name, counted(l.Rank(), "dimension"), counted(len(subscripts), "subscript"))
	}
	for d, s := range subscripts {
		if low, high := l.bounds[2*d], l.bounds[2*d+1]; s < low || s > high {
			text := fmt.Sprintf("subscript %d of %s is outside %d:%d", s, l.name, low, high)
			if l.Rank() > 1 {
				text += fmt.Sprintf(" in dimension %d", d+1)
			}
			return text
		}
	}
	return ""
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func (l *layout) offset(subscripts []int64) int {
	offset, fits := int64(0), len(l.bounds) == 2*len(subscripts)
	for d := 0; fits && d < len(subscripts); d++ {
		s, low, high := subscripts[d], l.bounds[2*d], l.bounds[2*d+1]
		offset, fits = offset*(high-low+1)+s-low, low <= s && s <= high
	}
	if !fits {
		Raise(CodeSubscript, "%s", l.misfit(subscripts))
	}
	return int(offset)
}

// subscripts is the inverse of offset.
func (l *layout) subscripts(offset int) []int64 {
	subscripts, rest := make([]int64, l.Rank()), uint64(offset)
	for d := l.Rank() - 1; d >= 0; d-- {
		subscripts[d], rest = l.bounds[2*d]+int64(rest%l.extent(d)), rest/l.extent(d)
	}
	return subscripts
}

// extent counts the subscripts of a dimension, from 0. It stops short of overflow.
func (l *layout) extent(d int) uint64 {
	if l.bounds[2*d+1] < l.bounds[2*d] {
		return 0
	}
	return min(uint64(l.bounds[2*d+1]-l.bounds[2*d]), 1<<62) + 1
}

func (l *layout) size() float64 {
	size := 1.0
	for d := 0; d < l.Rank(); d++ {
		if l.extent(d) == 0 {
			return 0
		}
		size *= float64(uint64(l.bounds[2*d+1]-l.bounds[2*d])) + 1
	}
	return size
}

// reserve counts the elements, and is a fault if memory cannot hold them.
func (l *layout) reserve(elementSize uint64) int {
	const header = 200
	if size := l.size(); !hasRoom(size*float64(elementSize) + header) {
		Raise(CodeNoMemory, "the array %s[%s] is too large: there is no memory for its %s elements", l.name, l.boundsText(), realText(size))
	}
	return int(l.size())
}

func (l *layout) boundsText() string {
	pairs := make([]string, l.Rank())
	for d := range pairs {
		pairs[d] = fmt.Sprintf("%d:%d", l.bounds[2*d], l.bounds[2*d+1])
	}
	return strings.Join(pairs, ", ")
}

// Name is the name under which the array was declared.
func (l *layout) Name() string { return l.name }

// Rank counts the dimensions.
func (l *layout) Rank() int { return len(l.bounds) / 2 }

// First is lower(a).
func (l *layout) First() int64 { return l.bounds[0] }

// Last is upper(a).
func (l *layout) Last() int64 { return l.bounds[1] }

// Lower is lower(a, d), where d counts from 1.
func (l *layout) Lower(d int64) int64 { return l.bounds[l.dimension(d)] }

// Upper is upper(a, d).
func (l *layout) Upper(d int64) int64 { return l.bounds[l.dimension(d)+1] }

func (l *layout) dimension(d int64) int64 {
	if d < 1 || d > int64(l.Rank()) {
		Raise(CodeShape, "%s has no dimension %d: it has %d", l.name, d, l.Rank())
	}
	return 2 * (d - 1)
}

// Star stands for a bound that a specification leaves to the actual.
const Star = -1 << 63

// Conform is a fault unless the array has the bounds that a formal's specification states.
func (l *layout) Conform(formal string, bounds ...int64) {
	if len(bounds) != len(l.bounds) {
		Raise(CodeShape, "%s is specified with %s, but %s has %d", formal, counted(len(bounds)/2, "dimension"), l.name, l.Rank())
	}
	for i, bound := range bounds {
		if bound != Star && bound != l.bounds[i] {
			Raise(CodeShape, "%s is specified with the %s bound %d, but the actual is %s[%s]",
				formal, [2]string{"lower", "upper"}[i%2], bound, l.name, l.boundsText())
		}
	}
}
