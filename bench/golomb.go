//go:build ignore

// The shortest lines of aerials in which no two pairs have the same spacing.
package main

import "fmt"

type search struct {
	clearance, n, site, tried int
	mark, shortest            []int
	taken                     []bool
}

func (s *search) clashes(k, x int) bool {
	for i := k - 1; i >= 0; i-- {
		if s.taken[x-s.mark[i]] {
			return true
		}
	}
	return false
}

func (s *search) note(k int, state bool) {
	x := s.mark[k]
	for _, m := range s.mark[:k] {
		s.taken[x-m] = state
	}
}

func (s *search) erect(k int) bool {
	if k == s.n {
		return true
	}
	limit := s.site - s.shortest[s.n-k]
	for x := s.mark[k-1] + s.clearance; x <= limit; x++ {
		if s.clashes(k, x) {
			continue
		}
		s.tried++
		s.mark[k] = x
		s.note(k, true)
		if s.erect(k + 1) {
			return true
		}
		s.note(k, false)
	}
	return false
}

func main() {
	var most, longest, widest int
	fmt.Scan(&most, &longest, &widest)
	s := search{mark: make([]int, most), shortest: make([]int, most+1), taken: make([]bool, longest+1)}
	for s.clearance = 1; s.clearance <= widest; s.clearance++ {
		for n := 2; n <= most; n++ {
			s.n, s.site = n, longest
			kept := make([]int, n)
			for {
				clear(s.taken)
				if !s.erect(1) {
					break
				}
				copy(kept, s.mark)
				s.site = kept[n-1] - 1
			}
			s.shortest[n] = s.site + 1
			for _, m := range kept {
				fmt.Printf("%d ", m)
			}
			fmt.Println()
		}
	}
	fmt.Printf("%d \n", s.tried)
}
