//go:build ignore

// Calls of the package that lib.alg becomes, each beside the same work in Go. Its arguments are a case, and
// "package", "go" or "allocations". It reads the number of rounds.
package main

import (
	"fmt"
	"math"
	"os"
	"testing"

	"caller/lib"
	"caller/lib/rt"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// A function that a library exports is not inlined into its user's loop.
//
//go:noinline
func dot(x, y []float64) (s float64) {
	for i, v := range x {
		s += v * y[i]
	}
	return s
}

func solve(a, b, scale []float64) {
	n := len(b)
	row := func(i int) []float64 { return a[i*n:][:n] }
	for i := range scale {
		scale[i] = 0
		for _, v := range row(i) {
			scale[i] += math.Abs(v)
		}
	}
	for k := range n {
		p := k
		for i := k + 1; i < n; i++ {
			if math.Abs(a[i*n+k])*scale[p] > math.Abs(a[p*n+k])*scale[i] {
				p = i
			}
		}
		top := row(k)
		if p != k {
			for j := k; j < n; j++ {
				a[p*n+j], top[j] = top[j], a[p*n+j]
			}
			b[p], b[k], scale[p] = b[k], b[p], scale[k]
		}
		for i := k + 1; i < n; i++ {
			r := row(i)
			t := r[k] / top[k]
			for j := k + 1; j < n; j++ {
				r[j] -= t * top[j]
			}
			b[i] -= t * b[k]
		}
	}
	for k := n - 1; k >= 0; k-- {
		t := b[k]
		for j := k + 1; j < n; j++ {
			t -= a[k*n+j] * b[j]
		}
		b[k] = t / a[k*n+k]
	}
}

//go:noinline
func midpoint(f func(float64) float64, a, b float64, n int) (s float64) {
	h := (b - a) / float64(n)
	for i := 1; i <= n; i++ {
		s += f(a + (float64(i)-0.5)*h)
	}
	return s * h
}

func part(f func(float64) float64, a, b, fa, fm, fb, whole, tolerance float64) float64 {
	m := (a + b) / 2
	fl, fr := f((a+m)/2), f((m+b)/2)
	left, right := (fa+4*fl+fm)*(m-a)/6, (fm+4*fr+fb)*(b-m)/6
	if math.Abs(left+right-whole) < tolerance {
		return left + right
	}
	return part(f, a, m, fa, fl, fm, left, tolerance) + part(f, m, b, fm, fr, fb, right, tolerance)
}

func area(f func(float64) float64, a, b, tolerance float64) float64 {
	fa, fm, fb := f(a), f((a+b)/2), f(b)
	return part(f, a, b, fa, fm, fb, (fa+4*fm+fb)*(b-a)/6, tolerance)
}

func bell(x float64) float64 { return 1 / (1 + x*x) }

// A pair is one round of a case, by the package and by Go.
type pair struct{ viaPackage, viaGo func() float64 }

func dotCase() pair {
	x := []float64{1, 2, 3, 4, 5, 6, 7, 8}
	v := rt.Vector(x, 1)
	return pair{func() float64 { return must(lib.Dot(8, v, v)) }, func() float64 { return dot(x, x) }}
}

func solveCase(n int) pair {
	a, b, scale := make([]float64, n*n), make([]float64, n), make([]float64, n)
	matrix, vector := rt.Matrix(a, n, n, 1), rt.Vector(b, 1)
	fill := func() {
		for i := range n {
			for j := range n {
				a[i*n+j] = 1 / float64(max(i-j, j-i)+1)
			}
			b[i] = float64(i + 1)
		}
	}
	return pair{
		func() float64 { fill(); must(0, lib.Solve(int64(n), matrix, vector)); return b[n-1] },
		func() float64 { fill(); solve(a, b, scale); return b[n-1] },
	}
}

func callbackCase() pair {
	return pair{func() float64 { return must(lib.Midpoint(bell, 0, 1, 1000)) }, func() float64 { return midpoint(bell, 0, 1, 1000) }}
}

func byNameCase() pair {
	var x float64
	variable, term := rt.Var(&x), rt.Func(func() float64 { return bell(x) })
	return pair{func() float64 { return must(lib.Area(variable, term, 0, 50, 1e-13)) }, func() float64 { return area(bell, 0, 50, 1e-13) }}
}

func main() {
	cases := map[string]pair{"dot": dotCase(), "solve": solveCase(3), "large": solveCase(200), "callback": callbackCase(), "name": byNameCase()}
	round := cases[os.Args[1]].viaPackage
	switch os.Args[2] {
	case "go":
		round = cases[os.Args[1]].viaGo
	case "allocations":
		fmt.Print(testing.AllocsPerRun(10, func() { round() }))
		return
	}
	var rounds int
	fmt.Scan(&rounds)
	check := 0.0
	for range rounds {
		check += round()
	}
	fmt.Printf("%d ", int(math.Floor(check)))
}
