//go:build ignore

// Small generic procedures, used on integers and on reals.
package main

import "fmt"

func keepMax[T int | float64](best *T, x T) {
	if x > *best {
		*best = x
	}
}

func main() {
	var n, rounds int
	fmt.Scan(&n, &rounds)
	k, x := make([]int, n), make([]float64, n)
	for i := range k {
		k[i] = (i + 1) * 7919 % 1009
		x[i] = float64(k[i]) / 8
	}
	count, mass := 0, 0.0
	for r := 1; r <= rounds; r++ {
		top, peak := 0, 0.0
		for i := range k {
			keepMax(&top, k[i]+r)
			keepMax(&peak, x[i])
			count += k[i] * 3
			mass += x[i] * 0.5
		}
		count += top
		mass += peak * 2
	}
	fmt.Printf("%d %d \n", count, int(mass))
}
