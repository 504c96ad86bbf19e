//go:build ignore

// Choices and partitions, each handed to a function.
package main

import "fmt"

var (
	n      int
	chosen [41]int
)

func choose(k, low int, next func()) {
	if k == 0 {
		next()
		return
	}
	for i := low; i <= n-k+1; i++ {
		chosen[k] = i
		choose(k-1, i+1, next)
	}
}

func split(rest, largest, parts int, next func(parts int)) {
	if rest == 0 {
		next(parts)
		return
	}
	for p := min(rest, largest); p >= 1; p-- {
		split(rest-p, p, parts+1, next)
	}
}

func main() {
	var found, check int
	fmt.Scan(&n)
	choose(5, 1, func() {
		sum := 0
		for _, x := range chosen[1:6] {
			sum += x
		}
		check += sum
		split(chosen[5], chosen[4]-chosen[5], 0, func(parts int) {
			if parts == sum/16 {
				found++
			}
		})
	})
	fmt.Printf("%d %d \n", found, check)
}
