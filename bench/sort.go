//go:build ignore

// Quicksort that exchanges elements by name and leaves short runs to insertion.
package main

import "fmt"

func insertion(a []int) {
	for i := 1; i < len(a); i++ {
		v, j := a[i], i
		for ; j > 0 && a[j-1] > v; j-- {
			a[j] = a[j-1]
		}
		a[j] = v
	}
}

func quicksort(a []int) {
	if len(a) <= 12 {
		insertion(a)
		return
	}
	pivot := a[(len(a)-1)/2]
	i, j := -1, len(a)
	for {
		for i++; a[i] < pivot; i++ {
		}
		for j--; a[j] > pivot; j-- {
		}
		if i >= j {
			break
		}
		a[i], a[j] = a[j], a[i]
	}
	quicksort(a[:j+1])
	quicksort(a[j+1:])
}

func main() {
	var n, rounds int
	fmt.Scan(&n, &rounds)
	a := make([]int, n)
	seed, check := 1, 0
	for range rounds {
		for i := range a {
			seed = (seed*1103 + 12347) % 1048573
			a[i] = seed
		}
		quicksort(a)
		for i := 0; i < n; i += 1000 {
			check += a[i]
		}
	}
	fmt.Printf("%d \n", check)
}
