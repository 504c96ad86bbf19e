//go:build ignore

// Eigenvalues by Jacobi's rotations.
package main

import (
	"fmt"
	"math"
	"slices"
)

func largest(matrix [][]float64, tolerance float64) (value float64, rotations int) {
	a := make([][]float64, len(matrix))
	for i, row := range matrix {
		a[i] = slices.Clone(row)
	}
	for turned := true; turned; {
		turned = false
		for p := range a {
			for q := p + 1; q < len(a); q++ {
				if math.Abs(a[p][q]) <= tolerance {
					continue
				}
				theta := (a[p][p] - a[q][q]) / (2 * a[p][q])
				t := 1 / (math.Abs(theta) + math.Sqrt(theta*theta+1))
				if theta < 0 {
					t = -t
				}
				c := 1 / math.Sqrt(t*t+1)
				s := t * c
				for _, row := range a {
					row[p], row[q] = row[p]*c+row[q]*s, row[q]*c-row[p]*s
				}
				x, y := a[p], a[q]
				for l := range x {
					x[l], y[l] = x[l]*c+y[l]*s, y[l]*c-x[l]*s
				}
				turned = true
				rotations++
			}
		}
	}
	value = a[0][0]
	for p := range a {
		value = max(value, a[p][p])
	}
	return value, rotations
}

func main() {
	var n, rounds, rotations int
	fmt.Scan(&n, &rounds)
	a, check := make([][]float64, n), 0.0
	for i := range a {
		a[i] = make([]float64, n)
	}
	for r := 1; r <= rounds; r++ {
		for i := range a {
			for j := range a {
				a[i][j] = float64(r)/float64(1+max(i-j, j-i)) + float64((i+1)*(j+1))/float64(n)
			}
		}
		value, count := largest(a, 1e-10)
		check, rotations = check+value, rotations+count
	}
	fmt.Printf("%d %d \n", int(math.Floor(check)), rotations)
}
