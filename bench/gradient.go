//go:build ignore

// Conjugate gradients, built from vector helpers, with the matrix as a procedure.
package main

import (
	"fmt"
	"math"
	"slices"
)

func dot(x, y []float64) float64 {
	s := 0.0
	for i, v := range x {
		s += v * y[i]
	}
	return s
}

func addTo(y, x []float64, f float64) {
	for i, v := range x {
		y[i] += f * v
	}
}

func scale(x []float64, f float64) {
	for i := range x {
		x[i] *= f
	}
}

func laplace(y, x []float64) {
	last := len(x) - 1
	y[0] = 2.001*x[0] - x[1]
	for i := 1; i < last; i++ {
		y[i] = 2.001*x[i] - x[i-1] - x[i+1]
	}
	y[last] = 2.001*x[last] - x[last-1]
}

func solve(apply func(y, x []float64), x, b []float64, steps int) {
	r, p, q := slices.Clone(b), slices.Clone(b), make([]float64, len(b))
	clear(x)
	rho := dot(r, r)
	for range steps {
		apply(q, p)
		alpha := rho / dot(p, q)
		addTo(x, p, alpha)
		addTo(r, q, -alpha)
		previous := rho
		rho = dot(r, r)
		scale(p, rho/previous)
		addTo(p, r, 1)
	}
}

func main() {
	var n, rounds int
	fmt.Scan(&n, &rounds)
	x, b, want := make([]float64, n), make([]float64, n), make([]float64, n)
	total := 0
	for r := 1; r <= rounds; r++ {
		for i := range want {
			want[i] = float64((i+1)*r%17 + 1)
		}
		laplace(b, want)
		solve(laplace, x, b, 500)
		for _, v := range x {
			total += int(math.Round(v))
		}
	}
	fmt.Printf("%d \n", total)
}
