//go:build ignore

// Reduction to Hessenberg form by elimination.
package main

import (
	"fmt"
	"math"
)

func elmhes(a [][]float64, perm []int) {
	n := len(a)
	for m := 1; m < n-1; m++ {
		p, x := m, 0.0
		for j := m; j < n; j++ {
			if math.Abs(a[j][m-1]) > math.Abs(x) {
				p, x = j, a[j][m-1]
			}
		}
		perm[m] = p
		pivot := a[m]
		if p != m {
			other := a[p]
			for j := m - 1; j < n; j++ {
				other[j], pivot[j] = pivot[j], other[j]
			}
			for _, row := range a {
				row[p], row[m] = row[m], row[p]
			}
		}
		if x == 0 {
			continue
		}
		for i := m + 1; i < n; i++ {
			row := a[i]
			if row[m-1] == 0 {
				continue
			}
			y := row[m-1] / x
			row[m-1] = y
			for j := m; j < n; j++ {
				row[j] -= y * pivot[j]
			}
			for _, r := range a {
				r[m] += y * r[i]
			}
		}
	}
}

func main() {
	var n, runs int
	fmt.Scan(&n, &runs)
	a, perm := make([][]float64, n), make([]int, n)
	for i := range a {
		a[i] = make([]float64, n)
	}
	seed, swaps, trace := 7, 0, 0.0
	for range runs {
		for _, row := range a {
			for j := range row {
				seed = 16807 * seed % 2147483647
				row[j] = float64(seed)/2147483647 - 0.5
			}
		}
		elmhes(a, perm)
		for i := 1; i < n-1; i++ {
			if perm[i] != i {
				swaps++
			}
		}
		for i, row := range a {
			trace += row[i] * row[i]
		}
		for i := 1; i < n; i++ {
			trace += 2 * a[i][i-1] * a[i-1][i]
		}
	}
	fmt.Printf("%d %d \n", swaps, int(math.Floor(100*trace)))
}
