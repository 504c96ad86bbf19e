package randprog

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// chooseVariants now and then picks a rule on which textbooks differ, with the features that make it matter.
func (g *generator) chooseVariants() {
	if g.chance(15) {
		g.options.Scope = oneOf(g, ast.ScopeNames[1:]...)
		g.uses.procedureFormals = g.uses.procedureFormals || g.chance(50)
	}
	if !g.chance(15) {
		return
	}
	g.uses.modes, g.uses.aliases, g.uses.meddlers = true, true, true
	if g.chance(50) {
		g.options.CopyBack = "right-to-left"
	}
	if g.options.CopyBack == "" || g.chance(50) {
		g.options.Locate = "return"
	}
	if g.chance(40) {
		g.options.Pass = oneOf(g, "result", "value-result")
	}
}

// hidingChance is how likely a variable is to have the name of an outer one, without which scope does not matter.
func (g *generator) hidingChance() int {
	if g.options.Scope != "" {
		return 70
	}
	return 15
}

// arrayName gives a name for a new array. Under dynamic scope it may hide one of the same type and rank.
func (g *generator) arrayName(shape ast.Shape, rank int, siblings []*symbol) string {
	if g.options.Scope != "" && g.chance(50) {
		outer := g.find(func(s *symbol) bool { return s.Shape == shape && len(s.bounds) == rank && !s.constant })
		if outer != nil && !slices.ContainsFunc(siblings, func(s *symbol) bool { return s.name == outer.name }) {
			return outer.name
		}
	}
	return g.fresh("a")
}
