//go:build ignore

// Extended Euclid and running statistics through ref parameters.
package main

import "fmt"

func draw(state *int) int {
	*state = *state * 48271 % 2147483647
	return *state/1024 + 1
}

func bezout(a, b int) (g, x, y int) {
	x, y, u, v := 1, 0, 0, 1
	for b != 0 {
		q := a / b
		a, b = b, a-q*b
		x, u = u, x-q*u
		y, v = v, y-q*v
	}
	return a, x, y
}

func main() {
	var rounds int
	fmt.Scan(&rounds)
	seed, least, most, total := 1, 0, 0, 0
	for range rounds {
		g, x, y := bezout(draw(&seed), draw(&seed))
		v := x - y + g
		least, most, total = min(least, v), max(most, v), total+v
	}
	fmt.Printf("%d %d %d \n", least, most, total)
}
