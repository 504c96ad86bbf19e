//go:build ignore

// Knight's tours by backtracking.
package main

import "fmt"

var (
	n, tours int
	board    [10][10]int
	dx       = [8]int{1, 2, 2, 1, -1, -2, -2, -1}
	dy       = [8]int{2, 1, -1, -2, -2, -1, 1, 2}
)

func place(x, y, move int) {
	if board[x][y] != 0 {
		return
	}
	if move == n*n {
		tours++
		return
	}
	board[x][y] = move
	for k := range dx {
		place(x+dx[k], y+dy[k], move+1)
	}
	board[x][y] = 0
}

func main() {
	fmt.Scan(&n)
	for x := range n + 4 {
		for y := range n + 4 {
			if x < 2 || x > n+1 || y < 2 || y > n+1 {
				board[x][y] = -1
			}
		}
	}
	for x := 2; x <= 4; x++ {
		place(x, x, 1)
	}
	fmt.Printf("%d \n", tours)
}
