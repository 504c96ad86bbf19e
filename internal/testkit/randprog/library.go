package randprog

import (
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A library is a program whose procedures stand before its block, so that they can be made a package.
// The block is their caller (see caller.go). Since the whole is Algol, the oracle needs nothing new.

// showPrefix starts the names of the procedures through which the caller prints, so that all output takes one way.
const showPrefix = "show"

func (g *generator) library() Program {
	// Go cannot give an array variable to be rebound, variables to inherit, or an actual that misfits.
	g.options.Arrays, g.options.Scope, g.uses.misfits = "", "", false
	g.uses.meddlers, g.uses.aliases = true, true
	var models, entries []*symbol
	for range 1 + g.below(2) {
		models = append(models, g.callbackModel())
	}
	for range g.below(2) {
		g.declareProcedure(nil)
	}
	for range 1 + g.below(2) {
		g.budget = 8
		entries = append(entries, g.declareProcedure(g.entryModel(models)))
	}
	for _, t := range g.types() {
		g.linef("procedure %s%s(v); value v; %[2]s v; %s;", showPrefix, t, printing(t, "v"))
	}
	g.caller(entries, models)
	return Program{Input: strings.Join(g.input, " "), Options: g.options, Library: true, Misassigns: g.misassigns}.with(g.lines)
}

// callbackModel chooses the heading of a callback. Without a signature Go gets numbers by value, but those of
// a procedure without a type perhaps by reference, which is the same only if there is just one.
func (g *generator) callbackModel() *symbol {
	m := &symbol{Shape: ast.Shape{Kind: ast.Procedure, Type: oneOf(g, ast.Void, ast.Integer, ast.Integer, g.someType())}}
	stated, count := g.chance(35), g.below(3)
	if m.Type == ast.Void && !stated {
		count = min(count, 1)
	}
	for range count {
		n := need{Shape: ast.Shape{Type: g.someType()}, exact: true, stated: stated, variable: stated && g.chance(50)}
		m.formals = append(m.formals, formal{need: n})
	}
	return m
}

// entryModel chooses what the formals of a procedure need that the caller calls.
func (g *generator) entryModel(models []*symbol) *symbol {
	e := &symbol{Shape: ast.Shape{Kind: ast.Procedure, Type: oneOf(g, ast.Void, g.someType(), g.someType())}, entry: true}
	add := func(n need) { e.formals = append(e.formals, formal{need: n}) }
	if g.chance(20) {
		add(need{Shape: ast.Shape{Type: ast.Integer}, depth: true, exact: true})
	}
	for range 1 + g.below(2) {
		n := need{Shape: ast.Shape{Type: g.someType()}, variable: g.chance(55), exact: true}
		if g.chance(25) {
			n.Kind, n.rank = ast.Array, oneOf(g, 1, 1, 2)
		}
		if add(n); g.chance(40) {
			add(n)
		}
	}
	if m := oneOf(g, models...); g.chance(75) {
		add(need{Shape: m.Shape, model: m})
	}
	if g.uses.jumps && g.chance(40) {
		add(need{Shape: ast.Shape{Kind: ast.Label}})
	}
	return e
}

// entryBody keeps own variables, mostly. The caller's actuals may come back and change them, so they count as meddlers.
func (g *generator) entryBody(p *symbol, formals []*symbol) {
	defer g.enter()()
	own := oneOf(g, "own ", "own ", "own ", "")
	locals := []*symbol{g.declare(&symbol{name: g.fresh("i"), Shape: ast.Shape{Type: ast.Integer}})}
	g.linef("%sinteger %s;", own, locals[0].name)
	if g.chance(40) {
		a := g.declare(&symbol{name: g.fresh("a"), Shape: ast.Shape{Kind: ast.Array, Type: ast.Integer}, bounds: []span{core}})
		g.linef("%sinteger array %s[%d:%d];", own, a.name, core.low, core.high)
		locals = append(locals, a)
	}
	for _, s := range locals {
		g.linef("%s := %[1]s + 1;", g.firstElement(s))
	}
	for i, s := range formals {
		if s.Type == ast.Integer && (s.Kind == ast.Procedure || s.Kind == ast.Simple && p.formals[i].mode == ast.ByName) {
			s.victim = oneOf(g, locals...)
		}
	}
	if g.meddler() != nil {
		if e := g.meddling(); e != "" {
			g.linef("%s;", oneOf(g, printing(ast.Integer, e), locals[0].name+" := "+e))
		}
	}
	g.body(p, formals)
	for _, s := range locals {
		g.show(s)
	}
}

// statedMode is the mode of a formal that a signature states.
func (n need) statedMode() ast.Mode {
	if n.variable {
		return ast.ByRef
	}
	return ast.ByValue
}

// signature gives the bracket after the name of a procedure formal, or "".
func (s *symbol) signature() string {
	if len(s.formals) == 0 || !s.formals[0].stated {
		return ""
	}
	var list []string
	for _, f := range s.formals {
		list = append(list, f.statedMode().String()+" "+f.Type.String())
	}
	return "(" + strings.Join(list, ", ") + ")"
}

// Procedures gives the text of a library without its caller, whose begin is the first at the start of a line.
func (p Program) Procedures() []byte {
	p.Source, _, _ = strings.Cut(p.Source, "\nbegin\n")
	return []byte(p.Text())
}

// callerStart gives the first line of a library that is the caller's concern.
func callerStart(tree *ast.Program) int {
	for _, p := range tree.Procs {
		if strings.HasPrefix(p.Object.Name, showPrefix) {
			return p.Position().Line()
		}
	}
	return tree.Main.Position().Line()
}
