package randprog

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A cost that doubles with each level of nesting shows only beyond some thirty levels.
const shallowest, deepest = 32, 44

// tower writes one statement that is nested deeply, and that runs each level once.
func (g *generator) tower() {
	height := int(g.between(shallowest, deepest))
	if g.chance(50) {
		g.callTower(height)
	} else {
		g.nested("", func() { g.storey(height, g.chance(50)) })
	}
}

// callTower nests calls in the actuals of calls, which become thunks within thunks.
func (g *generator) callTower(height int) {
	name, mode := g.fresh("p"), oneOf(g, "", "", "need b;", "value a;")
	var calls strings.Builder
	for range height {
		fmt.Fprintf(&calls, "%s(%s, ", name, g.expression(ast.Integer, 0))
	}
	g.nested("", func() {
		g.linef("integer procedure %s(a, b); %s integer a, b; %[1]s := sign(a) + b;", name, mode)
		g.linef("%s;", printing(ast.Integer, calls.String()+"1"+strings.Repeat(")", height)))
	})
}

// storey writes the inside of a block that holds so many further ones: procedures or, if mixed, also statements.
func (g *generator) storey(height int, mixed bool) {
	defer g.enter()()
	v := g.declare(&symbol{name: g.fresh("i"), Shape: ast.Shape{Type: ast.Integer}})
	g.linef("integer %s;", v.name)
	above := func() { g.storey(height-1, mixed) }
	switch {
	case height == 0:
		g.statements(2)
	case mixed && g.chance(30):
		g.nested(oneOf(g, "", "if "+v.name+" = 0 then", "for "+v.name+" := 1 step 1 until 1 do"), above)
	default:
		// The procedure is not put in scope, so that nothing else calls it.
		p := &symbol{name: g.fresh("p"), Shape: ast.Shape{Kind: ast.Procedure}}
		outer := g.function
		g.function = p
		g.nested("procedure "+p.name+";", above)
		g.function = outer
		g.linef("%s := %s;", v.name, g.expression(ast.Integer, 0))
		g.linef("%s;", p.name)
	}
	if g.chance(20) {
		g.show(v)
	}
}
