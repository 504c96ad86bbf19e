//go:build ignore

// Cholesky's method on a packed triangle.
package main

import (
	"fmt"
	"math"
)

func at(i, j int) int { return i*(i+1)/2 + j }

func solve(a, b []float64) bool {
	for i := range b {
		for j := 0; j <= i; j++ {
			s := 0.0
			for k := range j {
				s += a[at(i, k)] * a[at(j, k)]
			}
			switch x := a[at(i, j)] - s; {
			case j < i:
				a[at(i, j)] = x / a[at(j, j)]
			case x > 0:
				a[at(i, i)] = math.Sqrt(x)
			default:
				return false
			}
		}
	}
	for i := range b {
		s := 0.0
		for k := range i {
			s += a[at(i, k)] * b[k]
		}
		b[i] = (b[i] - s) / a[at(i, i)]
	}
	for i := len(b) - 1; i >= 0; i-- {
		s := 0.0
		for k := i + 1; k < len(b); k++ {
			s += a[at(k, i)] * b[k]
		}
		b[i] = (b[i] - s) / a[at(i, i)]
	}
	return true
}

func main() {
	var n, rounds int
	fmt.Scan(&n, &rounds)
	total := 0.0
	for r := 1; r <= rounds; r++ {
		a, b := make([]float64, n*(n+1)/2), make([]float64, n)
		for i := range b {
			b[i] = float64(i + 1)
			for j := 0; j <= i; j++ {
				a[at(i, j)] = 1 / float64(i+j+2)
			}
			a[at(i, i)] += float64(r)
		}
		if !solve(a, b) {
			break
		}
		s := 0.0
		for _, x := range b {
			s += x
		}
		total += s
	}
	fmt.Printf("%d \n", int(total))
}
