//go:build ignore

// A compiler's symbol table, with open addressing.
package main

import (
	"fmt"
	"slices"
)

const buckets = 65521

var (
	seed         = 1
	probes       int
	start, count [buckets]int
	pool         = []int{0}
)

func random(n int) int {
	seed = seed * 16807 % 2147483647
	return seed % n
}

func lookup(word []int) (int, bool) {
	h := 0
	for _, c := range word {
		h = (h*31 + c) % buckets
	}
	for {
		probes++
		p := start[h]
		if p == 0 || slices.Equal(pool[p+1:p+1+pool[p]], word) {
			return h, p != 0
		}
		if h++; h == buckets {
			h = 0
		}
	}
}

func main() {
	var words, distinct int
	fmt.Scan(&words)
	var buffer [8]int
	for range words {
		word := buffer[:1+random(5)]
		for i := range word {
			word[i] = 97 + random(7)
		}
		if h, found := lookup(word); found {
			count[h]++
		} else {
			start[h] = len(pool)
			pool = append(append(pool, len(word)), word...)
			distinct++
		}
	}
	fmt.Printf("%d %d %d \n", distinct, probes, count[97])
}
