//go:build ignore

// Poisson's equation by over-relaxation on a chequerboard.
package main

import (
	"fmt"
	"math"
)

func relax(u [][]float64, source func(x, y float64) float64, eps float64) (sweeps int) {
	n := len(u) - 1
	h := 1 / float64(n)
	omega := 2 / (1 + 3*h)
	for largest := 1.0; largest > eps; sweeps++ {
		largest = 0
		for colour := range 2 {
			for i := 1; i < n; i++ {
				x, above, row, below := float64(i)*h, u[i-1], u[i], u[i+1]
				for j := 1 + (i+colour)%2; j < n; j += 2 {
					change := (above[j]+below[j]+row[j-1]+row[j+1]+h*h*source(x, float64(j)*h))/4 - row[j]
					row[j] += omega * change
					if math.Abs(change) > largest {
						largest = math.Abs(change)
					}
				}
			}
		}
	}
	return sweeps
}

func main() {
	var n int
	fmt.Scan(&n)
	u := make([][]float64, n+1)
	for i := range u {
		u[i] = make([]float64, n+1)
	}
	sweeps := relax(u, func(x, y float64) float64 { return x*(1-x) + y*y }, 1e-11)
	fmt.Printf("%d %d \n", sweeps, int(1e6*u[n/2][n/2]))
}
