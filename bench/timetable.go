//go:build ignore

// Examinations in four sittings, by backtracking.
package main

import "fmt"

type search struct {
	sitting []int
	clashes [][]int
	tries   int
}

func (t *search) free(exam, s int) bool {
	for _, other := range t.clashes[exam] {
		if t.sitting[other] == s {
			return false
		}
	}
	return true
}

func (t *search) place(exam, used int) bool {
	if exam == len(t.sitting) {
		return true
	}
	for s := 1; s <= min(used+1, 4); s++ {
		t.tries++
		if t.free(exam, s) {
			t.sitting[exam] = s
			if t.place(exam+1, max(s, used)) {
				return true
			}
		}
	}
	return false
}

func main() {
	var n, terms, solved int
	fmt.Scan(&n, &terms)
	t := search{sitting: make([]int, n), clashes: make([][]int, n)}
	seed := 3
	for range terms {
		for i := range n {
			t.clashes[i] = t.clashes[i][:0]
			for j := range i {
				if seed = 40692 * seed % 2147483399; seed < 600000000 {
					t.clashes[i] = append(t.clashes[i], j)
				}
			}
		}
		if t.place(0, 0) {
			solved++
		}
	}
	fmt.Printf("%d %d \n", solved, t.tries)
}
