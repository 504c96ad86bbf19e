//go:build ignore

// The knapsack and the ways to give change.
package main

import "fmt"

func main() {
	var size, items int
	fmt.Scan(&size, &items)
	best, ways, seed := make([]int, size+1), make([]int, size+1), 11
	for range items {
		seed = (seed*1103 + 12345) % 65536
		weight, worth := seed%97+3, seed%1000
		for c := size; c >= weight; c-- {
			best[c] = max(best[c], best[c-weight]+worth)
		}
	}
	ways[0] = 1
	for range items / 40 {
		for _, coin := range []int{1, 2, 5, 10, 20, 50, 100} {
			for c := coin; c <= size; c++ {
				ways[c] = (ways[c] + ways[c-coin]) % 1000003
			}
		}
	}
	fmt.Printf("%d %d \n", best[size], ways[size])
}
