//go:build ignore

// Assignment at least cost by the Hungarian method.
package main

import "fmt"

func assignment(c [][]int, x []int) (z int) {
	const big = 1000000000
	n := len(c)
	u, v, slack, from := make([]int, n+1), make([]int, n+1), make([]int, n+1), make([]int, n+1)
	mark := make([]bool, n+1)
	clear(x)
	for i := 1; i <= n; i++ {
		x[0] = i
		for j := range slack {
			slack[j], mark[j] = big, false
		}
		k := 0
		for x[k] != 0 {
			mark[k] = true
			r, d, l := x[k], big, 0
			row := c[r-1]
			for j := 1; j <= n; j++ {
				if mark[j] {
					continue
				}
				if h := row[j-1] - u[r] - v[j]; h < slack[j] {
					slack[j], from[j] = h, k
				}
				if slack[j] < d {
					d, l = slack[j], j
				}
			}
			for j, m := range mark {
				if m {
					u[x[j]] += d
					v[j] -= d
				} else {
					slack[j] -= d
				}
			}
			k = l
		}
		for ; k != 0; k = from[k] {
			x[k] = x[from[k]]
		}
	}
	for j, r := range x[1:] {
		z += c[r-1][j]
	}
	return z
}

func main() {
	var n, cases int
	fmt.Scan(&n, &cases)
	c, x := make([][]int, n), make([]int, n+1)
	for i := range c {
		c[i] = make([]int, n)
	}
	seed, total := 1, 0
	for range cases {
		for i, row := range c {
			for j := range row {
				seed = 125 * seed % 2796203
				row[j] = seed/1000 + (i+1)*(j+1)
			}
		}
		total += assignment(c, x)
	}
	fmt.Printf("%d %d \n", total, x[1])
}
