//go:build ignore

// A bill of materials, exploded for each order with a function applied to the entry of every part.
package main

import "fmt"

var seed = 1971

func pick(n int) int {
	seed = seed * 48271 % 2147483647
	return 1 + seed%n
}

type bill struct{ first, next, uses []int }

func (b *bill) explode(item, quantity int, file []int, action func(entry *int, quantity int)) {
	if b.first[item] == 0 {
		action(&file[item], quantity)
		return
	}
	for part := b.first[item]; part != 0; part = b.next[part] {
		b.explode(part, quantity*b.uses[part], file, action)
	}
}

func revalue(entry *int, quantity int) {
	if quantity > 200 && *entry > 20 {
		*entry -= *entry / 20
	} else {
		*entry++
	}
}

func main() {
	var items, weeks, cost, short, bought, turnover int
	fmt.Scan(&items, &weeks)
	b := bill{make([]int, items+1), make([]int, items+1), make([]int, items+1)}
	price, onHand := make([]int, items+1), make([]int, items+1)
	for i := 1; i <= items; i++ {
		b.uses[i], price[i], onHand[i] = pick(3), pick(500), pick(100)
	}
	for i := 11; i <= items; i++ {
		parent := pick(i/3 + 7)
		b.next[i], b.first[parent] = b.first[parent], i
	}
	charge := func(entry *int, quantity int) { cost += *entry * quantity }
	issue := func(entry *int, quantity int) {
		if *entry < quantity {
			short++
			bought += 4 * quantity
			*entry += 4 * quantity
		}
		*entry -= quantity
	}
	for range weeks {
		for i := 1; i <= 10; i++ {
			order := pick(12)
			cost = 0
			b.explode(i, order, price, charge)
			turnover += cost
			b.explode(i, order, onHand, issue)
		}
		b.explode(pick(10), 10, price, revalue)
	}
	fmt.Printf("%d %d %d \n", turnover, short, bought)
}
