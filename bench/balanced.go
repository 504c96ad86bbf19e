//go:build ignore

// A balanced search tree.
package main

import "fmt"

type node struct {
	key, height int
	son         [2]int
}

var nodes []node

func measure(t int) {
	n := &nodes[t]
	n.height = 1 + max(nodes[n.son[0]].height, nodes[n.son[1]].height)
}

func rotate(link *int, side int) {
	t := *link
	u := nodes[t].son[side]
	nodes[t].son[side], nodes[u].son[1-side] = nodes[u].son[1-side], t
	measure(t)
	measure(u)
	*link = u
}

func insert(x int, link *int) {
	if *link == 0 {
		*link, nodes = len(nodes), append(nodes, node{key: x, height: 1})
		return
	}
	n, side := &nodes[*link], 1
	if x == n.key {
		return
	}
	if x < n.key {
		side = 0
	}
	insert(x, &n.son[side])
	tall := &nodes[n.son[side]]
	if tall.height-nodes[n.son[1-side]].height < 2 {
		measure(*link)
		return
	}
	if nodes[tall.son[1-side]].height > nodes[tall.son[side]].height {
		rotate(&n.son[side], 1-side)
	}
	rotate(link, side)
}

func main() {
	var n, rounds, total int
	fmt.Scan(&n, &rounds)
	seed := 1
	for range rounds {
		nodes = make([]node, 1, n+1)
		root := 0
		for range n {
			seed = seed * 16807 % 2147483647
			insert(seed/1000, &root)
		}
		total += len(nodes) - 1 + nodes[root].height
	}
	fmt.Printf("%d \n", total)
}
