//go:build ignore

// The length of cubic curves by subdivision.
package main

import (
	"fmt"
	"math"
)

type cubic [4]float64

var strokes int

func (p *cubic) halve(l, r *cubic) {
	m := (p[1] + p[2]) / 2
	l[0], l[1] = p[0], (p[0]+p[1])/2
	r[3], r[2] = p[3], (p[2]+p[3])/2
	l[2], r[1] = (l[1]+m)/2, (m+r[2])/2
	l[3] = (l[2] + r[1]) / 2
	r[0] = l[3]
}

func trace(x, y *cubic, tol float64) float64 {
	bend := 0.0
	for i := 1; i <= 2; i++ {
		bend += math.Abs(x[i-1]-2*x[i]+x[i+1]) + math.Abs(y[i-1]-2*y[i]+y[i+1])
	}
	if bend <= tol {
		strokes++
		dx, dy := x[3]-x[0], y[3]-y[0]
		return math.Sqrt(dx*dx + dy*dy)
	}
	var xl, yl, xr, yr cubic
	x.halve(&xl, &xr)
	y.halve(&yl, &yr)
	return trace(&xl, &yl, tol) + trace(&xr, &yr, tol)
}

func main() {
	var curves int
	fmt.Scan(&curves)
	seed, ink := 17, 0.0
	coordinate := func() float64 { seed = 171 * seed % 30269; return float64(seed / 30) }
	for range curves {
		var x, y cubic
		for k := range x {
			x[k], y[k] = coordinate(), coordinate()
		}
		ink += trace(&x, &y, 0.01)
	}
	fmt.Printf("%d %d \n", strokes, int(ink))
}
