package randprog

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// features are what one program may use. A program with few features uses each often, and leaves
// the optimiser free to do what the others would forbid.
type features struct {
	reals, strings, modes, jumps, own, wholeArrays, large, procedureFormals bool
	unspecified, defaults, cheats, kernels                                  bool
	misfits, awkwardNames, comments, standardActuals, recursion             bool
	meddlers, aliases, deep                                                 bool
}

type generator struct {
	t       *rapid.T
	uses    features
	options frontend.Options
	lines   []string
	input   []string
	indent  int
	// awkward holds the awkward names that are still free.
	awkward []string
	// scope holds the visible names, the innermost last.
	scope []*symbol
	// function is the innermost procedure being written, or nil.
	function *symbol
	// budget is the number of statements left to write, and serial makes names distinct.
	budget, serial int
	// pure forbids calls, as loops that the optimiser can prove things about need.
	pure bool
	// misassigns becomes the program's Misassigns.
	misassigns bool
}

// A symbol is a declared name or a formal.
type symbol struct {
	name string
	ast.Shape
	// bounds are subscripts that an array surely has, or the values of a controlled variable.
	bounds []span
	// readOnly keeps statements from assigning to it, and constant keeps callees from it too.
	readOnly, constant bool
	// hidden marks a name that hides outer ones but cannot be used here.
	hidden  bool
	formals []formal
	// indirect marks a procedure formal, and open a procedure whose body is being written.
	indirect, open, called bool
	// depth names the formal that bounds a procedure's recursion, if it has one.
	depth string
	// entry marks the model of a library's procedure that its caller calls.
	entry bool
	// victim is the variable that a meddler changes.
	victim *symbol
}

type span struct{ low, high int64 }

// core are the subscripts that every array has that is passed or assigned as a whole.
var core = span{0, 2}

func newGenerator(t *rapid.T) *generator {
	g := &generator{t: t, budget: 16, awkward: slices.Clone(awkwardNames)}
	g.uses = features{
		reals: g.chance(50), strings: g.chance(15), modes: g.chance(55), jumps: g.chance(45), own: g.chance(25),
		wholeArrays: g.chance(30), large: g.chance(30), procedureFormals: g.chance(45), unspecified: g.chance(15),
		defaults: g.chance(15), cheats: g.chance(6), kernels: g.chance(45),
		misfits: g.chance(12), awkwardNames: g.chance(20), comments: g.chance(15), standardActuals: g.chance(15), recursion: g.chance(25),
		meddlers: g.chance(45), aliases: g.chance(35), deep: g.chance(4),
	}
	if g.uses.misfits {
		g.uses.unspecified, g.uses.procedureFormals = true, true
	}
	if g.chance(15) {
		g.options.Pass = oneOf(g, ast.PassNames...)
	}
	if g.chance(25) {
		g.options.Arrays = "indirect"
	}
	if g.chance(10) {
		g.options.Report = "revised"
	}
	g.chooseVariants()
	return g
}

var bit = rapid.Bool()

// below draws from 0 to n-1 evenly, which rapid's own integers do not.
func (g *generator) below(n int) int {
	for {
		x := 0
		for range bits.Len(uint(n - 1)) {
			if x *= 2; bit.Draw(g.t, "") {
				x++
			}
		}
		if x < n {
			return x
		}
	}
}

func (g *generator) between(low, high int64) int64 { return low + int64(g.below(int(high-low+1))) }
func (g *generator) chance(percent int) bool       { return g.below(64)*100 >= (100-percent)*64 }

func oneOf[T any](g *generator, choices ...T) T { return choices[g.below(len(choices))] }

// An option makes a text, or gives "" if it cannot here. Its weight counts only when it is allowed.
type option struct {
	weight  int
	allowed bool
	make    func() string
}

func (g *generator) choose(options ...option) string {
	for {
		var lots []int
		for i, o := range options {
			if o.allowed {
				lots = append(lots, slices.Repeat([]int{i}, o.weight)...)
			}
		}
		i := oneOf(g, lots...)
		if text := options[i].make(); text != "" {
			return text
		}
		options[i].allowed = false
	}
}

// find picks a visible symbol that suits, or nil. Inner ones are likelier.
func (g *generator) find(suits func(*symbol) bool) *symbol {
	var found []*symbol
	seen := map[string]bool{}
	for _, s := range slices.Backward(g.scope) {
		if !seen[s.name] && !s.hidden && suits(s) {
			found = append(found, s)
		}
		seen[s.name] = true
	}
	if len(found) == 0 {
		return nil
	}
	if g.chance(50) {
		found = found[:min(len(found), 2)]
	}
	return oneOf(g, found...)
}

func (g *generator) declare(s *symbol) *symbol {
	g.scope = append(g.scope, s)
	return s
}

// enter opens a scope, and returns the function that closes it.
func (g *generator) enter() func() {
	n := len(g.scope)
	return func() { g.scope = g.scope[:n] }
}

func (g *generator) linef(format string, args ...any) {
	g.lines = append(g.lines, strings.Repeat(" ", g.indent)+fmt.Sprintf(format, args...))
}

// nested writes "head begin", the lines of body, and "end;".
func (g *generator) nested(head string, body func()) {
	g.linef("%s", strings.TrimSpace(head+" begin"))
	g.indent++
	body()
	g.indent--
	g.linef("end;")
}

func (g *generator) program() Program {
	if g.chance(20) {
		return g.library()
	}
	if g.uses.standardActuals {
		g.declareStandard("iabs", ast.Integer, ast.Integer)
		g.declareStandard("sign", ast.Integer, ast.Real)
		if g.uses.reals {
			g.declareStandard("abs", ast.Real, ast.Real)
		}
	}
	g.nested("", func() {
		if g.uses.misfits {
			g.declareMisfits()
		}
		g.block(true)
	})
	g.lines[len(g.lines)-1] = "end"
	return Program{Input: strings.Join(g.input, " "), Options: g.options, Optimise: g.uses.deep}.with(g.lines)
}

// declareStandard lets a standard function be called and passed like a declared one.
func (g *generator) declareStandard(name string, result, argument ast.Type) {
	f := formal{need: need{Shape: ast.Shape{Type: argument}}, mode: ast.ByValue}
	g.declare(&symbol{name: name, Shape: ast.Shape{Kind: ast.Procedure, Type: result}, formals: []formal{f}, indirect: true})
}

func (g *generator) someType() ast.Type {
	switch {
	case g.uses.reals && g.chance(35):
		return ast.Real
	case g.uses.strings && g.chance(25):
		return ast.String
	case g.chance(10):
		return ast.Boolean
	}
	return ast.Integer
}

// convertible gives t, or now and then the other numeric type.
func (g *generator) convertible(t ast.Type) ast.Type {
	if g.uses.reals && t.IsNumeric() && g.chance(25) {
		return ast.Integer + ast.Real - t
	}
	return t
}

// types lists those that the program uses.
func (g *generator) types() (types []ast.Type) {
	for t, used := range []bool{ast.Integer: true, ast.Real: g.uses.reals, ast.Boolean: true, ast.String: g.uses.strings} {
		if used {
			types = append(types, ast.Type(t))
		}
	}
	return types
}
