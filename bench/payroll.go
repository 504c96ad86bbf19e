//go:build ignore

// Pay reviews over the tree of a firm.
package main

import "fmt"

type employee struct {
	junior, colleague *employee
	salary            int
}

func (e *employee) walk(grade int, action func(pay *int, grade int)) {
	action(&e.salary, grade)
	for m := e.junior; m != nil; m = m.colleague {
		m.walk(grade+1, action)
	}
}

func main() {
	var staff, months, bill, capped int
	fmt.Scan(&staff, &months)
	firm := make([]employee, staff)
	for k := range firm {
		firm[k].salary = 20000 + 3*(k+1)
	}
	seed := 11
	for k := 1; k < staff; k++ {
		seed = (421*seed + 54773) % 259200
		boss := &firm[seed*k/259200]
		firm[k].colleague, boss.junior = boss.junior, &firm[k]
	}
	for month := 1; month <= months; month++ {
		permille := 1 + month%3
		firm[month%7].walk(0, func(pay *int, _ int) { *pay += *pay * permille / 1000 })
		firm[0].walk(0, func(pay *int, grade int) {
			if top := 90000 - 2000*grade; *pay > top {
				*pay = top
				capped++
			}
		})
		firm[0].walk(0, func(pay *int, _ int) { bill += *pay })
	}
	fmt.Printf("%d %d \n", bill, capped)
}
