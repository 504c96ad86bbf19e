//go:build ignore

// Pen movements of an incremental plotter for a drawing of straight lines.
package main

import "fmt"

const (
	east = iota
	northEast
	north
	northWest
	west
	southWest
	south
	southEast
)

func abs(n int) int { return max(n, -n) }

func move(x, y, xn, yn int, tally []int) (bends int) {
	a, b := xn-x, yn-y
	axial, diagonal := north, northEast
	switch {
	case b < 0 && a < 0:
		axial, diagonal = south, southWest
	case b < 0:
		axial, diagonal = south, southEast
	case a < 0:
		diagonal = northWest
	}
	switch {
	case abs(a) < abs(b):
		a, b = b, a
	case a < 0:
		axial = west
	default:
		axial = east
	}
	a, b = abs(a), abs(b)
	d, last := 2*b-a, -1
	for x != xn || y != yn {
		code := axial
		if d >= 0 {
			code = diagonal
			d -= 2 * a
		}
		d += 2 * b
		switch code {
		case east:
			x++
		case northEast:
			x, y = x+1, y+1
		case north:
			y++
		case northWest:
			x, y = x-1, y+1
		case west:
			x--
		case southWest:
			x, y = x-1, y-1
		case south:
			y--
		case southEast:
			x, y = x+1, y-1
		}
		tally[code]++
		if code != last {
			bends++
			last = code
		}
	}
	return bends
}

var seed = 1963

func point(size int) int {
	seed = 16807 * seed % 2147483647
	return seed % size
}

func main() {
	var lines, x, y, ink, turns int
	fmt.Scan(&lines)
	tally := make([]int, 8)
	for range lines {
		xn, yn := point(3000), point(1100)
		turns += move(x, y, xn, yn, tally)
		x, y = xn, yn
	}
	for _, n := range tally {
		fmt.Printf("%d ", n)
		ink += n
	}
	fmt.Printf("\n%d %d %d %d \n", ink, turns, x, y)
}
