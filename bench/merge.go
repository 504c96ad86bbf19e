//go:build ignore

// Merge sort, with a copy of the left half at each level, and a binary search.
package main

import (
	"fmt"
	"slices"
)

func sort(a, buffer []int) {
	if len(a) < 2 {
		return
	}
	mid := (len(a) + 1) / 2
	sort(a[:mid], buffer)
	sort(a[mid:], buffer)
	left := buffer[:copy(buffer, a[:mid])]
	for i, j, k := 0, mid, 0; i < mid; k++ {
		if j == len(a) || left[i] <= a[j] {
			a[k] = left[i]
			i++
		} else {
			a[k] = a[j]
			j++
		}
	}
}

func main() {
	var n, rounds, found int
	fmt.Scan(&n, &rounds)
	a, buffer, seed := make([]int, n), make([]int, n), 7
	for range rounds {
		for i := range a {
			seed = (seed*75 + 74) % 65537
			a[i] = seed
		}
		sort(a, buffer)
		for x := 1; x <= n; x += 7 {
			if _, holds := slices.BinarySearch(a, x); holds {
				found++
			}
		}
	}
	fmt.Printf("%d \n", found)
}
