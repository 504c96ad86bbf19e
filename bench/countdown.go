//go:build ignore

// The targets from 100 to 999 that arithmetic can make from a hand of numbers.
package main

import "fmt"

var ways [1000]int

func combine(a []int) {
	var b [5]int
	var results [4]int
	n := len(a)
	for i := range n - 1 {
		for j := i + 1; j < n; j++ {
			big, small := max(a[i], a[j]), min(a[i], a[j])
			results[0] = big + small
			m := 1
			if big > small {
				results[m] = big - small
				m++
			}
			if small > 1 {
				results[m] = big * small
				m++
				if big%small == 0 {
					results[m] = big / small
					m++
				}
			}
			kept := 1
			for k, x := range a {
				if k != i && k != j {
					b[kept] = x
					kept++
				}
			}
			for _, r := range results[:m] {
				b[0] = r
				if r >= 100 && r <= 999 {
					ways[r]++
				}
				if n > 2 {
					combine(b[:n-1])
				}
			}
		}
	}
}

var seed = 30

func card(n int) int {
	seed = (421*seed + 1663) % 7875
	return 1 + seed*n/7875
}

func main() {
	var size, hands int
	fmt.Scan(&size, &hands)
	hand := make([]int, size)
	for range hands {
		for i := range hand {
			if i < 2 {
				hand[i] = 25 * card(4)
			} else {
				hand[i] = card(10)
			}
		}
		clear(ways[:])
		combine(hand)
		made, hardest := 0, 0
		for i := 100; i <= 999; i++ {
			if ways[i] > 0 {
				made++
				if hardest == 0 || ways[i] < ways[hardest] {
					hardest = i
				}
			}
		}
		fmt.Printf("%d %d %d \n", made, hardest, ways[100])
	}
}
