package randprog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// stateMachine writes labels that do the same work, and then each jump through a switch of its own.
func (g *generator) stateMachine() {
	defer g.enter()()
	defer func(pure bool) { g.pure = pure }(g.pure)
	g.pure = true
	counter, choice, out := g.fresh("n"), g.fresh("n"), g.fresh("l")
	var states, switches []string
	for range 2 + g.below(2) {
		states, switches = append(states, g.fresh("l")), append(switches, g.fresh("s"))
	}
	g.declare(&symbol{name: counter, Shape: ast.Shape{Type: ast.Integer}, readOnly: true, bounds: []span{{1, 3}}})
	work := []string{
		fmt.Sprintf("%s := %[1]s + 1", counter),
		fmt.Sprintf("if %s > %d then goto %s", counter, 3+g.below(4), out),
		g.assignment(),
		fmt.Sprintf("%s := %s", choice, oneOf(g, "1 + "+counter+" - "+counter+" % 2 * 2", counter, "1 + "+g.residue(3))),
	}
	g.nested("", func() {
		g.linef("integer %s, %s;", counter, choice)
		for _, name := range switches {
			elements := []string{oneOf(g, states...), oneOf(g, states...), oneOf(g, append(slices.Clone(states), out)...)}
			g.linef("switch %s := %s;", name, strings.Join(elements, ", "))
		}
		for i, state := range states {
			g.linef("%s: %s;", state, work[0])
			for _, statement := range work[1:] {
				g.linef("%s;", statement)
			}
			g.linef("goto %s[%s];", switches[i], choice)
		}
		g.linef("%s: outinteger(1, %s);", out, counter)
	})
}

// whileLoop writes a few rounds of integer arithmetic that may grow until it overflows.
func (g *generator) whileLoop() {
	defer g.enter()()
	defer func(pure bool) { g.pure = pure }(g.pure)
	g.pure = true
	counter, growing := g.fresh("n"), g.fresh("i")
	g.nested("", func() {
		g.linef("integer %s, %s;", counter, growing)
		g.linef("%s := %s;", growing, g.expression(ast.Integer, 1))
		g.declare(&symbol{name: growing, Shape: ast.Shape{Type: ast.Integer}})
		g.nested(fmt.Sprintf("for %s := %[1]s + 1 while %[1]s < %d do", counter, 3+g.below(6)), func() {
			factor := oneOf(g, "3", "(-7)", "32771", growing, g.expression(ast.Integer, 0))
			g.linef("%s := %[1]s * %s + %s;", growing, factor, g.expression(ast.Integer, 1))
			g.statements(g.below(2))
		})
		g.linef("outinteger(1, %s);", growing)
	})
}
