//go:build ignore

// Huffman's code.
package main

import "fmt"

type coder struct {
	weight, up [64]int
	down       [64][2]int
	word       []int
	put, got   int
}

func (c *coder) encode(node int) {
	if node == 63 {
		return
	}
	c.encode(c.up[node])
	bit := 1
	if c.down[c.up[node]][0] == node {
		bit = 0
	}
	c.word[c.put/32] += bit << (c.put % 32)
	c.put++
}

func (c *coder) next() int {
	bit := c.word[c.got/32] >> (c.got % 32) & 1
	c.got++
	return bit
}

func main() {
	var n, rounds, bits, check int
	fmt.Scan(&n, &rounds)
	seed := 7
	for range rounds {
		c, text := coder{word: make([]int, n+1)}, make([]int, n)
		for i := range text {
			seed = seed * 75 % 65537
			u := float64(seed) / 65537
			text[i] = 1 + int(31.9*(u*u*u))
			c.weight[text[i]]++
		}
		for node := 33; node <= 63; node++ {
			for side := range 2 {
				least := 0
				for i := 1; i < node; i++ {
					if c.up[i] == 0 && (least == 0 || c.weight[i] < c.weight[least]) {
						least = i
					}
				}
				c.up[least], c.down[node][side] = node, least
				c.weight[node] += c.weight[least]
			}
		}
		for _, symbol := range text {
			c.encode(symbol)
		}
		for _, symbol := range text {
			node := 63
			for node > 32 {
				node = c.down[node][c.next()]
			}
			if node == symbol {
				check += node
			}
		}
		bits += c.put
	}
	fmt.Printf("%d %d \n", bits, check)
}
