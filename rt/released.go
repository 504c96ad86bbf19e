package rt

// Code that release 7313775 generated calls these. Today's calls Has and Index, which cost less.

// Span returns a[i] to a[i+n-1], or nothing if the array lacks any of them.
func (a *Array[T]) Span(i, n int64) []T { return a.span(a.Has(i, n), a.Index(i), n) }

// Span2 returns a[i, j] to a[i, j+n-1], or nothing if the array lacks any of them.
func (a *Array[T]) Span2(i, j, n int64) []T { return a.span(a.Has2(i, j, n), a.Index2(i, j), n) }

// Span3 returns a[i, j, k] to a[i, j, k+n-1], or nothing if the array lacks any of them.
func (a *Array[T]) Span3(i, j, k, n int64) []T {
	return a.span(a.Has3(i, j, k, n), a.Index3(i, j, k), n)
}

func (a *Array[T]) span(exists bool, first, n int64) []T {
	if !exists {
		return nil
	}
	return a.elements[first:][:n]
}

// Offset gives the index of a[i] in Elements, or -1 if there is no such element.
func (a *Array[T]) Offset(i int64) int64 { return indexIf(a.Has(i, 1), a.Index(i)) }

// Offset2 gives the index of a[i, j] in Elements, or -1.
func (a *Array[T]) Offset2(i, j int64) int64 { return indexIf(a.Has2(i, j, 1), a.Index2(i, j)) }

// Offset3 gives the index of a[i, j, k] in Elements, or -1.
func (a *Array[T]) Offset3(i, j, k int64) int64 {
	return indexIf(a.Has3(i, j, k, 1), a.Index3(i, j, k))
}

func indexIf(exists bool, index int64) int64 {
	if !exists {
		return -1
	}
	return index
}
