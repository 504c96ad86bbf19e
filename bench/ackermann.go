//go:build ignore

// The recursions of Ackermann and Takeuchi, and the towers of Hanoi.
package main

import "fmt"

var (
	peg [4][31]int
	top [4]int
)

func ack(m, n int) int {
	switch {
	case m == 0:
		return n + 1
	case n == 0:
		return ack(m-1, 1)
	}
	return ack(m-1, ack(m, n-1))
}

func tak(x, y, z int) int {
	if y < x {
		return tak(tak(x-1, y, z), tak(y-1, z, x), tak(z-1, x, y))
	}
	return z
}

func hanoi(k, from, to int, count *int) {
	if k == 0 {
		return
	}
	hanoi(k-1, from, 6-from-to, count)
	top[to]++
	peg[to][top[to]] = peg[from][top[from]]
	top[from]--
	*count++
	hanoi(k-1, 6-from-to, to, count)
}

func main() {
	var n, moves int
	fmt.Scan(&n)
	for d := 2*n + 2; d >= 1; d-- {
		top[1]++
		peg[1][top[1]] = d
	}
	hanoi(2*n+2, 1, 3, &moves)
	fmt.Printf("%d %d %d \n", ack(3, n-1), tak(3*n, 2*n, n+1), moves+peg[3][2])
}
