//go:build ignore

// Unsymmetric band equations: a pollutant carried by a river.
package main

import (
	"fmt"
	"math"
)

func matrix(rows, cols int) [][]float64 {
	a := make([][]float64, rows)
	for i := range a {
		a[i] = make([]float64, cols)
	}
	return a
}

func factor(m1 int, a, m [][]float64, pivot []int) bool {
	n, w := len(a), len(a[0])
	for i, row := range a[:m1] {
		clear(row[copy(row, row[m1-i:]):])
	}
	for k, top := range a {
		end, p := min(k+m1+1, n), k
		x := top[0]
		for j := k + 1; j < end; j++ {
			if math.Abs(a[j][0]) > math.Abs(x) {
				x, p = a[j][0], j
			}
		}
		pivot[k] = p
		if x == 0 {
			return false
		}
		if p != k {
			row := a[p]
			for j := range top {
				top[j], row[j] = row[j], top[j]
			}
		}
		for i, row := range a[k+1 : end] {
			x := row[0] / top[0]
			m[k][i] = x
			for j := 1; j < w; j++ {
				row[j-1] = row[j] - x*top[j]
			}
			row[w-1] = 0
		}
	}
	return true
}

func solve(a, m [][]float64, pivot []int, b []float64) {
	n := len(a)
	for k, p := range pivot {
		b[k], b[p] = b[p], b[k]
		for i, x := range m[k][:min(len(m[k]), n-k-1)] {
			b[k+1+i] -= x * b[k]
		}
	}
	for i := n - 1; i >= 0; i-- {
		row, x := a[i], b[i]
		for k := 1; k < min(len(row), n-i); k++ {
			x -= row[k] * b[i+k]
		}
		b[i] = x / row[0]
	}
}

func main() {
	var width, reach, cases int
	fmt.Scan(&width, &reach, &cases)
	n := width * reach
	a, m := matrix(n, 2*width+1), matrix(n, width)
	b, pivot := make([]float64, n), make([]int, n)
	var total, outflow float64
	for c := 1; c <= cases; c++ {
		for p := range reach {
			for q := range width {
				i := p*width + q
				v := 40 * float64(c) / float64(cases) * float64(q+1) * float64(width-q) / float64(width*width)
				row := a[i]
				clear(row)
				row[width] = 4.01
				if p > 0 {
					row[0] = -1 - v
				}
				if p < reach-1 {
					row[2*width] = v - 1
				} else {
					row[width] = row[width] + v - 1
				}
				if q > 0 {
					row[width-1] = -1
				}
				if q < width-1 {
					row[width+1] = -1
				}
				b[i] = 0
				if p == 2 {
					b[i] = 1
				}
			}
		}
		if !factor(width, a, m, pivot) {
			fmt.Printf("%d \n", -c)
			return
		}
		solve(a, m, pivot, b)
		for _, x := range b {
			total += x
		}
		outflow += b[n-1-width/2]
	}
	fmt.Printf("%d %d \n", int(math.Floor(100*total)), int(math.Floor(10000*outflow)))
}
