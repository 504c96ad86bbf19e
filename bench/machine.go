//go:build ignore

// An interpreter for a stack machine.
package main

import "fmt"

const (
	literal = iota + 1
	load
	save
	plus
	minus
	times
	modulo
	branch
	halt
)

func run(code []int, store *[8]int) (executed int) {
	var stack [33]int
	for pc, sp := 0, 0; ; pc += 2 {
		executed++
		switch code[pc] {
		case literal:
			sp++
			stack[sp] = code[pc+1]
		case load:
			sp++
			stack[sp] = store[code[pc+1]]
		case save:
			store[code[pc+1]] = stack[sp]
			sp--
		case plus:
			sp--
			stack[sp] += stack[sp+1]
		case minus:
			sp--
			stack[sp] -= stack[sp+1]
		case times:
			sp--
			stack[sp] *= stack[sp+1]
		case modulo:
			stack[sp] %= 65521
		case branch:
			if sp--; stack[sp+1] != 0 {
				pc = code[pc+1] - 2
			}
		case halt:
			return executed
		}
	}
}

func main() {
	var store [8]int
	fmt.Scan(&store[0])
	executed := run([]int{
		load, 1, literal, 31, times, 0, load, 0, plus, 0, modulo, 0, save, 1,
		load, 0, literal, 1, minus, 0, save, 0, load, 0, branch, 0, halt, 0,
	}, &store)
	fmt.Printf("%d %d \n", store[1], executed)
}
