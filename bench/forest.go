//go:build ignore

// A spanning forest by Kruskal's method.
package main

import "fmt"

var seed = 1

func draw(limit int) int {
	seed = seed * 48271 % 2147483647
	return seed%limit + 1
}

func heapSort(n int, before func(i, j int) bool, exchange func(i, j int)) {
	sift := func(i, last int) {
		for j := 2 * i; j <= last; i, j = j, 2*j {
			if j < last && before(j, j+1) {
				j++
			}
			if !before(i, j) {
				return
			}
			exchange(i, j)
		}
	}
	for k := n / 2; k >= 1; k-- {
		sift(k, n)
	}
	for k := n; k >= 2; k-- {
		exchange(1, k)
		sift(1, k-1)
	}
}

func find(parent []int, v int) int {
	if parent[v] == 0 {
		return v
	}
	parent[v] = find(parent, parent[v])
	return parent[v]
}

func main() {
	var n, rounds, weight, parts int
	fmt.Scan(&n, &rounds)
	for range rounds {
		edges, parent := make([]struct{ from, to, cost int }, 3*n+1), make([]int, n+1)
		for e := 1; e < len(edges); e++ {
			edges[e].from, edges[e].to, edges[e].cost = draw(n), draw(n), draw(10000)
		}
		heapSort(3*n, func(i, j int) bool { return edges[i].cost < edges[j].cost },
			func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
		parts += n
		for _, e := range edges[1:] {
			if a, b := find(parent, e.from), find(parent, e.to); a != b {
				parent[a] = b
				weight += e.cost
				parts--
			}
		}
	}
	fmt.Printf("%d %d \n", weight, parts)
}
