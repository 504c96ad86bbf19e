//go:build ignore

// The towers of Hanoi, greatest common divisors and binomial coefficients, all by recursion.
package main

import "fmt"

var (
	height [4]int
	moves  int
)

func hanoi(n, a, b, c int) {
	if n > 0 {
		hanoi(n-1, a, c, b)
		height[a]--
		height[b]++
		moves++
		hanoi(n-1, c, b, a)
	}
}

func gcd(a, b int) int {
	if b == 0 {
		return a
	}
	return gcd(b, a%b)
}

func choose(n, k int) int {
	if k == 0 || k == n {
		return 1
	}
	return choose(n-1, k-1) + choose(n-1, k)
}

func main() {
	var n, limit int
	fmt.Scan(&n, &limit)
	height[1] = n
	hanoi(n, 1, 2, 3)
	total := 0
	for i := 1; i <= limit; i++ {
		for j := 1; j <= limit; j++ {
			total += gcd(i, j)
		}
	}
	fmt.Printf("%d %d %d %d \n", moves, height[2], total, choose(n+2, n/2))
}
