//go:build ignore

// Valuation of a life office, with the terms of each policy as functions of the policy year.
package main

import (
	"fmt"
	"math"
)

var q [111]float64

type schedule func(t int) float64

func reserve(age, term int, interest, onDeath, onSurvival schedule, paying func(t int) bool) float64 {
	discount := func(from int) (benefits, premiums float64) {
		alive := 1.0
		for t := from; t < term; t++ {
			if paying(t) {
				premiums += alive
			}
			v, dying := 1/(1+interest(t)), q[age+t]
			benefits += alive * v * (dying*onDeath(t) + (1-dying)*onSurvival(t))
			alive = alive * v * (1 - dying)
		}
		return benefits, premiums
	}
	benefits, premiums := discount(0)
	net := benefits / premiums
	benefits, premiums = discount(term / 2)
	return benefits - net*premiums
}

func main() {
	force := 0.00004
	for age := range q {
		q[age] = 0.0006 + force/(1+force)
		force *= 1.1
	}
	var policies int
	fmt.Scan(&policies)
	var endowments, mortgages, pensions float64
	for p := 1; p <= policies; p++ {
		age, term := 20+7*p%31, 10+11*p%26
		assured, base := float64(500+50*(p%41)), 0.03+0.0025*float64(p%9)
		endowments += reserve(age, term,
			func(int) float64 { return base },
			func(t int) float64 { return assured * (1 + 0.02*float64(t)) },
			func(t int) float64 {
				if t == term-1 {
					return assured * (1 + 0.02*float64(term))
				}
				return 0
			},
			func(int) bool { return true })
		mortgages += reserve(age, term,
			func(t int) float64 {
				if t < 5 {
					return base + 0.01
				}
				return base
			},
			func(t int) float64 { return 4 * assured * float64(term-t) / float64(term) },
			func(int) float64 { return 0 },
			func(t int) bool { return 3*t < 2*term })
		pensions += reserve(age, 100-age,
			func(t int) float64 { return base - 0.0001*float64(t) },
			func(t int) float64 {
				if age+t < 65 {
					return 0.05 * assured * float64(t)
				}
				return 0
			},
			func(t int) float64 {
				if age+t < 65 {
					return 0
				}
				return 0.2 * assured
			},
			func(t int) bool { return age+t < 65 })
	}
	for _, total := range []float64{endowments, mortgages, pensions} {
		fmt.Printf("%d ", int(math.Floor(100*total/float64(policies))))
	}
	fmt.Println()
}
