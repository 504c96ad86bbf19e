package randprog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// call calls some procedure that suits, or gives "".
func (g *generator) call(suits func(*symbol) bool, depth int) string {
	p := g.find(func(s *symbol) bool { return callable(s) && suits(s) })
	if p == nil {
		return ""
	}
	return g.callOf(p, depth)
}

// callOf gives "" if some formal has no actual here.
func (g *generator) callOf(p *symbol, depth int) string {
	if p.called = true; len(p.formals) == 0 {
		return p.name
	}
	var actuals []string
	keywords := g.uses.defaults && !p.indirect && g.chance(30)
	given := make([]string, len(p.formals))
	for i, f := range p.formals {
		actual := alias(p, i, given)
		if actual == "" || g.chance(30) {
			actual = g.actual(f, p.indirect, depth)
		}
		given[i] = actual
		switch {
		case f.depth && p.open:
			actual = p.depth + " - 1"
		case f.optional && !p.indirect && len(actuals) > 0 && g.chance(50):
			continue
		case actual == "":
			return ""
		}
		if keywords {
			actual = f.name + " := " + actual
		}
		actuals = append(actuals, actual)
	}
	if keywords {
		slices.Reverse(actuals)
	}
	return p.name + "(" + strings.Join(actuals, ", ") + ")"
}

// actual gives an actual for f, or "". In an indirect call only f's need is known, not its mode.
func (g *generator) actual(f formal, indirect bool, depth int) string {
	name := func(s *symbol) string {
		if s == nil {
			return ""
		}
		return s.name
	}
	switch {
	case f.depth:
		return oneOf(g, "1", "2", "2", "3")
	case f.Kind == ast.Switch:
		return name(g.find(is(ast.Switch)))
	case f.Kind == ast.Label && g.find(is(ast.Label)) == nil:
		return ""
	case f.Kind == ast.Label:
		return g.designational(depth)
	case f.Kind == ast.Procedure:
		return name(g.find(func(s *symbol) bool {
			return callable(s) && !s.open && sameNeeds(s, f.model) && (s.Type == f.Type || s.Type == f.model.Type)
		}))
	}
	t := f.Type
	if !f.exact {
		t = g.convertible(t)
	}
	// What must not change goes only where it is surely copied.
	copied := !indirect && (f.mode == ast.ByValue && g.options.Arrays == "" || f.mode == ast.ByConst)
	suits := func(s *symbol) bool { return copied || !s.constant && (!f.variable || !s.readOnly) }
	if f.Kind == ast.Array {
		if a := g.wholeArray(t, f.rank, suits); a != "" || f.exact {
			return a
		}
		return g.wholeArray(ast.Integer+ast.Real-t, f.rank, suits)
	}
	variable := func() string {
		if s := g.find(func(s *symbol) bool { return s.Kind <= ast.Array && s.Type == t && suits(s) }); s != nil {
			// A formal that locates its actual may assign to it, whatever a caller in Go gave for that.
			g.misassigns = g.misassigns || s.readOnly && f.mode != ast.ByName && f.mode != ast.ByValue && !copied
			return g.use(s, depth)
		}
		return ""
	}
	first := variable()
	if v := g.victim(suits); v != "" && t == ast.Integer && g.chance(40) {
		first = v
	}
	switch {
	case first != "" && g.chance(12):
		return fmt.Sprintf("if %s then %s else %s", g.expression(ast.Boolean, 1), first, variable())
	case f.variable && (indirect || f.mode == ast.ByVar || g.chance(90)), first != "" && g.chance(30):
		return first
	case first != "" && g.chance(8):
		return fmt.Sprintf("if %s then %s else %s", g.expression(ast.Boolean, 1), first, g.literal(t))
	}
	// Without parentheses an expression might be a variable that does not suit.
	e := g.expression(t, max(depth, g.below(2)))
	if s := g.find(func(s *symbol) bool { return e == s.name || strings.HasPrefix(e, s.name+"[") }); s != nil && s.Kind <= ast.Array {
		return "(" + e + ")"
	}
	return e
}
