//go:build ignore

// Chebyshev's series, summed by Clenshaw's rule and set against Horner's.
package main

import (
	"fmt"
	"math"
)

func expand(f func(float64) float64, c []float64) {
	m := float64(len(c))
	for j := range c {
		for k := range c {
			angle := math.Pi * (float64(k) + 0.5) / m
			c[j] += f(math.Cos(angle)) * math.Cos(float64(j)*angle)
		}
		c[j] *= 2 / m
	}
}

func clenshaw(c []float64, x float64) float64 {
	var a, b float64
	for j := len(c) - 1; j >= 1; j-- {
		a, b = 2*x*a-b+c[j], a
	}
	return x*a - b + c[0]/2
}

func horner(n int, coefficient func(j int) float64, x float64) (s float64) {
	for j := n; j >= 0; j-- {
		s = s*x + coefficient(j)
	}
	return s
}

func main() {
	var n, points int
	fmt.Scan(&n, &points)
	c, factorial, worst := make([]float64, n+1), []float64{1}, 0.0
	expand(math.Exp, c)
	for j := 1; j <= n; j++ {
		factorial = append(factorial, float64(j)*factorial[j-1])
	}
	for k := -points; k <= points; k++ {
		x := float64(k) / float64(points)
		if e := math.Abs(clenshaw(c, x) - horner(n, func(j int) float64 { return 1 / factorial[j] }, x)); e > worst {
			worst = e
		}
	}
	fmt.Printf("%d \n", int(1e12*worst))
}
