//go:build ignore

// Exact elimination on fractions.
package main

import "fmt"

type fraction struct{ top, bottom int }

func reduce(a, b int) fraction {
	g, h := a, b
	for h != 0 {
		g, h = h, g%h
	}
	if g < 0 != (b < 0) {
		g = -g
	}
	return fraction{a / g, b / g}
}

func (x fraction) times(y fraction) fraction { return reduce(x.top*y.top, x.bottom*y.bottom) }

func (x fraction) minus(y fraction) fraction {
	return reduce(x.top*y.bottom-y.top*x.bottom, x.bottom*y.bottom)
}

func main() {
	var n, rounds, total int
	fmt.Scan(&n, &rounds)
	a := make([][]fraction, n)
	for i := range a {
		a[i] = make([]fraction, n)
	}
	for r := 1; r <= rounds; r++ {
		for i, row := range a {
			for j := range row {
				row[j] = fraction{1, i + j + 1 + r%3}
			}
		}
		for k, pivot := range a {
			for _, row := range a[k+1:] {
				factor := row[k].times(fraction{pivot[k].bottom, pivot[k].top})
				for j := k; j < n; j++ {
					row[j] = row[j].minus(factor.times(pivot[j]))
				}
			}
		}
		total += a[n-1][n-1].bottom / 1000
	}
	fmt.Printf("%d \n", total)
}
