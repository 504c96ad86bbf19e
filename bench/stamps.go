//go:build ignore

// The new stamp that saves the most stamps.
package main

import "fmt"

func needed(top, extra int) (total int) {
	few := make([]int, top+1)
	stamps := []int{2, 3, 4, 5, 10, 20, 25, 50, 100, 150, 200, extra}
	for amount := 1; amount <= top; amount++ {
		least := amount
		for _, stamp := range stamps {
			if stamp <= amount {
				least = min(least, few[amount-stamp]+1)
			}
		}
		few[amount] = least
		total += least
	}
	return total
}

func main() {
	var top, last int
	fmt.Scan(&top, &last)
	best, choice := needed(top, 1), 1
	for extra := 6; extra <= last; extra++ {
		if t := needed(top, extra); t < best {
			best, choice = t, extra
		}
	}
	fmt.Printf("%d %d \n", choice, best)
}
