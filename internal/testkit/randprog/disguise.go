package randprog

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// What this file adds to a program changes its translation, but not what it does.

// awkwardNames mean something to Go, or are those that the translation invents.
var awkwardNames = strings.Fields(`t t2 t3 slot slot2 cell rt env main init len int64 float64 bool nil func type range map
	select default break target target2 at done exit otherwise subscript element body pending first trips round limit state
	machine program low high args arg1 algolSource result channel arrive operand base actual error any panic`)

func (g *generator) fresh(prefix string) string {
	if g.uses.awkwardNames && prefix != integerLabel && len(g.awkward) > 0 && g.chance(60) {
		i := g.below(len(g.awkward))
		name := g.awkward[i]
		g.awkward = slices.Delete(g.awkward, i, i+1)
		return name
	}
	g.serial++
	name := fmt.Sprint(prefix, g.serial)
	if slices.Contains(awkwardNames, name) {
		// The program may draw that name too.
		return name + "x"
	}
	return name
}

// Text is the source, with its statements broken over several lines if Spread is set.
func (p Program) Text() string {
	if !p.Spread {
		return p.Source
	}
	var b strings.Builder
	for line := range strings.Lines(p.Source) {
		for i, r := range line {
			// A line keeps its breaks when shrinking drops others.
			if r == ' ' && i > indentation(line) && !strings.Contains(line, `"`) && crc32.ChecksumIEEE([]byte(line[:i]))%3 == 0 {
				r = '\n'
			}
			b.WriteRune(r)
		}
	}
	return b.String()
}

// reverseDeclarations puts procedures before what they use. The declarations start on the given line.
func (g *generator) reverseDeclarations(first int) {
	var reversed []string
	for start := first; start < len(g.lines); {
		end := extent(g.lines, start)
		reversed, start = slices.Concat(g.lines[start:end], reversed), end
	}
	copy(g.lines[first:], reversed)
}

// declareMisfits declares procedures with more formals than any other has.
func (g *generator) declareMisfits() {
	for _, t := range []ast.Type{ast.Void, ast.Integer, ast.Real, ast.Boolean, ast.String} {
		g.linef("%s misfit%s(a, b, c, d, e); integer a, b, c, d, e; ;", ast.Shape{Kind: ast.Procedure, Type: t}, t)
	}
}

// misfitCall writes a call that is never executed, with actuals that leave only tagged values for some formals.
func (g *generator) misfitCall(p *symbol) {
	var actuals []string
	for _, f := range p.formals {
		actual := g.actual(f, false, 0)
		switch {
		case f.unspecified && f.mode != ast.ByVar && g.chance(80):
			actual = oneOf(g, "true", "1.5", "misfit")
		case f.Kind == ast.Procedure && g.chance(80):
			actual = "misfit" + f.Type.String()
		case actual == "":
			return
		}
		actuals = append(actuals, actual)
	}
	if actuals != nil {
		g.linef("if false then %s(%s);", p.name, strings.Join(actuals, ", "))
	}
}
