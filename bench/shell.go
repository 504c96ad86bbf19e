//go:build ignore

// Shell's sort.
package main

import "fmt"

var moves int

func shell(a []int) {
	for _, gap := range []int{len(a) / 3, len(a) / 8, 121, 40, 13, 4, 1} {
		for first := range gap {
			for i := first + gap; i < len(a); i += gap {
				held, j := a[i], i-gap
				for ; j >= 0 && a[j] > held; j -= gap {
					a[j+gap] = a[j]
					moves++
				}
				a[j+gap] = held
			}
		}
	}
}

func main() {
	var n, rounds int
	fmt.Scan(&n, &rounds)
	a, seed, check := make([]int, n), 1, 0
	for range rounds {
		for i := range a {
			seed = (seed*1103 + 12347) % 1048573
			a[i] = seed
		}
		shell(a)
		check += a[n/2-1]
	}
	fmt.Printf("%d %d \n", moves, check)
}
