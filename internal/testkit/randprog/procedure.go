package randprog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A need is what a formal asks of its actuals. Procedures whose formals have the same needs can be
// actuals of one procedure formal, whatever their modes.
type need struct {
	ast.Shape
	rank int
	// variable asks for something assignable, and exact for no conversion.
	variable, exact bool
	// depth marks the formal that bounds recursion.
	depth bool
	// stated marks the formal of a callback whose mode a signature states.
	stated bool
	// model is a procedure that suits a procedure formal.
	model *symbol
}

type formal struct {
	need
	name                  string
	mode                  ast.Mode
	optional, unspecified bool
}

func sameNeeds(a, b *symbol) bool {
	return slices.EqualFunc(a.formals, b.formals, func(f, g formal) bool { return f.need == g.need })
}

func callable(s *symbol) bool { return s.Kind == ast.Procedure && (!s.open || s.depth != "") }

func (g *generator) someNeed() need {
	n := need{Shape: ast.Shape{Type: g.someType()}, variable: g.chance(45)}
	n.exact = g.chance(60) || g.options.Pass == "ref"
	if model := g.find(callable); model != nil && !model.open && g.uses.procedureFormals && g.chance(35) {
		return need{Shape: ast.Shape{Kind: ast.Procedure, Type: g.convertible(model.Type)}, model: model}
	}
	if g.uses.jumps && g.chance(20) {
		return need{Shape: ast.Shape{Kind: ast.Label}}
	}
	if g.find(is(ast.Switch)) != nil && g.chance(15) {
		return need{Shape: ast.Shape{Kind: ast.Switch}}
	}
	if a := g.find((*symbol).passable); a != nil && g.chance(25) {
		n.Shape, n.rank = a.Shape, len(a.bounds)
		if !n.exact {
			n.Type = g.convertible(n.Type)
		}
	}
	return n
}

func (g *generator) someMode(n need, function bool) ast.Mode {
	switch {
	case n.depth:
		return ast.ByValue
	case n.stated:
		return n.statedMode()
	case n.Kind == ast.Label:
		return oneOf(g, ast.ByName, ast.ByName, ast.ByValue)
	case n.Kind > ast.Array:
		return ast.ByName
	}
	modes := []ast.Mode{ast.ByName, ast.ByName, ast.ByValue}
	if g.uses.modes {
		modes = append(modes, ast.ByNeed, ast.ByValueResult, ast.ByResult)
		if !n.variable {
			modes = append(modes, ast.ByConst)
		}
		if n.exact {
			modes = append(modes, ast.ByRef)
		}
		if n.exact && n.variable && !function {
			modes = append(modes, ast.ByVar)
		}
	}
	return oneOf(g, modes...)
}

// declareProcedure declares one that can stand for twin, or any procedure if twin is nil.
func (g *generator) declareProcedure(twin *symbol) *symbol {
	p := &symbol{name: g.fresh("p"), Shape: ast.Shape{Kind: ast.Procedure}}
	if twin != nil && twin.entry {
		// The caller must know the name that Go gives it.
		p.name = fmt.Sprint("entry", len(g.lines))
	}
	if twin == nil && g.uses.procedureFormals && g.chance(35) {
		twin = g.find(callable)
	}
	if twin != nil {
		p.Type = twin.Type
		for _, f := range twin.formals {
			p.formals = append(p.formals, formal{need: f.need})
		}
	} else {
		if g.chance(65) {
			p.Type = g.someType()
		}
		if g.chance(20) || g.uses.recursion && g.chance(60) {
			p.formals = append(p.formals, formal{need: need{Shape: ast.Shape{Type: ast.Integer}, depth: true, exact: true}})
		}
		for range oneOf(g, 0, 1, 1, 2, 2, 2, 3) {
			p.formals = append(p.formals, formal{need: g.someNeed()})
		}
		if last := len(p.formals) - 1; g.uses.aliases && last >= 0 && last < 3 && p.formals[last].Kind <= ast.Array && !p.formals[last].depth {
			p.formals[last].variable = true
			p.formals = append(p.formals, p.formals[last])
		}
	}
	// It cannot be called from its heading, nor from its body before the depth has been tested.
	p.open = true
	g.declare(p)
	defer g.enter()()
	defer func(outer *symbol, pure bool) { g.function, g.pure, p.open = outer, pure, false }(g.function, g.pure)
	heading, formals := g.heading(p, twin != nil && twin.entry)
	g.function, g.pure = p, false
	body := g.body
	if twin != nil && twin.entry {
		body = g.entryBody
	}
	g.nested(heading, func() { body(p, formals) })
	p.called = false
	return p
}

