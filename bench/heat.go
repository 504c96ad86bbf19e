//go:build ignore

// Heat in a cube, by a stencil over three dimensions.
package main

import (
	"fmt"
	"math"
)

func cube(n int) [][][]float64 {
	c := make([][][]float64, n)
	for i := range c {
		for range n {
			c[i] = append(c[i], make([]float64, n))
		}
	}
	return c
}

func relax(from, to [][][]float64, source func(x, y float64) float64) {
	n := len(from) - 2
	for i := 1; i <= n; i++ {
		for j := 1; j <= n; j++ {
			line, result := from[i][j], to[i][j]
			north, south, west, east := from[i-1][j], from[i+1][j], from[i][j-1], from[i][j+1]
			line[0] = source(float64(i), float64(j))
			for k := 1; k <= n; k++ {
				result[k] = (north[k] + south[k] + west[k] + east[k] + line[k-1] + line[k+1]) / 6
			}
		}
	}
}

func main() {
	var n, steps int
	fmt.Scan(&n, &steps)
	u, v := cube(n+2), cube(n+2)
	flame := func(x, y float64) float64 { return x*(float64(n+1)-x) + y }
	for t := 1; t <= steps; t += 2 {
		relax(u, v, flame)
		relax(v, u, flame)
	}
	fmt.Printf("%d \n", int(math.Floor(1000*u[n/2][n/2][2])))
}
