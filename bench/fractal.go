//go:build ignore

// A picture of Mandelbrot's set in characters.
package main

import (
	"bufio"
	"fmt"
	"math/bits"
	"os"
)

func escape(a, b float64, most int) (k int) {
	for u, v := 0.0, 0.0; k < most && u*u+v*v <= 4; k++ {
		u, v = u*u-v*v+a, 2*u*v+b
	}
	return k
}

func main() {
	const ramp = ".:-=+*#@"
	var width, inside uint
	fmt.Scan(&width)
	out, h := bufio.NewWriter(os.Stdout), 2/float64(int(1)<<bits.Len(width))
	for y := -1.0; y <= 1; y += h {
		for x := -2.0; x <= 0.5; x += h {
			rounds := escape(x, y, 300)
			if rounds == 300 {
				inside++
			}
			out.WriteByte(ramp[min(rounds/3, len(ramp)-1)])
		}
		out.WriteByte('\n')
	}
	fmt.Fprintf(out, "%d \n", inside)
	out.Flush()
}
