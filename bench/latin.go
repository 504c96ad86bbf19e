//go:build ignore

// Latin squares by backtracking.
package main

import "fmt"

var (
	n, squares, corner int
	inRow, inColumn    [10][10]bool
)

func fill(row, column int) {
	for digit := 1; digit <= n; digit++ {
		if inRow[row][digit] || inColumn[column][digit] {
			continue
		}
		inRow[row][digit], inColumn[column][digit] = true, true
		switch {
		case column < n:
			fill(row, column+1)
		case row < n:
			fill(row+1, 1)
		default:
			squares++
			corner += digit
		}
		inRow[row][digit], inColumn[column][digit] = false, false
	}
}

func main() {
	fmt.Scan(&n)
	for range n {
		fill(1, 1)
	}
	fmt.Printf("%d %d \n", squares, corner)
}
