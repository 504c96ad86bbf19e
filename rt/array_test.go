package rt_test

import (
	"math"
	"slices"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

// numbered makes an array whose elements count from 1 in row order.
func numbered(name string, bounds ...int64) *rt.Array[int64] {
	a := rt.NewArray[int64](name, bounds...)
	for i := range a.Elements() {
		a.Elements()[i] = int64(i + 1)
	}
	return a
}

func faults(name, message string, body func()) rttest.Case {
	return rttest.Case{Name: name, Body: func(*rt.Env) { body() }, Fault: message}
}

func TestElementsAreInRowOrder(t *testing.T) {
	got := []int64{
		*numbered("a", -2, 2).At(0),
		*numbered("a", math.MaxInt64-1, math.MaxInt64).At(math.MaxInt64),
		*numbered("a", 1, 2, 0, 2).At2(2, 0),
		*numbered("a", 1, 2, 1, 3, 1, 4).At3(2, 1, 2),
		*numbered("a", 0, 1, 0, 1, 0, 1, 0, 1).AtN(1, 0, 1, 0),
	}
	if want := []int64{3, 2, 4, 14, 11}; !slices.Equal(got, want) {
		t.Errorf("got %d, want %d", got, want)
	}
}

func TestArrayFaults(t *testing.T) {
	vector, matrix := numbered("v", 1, 10), numbered("m", 1, 2, 1, 3)
	rttest.Check(t, []rttest.Case{
		faults("above", "subscript 11 of v is outside 1:10", func() { vector.At(11) }),
		faults("far below", "subscript -9223372036854775808 of v", func() { vector.At(math.MinInt64) }),
		faults("within the elements", "subscript 4 of m is outside 1:3 in dimension 2", func() { matrix.At2(1, 4) }),
		faults("too few subscripts", "m has 2 dimensions, but is given 1 subscript", func() { matrix.At(1) }),
		faults("too many subscripts", "v has 1 dimension, but is given 3 subscripts", func() { vector.At3(1, 1, 1) }),
		faults("empty", "outside 1:0", func() { numbered("e", 1, 0).At(1) }),
		faults("too large", "no memory for its 9e+18 elements", func() { numbered("a", 1, 9e18) }),
		faults("all integers", "too large", func() { numbered("a", math.MinInt64, math.MaxInt64) }),
		faults("product that wraps", "too large", func() { numbered("a", 1, 1<<32, 1, 1<<32) }),
		faults("no room", "it has 11 elements, and there is room for 10", func() { vector.Assign(numbered("w", 0, 10)) }),
		faults("other rank", "it has 2 dimensions, not 1", func() { vector.Rebind(matrix) }),
		faults("stated bound", "x is specified with the lower bound 0, but the actual is v[1:10]", func() { vector.Conform("x", 0, rt.Star) }),
		faults("no such dimension", "m has no dimension 3", func() { matrix.Upper(3) }),
	})
}

func TestRedeclareKeepsWhatIsWithinBothBounds(t *testing.T) {
	for _, c := range []struct{ bounds, want []int64 }{
		{[]int64{1, 2, 1, 3}, []int64{1, 2, 3, 4, 5, 6}},
		{[]int64{2, 3, 2, 4}, []int64{5, 6, 0, 0, 0, 0}},
		{[]int64{0, 2, 0, 1}, []int64{0, 0, 0, 1, 0, 4}},
		{[]int64{1, 2, 5, 5}, []int64{0, 0}},
		{[]int64{1, 2, -1, 0}, []int64{0, 0, 0, 0}},
		{[]int64{1, 2, 2, 1}, nil},
	} {
		a := numbered("a", 1, 2, 1, 3)
		if a.Redeclare("a", c.bounds...); !slices.Equal(a.Elements(), c.want) {
			t.Errorf("with the bounds %d the elements are %d, want %d", c.bounds, a.Elements(), c.want)
		}
	}
}

func TestCopyAndShare(t *testing.T) {
	a := numbered("a", 1, 2)
	copied, shared := a.Copy(), a.Share()
	*a.At(1) = 7
	if *copied.At(1) != 1 || *shared.At(1) != 7 {
		t.Errorf("the copy has %d and the reference %d, want 1 and 7", *copied.At(1), *shared.At(1))
	}
	if shared.Rebind(numbered("b", 5, 9)); shared.First() != 5 || a.First() != 1 {
		t.Errorf("after rebinding the reference starts at %d and the array at %d, want 5 and 1", shared.First(), a.First())
	}
}

func TestSpansAndOffsetsOfTheReleaseFindTheElements(t *testing.T) {
	a := rt.NewArray[int64]("a", 1, 2, -1, 1)
	*a.At2(2, 0), *a.At2(2, 1) = 7, 8
	if got := a.Span2(2, 0, 2); !slices.Equal(got, []int64{7, 8}) || a.Elements()[a.Offset2(2, 1)] != 8 {
		t.Errorf("a[2, 0] and a[2, 1] are %v, and the second is at %d", got, a.Offset2(2, 1))
	}
	if a.Span2(2, 0, 3) != nil || a.Span2(3, 0, 1) != nil || a.Span(1, 1) != nil || a.Span3(1, 1, 1, 1) != nil {
		t.Error("a span has elements that the array lacks")
	}
	if a.Offset2(1, 2) != -1 || a.Offset(1) != -1 || a.Offset3(1, 1, 1) != -1 {
		t.Error("an element that the array lacks has an offset")
	}
}
