//go:build ignore

// Least squares by Householder's reflections.
package main

import (
	"fmt"
	"math"
)

func columns(rows [][]float64, i, j int) (s float64) {
	for _, row := range rows {
		s += row[i] * row[j]
	}
	return s
}

func solve(a [][]float64, x []float64) {
	n := len(x)
	diagonal := make([]float64, n)
	for k := range n {
		sigma := columns(a[k:], k, k)
		diagonal[k] = math.Copysign(math.Sqrt(sigma), -a[k][k])
		beta := 1 / (a[k][k]*diagonal[k] - sigma)
		a[k][k] -= diagonal[k]
		for j := k + 1; j <= n; j++ {
			factor := columns(a[k:], k, j) * beta
			for _, row := range a[k:] {
				row[j] += row[k] * factor
			}
		}
	}
	for k := n - 1; k >= 0; k-- {
		s := a[k][n]
		for j := k + 1; j < n; j++ {
			s -= a[k][j] * x[j]
		}
		x[k] = s / diagonal[k]
	}
}

func main() {
	var m, n, rounds int
	fmt.Scan(&m, &n, &rounds)
	a, x, total := make([][]float64, m), make([]float64, n), 0.0
	for i := range a {
		a[i] = make([]float64, n+1)
	}
	for r := 1; r <= rounds; r++ {
		for i, row := range a {
			for j := range row {
				row[j] = 1 / (math.Abs(float64(i-j)) + float64(r))
			}
		}
		solve(a, x)
		total += x[n-1]
	}
	fmt.Printf("%d \n", int(math.Floor(1000*total)))
}
