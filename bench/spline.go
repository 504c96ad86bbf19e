//go:build ignore

// Cubic splines.
package main

import (
	"fmt"
	"math"
)

func fit(x, y, m []float64) {
	u, last := make([]float64, len(x)), len(x)-1
	m[0], m[last] = 0, 0
	for i := 1; i < last; i++ {
		ratio := (x[i] - x[i-1]) / (x[i+1] - x[i-1])
		p := ratio*m[i-1] + 2
		m[i] = (ratio - 1) / p
		u[i] = (6*((y[i+1]-y[i])/(x[i+1]-x[i])-(y[i]-y[i-1])/(x[i]-x[i-1]))/(x[i+1]-x[i-1]) - ratio*u[i-1]) / p
	}
	for i := last - 1; i >= 0; i-- {
		m[i] = m[i]*m[i+1] + u[i]
	}
}

func evaluate(x, y, m []float64, t float64) (v, slope float64) {
	low, high := 0, len(x)-1
	for high-low > 1 {
		if k := (low + high) / 2; x[k] > t {
			high = k
		} else {
			low = k
		}
	}
	h := x[high] - x[low]
	a := (x[high] - t) / h
	b := 1 - a
	v = a*y[low] + b*y[high] + ((a*a*a-a)*m[low]+(b*b*b-b)*m[high])*(h*h)/6
	return v, (y[high]-y[low])/h + ((1-3*(a*a))*m[low]+(3*(b*b)-1)*m[high])*h/6
}

func main() {
	var n, rounds int
	fmt.Scan(&n, &rounds)
	x, y, m := make([]float64, 2*n+1), make([]float64, 2*n+1), make([]float64, 2*n+1)
	total := 0.0
	for r := 1; r <= rounds; r++ {
		for i := range x {
			x[i] = float64(i-n) / float64(n)
			y[i] = 1 / (1 + float64(r)*(x[i]*x[i]))
		}
		fit(x, y, m)
		for t := -1.0; t <= 1; t += 1.0 / 256 {
			v, slope := evaluate(x, y, m, t)
			total = total + v + math.Abs(slope)
		}
	}
	fmt.Printf("%d \n", int(total))
}
