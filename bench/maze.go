//go:build ignore

// Shortest ways through a maze.
package main

import "fmt"

type place struct{ i, j int }

func main() {
	var n, rounds, total int
	fmt.Scan(&n, &rounds)
	wall, steps, seed := make([][]bool, n), make([][]int, n), 5
	for i := range wall {
		wall[i], steps[i] = make([]bool, n), make([]int, n)
		for j := range wall[i] {
			seed = seed * 75 % 65537
			wall[i][j] = seed < 16000
		}
	}
	queue := make([]place, 0, n*n)
	for r := 1; r <= rounds; r++ {
		for _, row := range steps {
			for j := range row {
				row[j] = -1
			}
		}
		queue = append(queue[:0], place{r % n, n/2 - 1})
		steps[r%n][n/2-1] = 0
		for head := 0; head < len(queue); head++ {
			p := queue[head]
			k := steps[p.i][p.j]
			total += k
			for _, d := range [...]place{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
				if i, j := p.i+d.i, p.j+d.j; i >= 0 && i < n && j >= 0 && j < n && !wall[i][j] && steps[i][j] < 0 {
					steps[i][j] = k + 1
					queue = append(queue, place{i, j})
				}
			}
		}
	}
	fmt.Printf("%d \n", total)
}
