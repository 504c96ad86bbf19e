//go:build ignore

// Noughts and crosses searched to its end, with the board passed by value.
package main

import "fmt"

var (
	nodes int
	lines = [8][3]int{{0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {0, 4, 8}, {2, 4, 6}}
)

func won(board *[9]int, player int) bool {
	for i := range lines {
		if l := &lines[i]; board[l[0]]+board[l[1]]+board[l[2]] == 3*player {
			return true
		}
	}
	return false
}

func worth(board [9]int, square, player int) (least, best int) {
	nodes++
	if board[square] = player; won(&board, player) {
		return 1, 0
	}
	least = 2
	for s := range board {
		if board[s] == 0 {
			if w, _ := worth(board, s, -player); -w < least {
				least, best = -w, s+1
			}
		}
	}
	if least == 2 {
		least = 0
	}
	return least, best
}

func main() {
	var rounds, sum int
	fmt.Scan(&rounds)
	for r := 1; r <= (rounds-3)*(rounds-3)*2; r++ {
		w, move := worth([9]int{}, r%9, 1)
		sum += w + move
	}
	fmt.Printf("%d %d \n", nodes, sum)
}
