package randprog

import (
	"fmt"
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// The order of evaluation shows only where two parts of a statement reach one variable, which is rare by chance.

// declareMeddler declares a function that changes one of the block's integers or arrays of integers.
func (g *generator) declareMeddler(locals []*symbol) {
	victim := g.find(func(s *symbol) bool { return s.Type == ast.Integer && slices.Contains(locals, s) })
	p := &symbol{name: g.fresh("p"), Shape: ast.Shape{Kind: ast.Procedure, Type: ast.Integer}, victim: victim}
	target := g.firstElement(victim)
	g.nested(fmt.Sprintf("integer procedure %s;", p.name), func() {
		g.linef("%s := %s;", target, fmt.Sprintf(oneOf(g, "%s + 1", "1 - sign(%s)"), target))
		g.linef("%s := %s;", p.name, oneOf(g, target, "1", "2"))
	})
	g.declare(p)
}

func (g *generator) firstElement(s *symbol) string {
	if s.Kind == ast.Simple {
		return s.name
	}
	text := s.name + "["
	for _, b := range s.bounds {
		text += fmt.Sprint(b.low, ", ")
	}
	return text[:len(text)-len(", ")] + "]"
}

func (g *generator) meddler() *symbol { return g.find(func(s *symbol) bool { return s.victim != nil }) }

// victim gives a variable that a meddler changes, if its name is visible and it suits, or "".
func (g *generator) victim(suits func(*symbol) bool) string {
	if p := g.meddler(); p != nil && g.find(func(s *symbol) bool { return s == p.victim && suits(s) }) != nil {
		return g.firstElement(p.victim)
	}
	return ""
}

// meddling gives an integer expression with a meddler, beside its victim or what may be an alias of that, or "".
func (g *generator) meddling() string {
	p, v := g.meddler(), g.victim(func(*symbol) bool { return true })
	if v == "" || g.chance(35) {
		v = g.expression(ast.Integer, 0)
	}
	call := g.callOf(p, 0)
	if call == "" {
		return ""
	}
	return fmt.Sprintf(oneOf(g, "(%[1]s + %[2]s)", "(%[2]s - %[1]s)", "(%[1]s * %[2]s + %[1]s)"), v, call)
}

// alias gives an earlier actual of a call that also suits its formal number i, or "".
func alias(p *symbol, i int, actuals []string) string {
	for j, actual := range actuals[:i] {
		if f := p.formals[j]; f.need == p.formals[i].need && f.variable && (f.mode == p.formals[i].mode || p.indirect) {
			return actual
		}
	}
	return ""
}
