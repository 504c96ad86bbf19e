//go:build ignore

// The change wheels of a lathe that best cut each metric pitch.
package main

import "fmt"

var (
	wheelsA = []int{20, 21, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 38}
	wheelsB = []int{20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 38, 63, 127}
	wheelsC = []int{20, 21, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 38, 46, 63}
	wheelsD = []int{40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 57, 73, 110, 120, 127}
)

func fits(a, b, c, d int) bool {
	return a+b >= c+15 && c+d >= b+15 && a != b && a != c && a != d && b != c && b != d && c != d
}

func choose(pitch int) (best [4]int, errTop, errBottom, trains int) {
	errTop, errBottom = 1000, 1
	for _, a := range wheelsA {
		for _, b := range wheelsB {
			for _, c := range wheelsC {
				for _, d := range wheelsD {
					if !fits(a, b, c, d) {
						continue
					}
					trains++
					bottom := 2 * b * d
					top := 635*a*c - pitch*bottom
					if top < 0 {
						top = -top
					}
					if top*errBottom < errTop*bottom {
						best, errTop, errBottom = [4]int{a, b, c, d}, top, bottom
					}
				}
			}
		}
	}
	return best, errTop, errBottom, trains
}

func main() {
	var last, exact, trains, check, worst int
	fmt.Scan(&last)
	pitches := []int{25, 35, 50, 75}
	for p := 100; p <= last; p++ {
		pitches = append(pitches, p)
	}
	for _, p := range pitches {
		w, top, bottom, n := choose(p)
		trains += n
		if top == 0 {
			exact++
		}
		worst = max(worst, 10000*top/bottom)
		check += w[0] + 2*w[1] + 3*w[2] + 4*w[3]
		if p%100 == 0 {
			fmt.Printf("%d %d %d %d %d \n", p, w[0], w[1], w[2], w[3])
		}
	}
	fmt.Printf("%d %d %d %d \n", trains, exact, worst, check)
}
