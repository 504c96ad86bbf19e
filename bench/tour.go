//go:build ignore

// A salesman's tour by reversals.
package main

import (
	"fmt"
	"math"
	"slices"
)

var x, y []float64

func distance(a, b int) int {
	dx, dy := x[a]-x[b], y[a]-y[b]
	return int(math.Sqrt(dx*dx+dy*dy) + 0.5)
}

func main() {
	var n, rounds, total int
	fmt.Scan(&n, &rounds)
	x, y = make([]float64, n), make([]float64, n)
	town, seed := make([]int, n), 3
	draw := func() float64 {
		seed = seed * 75 % 65537
		return float64(seed)
	}
	after := func(i int) int {
		if i == n-1 {
			return 0
		}
		return i + 1
	}
	for range rounds {
		for i := range town {
			x[i], y[i], town[i] = draw(), draw(), i
		}
		for improved := true; improved; {
			improved = false
			for i := range n - 2 {
				for j := i + 2; j < n; j++ {
					a, b, c, d := town[i], town[i+1], town[j], town[after(j)]
					if distance(a, b)+distance(c, d)-distance(a, c)-distance(b, d) > 0 {
						slices.Reverse(town[i+1 : j+1])
						improved = true
					}
				}
			}
		}
		for i, t := range town {
			total += distance(t, town[after(i)])
		}
	}
	fmt.Printf("%d \n", total)
}
