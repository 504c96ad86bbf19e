//go:build ignore

// Conway's game of life on a torus.
package main

import "fmt"

func one(b bool) int {
	if b {
		return 1
	}
	return 0
}

func evolve(old, next [][]bool) {
	n := len(old)
	for i, row := range old {
		up, down := old[(i+n-1)%n], old[(i+1)%n]
		for j := range row {
			left, right := j-1, j+1
			if j == 0 {
				left = n - 1
			}
			if j == n-1 {
				right = 0
			}
			near := one(up[left]) + one(up[j]) + one(up[right]) + one(row[left]) +
				one(row[right]) + one(down[left]) + one(down[j]) + one(down[right])
			next[i][j] = near == 3 || near == 2 && row[j]
		}
	}
}

func main() {
	var n, generations, alive int
	fmt.Scan(&n, &generations)
	even, odd := make([][]bool, n), make([][]bool, n)
	for i := range even {
		even[i], odd[i] = make([]bool, n), make([]bool, n)
		for j := range n {
			even[i][j] = (i*i+j*j*j+i*j)/7%3 == 0
		}
	}
	for g := 1; g <= generations; g += 2 {
		evolve(even, odd)
		evolve(odd, even)
	}
	for i, row := range even {
		for _, cell := range row {
			alive += one(cell) * (i + 1)
		}
	}
	fmt.Printf("%d \n", alive)
}
