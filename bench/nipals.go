//go:build ignore

// Principal components of a table of measurements, by alternating regressions.
package main

import (
	"fmt"
	"math"
)

func dot(a, b []float64) (s float64) {
	for k, x := range a {
		s += x * b[k]
	}
	return s
}

func addScaled(a, b []float64, x float64) {
	for k := range a {
		a[k] += b[k] * x
	}
}

func component(x [][]float64, t, p []float64, sweeps int) float64 {
	for i, row := range x {
		t[i] = row[0]
	}
	for range sweeps {
		for j := range p {
			s := 0.0
			for i, row := range x {
				s += row[j] * t[i]
			}
			p[j] = s
		}
		scale := 1 / math.Sqrt(dot(p, p))
		for j := range p {
			p[j] *= scale
		}
		for i, row := range x {
			t[i] = dot(row, p)
		}
	}
	for i, row := range x {
		addScaled(row, p, -t[i])
	}
	return dot(t, t) / float64(len(x)-1)
}

var seed uint32 = 74

func noise() float64 {
	seed = 1664525*seed + 1013904223
	return float64(seed)/(1<<32) - 0.5
}

func main() {
	var n, m, tables int
	fmt.Scan(&n, &m, &tables)
	x, t, p := make([][]float64, n), make([]float64, n), make([]float64, m)
	for i := range x {
		x[i] = make([]float64, m)
	}
	var variance [5]float64
	rest := 0.0
	for range tables {
		for _, row := range x {
			level := 0.0
			for j := range row {
				level += noise()
				row[j] = level
			}
		}
		for j := range p {
			s := 0.0
			for _, row := range x {
				s += row[j]
			}
			p[j] = s / float64(n)
		}
		for _, row := range x {
			addScaled(row, p, -1)
		}
		for k := range variance {
			variance[k] += component(x, t, p, 25)
		}
		s := 0.0
		for _, row := range x {
			s += dot(row, row)
		}
		rest += s / float64(n-1)
	}
	for _, v := range variance {
		fmt.Printf("%d ", int(10000*v/float64(tables)))
	}
	fmt.Printf("%d \n", int(10000*rest/float64(tables)))
}
