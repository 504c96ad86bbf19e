// This program calls the Algol procedures of numeric.alg. Run it with: go generate && go run .
package main

//go:generate alg2go --package numeric numeric.alg

import (
	"fmt"
	"log"
	"math"

	"example/numeric"
	"example/numeric/rt"
)

func main() {
	// Jensen's device: zero assigns to x, and then evaluates the expression afresh.
	var x float64
	root, err := numeric.Zero(rt.Var(&x), rt.Func(func() float64 { return math.Cos(x) - x }), 0, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("cos x = x at %.6f\n", root)

	// The arrays are the slices themselves, so the solution appears in b.
	a := []float64{
		2, 1, -1,
		-3, -1, 2,
		-2, 1, 2,
	}
	b := []float64{8, -11, -3}
	if err := numeric.Solve(rt.Matrix(a, 3, 3, 1), rt.Vector(b, 1), 3); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("the solution is %.2f\n", b)

	// A fault is an error.
	_, err = numeric.Zero(rt.Var(&x), rt.Const(1.0), 0, 1)
	fmt.Println(err)
}
