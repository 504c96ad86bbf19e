//go:build ignore

// A recursive walk of a search tree that hands each key to a function.
package main

import "fmt"

type node struct {
	key         int
	left, right *node
}

func insert(link **node, k int) {
	switch t := *link; {
	case t == nil:
		*link = &node{key: k}
	case k < t.key:
		insert(&t.left, k)
	default:
		insert(&t.right, k)
	}
}

func walk(t *node, visit func(*int)) {
	if t != nil {
		walk(t.left, visit)
		visit(&t.key)
		walk(t.right, visit)
	}
}

func main() {
	var n, rounds int
	fmt.Scan(&n, &rounds)
	var root *node
	seed, sum := 1, 0
	for range n {
		seed = (seed*1103 + 12347) % 1048573
		insert(&root, seed)
	}
	for range rounds {
		walk(root, func(k *int) { *k++ })
		walk(root, func(k *int) { sum += *k })
	}
	fmt.Printf("%d \n", sum)
}
