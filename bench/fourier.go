//go:build ignore

// The fast Fourier transform.
package main

import (
	"fmt"
	"math"
)

func transform(z []complex128) {
	n := len(z)
	for i, j := 0, 0; i < n-1; i++ {
		if i < j {
			z[i], z[j] = z[j], z[i]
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
				t := z[i+half] * u
				z[i+half] = z[i] - t
				z[i] += t
			}
			u *= w
		}
	}
}

func main() {
	var m, rounds int
	fmt.Scan(&m, &rounds)
	z, check := make([]complex128, 1<<m), 0.0
	for r := 1; r <= rounds; r++ {
		for i := range z {
			z[i] = complex(float64(i+r)/float64(len(z)), 0)
		}
		transform(z)
		check = check + real(z[0]) + imag(z[1])
	}
	fmt.Printf("%d \n", int(math.Floor(check)))
}
