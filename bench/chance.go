//go:build ignore

// Chances by trial.
package main

import (
	"fmt"
	"math"
)

var (
	seed  = 1
	ready bool
	spare float64
)

func uniform() float64 {
	seed = 16807 * seed % 2147483647
	return float64(seed) / 2147483647
}

func normal() float64 {
	if ready = !ready; !ready {
		return spare
	}
	for {
		u, v := 2*uniform()-1, 2*uniform()-1
		if s := u*u + v*v; s < 1 {
			s = math.Sqrt(-2 * math.Log(s) / s)
			spare = v * s
			return u * s
		}
	}
}

func die() int { return int(6*uniform()) + 1 }

func count(n int, event func() bool) (hits int) {
	for range n {
		if event() {
			hits++
		}
	}
	return hits
}

func main() {
	var trials int
	fmt.Scan(&trials)
	inside := count(trials, func() bool {
		x, y := uniform(), uniform()
		return x*x+y*y < 1
	})
	high := count(trials, func() bool { return die()+die()+die() >= 11 })
	near := count(trials, func() bool { return math.Abs(normal()) < 1 })
	var bin [17]int
	for range trials {
		bin[int(math.Floor(normal()+0.5))+8]++
	}
	fmt.Printf("%d %d %d %d \n", inside, high, near, bin[6])
}
