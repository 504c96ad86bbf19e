//go:build ignore

// The cheapest order for a chain of matrices, and a table of partitions.
package main

import (
	"fmt"
	"math"
)

func main() {
	var n, rounds, total int
	fmt.Scan(&n, &rounds)
	size, ways, cost := make([]int, n+1), make([]int, n+1), make([][]int, n+1)
	for i := range cost {
		cost[i] = make([]int, n+1)
	}
	for r := 1; r <= rounds; r++ {
		for i := range size {
			size[i], ways[i] = 5+(i*i+r)%37, 1
		}
		for span := 1; span < n; span++ {
			for i := 1; i+span <= n; i++ {
				j, least := i+span, math.MaxInt
				for k := i; k < j; k++ {
					least = min(least, cost[i][k]+cost[k+1][j]+size[i-1]*size[k]*size[j])
				}
				cost[i][j] = least
			}
		}
		for j := 2; j <= n; j++ {
			for i := j; i <= n; i++ {
				ways[i] += ways[i-j]
			}
		}
		total += cost[1][n] + ways[n]
	}
	fmt.Printf("%d \n", total)
}