// heading chooses the modes of p's formals, and declares them.
func (g *generator) heading(p *symbol, calledFromGo bool) (string, []*symbol) {
	var list, modes, specifications []string
	var symbols []*symbol
	for i := range p.formals {
		f := &p.formals[i]
		f.mode, f.name = g.someMode(f.need, p.Type != ast.Void), g.fresh("f")
		if i > 0 && g.uses.aliases && f.need == p.formals[i-1].need && g.options.Pass == "" && g.chance(70) {
			f.mode = p.formals[i-1].mode
		}
		unspecified := g.uses.unspecified && !f.stated && (f.exact || f.Kind > ast.Array && f.mode == ast.ByName && g.options.Pass == "") && g.chance(50)
		// Go's types would not let a caller pass a real for an integer, and an entry hands its ref formals on.
		cheat := g.uses.cheats && !calledFromGo && !f.stated && f.Kind == ast.Simple && f.Type.IsNumeric() && f.exact && !f.depth && !unspecified && f.mode <= ast.ByConst
		switch {
		case g.options.Scope != "" && (unspecified || cheat || f.mode == ast.ByConst):
			// A callee that inherited such a formal could be refused.
		case f.Kind == ast.Simple && !f.depth:
			f.name = g.variableName(f.Type, symbols)
		case f.Kind == ast.Array:
			f.name = g.arrayName(f.Shape, f.rank, symbols)
		}
		if f.mode != ast.ByName {
			modes = append(modes, fmt.Sprintf("%s %s;", f.mode, f.name))
		} else if f.Kind <= ast.Array && !cheat {
			f.mode, _ = ast.ModeNamed(g.options.Pass)
		}
		s := f.symbol()
		if cheat {
			modes = append(modes, "cheat "+f.name+";")
			s.Type, s.constant = oneOf(g, ast.Integer, f.Type), f.mode != ast.ByRef && f.mode != ast.ByVar
			s.readOnly = s.constant
		}
		if f.unspecified = unspecified; !unspecified {
			specifications = append(specifications, g.specification(s))
		}
		list = append(list, f.name)
		if g.uses.defaults && !f.stated && f.Kind == ast.Simple && !f.depth && i == len(p.formals)-1 {
			if actual := g.actual(*f, false, 1); actual != "" {
				list[i], f.optional = f.name+" := "+actual, true
			}
		}
		symbols = append(symbols, g.declare(s))
	}
	heading := p.String() + " " + p.name
	if list != nil {
		heading += "(" + strings.Join(list, ", ") + ")"
	}
	return strings.Join(slices.Concat([]string{heading + ";"}, modes, specifications), " "), symbols
}

func (f formal) symbol() *symbol {
	s := &symbol{name: f.name, Shape: f.Shape, constant: f.mode == ast.ByConst || f.depth}
	s.readOnly = s.constant || f.mode == ast.ByName && !f.variable
	if f.Kind == ast.Array {
		s.bounds = slices.Repeat([]span{core}, f.rank)
	}
	if f.model != nil {
		s.formals, s.indirect = f.model.formals, true
	}
	return s
}

func (g *generator) specification(s *symbol) string {
	if s.Kind == ast.Array && g.uses.wholeArrays && g.chance(25) {
		return fmt.Sprintf("%s %s[%s%s];", s.Shape, s.name, oneOf(g, "*:*", "*:*", "0:*"), strings.Repeat(", *:*", len(s.bounds)-1))
	}
	return fmt.Sprintf("%s %s%s;", s.Shape, s.name, s.signature())
}

// body makes sure that the formals are used, and that a function has a value.
func (g *generator) body(p *symbol, formals []*symbol) {
	setValue := func() {
		if p.Type != ast.Void {
			g.linef("%s := %s;", p.name, g.expression(g.convertible(p.Type), 2))
		}
	}
	work := func() {
		for _, s := range formals {
			if g.chance(25) {
				g.statement()
			}
			if g.chance(70) {
				g.exercise(s)
			}
		}
		if g.budget > 0 && g.chance(25) {
			g.nested("", func() { g.block(false) })
		} else {
			g.statements(g.below(3))
		}
	}
	if len(formals) == 0 || !p.formals[0].depth {
		work()
		setValue()
		return
	}
	setValue()
	g.nested("if "+formals[0].name+" > 0 then", func() {
		defer g.enter()()
		p.depth = formals[0].name
		g.declareLocalActuals(p)
		work()
		if call := g.callOf(p, 1); call != "" && p.Type != ast.Void {
			g.linef("%s := %s;", p.name, call)
		} else if call != "" {
			g.linef("%s;", call)
		}
		g.exercise(oneOf(g, formals...))
	})
}

// declareLocalActuals declares procedures that a recursive one can pass to itself, as man or boy does.
// Each must then find the activation that declared it.
func (g *generator) declareLocalActuals(p *symbol) {
	if !g.uses.recursion || g.budget <= 0 {
		return
	}
	for _, f := range p.formals {
		if f.model != nil && g.chance(70) {
			g.declareProcedure(f.model)
		} else if f.Kind == ast.Simple && !f.depth && !f.variable && g.chance(40) {
			g.declareProcedure(&symbol{Shape: ast.Shape{Kind: ast.Procedure, Type: f.Type}})
		}
	}
}

// exercise writes a statement that uses a formal or a procedure.
func (g *generator) exercise(s *symbol) {
	switch {
	case s.Kind == ast.Label:
		g.linef("if %s then goto %s;", g.expression(ast.Boolean, 1), s.name)
	case s.Kind == ast.Switch:
		g.linef("if %s then goto %s[1 + %s];", g.expression(ast.Boolean, 1), s.name, g.residue(3))
	case s.Kind == ast.Procedure:
		if call := g.callOf(s, 1); call != "" && s.Type != ast.Void {
			g.linef("%s;", printing(s.Type, call))
		} else if call != "" {
			g.linef("%s;", call)
		}
	case s.readOnly || g.chance(35):
		g.linef("%s;", printing(s.Type, g.use(s, 1)))
	case s.Type.IsNumeric() && g.chance(60):
		g.linef("%s := %s + %s;", g.use(s, 1), g.use(s, 1), g.expression(s.Type, 1))
	default:
		g.linef("%s := %s;", g.use(s, 1), g.expression(s.Type, 1))
	}
}
