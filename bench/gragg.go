//go:build ignore

// The response of a shaken two-storey frame, by the extrapolated midpoint rule.
package main

import (
	"fmt"
	"math"
)

func extrapolate(f func(x float64, y, dy []float64), y []float64, x0, x1 float64, steps int, observe func(x float64, y []float64)) {
	n := len(y)
	d0, d, prev, cur := make([]float64, n), make([]float64, n), make([]float64, n), make([]float64, n)
	var table [4][]float64
	for k := range table {
		table[k] = make([]float64, n)
	}
	big := (x1 - x0) / float64(steps)
	for s := range steps {
		x := x0 + float64(s)*big
		f(x, y, d0)
		for k := 1; k <= len(table); k++ {
			sub := 2 * k
			h := big / float64(sub)
			for i, v := range y {
				prev[i], cur[i] = v, v+h*d0[i]
			}
			for j := 1; j < sub; j++ {
				f(x+float64(j)*h, cur, d)
				for i := range cur {
					prev[i], cur[i] = cur[i], prev[i]+2*h*d[i]
				}
			}
			f(x+big, cur, d)
			row := table[k-1]
			for i := range row {
				row[i] = 0.5 * (prev[i] + cur[i] + h*d[i])
			}
			for j := k - 1; j >= 1; j-- {
				v := float64(j*j) / float64(k*k-j*j)
				coarse := table[j-1]
				for i, fine := range table[j] {
					coarse[i] = fine + v*(fine-coarse[i])
				}
			}
		}
		copy(y, table[0])
		observe(x+big, y)
	}
}

func main() {
	var runs int
	fmt.Scan(&runs)
	var worst [8]float64
	sway := 0.0
	for r := range runs {
		omega, peak := 0.3+float64(2*r)/float64(runs), 0.0
		frame := func(t float64, y, dy []float64) {
			ramp := 1.0
			if t < 10 {
				ramp = t / 10
			}
			lower := 2*y[0] + 0.05*(y[0]*y[0]*y[0]) + 0.4*y[1]
			upper := y[2] - y[0] + 0.3*(y[3]-y[1])
			dy[0], dy[1] = y[1], upper-lower+0.3*ramp*y[4]
			dy[2], dy[3] = y[3], 0.3*ramp*y[4]-upper
			dy[4], dy[5] = omega*y[5], -omega*y[4]
		}
		record := func(t float64, y []float64) {
			if t > 40.1 {
				sway += y[2] * y[2]
				peak = max(peak, math.Abs(y[2]))
			}
		}
		extrapolate(frame, []float64{0, 0, 0, 0, 0, 1}, 0, 80, 320, record)
		band := 8 * r / runs
		worst[band] = max(worst[band], peak)
	}
	for _, w := range worst {
		fmt.Printf("%d ", int(10000*w))
	}
	fmt.Printf("%d \n", int(100*sway/float64(runs)))
}
