//go:build ignore

// Lists in the manner of Lisp, in an arena: map, filter and a merge sort that take functions.
package main

import "fmt"

type cell struct{ car, cdr int }

var cells = make([]cell, 1, 100000)

func cons(a, d int) int {
	cells = append(cells, cell{a, d})
	return len(cells) - 1
}

func mapped(f func(int) int, l int) int {
	if l == 0 {
		return 0
	}
	return cons(f(cells[l].car), mapped(f, cells[l].cdr))
}

func filter(p func(int) bool, l int) int {
	if l == 0 {
		return 0
	}
	c := cells[l]
	if p(c.car) {
		return cons(c.car, filter(p, c.cdr))
	}
	return filter(p, c.cdr)
}

func alternate(l int) int {
	if l == 0 {
		return 0
	}
	c := cells[l]
	if c.cdr == 0 {
		return cons(c.car, 0)
	}
	return cons(c.car, alternate(cells[c.cdr].cdr))
}

func merge(before func(x, y int) bool, a, b int) int {
	if a == 0 || b == 0 {
		return a + b
	}
	x, y := cells[a], cells[b]
	if before(y.car, x.car) {
		return cons(y.car, merge(before, a, y.cdr))
	}
	return cons(x.car, merge(before, x.cdr, b))
}

func sort(before func(x, y int) bool, l int) int {
	if l == 0 || cells[l].cdr == 0 {
		return l
	}
	return merge(before, sort(before, alternate(l)), sort(before, alternate(cells[l].cdr)))
}

func main() {
	var n, rounds, total int
	fmt.Scan(&n, &rounds)
	for r := 1; r <= rounds; r++ {
		cells = cells[:1]
		list := 0
		for i := 1; i <= n; i++ {
			list = cons(i, list)
		}
		list = mapped(func(x int) int { return x * x * r % 1009 }, list)
		up := sort(func(x, y int) bool { return x < y }, list)
		down := sort(func(x, y int) bool { return x > y }, cons(1, filter(func(x int) bool { return x%2 != 0 }, list)))
		total += cells[up].car + cells[down].car + len(cells) - 1
	}
	fmt.Printf("%d \n", total)
}
