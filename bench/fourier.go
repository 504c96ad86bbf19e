//go:build ignore

// The fast Fourier transform.
package main

import (
	"fmt"
	"math"
)

func transform(x, y []float64) {
	n := len(x)
	for i, j := 0, 0; i < n-1; i++ {
		if i < j {
			x[i], x[j], y[i], y[j] = x[j], x[i], y[j], y[i]
		}
		k := n / 2
		for ; k <= j; k /= 2 {
			j -= k
		}
		j += k
	}
	for half := 1; half < n; half *= 2 {
		angle := math.Pi / float64(half)
		u, w := complex(1, 0), complex(math.Cos(angle), -math.Sin(angle))
		for j := range half {
			for i := j; i < n; i += 2 * half {
				t := complex(x[i+half], y[i+half]) * u
				x[i+half], y[i+half] = x[i]-real(t), y[i]-imag(t)
				x[i] += real(t)
				y[i] += imag(t)
			}
			u *= w
		}
	}
}

func main() {
	var m, rounds int
	fmt.Scan(&m, &rounds)
	x, y, check := make([]float64, 1<<m), make([]float64, 1<<m), 0.0
	for r := 1; r <= rounds; r++ {
		for i := range x {
			x[i], y[i] = float64(i+r)/float64(len(x)), 0
		}
		transform(x, y)
		check = check + x[0] + y[1]
	}
	fmt.Printf("%d \n", int(math.Floor(check)))
}
