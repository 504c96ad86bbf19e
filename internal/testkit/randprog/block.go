package randprog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

var prefixes = map[ast.Type]string{ast.Integer: "i", ast.Real: "x", ast.Boolean: "b", ast.String: "t"}

// block writes declarations and statements, and at the end prints what the variables hold.
func (g *generator) block(outermost bool) {
	defer g.enter()()
	types := []ast.Type{ast.Integer}
	arrays, procedures, statements := g.below(4)/2, g.below(5)/3, 1+g.below(3)
	if outermost {
		types = slices.Concat(types, types, g.types())
		arrays, procedures, statements = 1+g.below(3), 1+g.below(4), 3+g.below(3)
	} else if g.chance(50) {
		types = append(types, g.someType())
	}
	// Bounds cannot use the block's own names.
	var locals []*symbol
	firstLine := len(g.lines)
	for _, t := range types {
		s := g.declare(&symbol{name: g.variableName(t, locals), Shape: ast.Shape{Type: t}, hidden: true})
		g.linef("%s%s %s;", g.own(), t, s.name)
		locals = append(locals, s)
	}
	for range arrays {
		locals = append(locals, g.declareArrays(locals[len(locals)-1])...)
	}
	for _, s := range locals {
		s.hidden = false
	}
	var exit *symbol
	if g.uses.jumps && g.chance(60) && (!outermost || g.chance(40)) {
		exit = g.declare(&symbol{name: g.fresh("l"), Shape: ast.Shape{Kind: ast.Label}})
	}
	g.declareSwitch()
	if g.uses.meddlers && (outermost || g.chance(50)) {
		g.declareMeddler(locals)
	}
	var declared []*symbol
	for range procedures {
		if g.budget > 0 || outermost {
			declared = append(declared, g.declareProcedure(nil))
		}
	}
	if g.chance(20) {
		g.reverseDeclarations(firstLine)
	}
	for _, s := range locals {
		if outermost || g.chance(50) {
			g.initialise(s, outermost)
		}
	}
	if outermost {
		g.budget = 10
	}
	if outermost && g.uses.deep {
		g.tower()
	}
	g.statements(statements)
	for _, p := range slices.Backward(declared) {
		if !p.called {
			g.exercise(p)
		}
		if g.uses.misfits {
			g.misfitCall(p)
		}
	}
	if exit != nil {
		g.place(exit)
		g.statements(g.below(2) * g.below(2))
	}
	for _, s := range locals {
		if outermost || g.chance(60) {
			g.show(s)
		}
	}
}

// variableName now and then hides an outer variable, but none of the siblings.
func (g *generator) variableName(t ast.Type, siblings []*symbol) string {
	outer := g.find(func(s *symbol) bool { return s.Shape == ast.Shape{Type: t} && !s.readOnly })
	if outer != nil && g.chance(g.hidingChance()) && !slices.ContainsFunc(siblings, func(s *symbol) bool { return s.name == outer.name }) {
		return outer.name
	}
	return g.fresh(prefixes[t])
}

func (g *generator) own() string {
	if g.uses.own && g.chance(45) {
		return "own "
	}
	return ""
}

// declareArrays declares one array, or two that share their bounds.
// It often repeats the type and rank of the one before, so that they can stand for each other.
func (g *generator) declareArrays(before *symbol) []*symbol {
	s := &symbol{name: g.fresh("a"), Shape: ast.Shape{Kind: ast.Array, Type: g.someType()}, hidden: true}
	rank := oneOf(g, 1, 1, 1, 1, 2, 2, 3)
	if before.Kind == ast.Array && g.chance(50) {
		s.Type, rank = g.convertible(before.Type), len(before.bounds)
	}
	var pairs []string
	for range rank {
		b := core
		if g.chance(70) {
			b = span{b.low - g.between(0, 2)/int64(rank), b.high + g.between(0, 5)/int64(rank)}
		}
		if g.uses.large && g.chance(15) {
			base := oneOf[int64](g, 1<<30-2, -1<<30, 1<<31-2, 1<<40, 1<<62)
			b = span{b.low + base, b.high + base}
		}
		low, high := fmt.Sprint(b.low), fmt.Sprint(b.high)
		if g.chance(25) {
			low += " - " + g.residue(2)
		}
		if g.chance(30) {
			high += " + " + g.residue(3)
		}
		s.bounds, pairs = append(s.bounds, b), append(pairs, low+":"+high)
	}
	arrays, names := []*symbol{g.declare(s)}, s.name
	if g.chance(10) {
		twin := *s
		twin.name = g.fresh("a")
		arrays, names = append(arrays, g.declare(&twin)), names+", "+twin.name
	}
	g.linef("%s%s %s[%s];", g.own(), s.Shape, names, strings.Join(pairs, ", "))
	return arrays
}

func (g *generator) declareSwitch() {
	if g.find(is(ast.Label)) == nil || g.chance(50) {
		return
	}
	name := g.fresh("s")
	g.linef("switch %s := %s, %s, %s;", name, g.designational(1), g.designational(1), g.designational(0))
	g.declare(&symbol{name: name, Shape: ast.Shape{Kind: ast.Switch}})
}

func is(k ast.Kind) func(*symbol) bool { return func(s *symbol) bool { return s.Kind == k } }

// initialise reads some values, which no optimiser can then know.
func (g *generator) initialise(s *symbol, mayRead bool) {
	switch {
	case s.Kind == ast.Array && s.Type.IsNumeric():
		g.overElements(s, func(element, sum string) string { return element + " := " + sum })
	case s.Kind == ast.Array:
	case s.Type == ast.Integer && mayRead && g.chance(50):
		g.input = append(g.input, strings.Trim(g.literal(ast.Integer), "()"))
		g.linef("ininteger(0, %s);", s.name)
	default:
		g.linef("%s := %s;", s.name, g.literal(s.Type))
	}
}

func (g *generator) show(s *symbol) {
	if s.Kind == ast.Array {
		g.overElements(s, func(element, _ string) string { return printing(s.Type, element) })
	} else {
		g.linef("%s;", printing(s.Type, s.name))
	}
}

// overElements writes loops over an array. The statement is made of the element and a sum of its subscripts.
func (g *generator) overElements(s *symbol, statement func(element, sum string) string) {
	names := []string{"u", "v", "w"}[:len(s.bounds)]
	var loops, sum string
	for d, name := range names {
		loops += fmt.Sprintf("for %s := %d step 1 until %d do ", name, s.bounds[d].low, s.bounds[d].high)
		sum += fmt.Sprintf(" + (%s - %s) * %d", name, number(s.bounds[d].low), d+1)
	}
	list := strings.Join(names, ", ")
	g.linef("begin integer %s; %s%s end;", list, loops, statement(s.name+"["+list+"]", fmt.Sprint(g.below(4), sum)))
}

func printing(t ast.Type, e string) string {
	if t == ast.Boolean {
		return "outinteger(1, if " + e + " then 1 else 0)"
	}
	return "out" + t.String() + "(1, " + e + ")"
}
