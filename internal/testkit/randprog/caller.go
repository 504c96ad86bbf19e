package randprog

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// The caller of a library keeps to what a Go program would do with a package, and to so little Algol that
// difftest can write it in Go without alg2go's help. Its few variables often alias, and its callbacks call
// the library again for as long as the variable fuel lasts. Every jump out of the library leads to one label.

const (
	// again is the function for the formals that evaluate their actuals late.
	again  = "again"
	finish = "finish"
)

type caller struct {
	*generator
	entries   []*symbol
	callbacks map[*symbol]string
}

func (g *generator) caller(entries, models []*symbol) {
	c := caller{g, entries, map[*symbol]string{}}
	for i, m := range models {
		c.callbacks[m] = fmt.Sprint("callback", i)
	}
	g.nested("", func() {
		g.linef("integer fuel;")
		for _, t := range g.types() {
			g.linef("%s %s, %s;", t, callerVariable(t, 0), callerVariable(t, 1))
			g.linef("%s array %s[%d:%d], %s[%[3]d:%[4]d, %[3]d:%[4]d];", t, callerArray(t, 1), core.low, core.high, callerArray(t, 2))
		}
		c.declareCallback(again, &symbol{Shape: ast.Shape{Kind: ast.Procedure, Type: ast.Integer}})
		for _, m := range models {
			c.declareCallback(c.callbacks[m], m)
		}
		for _, t := range g.types() {
			g.linef("%s := %s;", c.location(t, false), g.literal(t))
			g.linef("%s := %s;", callerVariable(t, 0), g.literal(t))
		}
		for range 2 + g.below(2) {
			g.linef("fuel := %d;", g.below(4))
			c.callEntry()
		}
		g.linef("%s: ;", finish)
		for _, t := range g.types() {
			for _, v := range []string{callerVariable(t, 0), callerVariable(t, 1), callerArray(t, 1) + "[0]", callerArray(t, 1) + "[1]", callerArray(t, 2) + "[1, 1]"} {
				c.print(t, v)
			}
		}
	})
	g.lines[len(g.lines)-1] = "end"
}

func callerVariable(t ast.Type, number int) string { return fmt.Sprint(prefixes[t], "v", number) }
func callerArray(t ast.Type, rank int) string      { return fmt.Sprint(prefixes[t], "a", rank) }

func (c caller) print(t ast.Type, e string) { c.linef("%s%s(%s);", showPrefix, t, e) }

func (c caller) declareCallback(name string, model *symbol) {
	var names, parts []string
	for i, f := range model.formals {
		names = append(names, fmt.Sprint("given", i))
		parts = append(parts, fmt.Sprintf("%s %s;", f.statedMode(), names[i]))
	}
	for i, f := range model.formals {
		parts = append(parts, fmt.Sprintf("%s %s;", f.Type, names[i]))
	}
	heading := model.String() + " " + name
	if names != nil {
		heading += "(" + strings.Join(names, ", ") + ")"
	}
	c.nested(heading+"; "+strings.Join(parts, " "), func() {
		for i, f := range model.formals {
			if c.print(f.Type, names[i]); f.variable {
				c.linef("%s := %s;", names[i], c.operand(f.Type))
			}
		}
		if c.chance(60) {
			c.linef("%s := %[1]s + 1;", c.location(ast.Integer, false))
		}
		c.nested("if fuel > 0 then", func() {
			c.linef("fuel := fuel - 1;")
			c.callEntry()
		})
		if model.Type != ast.Void {
			c.linef("%s := %s;", name, c.operand(model.Type))
		}
	})
}

func (c caller) callEntry() {
	p := oneOf(c.generator, c.entries...)
	actuals := make([]string, len(p.formals))
	for i, f := range p.formals {
		if i > 0 && f.need == p.formals[i-1].need && f.mode == p.formals[i-1].mode && c.chance(60) {
			actuals[i] = actuals[i-1]
		} else {
			actuals[i] = c.actual(f)
		}
	}
	if call := p.name + "(" + strings.Join(actuals, ", ") + ")"; p.Type == ast.Void {
		c.linef("%s;", call)
	} else {
		c.print(p.Type, call)
	}
}

func (c caller) actual(f formal) string {
	late := f.mode == ast.ByName || f.mode == ast.ByNeed
	switch {
	case f.depth:
		return oneOf(c.generator, "1", "2")
	case f.Kind == ast.Label:
		return finish
	case f.Kind == ast.Procedure:
		return c.callbacks[f.model]
	case f.Kind == ast.Array:
		return callerArray(f.Type, f.rank)
	// Now and then a formal that is assigned to gets no variable.
	case f.variable && (f.mode != ast.ByName || c.options.Pass != "" || c.chance(92)):
		return c.location(f.Type, late)
	case f.variable:
		c.misassigns = true
		return oneOf(c.generator, c.literal(f.Type), "("+c.operand(f.Type)+")")
	case late && f.Type == ast.Integer && c.chance(50):
		return "(" + again + " + " + c.operand(f.Type) + ")"
	case c.chance(25):
		return "(" + c.operand(f.Type) + ")"
	}
	return c.operand(f.Type)
}

// location gives a variable or an element. If it may move, that is with the value of a variable.
func (c caller) location(t ast.Type, mayMove bool) string {
	switch {
	case c.chance(60):
		return callerVariable(t, c.below(2))
	case mayMove && c.chance(50):
		return fmt.Sprintf("%s[1 + sign(%s)]", callerArray(t, 1), callerVariable(ast.Integer, c.below(2)))
	}
	return oneOf(c.generator, callerArray(t, 1)+"[0]", callerArray(t, 1)+"[1]", callerArray(t, 2)+"[1, 1]")
}

func (c caller) operand(t ast.Type) string {
	if c.chance(35) {
		return c.literal(t)
	}
	return c.location(t, false)
}
