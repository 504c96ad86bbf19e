//go:build ignore

// A simulation of events with a heap.
package main

import "fmt"

type event struct {
	time  float64
	owner int
}

type queue []event

var seed = 100001

func random() float64 {
	seed = 125 * seed % 2796203
	return float64(seed) / 2796203
}

func (q *queue) schedule(e event) {
	h := append(*q, e)
	i := len(h) - 1
	for i > 0 && h[(i-1)/2].time > e.time {
		h[i] = h[(i-1)/2]
		i = (i - 1) / 2
	}
	h[i], *q = e, h
}

func (q *queue) take() event {
	h, size := *q, len(*q)-1
	first, last, i := h[0], h[size], 0
	for child := 1; child < size; child = 2*i + 1 {
		if child+1 < size && h[child+1].time < h[child].time {
			child++
		}
		if last.time <= h[child].time {
			break
		}
		h[i], i = h[child], child
	}
	h[i], *q = last, h[:size]
	return first
}

func main() {
	var n, events int
	fmt.Scan(&n, &events)
	var q queue
	for i := 1; i <= n; i++ {
		q.schedule(event{random(), i})
	}
	served, drift := make([]int, n+1), 0
	var now event
	for range events {
		previous := now.owner
		now = q.take()
		served[now.owner]++
		drift += max(now.owner-previous, previous-now.owner)
		x := random()
		q.schedule(event{now.time + x*(x*x), now.owner})
	}
	fmt.Printf("%d %d %d \n", int(now.time), served[1], drift)
}
