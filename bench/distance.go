//go:build ignore

// Edit distance by dynamic programming over a full table.
package main

import "fmt"

var seed = 1

func letter() int {
	seed = (seed*1103 + 12347) % 1048573
	return seed / 262144
}

func distance(s, t []int, d [][]int) int {
	for i := range d {
		d[i][0], d[0][i] = i, i
	}
	for i, a := range s {
		above, row := d[i], d[i+1]
		for j, b := range t {
			cost := 1
			if a == b {
				cost = 0
			}
			row[j+1] = min(min(above[j+1], row[j])+1, above[j]+cost)
		}
	}
	return d[len(s)][len(t)]
}

func main() {
	var n, rounds int
	fmt.Scan(&n, &rounds)
	s, t, d := make([]int, n), make([]int, n), make([][]int, n+1)
	for i := range d {
		d[i] = make([]int, n+1)
	}
	total := 0
	for range rounds {
		for i := range s {
			s[i], t[i] = letter(), letter()
		}
		total += distance(s, t, d)
	}
	fmt.Printf("%d \n", total)
}
