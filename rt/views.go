package rt

import (
	"sync/atomic"
	"unsafe"
)

// A fault names an array from Go by the formal that it was given for. So that a call allocates nothing,
// the array keeps a view of itself under each name that it has had.

// A wrapped is what Wrap allocates: the array, with room for its bounds and its first view.
type wrapped[T Scalar] struct {
	array  Array[T]
	bounds [4]int64
	views  views[T]
}

type views[T Scalar] struct {
	latest atomic.Pointer[view[T]]
	first  view[T]
	taken  atomic.Bool
}

type view[T Scalar] struct {
	array Array[T]
	next  *view[T]
}

// Viewed is Given for a procedure that cannot give the formal other elements.
func Viewed[T Scalar](formal string, a *Array[T]) *Array[T] {
	if a != nil && a.views != nil {
		// An entry passes the same constant each time, so that the texts need no comparing.
		for v := a.views.latest.Load(); v != nil; v = v.next {
			if unsafe.StringData(v.array.name) == unsafe.StringData(formal) && len(v.array.name) == len(formal) {
				return &v.array
			}
		}
	}
	return a.findView(formal)
}

func (a *Array[T]) findView(formal string) *Array[T] {
	if a == nil || a.views == nil {
		return Given(formal, a)
	}
	for v := a.views.latest.Load(); v != nil; v = v.next {
		if v.array.name == formal {
			return &v.array
		}
	}
	return a.addView(formal)
}

// addView may lose a view that another goroutine adds at the same time, which is then made again.
func (a *Array[T]) addView(name string) *Array[T] {
	v := &a.views.first
	if a.views.taken.Swap(true) {
		v = new(view[T])
	}
	v.array, v.next = *a, a.views.latest.Load()
	v.array.name, v.array.views = name, nil
	a.views.latest.Store(v)
	return &v.array
}
