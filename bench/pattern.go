//go:build ignore

// Direct search for a minimum.
package main

import (
	"fmt"
	"math"
)

var calls int

func valley(x []float64) (s float64) {
	for i := 1; i < len(x); i++ {
		a, b := x[i]-x[i-1]*x[i-1], 1-x[i-1]
		s = s + 100*(a*a) + b*b
	}
	return s
}

func bowl(x []float64) (s float64) {
	for i, v := range x {
		s += float64(i+1) * math.Abs(v-1/float64(i+1))
	}
	return s
}

func explore(trial []float64, f func([]float64) float64, delta, now float64) float64 {
coordinates:
	for i, keep := range trial {
		for _, trial[i] = range [...]float64{keep + delta, keep - delta} {
			calls++
			if y := f(trial); y < now {
				now = y
				continue coordinates
			}
		}
		trial[i] = keep
	}
	return now
}

func search(base []float64, f func([]float64) float64, delta float64) float64 {
	trial, best := make([]float64, len(base)), f(base)
	for delta > 1e-4 {
		copy(trial, base)
		if now := explore(trial, f, delta, best); now < best-1e-9 {
			best = now
			copy(base, trial)
		} else {
			delta /= 2
		}
	}
	return best
}

func main() {
	var n, rounds int
	fmt.Scan(&n, &rounds)
	total := 0.0
	for r := 1; r <= rounds; r++ {
		x := make([]float64, n)
		for k := range x {
			x[k] = -1 + float64(r)/64
		}
		total += search(x, valley, 0.5)
		total += search(x, bowl, 1)
	}
	fmt.Printf("%d %d \n", calls, int(1000*total))
}
