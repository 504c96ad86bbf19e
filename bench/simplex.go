//go:build ignore

// Linear programming by the simplex method.
package main

import "fmt"

var seed, pivots = 1, 0

func random() float64 {
	seed = seed * 16807 % 2147483647
	return float64(seed) / 2147483647
}

func simplex(t [][]float64) (optimum float64, bounded bool) {
	for {
		least, p, q := -1e-9, 0, 0
		for j := 1; j < len(t[0]); j++ {
			if t[0][j] < least {
				least, q = t[0][j], j
			}
		}
		if q == 0 {
			return t[0][0], true
		}
		for i := 1; i < len(t); i++ {
			if t[i][q] > 1e-9 && (p == 0 || t[i][0]/t[i][q] < least) {
				p, least = i, t[i][0]/t[i][q]
			}
		}
		if p == 0 {
			return 0, false
		}
		pivots++
		pivot, inverse := t[p], 1/t[p][q]
		for j := range pivot {
			pivot[j] *= inverse
		}
		pivot[q] = inverse
		for i, row := range t {
			if i != p {
				factor := row[q]
				row[q] = 0
				for j := range row {
					row[j] -= factor * pivot[j]
				}
			}
		}
	}
}

func main() {
	var m, n, rounds int
	fmt.Scan(&m, &n, &rounds)
	total := 0.0
	for range rounds {
		t := make([][]float64, m+1)
		for i := range t {
			t[i] = make([]float64, n+1)
		}
		for j := 1; j <= n; j++ {
			t[0][j] = -random()
		}
		for _, row := range t[1:] {
			row[0] = float64(n)
			for j := 1; j <= n; j++ {
				row[j] = random() - 0.4
			}
		}
		if z, bounded := simplex(t); bounded {
			total += z
		}
	}
	fmt.Printf("%d %d \n", pivots, int(total))
}
