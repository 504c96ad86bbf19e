//go:build ignore

// Permutations by adjacent transpositions.
package main

import "fmt"

type permuter struct{ p, d [13]int }

func (s *permuter) next(x []int) bool {
	k := 0
	for m := len(x); m >= 2; m-- {
		s.p[m] += s.d[m]
		switch q := s.p[m]; q {
		case m:
			s.d[m] = -1
		case 0:
			s.d[m] = 1
			k++
		default:
			x[q+k-1], x[q+k] = x[q+k], x[q+k-1]
			return true
		}
	}
	return false
}

func main() {
	var n int
	fmt.Scan(&n)
	var s permuter
	x := make([]int, n)
	for i := range x {
		x[i], s.d[i+1] = i+1, 1
	}
	count, weight := 0, 0
	for more := true; more; more = s.next(x) {
		count++
		if x[0] < x[n-1] {
			weight += x[1]
		}
	}
	fmt.Printf("%d %d \n", count, weight)
}
