//go:build ignore

// An epidemic, integrated by an Adams predictor and corrector.
package main

import (
	"fmt"
	"slices"
)

func adams(t0, t1 float64, steps int, y []float64, deriv func(t float64, y, dy []float64), out func(t float64, y []float64)) {
	f1, fp, p := make([]float64, len(y)), make([]float64, len(y)), make([]float64, len(y))
	h := (t1 - t0) / float64(steps)
	deriv(t0, y, f1)
	f0 := slices.Clone(f1)
	for k := 1; k <= steps; k++ {
		t := t0 + float64(k)*h
		for i := range y {
			p[i] = y[i] + h*(1.5*f1[i]-0.5*f0[i])
		}
		deriv(t, p, fp)
		for i := range y {
			y[i] += h / 12 * (5*fp[i] + 8*f1[i] - f0[i])
			f0[i] = f1[i]
		}
		deriv(t, y, f1)
		out(t, y)
	}
}

func main() {
	var cases, steps int
	var peaks, days, sizes float64
	fmt.Scan(&cases, &steps)
	n := float64(cases)
	for c := 1; c <= cases; c++ {
		beta, peak, day := 0.25+0.5*float64(c)/n, 0.0, 0.0
		y := []float64{0.999, 0.001, 0, 0}
		seir := func(t float64, y, dy []float64) {
			fresh := beta / (1 + 0.002*t) * y[0] * y[2]
			dy[0], dy[1], dy[2], dy[3] = -fresh, fresh-0.2*y[1], 0.2*y[1]-0.125*y[2], 0.125*y[2]
		}
		adams(0, 300, steps, y, seir, func(t float64, y []float64) {
			if y[2] > peak {
				peak, day = y[2], t
			}
		})
		peaks, days, sizes = peaks+peak, days+day, sizes+y[3]
	}
	fmt.Printf("%d %d %d \n", int(100000*peaks/n), int(days/n), int(100000*sizes/n))
}
