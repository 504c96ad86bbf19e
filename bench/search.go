//go:build ignore

// Searching a text for patterns by the method of Knuth, Morris and Pratt.
package main

import "fmt"

func occurrences(text, p []byte) (count int) {
	border := make([]int, len(p)+1)
	border[0] = -1
	for j, k := 0, -1; j < len(p); j++ {
		for k >= 0 && p[j] != p[k] {
			k = border[k]
		}
		k++
		border[j+1] = k
	}
	j := 0
	for _, c := range text {
		for j >= 0 && c != p[j] {
			j = border[j]
		}
		if j++; j == len(p) {
			count++
			j = border[j]
		}
	}
	return count
}

func main() {
	var n, rounds, seed, hits int
	fmt.Scan(&n, &rounds)
	text := make([]byte, n)
	for i := range text {
		seed = (seed*421 + 17117) % 81000
		text[i] = byte('a' + seed/27000)
	}
	for r := 1; r <= rounds; r++ {
		for _, m := range []int{3, 6, 12} {
			hits += occurrences(text, text[r:r+m])
		}
	}
	fmt.Printf("%d \n", hits)
}
