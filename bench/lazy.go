//go:build ignore

// Collatz lengths that are worked out only if needed, through need parameters.
package main

import "fmt"

func steps(n int) int {
	count := 0
	for ; n != 1; count++ {
		if n%2 == 0 {
			n /= 2
		} else {
			n = 3*n + 1
		}
	}
	return count
}

func clamp(x, lo int, hi func() int) int {
	if x < lo {
		return lo
	}
	return min(x, hi())
}

func score(wanted bool, first, second func() int) int {
	if !wanted {
		return 1
	}
	f := first()
	if f > 100 {
		return f * f
	}
	return f + second()
}

func main() {
	var limit int
	fmt.Scan(&limit)
	total := 0
	for n := 1; n <= limit; n++ {
		total += score(n%8 == 0, func() int { return steps(n) }, func() int { return steps(n + 1) })
		total += clamp(n%1000, n/4096, func() int { return steps(n/1024+1) + 900 })
	}
	fmt.Printf("%d \n", total)
}
