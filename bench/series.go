//go:build ignore

// Special functions by continued fractions and by averaged series.
package main

import (
	"fmt"
	"math"
)

func fraction(terms func(k int) (a, b float64), eps float64) float64 {
	a, b := terms(1)
	c, d := 1e30, 1/b
	f := a * d
	for k, change := 2, 0.0; math.Abs(change-1) > eps; k++ {
		a, b = terms(k)
		d, c = 1/(b+a*d), b+a/c
		change = c * d
		f *= change
	}
	return f
}

func averaged(term func(k int) float64, s []float64) float64 {
	s[0] = term(0)
	for k := 1; k < len(s); k++ {
		s[k] = s[k-1] + term(k)
	}
	for i := len(s) - 2; i >= 0; i-- {
		for j := 0; j <= i; j++ {
			s[j] = (s[j] + s[j+1]) / 2
		}
	}
	return s[0]
}

func main() {
	var rounds int
	fmt.Scan(&rounds)
	total, sums := 0.0, make([]float64, 13)
	for r := 1; r <= rounds; r++ {
		x := float64(r) / float64(rounds)
		total += fraction(func(k int) (a, b float64) {
			if k == 1 {
				return x, 1
			}
			return -(x * x), float64(2*k - 1)
		}, 1e-12)
		total += fraction(func(k int) (a, b float64) {
			if k == 1 {
				return x, 1
			}
			y := float64(k-1) * x
			return y * y, float64(2*k - 1)
		}, 1e-12)
		total += averaged(func(k int) float64 { return float64(1-k%2*2) / (float64(k) + x + 1) }, sums)
	}
	fmt.Printf("%d \n", int(100*total))
}
