//go:build ignore

// Runge-Kutta for an equation of the second order.
package main

import (
	"fmt"
	"math"
)

func rk(a, b, y, z float64, f func(x, y, z float64) float64, n int) (float64, float64) {
	h, x := (b-a)/float64(n), a
	for range n {
		k1 := h * f(x, y, z)
		k2 := h * f(x+h/2, y+(h/2*z+h/8*k1), z+k1/2)
		k3 := h * f(x+h/2, y+(h/2*z+h/8*k1), z+k2/2)
		k4 := h * f(x+h, y+(h*z+h/2*k3), z+k3)
		x += h
		y += h * (z + (k1+k2+k3)/6)
		z += (k1 + 2*k2 + 2*k3 + k4) / 6
	}
	return y, z
}

func main() {
	var steps, rounds int
	fmt.Scan(&steps, &rounds)
	total := 0.0
	for r := 1; r <= rounds/2; r++ {
		mu := float64(r) / float64(rounds)
		u, _ := rk(0, 10, 2, 0, func(_, u, v float64) float64 { return mu*(1-u*u)*v - u }, steps)
		total += u
		_, v := rk(0, 5, 1, mu, func(t, u, _ float64) float64 { return -t * u }, steps)
		total += v
	}
	fmt.Printf("%d \n", int(math.Floor(total*1000)))
}
