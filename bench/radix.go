//go:build ignore

// Sorting by digits, then by insertion.
package main

import "fmt"

func distribute(from, to []int, key func(x int) int) {
	var place [101]int
	for _, x := range from {
		place[key(x)+1]++
	}
	for d := 1; d < 100; d++ {
		place[d] += place[d-1]
	}
	for _, x := range from {
		d := key(x)
		to[place[d]] = x
		place[d]++
	}
}

func insertion(a []int) {
	for i, x := range a {
		for ; i > 0 && a[i-1] > x; i-- {
			a[i] = a[i-1]
		}
		a[i] = x
	}
}

func main() {
	var n, rounds, total int
	fmt.Scan(&n, &rounds)
	a, b, seed := make([]int, n), make([]int, n), 1
	for range rounds {
		for i := range a {
			seed = (seed*1021 + 7) % 1000000
			a[i] = seed
		}
		distribute(a, b, func(x int) int { return x / 100 % 100 })
		distribute(b, a, func(x int) int { return x / 10000 })
		insertion(a)
		run, longest := 0, 0
		for i := 1; i < n; i++ {
			if run++; a[i]-a[i-1] >= 30 {
				run = 0
			}
			longest = max(longest, run)
		}
		total += longest + a[n/2-1]
	}
	fmt.Printf("%d \n", total)
}
