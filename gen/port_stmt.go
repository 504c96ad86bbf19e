package gen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
)

// portedStatements writes what a port makes of the first statements of a list, and says how many it has used.
func (g *generator) portedStatements(list []*ir.Node) (code []jen.Code, count int) {
	if g.port == nil {
		return nil, 0
	}
	one := func(s ...jen.Code) ([]jen.Code, int) { return s, 1 }
	switch n := list[0]; {
	case n.Op == ir.OpComment:
		return one(mapped(g.prose([]string{n.Value.(string)}, nil), func(line string) jen.Code { return jen.Comment(line) })...)
	case g.isSwap(list):
		a, b := list[1].Args[0], list[2].Args[0]
		return []jen.Code{jen.List(g.expr(a), g.expr(b)).Op("=").List(g.expr(b), g.expr(a))}, 3
	case g.passesOn(list) > 0:
		count = g.passesOn(list)
		return []jen.Code{jen.Return(g.expr(failing(list[count-2]).Args[0]))}, count
	case takesResult(list) && ignoresError(list[1]):
		return []jen.Code{jen.List(g.variable(n.Var), jen.Id("_")).Op(":=").Add(g.expr(failing(list[1]).Args[0]))}, 2
	case takesResult(list):
		call := jen.List(g.variable(n.Var), jen.Id(errName)).Op(":=").Add(g.expr(failing(list[1]).Args[0]))
		return []jen.Code{call, g.checked(list[1], jen.Null())}, 2
	case isZeroDecl(n) && g.port.literals[n.Var] != nil:
		return one(jen.Var().Add(g.variable(n.Var)).Func().Add(g.signature(g.port.literals[n.Var])))
	case isZeroDecl(n):
		names := []jen.Code{g.variable(n.Var)}
		for count = 1; count < len(list) && isZeroDecl(list[count]) && list[count].Var.Type.Equal(n.Var.Type) && !takesResult(list[count:]); count++ {
			names = append(names, g.variable(list[count].Var))
		}
		return []jen.Code{jen.Var().List(names...).Add(g.typ(n.Var.Type))}, count
	case n.Op == ir.OpDecl:
		return one(append(g.closureDoc(n), g.declaration(n).Add(g.offsetNote(n.Var)))...)
	case n.Op == ir.OpBlock:
		return one(g.labelled(n.Body[1], g.loop(n.Body[1], g.declaration(n.Body[0]))))
	case len(list) > 1 && startsLoop(n, list[1]) && !ir.Same(n, list[1].Post[0]):
		return []jen.Code{g.labelled(list[1], g.loop(list[1], g.simple(n)))}, 2
	case n.Op == ir.OpLoop || n.Op == ir.OpEach:
		return one(g.labelled(n, g.statement(n)))
	case n.Op == ir.OpReturn && g.port.current.Fails:
		return one(jen.Return(append(g.exprs(n.Args), g.errorOf(n))...))
	case failing(n) != nil:
		return one(g.try(n))
	case isLadder(n):
		return one(g.ladder(n))
	}
	return nil, 0
}

func (g *generator) declaration(n *ir.Node) *jen.Statement {
	if x := n.Args[0]; x.Op == ir.OpConst && !x.Type.IsScalar() {
		return jen.Var().Add(g.variable(n.Var), g.typ(n.Var.Type))
	}
	return g.variable(n.Var).Op(":=").Add(g.realTyped(n.Args[0]))
}

func (g *generator) labelled(loop *ir.Node, code *jen.Statement) *jen.Statement {
	if loop.Label == nil {
		return code
	}
	return jen.Id(g.names.of[loop.Label]).Op(":").Line().Add(code)
}

// isSwap reports whether a list starts with t := a; a = b; b = t, where neither place depends on the other.
func (g *generator) isSwap(list []*ir.Node) bool {
	if len(list) < 3 || list[0].Op != ir.OpDecl || len(list[0].Args) == 0 || list[1].Op != ir.OpAssign || list[2].Op != ir.OpAssign {
		return false
	}
	t, a, b := list[0].Var, list[1].Args[0], list[2].Args[0]
	if len(g.names.uses[t]) != 2 || !list[2].Args[1].Loads(t) || !ir.Same(list[0].Args[0], a) || !ir.Same(list[1].Args[1], b) {
		return false
	}
	return repeatable(a) && repeatable(b) && !ir.Any(b.Args, func(n *ir.Node) bool {
		return n.Type == a.Type && (n.Op == ir.OpDeref || n.Op == ir.OpItem && a.Op != ir.OpLoad || n.Op == ir.OpLoad && (a.Op == ir.OpDeref || a.Loads(n.Var)))
	})
}

