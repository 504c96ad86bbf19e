package randprog

import (
	"fmt"
	"math"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// stepLoop writes a loop whose range of values is known, so that subscripts can be fitted to it.
func (g *generator) stepLoop() string {
	v := g.find(func(s *symbol) bool { return s.Shape == ast.Shape{Type: ast.Integer} && !s.readOnly })
	if v == nil {
		return ""
	}
	values := span{g.between(-1, 2), 0}
	if g.uses.large && g.chance(25) {
		values.low = oneOf[int64](g, 1<<30-2, -1<<30-1, 1<<31-2, 1<<62-1, math.MaxInt64-4, math.MinInt64+1)
	}
	values.high = values.low + oneOf[int64](g, 1, 2, 2, 3, 3, 4)
	low, high := g.disguised(values.low, "+"), g.disguised(values.high, "-")
	if a := g.find(is(ast.Array)); a != nil && g.chance(35) {
		d := g.below(len(a.bounds))
		values = a.bounds[d]
		low, high = number(values.low), number(values.high)
		if g.chance(40) {
			low, high = fmt.Sprintf("lower(%s, %d)", a.name, d+1), fmt.Sprintf("upper(%s, %d)", a.name, d+1)
		}
	}
	step := g.choose(
		option{1, g.function != nil, func() string { return g.variable(ast.Integer, 0, false) }},
		option{6, true, func() string { return "1" }},
		option{1, true, func() string { return oneOf(g, "2", "3") }},
		option{1, true, func() string { return "(1 + " + g.residue(2) + ")" }},
		option{1, g.uses.large, func() string { return oneOf(g, "maxint", "1073741824", "4611686018427387904") }},
	)
	if g.chance(25) {
		low, high, step = high, low, "-"+step
	}
	step, high = g.inVariable(step, v), g.inVariable(high, v)

	defer g.enter()()
	defer func(pure bool) { g.pure = pure }(g.pure)
	g.declare(&symbol{name: v.name, Shape: v.Shape, bounds: []span{values}, readOnly: g.chance(90)})
	g.pure = g.pure || g.uses.kernels && g.chance(70)
	g.nested(fmt.Sprintf("for %s := %s step %s until %s do", v.name, low, step, high), func() {
		if g.uses.kernels && g.chance(35) && g.indent < 5 {
			g.stepLoop()
		}
		g.statements(1 + g.below(2))
	})
	return written
}

// disguised gives n, or an expression that is n or one off in the direction of sign.
func (g *generator) disguised(n int64, sign string) string {
	if g.chance(70) {
		return number(n)
	}
	return fmt.Sprintf("(%d %s %s)", n, sign, g.residue(2))
}

// inVariable may put a step or a limit in a variable, which the loop's body can then change.
func (g *generator) inVariable(e string, controlled *symbol) string {
	v := g.find(func(s *symbol) bool { return s.Shape == controlled.Shape && !s.readOnly && s.name != controlled.name })
	if v == nil || g.chance(75) {
		return e
	}
	g.linef("%s := %s;", v.name, e)
	return v.name
}

// listLoop writes a for list of any elements, with any variable.
func (g *generator) listLoop() string {
	t := g.convertible(ast.Integer)
	v := g.variable(t, 1, true)
	if v == "" {
		return ""
	}
	var elements []string
	constants := g.chance(20)
	for range 1 + g.below(4) {
		elements = append(elements, g.choose(
			option{30, constants, func() string { return g.literal(t) }},
			option{2, true, func() string { return g.expression(g.convertible(t), 1) }},
			option{1, true, func() string { return fmt.Sprintf("%s + 1 while %[1]s < 4 & %s", v, g.expression(ast.Boolean, 1)) }},
			option{2, true, func() string {
				return fmt.Sprintf("%s step %s until %s", g.residue(3), g.expression(g.convertible(t), 1), g.expression(g.convertible(t), 1))
			}},
		))
	}
	g.nested(fmt.Sprintf("for %s := %s do", v, strings.Join(elements, ", ")), func() { g.statements(1 + g.below(2)) })
	return written
}

// repeatedBlock enters a block twice. Its variables must start afresh, unless they are own.
func (g *generator) repeatedBlock() {
	counter := g.fresh("n")
	g.nested("", func() {
		g.linef("integer %s;", counter)
		g.nested("for "+counter+" := 1 step 1 until 2 do", func() { g.block(false) })
	})
}

// jumpLoop writes a label that is jumped back to, from anywhere, until a counter runs out.
func (g *generator) jumpLoop() {
	defer g.enter()()
	counter, l := g.fresh("n"), g.declare(&symbol{name: g.fresh("l"), Shape: ast.Shape{Kind: ast.Label}})
	g.nested("", func() {
		g.linef("integer %s;", counter)
		g.declareSwitch()
		if g.chance(40) {
			g.declareProcedure(nil)
		}
		g.linef("%s: %s := %[2]s + 1;", l.name, counter)
		g.nested("if "+counter+" < 4 then", func() {
			g.statements(1 + g.below(2))
			g.linef("goto %s;", g.designational(1))
		})
	})
}

// affine gives a subscript that follows controlled variables and stays within b, or only just leaves it.
func (g *generator) affine(b span) string {
	controlled := func(s *symbol) bool { return s.Kind == ast.Simple && s.bounds != nil }
	v := g.find(controlled)
	if v == nil {
		return ""
	}
	text, r := v.name, v.bounds[0]
	if w := g.find(controlled); g.chance(15) {
		text, r = text+" + "+w.name, span{r.low + w.bounds[0].low, r.high + w.bounds[0].high}
	} else if g.chance(12) {
		text, r = "2 * "+text, span{2 * r.low, 2 * r.high}
	} else if g.chance(15) {
		text, r = "-"+text, span{-r.high, -r.low}
	}
	slack := (b.high - b.low) - (r.high - r.low)
	if slack < 0 && g.chance(85) {
		return ""
	}
	offset := b.low - r.low + oneOf(g, 0, slack)
	switch {
	case r.low >= b.low && r.high <= b.high && g.chance(60):
		offset = 0
	case g.chance(8):
		offset += oneOf[int64](g, -1, 1)
	}
	switch {
	case offset == 0 || offset == math.MinInt64:
		return text
	case offset < 0:
		return fmt.Sprint(text, " - ", -offset)
	}
	return fmt.Sprint(text, " + ", offset)
}
