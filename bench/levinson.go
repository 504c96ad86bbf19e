//go:build ignore

// Linear prediction by the recursion of Levinson and Durbin.
package main

import "fmt"

func dot(a, b []float64) (s float64) {
	for i, x := range a {
		s += x * b[i]
	}
	return s
}

func durbin(r, a []float64) float64 {
	old, e := make([]float64, len(a)), r[0]
	for m := range a {
		s := 0.0
		for j, x := range a[:m] {
			s += x * r[m-j]
		}
		k := (r[m+1] - s) / e
		copy(old, a[:m])
		for j := range m {
			a[j] = old[j] - k*old[m-1-j]
		}
		a[m] = k
		e *= 1 - k*k
	}
	return e
}

func main() {
	var n, p, frames int
	var y1, y2, gain, first float64
	fmt.Scan(&n, &p, &frames)
	x, w, r, a := make([]float64, n), make([]float64, n), make([]float64, p+1), make([]float64, p)
	for i := range w {
		t := float64(2*(i+1))/float64(n+1) - 1
		w[i] = 1 - t*t
	}
	seed := 1
	for range frames {
		for i := range x {
			seed = (1229*seed + 351750) % 1664501
			y1, y2 = 1.3*y1-0.6*y2+float64(seed)/1664501-0.5, y1
			x[i] = y1 * w[i]
		}
		for i := range r {
			r[i] = dot(x[:n-i], x[i:])
		}
		gain += r[0] / durbin(r, a)
		first += a[0]
	}
	fmt.Printf("%d %d \n", int(10000*gain/float64(frames)), int(10000*first/float64(frames)))
}
