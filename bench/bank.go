//go:build ignore

// A queue at a bank.
package main

import (
	"fmt"
	"math"
)

var state uint32

func exponential(mean float64) float64 {
	state = 69069*state + 1
	return -(mean * math.Log((float64(state)+0.5)/(1<<32)))
}

func main() {
	var customers, waiting, head, tail, lost, served int
	var arrival, departure, waits, squares, longest float64
	var since [16]float64
	fmt.Scan(&customers)
	for served < customers/2 {
		if waiting == 0 || arrival <= departure {
			clock := arrival
			arrival = clock + exponential(1)
			if waiting == len(since) {
				lost++
				continue
			}
			since[tail], tail = clock, (tail+1)%len(since)
			if waiting++; waiting == 1 {
				departure = clock + exponential(0.9)
			}
			continue
		}
		wait := departure - since[head]
		waits, squares, longest = waits+wait, squares+wait*wait, max(longest, wait)
		head, waiting, served = (head+1)%len(since), waiting-1, served+1
		if waiting > 0 {
			departure += exponential(0.9)
		}
	}
	fmt.Printf("%d %d %d %d \n", lost, int(1000*waits/float64(served)), int(squares/float64(served)), int(longest))
}
