//go:build ignore

// A double integral by Romberg's method.
package main

import (
	"fmt"
	"math"
)

var order int

func romberg(a, b float64, f func(float64) float64) float64 {
	row, h := make([]float64, order+1), b-a
	row[0] = (f(a) + f(b)) * h / 2
	for k, n := 1, 1; k <= order; k, n = k+1, 2*n {
		h /= 2
		s, power := 0.0, 1.0
		for j := 1; j <= 2*n; j += 2 {
			s += f(a + float64(j)*h)
		}
		row[k] = row[k-1]/2 + s*h
		for j := k - 1; j >= 0; j-- {
			power *= 4
			row[j] = row[j+1] + (row[j+1]-row[j])/(power-1)
		}
	}
	return row[0]
}

func main() {
	var rounds int
	fmt.Scan(&order, &rounds)
	total := 0.0
	for r := 1; r <= rounds; r++ {
		total += romberg(0, 1, func(x float64) float64 {
			return romberg(0, 1+x, func(y float64) float64 { return 1 / (float64(r) + x*x + y*y) })
		})
	}
	fmt.Printf("%d \n", int(math.Floor(1e6*total)))
}
