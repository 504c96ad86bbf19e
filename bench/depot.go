//go:build ignore

// Ordering rules for a depot, tried on random demand.
package main

import "fmt"

var (
	state int
	busy  bool
)

func draw(n int) int {
	state = (25173*state + 13849) % 65536
	return state * n / 65536
}

func demand() int {
	if draw(20) == 0 {
		busy = !busy
	}
	if busy {
		return 5 + draw(12)
	}
	return draw(8)
}

func trial(days int, reorder func(stock, due int) bool, quantity func(stock, due int) int) (cost int) {
	var lorry [8]int
	stock, due, slot := 50, 0, 0
	for range days {
		slot = (slot + 1) % 8
		stock, due, lorry[slot] = stock+lorry[slot], due-lorry[slot], 0
		if wanted := demand(); wanted <= stock {
			stock -= wanted
		} else {
			cost += 25 * (wanted - stock)
			stock = 0
		}
		if reorder(stock, due) {
			q := quantity(stock, due)
			lorry[(slot+2+draw(4))%8] += q
			due += q
			cost += 120
		}
		cost += stock
	}
	return cost
}

func main() {
	var days int
	fmt.Scan(&days)
	for level := 20; level <= 60; level += 10 {
		low := func(stock, due int) bool { return stock+due < level }
		idle := func(stock, due int) bool { return due == 0 && stock < level }
		fixed := trial(days, low, func(_, _ int) int { return 40 })
		topUp := trial(days, low, func(stock, due int) int { return 2*level - stock - due })
		single := trial(days, idle, func(_, _ int) int { return level + 20 })
		fmt.Printf("%d %d %d \n", fixed, topUp, single)
	}
}
