package randprog

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// written is what an option gives that has written its own lines.
const written = "\n"

// integerLabel starts the labels that are numbers.
const integerLabel = "9000"

// statements writes n statements, and perhaps a label among them that the earlier ones jump to.
func (g *generator) statements(n int) {
	if g.uses.jumps && n > 0 && g.chance(35) {
		leave, before := g.enter(), 1+g.below(n)
		l := g.declare(&symbol{name: g.fresh(oneOf(g, "l", "l", "l", integerLabel)), Shape: ast.Shape{Kind: ast.Label}})
		for range before {
			g.statement()
		}
		leave()
		g.place(l)
		n -= before
	}
	for range n {
		g.statement()
	}
}

// place puts a label on a statement of its own, which may be inside a conditional one.
func (g *generator) place(l *symbol) {
	l.hidden = true
	mark := func() { g.linef(`%s: outstring(1, "%[1]s ");`, l.name) }
	if g.chance(80) {
		mark()
		return
	}
	g.conditional(func() { g.statement(); mark() })
}

func (g *generator) conditional(then func()) {
	g.nested("if "+g.expression(ast.Boolean, 2)+" then", then)
	if g.chance(35) {
		g.lines = g.lines[:len(g.lines)-1]
		g.nested("end else", func() { g.statements(1) })
	}
}

func (g *generator) statement() {
	g.budget--
	room := g.budget > 0 && g.indent < 6
	writes := func(f func()) func() string { return func() string { f(); return written } }
	loops := 3
	if g.uses.kernels {
		loops = 9
	}
	if g.uses.comments && g.chance(30) {
		g.linef("comment %s;", oneOf(g, "plain", "go:build none", "*/ /*@0*/"))
	}
	text := g.choose(
		option{9, true, g.assignment},
		option{3, !g.pure, func() string { t := g.someType(); return printing(t, g.expression(t, 2)) }},
		option{11, !g.pure, func() string { return g.call(func(*symbol) bool { return true }, 2) }},
		option{2, g.uses.wholeArrays, g.arrayAssignment},
		option{3, g.uses.jumps, g.jump},
		option{1, g.function != nil && g.uses.modes, g.returnStatement},
		option{2, g.function != nil, g.setFunctionValue},
		option{3, room, writes(func() { g.conditional(func() { g.statements(1 + g.below(2)) }) })},
		option{loops, room, g.stepLoop},
		option{1, room, g.listLoop},
		option{2, g.uses.kernels && !g.pure && g.indent < 4, g.idiom},
		option{1, room && g.uses.jumps, writes(g.jumpLoop)},
		option{1, room && g.uses.jumps && g.uses.kernels, writes(g.stateMachine)},
		option{2, room && g.uses.kernels, writes(g.whileLoop)},
		option{1, !g.pure && g.uses.standardActuals, g.read},
		option{2, room && !g.pure, writes(func() { g.nested("", func() { g.block(false) }) })},
		option{2, room && !g.pure, writes(g.repeatedBlock)},
		option{1, g.pure, func() string { return printing(ast.Integer, g.expression(ast.Integer, 1)) }},
	)
	if text != written {
		g.linef("%s;", text)
	}
}

func (g *generator) assignment() string {
	t := g.someType()
	left := g.variable(t, 2, true)
	switch {
	case left == "":
		return ""
	case t.IsNumeric() && g.chance(35):
		return fmt.Sprintf("%s := %[1]s %s %s", left, oneOf(g, "+", "+", "-", "*"), g.expression(t, 1))
	case g.chance(15):
		left += " := " + g.variable(t, 2, true)
	}
	return strings.TrimSuffix(left, " := ") + " := " + g.expression(g.convertible(t), 2)
}

// read reads into any variable. If it is executed often, the input runs out.
func (g *generator) read() string {
	target := g.variable(g.convertible(ast.Integer), 1, true)
	if target == "" {
		return ""
	}
	if other := g.variable(ast.Integer, 1, true); other != "" && g.chance(25) {
		target = fmt.Sprintf("if %s then %s else %s", g.expression(ast.Boolean, 1), target, other)
	}
	g.input = append(g.input, "2", "0", "1")
	return "ininteger(0, " + target + ")"
}

func (g *generator) arrayAssignment() string {
	left := g.find(func(s *symbol) bool { return s.passable() && !s.readOnly })
	if left == nil {
		return ""
	}
	return left.name + " := " + g.wholeArray(left.Type, len(left.bounds), func(*symbol) bool { return true })
}

func (g *generator) jump() string {
	if g.find(is(ast.Label)) == nil {
		return ""
	}
	if g.chance(12) {
		return "goto " + g.designational(2)
	}
	return fmt.Sprintf("if %s then goto %s", g.expression(ast.Boolean, 1), g.designational(2))
}

func (g *generator) returnStatement() string {
	text := "if " + g.expression(ast.Boolean, 1) + " then return"
	if g.function.Type != ast.Void && g.chance(70) {
		text += " " + g.expression(g.convertible(g.function.Type), 1)
	}
	return text
}

// setFunctionValue assigns to any of the functions around this place.
func (g *generator) setFunctionValue() string {
	f := g.find(func(s *symbol) bool { return s.open && s.Type != ast.Void })
	if f == nil {
		return ""
	}
	return f.name + " := " + g.expression(g.convertible(f.Type), 2)
}
