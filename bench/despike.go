//go:build ignore

// Median filters on integer counts and real voltages.
package main

import "fmt"

type number interface{ int | float64 }

func order[T number](x, y T) (T, T) {
	if x > y {
		return y, x
	}
	return x, y
}

func limit[T number](x, low, high T) T {
	if x < low {
		return low
	}
	if x > high {
		return high
	}
	return x
}

func far[T number](x, y, gap T) bool { return x-y > gap || y-x > gap }

func median[T number](a, b, c, d, e T) T {
	a, b = order(a, b)
	d, e = order(d, e)
	_, d = order(a, d)
	b, _ = order(b, e)
	b, c = order(b, c)
	c, _ = order(c, d)
	_, c = order(b, c)
	return c
}

func main() {
	var n, tapes, counts, bad int
	fmt.Scan(&n, &tapes)
	count, volt := make([]int, n), make([]float64, n)
	seed, volts := 5, 0.0
	for range tapes {
		for i := range count {
			seed = 3125 * seed % 67108864
			count[i], volt[i] = seed/65536, float64(seed%65536)/4096
		}
		for i := 2; i < n-2; i++ {
			c := median(count[i-2], count[i-1], count[i], count[i+1], count[i+2])
			if far(c, count[i], 400) {
				bad++
			}
			counts += limit(c, 200, 800)
			v := median(volt[i-2], volt[i-1], volt[i], volt[i+1], volt[i+2])
			if far(v, volt[i], 6.5) {
				bad++
			}
			volts += limit(v, 2.5, 12.5)
		}
	}
	fmt.Printf("%d %d %d \n", bad, counts, int(volts))
}
