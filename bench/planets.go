//go:build ignore

// Five bodies under gravity.
package main

import (
	"fmt"
	"math"
)

type body struct {
	position, velocity [3]float64
	mass               float64
}

func advance(bodies []body, dt float64) {
	for i := range bodies {
		for j := i + 1; j < len(bodies); j++ {
			a, b := &bodies[i], &bodies[j]
			var d [3]float64
			for c := range d {
				d[c] = a.position[c] - b.position[c]
			}
			r := math.Sqrt(d[0]*d[0] + d[1]*d[1] + d[2]*d[2])
			pull := dt / (r * (r * r))
			for c := range d {
				a.velocity[c] -= d[c] * b.mass * pull
				b.velocity[c] += d[c] * a.mass * pull
			}
		}
	}
	for i := range bodies {
		for c, v := range bodies[i].velocity {
			bodies[i].position[c] += dt * v
		}
	}
}

func main() {
	var steps int
	fmt.Scan(&steps)
	bodies := []body{{mass: 40}}
	for i := 2.0; i <= 5; i++ {
		bodies = append(bodies, body{[3]float64{3 * i, 0, 0.125}, [3]float64{0, math.Sqrt(40 / (3 * i)), 0}, 0.001})
	}
	for range steps {
		advance(bodies, 0.001)
	}
	p := bodies[1].position
	fmt.Printf("%d %d \n", int(math.Floor(1000*p[0])), int(math.Floor(1000*p[1])))
}
