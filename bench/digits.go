//go:build ignore

// The digits of e and a large factorial, in arithmetic of many words.
package main

import "fmt"

const base = 10000

func main() {
	var n, sum int
	fmt.Scan(&n)
	rest := make([]int, n/3+10)
	for j := range rest {
		rest[j] = 1
	}
	for i := 1; i <= n; i += 4 {
		carry := 0
		for j := len(rest) - 1; j >= 2; j-- {
			x := rest[j]*base + carry
			carry, rest[j] = x/j, x%j
		}
		sum += carry
	}
	big := []int{1}
	for i := 2; i <= n/2; i++ {
		carry := 0
		for j, word := range big {
			x := word*i + carry
			carry, big[j] = x/base, x%base
		}
		for ; carry > 0; carry /= base {
			big = append(big, carry%base)
		}
	}
	fmt.Printf("%d %d %d \n", sum, len(big)-1, big[len(big)-1])
}
