//go:build ignore

// Determinants by minors.
package main

import "fmt"

type matrix [6][6]int

func det(a *matrix, n int) int {
	if n == 2 {
		return a[0][0]*a[1][1] - a[0][1]*a[1][0]
	}
	var minor matrix
	s, sum := 1, 0
	for k := range n {
		for i := 1; i < n; i++ {
			for j := range n - 1 {
				if j < k {
					minor[i-1][j] = a[i][j]
				} else {
					minor[i-1][j] = a[i][j+1]
				}
			}
		}
		sum += s * a[0][k] * det(&minor, n-1)
		s = -s
	}
	return sum
}

func main() {
	var size, rounds int
	fmt.Scan(&size, &rounds)
	var m matrix
	total := 0
	for r := 1; r <= rounds*5; r++ {
		for i := 1; i <= size; i++ {
			for j := 1; j <= size; j++ {
				m[i-1][j-1] = (r + i*i*j + j*j*j*i + i/j) % 11
			}
		}
		total += det(&m, size)
	}
	fmt.Printf("%d \n", total)
}
