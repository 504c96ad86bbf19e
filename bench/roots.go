//go:build ignore

// Roots by bisection and secants.
package main

import (
	"cmp"
	"fmt"
	"math"
)

func horner(a []float64, x float64) (s float64) {
	for i := len(a) - 1; i >= 0; i-- {
		s = s*x + a[i]
	}
	return s
}

func zero(fx func(float64) float64, a, b, eps float64) (x float64, found bool) {
	fa, fb := fx(a), fx(b)
	if cmp.Compare(fa, 0) == cmp.Compare(fb, 0) {
		return 0, false
	}
	for turn := 1; ; turn++ {
		if turn%2 == 0 {
			x = (a + b) / 2
		} else {
			x = (a*fb - b*fa) / (fb - fa)
		}
		f := fx(x)
		if f != 0 && (f < 0) == (fa < 0) {
			a, fa = x, f
		} else {
			b, fb = x, f
		}
		if math.Abs(b-a) <= eps || f == 0 {
			return x, true
		}
	}
}

func main() {
	var rounds, failures int
	fmt.Scan(&rounds)
	coefficient, sum := []float64{0, 2, -0.5, 0, 1}, 0.0
	for k := 1; k <= rounds; k++ {
		coefficient[0] = -(float64(20*k) / float64(rounds))
		x, found := zero(func(x float64) float64 { return horner(coefficient, x) }, 0, 2, 1e-9)
		if found {
			sum += x
			x, found = zero(func(x float64) float64 { return x*x*x - float64(k) }, 0, 100, 1e-9)
		}
		if found {
			sum += x
		} else {
			failures++
		}
	}
	fmt.Printf("%d %d \n", int(math.Floor(sum)), failures)
}
