//go:build ignore

// Shortest routes by Floyd's and by Dijkstra's method.
package main

import (
	"fmt"
	"slices"
)

func floyd(best [][]int) {
	for k, via := range best {
		for _, row := range best {
			for j := range row {
				row[j] = min(row[j], row[k]+via[j])
			}
		}
	}
}

func dijkstra(length [][]int, from int, distance []int, settled []bool) {
	for i := range distance {
		distance[i], settled[i] = 1000000, false
	}
	distance[from] = 0
	for k := from; k >= 0; {
		settled[k] = true
		nearest := -1
		for i, l := range length[k] {
			if !settled[i] {
				distance[i] = min(distance[i], distance[k]+l)
				if nearest < 0 || distance[i] < distance[nearest] {
					nearest = i
				}
			}
		}
		k = nearest
	}
}

func main() {
	var n, rounds, sum int
	fmt.Scan(&n, &rounds)
	length, best, distance, settled := make([][]int, n), make([][]int, n), make([]int, n), make([]bool, n)
	for r := 1; r <= rounds; r++ {
		for i := 1; i <= n; i++ {
			row := make([]int, n)
			for j := 1; j <= n; j++ {
				row[j-1] = 1 + (i*7919+j*j*31+i*j*r)%997
			}
			length[i-1], best[i-1] = row, slices.Clone(row)
		}
		floyd(best)
		for s := 0; s < n-1; s += 4 {
			dijkstra(length, s, distance, settled)
			sum += distance[n-1] + best[s][n-1]
		}
	}
	fmt.Printf("%d \n", sum)
}
