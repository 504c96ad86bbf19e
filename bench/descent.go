//go:build ignore

// A parser by recursive descent, which evaluates a formula held in a slice.
package main

import "fmt"

const (
	variable = 10 + iota
	plus
	minus
	times
	open
	shut
)

type parser struct {
	text          []int
	at, symbol, x int
}

func (p *parser) next() {
	p.symbol = p.text[p.at]
	p.at++
}

func (p *parser) factor() (value int, ok bool) {
	switch {
	case p.symbol < variable:
		value = p.symbol
	case p.symbol == variable:
		value = p.x
	case p.symbol == open:
		p.next()
		if value, ok = p.expression(); !ok || p.symbol != shut {
			return 0, false
		}
	default:
		return 0, false
	}
	p.next()
	return value, true
}

func (p *parser) term() (int, bool) {
	product, ok := p.factor()
	for ok && p.symbol == times {
		p.next()
		var f int
		f, ok = p.factor()
		product *= f
	}
	return product, ok
}

func (p *parser) expression() (int, bool) {
	sum, ok := p.term()
	for ok && (p.symbol == plus || p.symbol == minus) {
		operator := p.symbol
		p.next()
		var t int
		if t, ok = p.term(); operator == plus {
			sum += t
		} else {
			sum -= t
		}
	}
	return sum, ok
}

func main() {
	var rounds, total, errors int
	fmt.Scan(&rounds)
	text := []int{14, 10, 11, 3, 15, 13, 14, 2, 13, 14, 7, 12, 10, 15, 11, 1, 15, 12, 4, 13, 14, 14, 10, 15, 11, 5, 13, 6, 15, 16}
	for r := 1; r <= rounds; r++ {
		if text[25] = 5; r%16 == 0 {
			text[25] = plus
		}
		p := parser{text: text, x: r / 1000}
		p.next()
		if value, ok := p.expression(); ok {
			total += value
		} else {
			errors++
		}
	}
	fmt.Printf("%d %d \n", total, errors)
}