// rungs gives an if statement and those that are all of an else part, in turn.
func rungs(n *ir.Node) []*ir.Node {
	list := ir.List(n)
	for len(n.Else) == 1 && n.Else[0].Op == ir.OpIf && failing(n.Else[0]) == nil {
		n = n.Else[0]
		list = append(list, n)
	}
	return list
}

// isLadder reports whether an if statement has so many branches that a switch is clearer, and can be one.
func isLadder(n *ir.Node) bool {
	if n.Op != ir.OpIf {
		return false
	}
	list := rungs(n)
	fits := len(list) > 2 || len(list) == 2 && (ladderTag(list) != nil || len(list[1].Else) > 0)
	ir.Walk(n, func(m *ir.Node) bool {
		fits = fits && (m.Op != ir.OpBreak || m.Label != nil) && m.Op != ir.OpMark
		return fits && m.Op != ir.OpLoop && m.Op != ir.OpEach
	})
	return fits
}

// alternatives splits a condition at each ||.
func alternatives(x *ir.Node) []*ir.Node {
	if x.Op == ir.OpOrElse {
		return append(alternatives(x.Args[0]), alternatives(x.Args[1])...)
	}
	return ir.List(x)
}

// ladderTag gives the integer that every test compares with constants of its own, or nil.
func ladderTag(list []*ir.Node) (tag *ir.Node) {
	var seen []any
	for _, n := range list {
		for _, x := range alternatives(n.Args[0]) {
			if x.Op != ir.OpEqual || x.Args[1].Op != ir.OpConst || x.Args[1].Type != ir.Int || slices.Contains(seen, x.Args[1].Value) ||
				tag != nil && !ir.Same(tag, x.Args[0]) || !repeatable(x) {
				return nil
			}
			tag, seen = x.Args[0], append(seen, x.Args[1].Value)
		}
	}
	return tag
}

func (g *generator) ladder(n *ir.Node) *jen.Statement {
	list := rungs(n)
	tag := ladderTag(list)
	arms := mapped(list, func(rung *ir.Node) jen.Code {
		tests := rung.Args
		if tag != nil {
			tests = alternatives(rung.Args[0])
			for i, x := range tests {
				tests[i] = x.Args[1]
			}
		}
		return jen.Case(g.exprs(tests)...).Block(g.statements(rung.Body)...)
	})
	if otherwise := list[len(list)-1].Else; len(otherwise) > 0 {
		arms = append(arms, jen.Default().Block(g.statements(otherwise)...))
	}
	if tag != nil {
		return jen.Switch(g.expr(tag)).Block(arms...)
	}
	return jen.Switch().Block(arms...)
}

// longStatement is the size, in nodes, of a statement that gets a blank line after it.
const longStatement = 60

// paragraphs writes the body of a function, with blank lines around its long statements and before its comments.
func (g *generator) paragraphs(body []*ir.Node) (code []jen.Code) {
	isLong := func(n *ir.Node) bool {
		return len(n.Body) > 0 && ir.Size(ir.List(n)) > longStatement || ir.Any(n.Args, func(m *ir.Node) bool { return m.Op == ir.OpClosure && m.Func.Name != "" })
	}
	start := 0
	for i := 1; i <= len(body); i++ {
		if i < len(body) {
			before, n := body[i-1], body[i]
			opens := n.Op == ir.OpComment || n.Op == ir.OpMark || len(n.Body) == 0 && isLong(n) && !isZeroDecl(before)
			if before.Op == ir.OpComment || before.Op == ir.OpMark || !opens && (!isLong(before) || i == len(body)-1 && n.Op == ir.OpReturn) {
				continue
			}
		}
		if start > 0 {
			code = append(code, jen.Empty())
		}
		code, start = append(code, g.statements(body[start:i])...), i
	}
	return code
}
