//go:build ignore

// Cars on a ring road with one signal.
package main

import "fmt"

var state int

func chance(percent int) bool {
	state = (1103515245*state + 12345) % (1 << 31)
	return state*100/(1<<31) < percent
}

type signal struct {
	left  int
	green bool
}

func (s *signal) red() bool {
	if s.left == 0 {
		s.green, s.left = !s.green, 20
		if s.green {
			s.left = 50
		}
	}
	s.left--
	return !s.green
}

func wrap(x, period int) int {
	switch {
	case x >= period:
		return x - period
	case x < 0:
		return x + period
	}
	return x
}

func main() {
	var cars, seconds, jam, laps int
	var fuel, flow, best float64
	var light signal
	fmt.Scan(&cars, &seconds)
	road := 7 * cars
	place, speed := make([]int, cars), make([]int, cars)
	for c := range place {
		place[c] = 7 * c
	}
	for range seconds {
		halt, moved, standing, first := light.red(), 0, 0, place[0]
		for c, p := range place {
			ahead := first
			if c+1 < cars {
				ahead = place[c+1]
			}
			old := speed[c]
			v := min(old+1, 5, wrap(ahead-p-1, road))
			if halt {
				v = min(v, road-1-p)
			}
			if chance(15) {
				v = max(v-1, 0)
			}
			fuel += min(max(0.11*float64(v)+0.37*float64(v*v-old*old), 0.23), 3.1)
			moved += v
			if v == 0 {
				standing++
			}
			if p+v >= road {
				laps++
			}
			speed[c], place[c] = v, wrap(p+v, road)
		}
		flow += 0.05 * (float64(moved)/float64(road) - flow)
		best, jam = max(best, flow), max(jam, standing)
	}
	fmt.Printf("%d %d %d %d %d \n", laps, jam, place[0], int(10000*best), int(1000*fuel/float64(cars)/float64(seconds)))
}
