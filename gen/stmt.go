package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
)

func (g *generator) statements(list []*ir.Node) []jen.Code {
	var out []jen.Code
	for i := 0; i < len(list); i++ {
		n := list[i]
		if own, count := g.portedStatements(list[i:]); count > 0 {
			out, i = append(out, own...), i+count-1
			continue
		}
		switch {
		case n.Op == ir.OpComment:
			for _, line := range commentLines([]string{n.Value.(string)}) {
				out = append(out, jen.Comment(line))
			}
		case isZeroDecl(n):
			names := []jen.Code{g.variable(n.Var)}
			for ; i+1 < len(list) && isZeroDecl(list[i+1]) && list[i+1].Var.Type.Equal(n.Var.Type); i++ {
				names = append(names, g.variable(list[i+1].Var))
			}
			out = append(out, g.hint(n.Site).Var().List(names...).Add(g.typ(n.Var.Type)))
		case i+1 < len(list) && g.port == nil && startsLoop(n, list[i+1]):
			i++
			out = append(out, g.hint(list[i].Site).Add(g.loop(list[i], g.simple(n))))
		default:
			doc := g.closureDoc(n)
			if len(doc) > 0 && i > 0 && list[i-1].Op == ir.OpComment {
				out = append(out, jen.Empty())
			}
			out = append(append(out, doc...), g.hint(n.Site).Add(g.statement(n)))
		}
	}
	return out
}

func isZeroDecl(n *ir.Node) bool { return n.Op == ir.OpDecl && len(n.Args) == 0 }

// closureDoc gives a nested procedure the comment that a top-level one has.
func (g *generator) closureDoc(n *ir.Node) []jen.Code {
	v := n.Assigned()
	if n.Op == ir.OpDecl {
		v = n.Var
	}
	if v == nil || n.Args[len(n.Args)-1].Op != ir.OpClosure {
		return nil
	}
	return mapped(g.docLines(g.names.of[v], n.Args[len(n.Args)-1].Func), func(line string) jen.Code { return jen.Comment(line) })
}

// startsLoop reports whether n gives the first value to what the loop after it steps.
func startsLoop(n, loop *ir.Node) bool {
	return n.Op == ir.OpAssign && loop.Op == ir.OpLoop && len(loop.Post) == 1 && loop.Post[0].Op == ir.OpAssign &&
		ir.Same(n.Args[0], loop.Post[0].Args[0]) && ir.OneSite(n, loop.Args[0], loop.Post[0])
}

func (g *generator) statement(n *ir.Node) *jen.Statement {
	switch n.Op {
	case ir.OpDecl:
		if value := n.Args[0]; value.Op == ir.OpConst && value.Type != ir.Bool && value.Type != ir.String {
			return jen.Var().Add(g.variable(n.Var), g.typ(n.Var.Type)).Op("=").Add(g.expr(value))
		}
		return g.variable(n.Var).Op(":=").Add(g.expr(n.Args[0]))
	case ir.OpIf:
		return g.ifStatement(n)
	case ir.OpBlock:
		return jen.Block(g.statements(n.Body)...)
	case ir.OpLoop:
		return g.loop(n, nil)
	case ir.OpEach:
		return g.rangeLoop(n)
	case ir.OpSwitch:
		return g.switchStatement(n)
	case ir.OpBreak, ir.OpContinue:
		return jen.Id(n.Op.String()).Id(g.names.of[n.Label])
	case ir.OpMark:
		return jen.Id(g.names.of[n.Label]).Op(":")
	case ir.OpGoto:
		return jen.Goto().Id(g.names.of[n.Label])
	case ir.OpReturn:
		return jen.Return(g.exprs(n.Args)...)
	case ir.OpAssign, ir.OpDo:
		return g.simple(n)
	}
	panic(ir.Unexpected(n))
}

// simple writes an assignment or a call.
func (g *generator) simple(n *ir.Node) *jen.Statement {
	x := n.Args[len(n.Args)-1]
	if n.Op == ir.OpDo {
		if x.Op == ir.OpCall || x.Op == ir.OpPrim {
			return g.expr(x)
		}
		return jen.Id("_").Op("=").Add(g.expr(x))
	}
	target, op := n.Args[0], binaryOperators[x.Op]
	if op.level != sumLevel && (op.level != productLevel || g.rounds(x)) || x.Checked || !ir.Same(target, x.Args[0]) || !repeatable(target) {
		return g.expr(target).Op("=").Add(g.expr(x))
	}
	if one, _ := x.Args[1].IntValue(); (one == 1 || g.port != nil && x.Args[1].Value == 1.0) && op.level == sumLevel {
		return g.expr(target).Op(op.text + op.text)
	}
	if step, _ := x.Args[1].Value.(float64); step < 0 && x.Op == ir.OpAdd {
		return g.expr(target).Op("-=").Add(g.expr(ir.Const(-step)))
	}
	return g.expr(target).Op(op.text + "=").Add(g.operand(x.Args[1], 0, op.level == sumLevel))
}

// repeatable reports whether locating a target once is the same as locating it twice in a row.
func repeatable(target *ir.Node) bool {
	return !ir.Any(target.Args, func(n *ir.Node) bool { return n.Op == ir.OpCall || n.Op == ir.OpPrim })
}

func (g *generator) ifStatement(n *ir.Node) *jen.Statement {
	return g.branches(jen.If(g.expr(n.Args[0])), n)
}

func (g *generator) branches(heading *jen.Statement, n *ir.Node) *jen.Statement {
	s := heading.Block(g.statements(n.Body)...)
	switch {
	case len(n.Else) == 1 && n.Else[0].Op == ir.OpIf && failing(n.Else[0]) == nil:
		return s.Else().Add(g.hint(n.Else[0].Site), g.ifStatement(n.Else[0]))
	case len(n.Else) > 0:
		return s.Else().Block(g.statements(n.Else)...)
	}
	return s
}

func (g *generator) loop(n *ir.Node, first *jen.Statement) *jen.Statement {
	test := jen.Empty()
	if n.Args[0].Value != true {
		test = g.expr(n.Args[0])
	}
	if len(n.Post) == 0 {
		return jen.For(test).Block(g.statements(n.Body)...)
	}
	if first == nil {
		first = jen.Empty()
	}
	return jen.For(first, test, g.simple(n.Post[0])).Block(g.statements(n.Body)...)
}

// rangeLoop lets the range clause assign the controlled variable, if that is all the element is for.
func (g *generator) rangeLoop(n *ir.Node) *jen.Statement {
	target, body := g.variable(n.Var).Op(":="), n.Body
	if len(body) > 0 && body[0].Assigned() != nil && body[0].Args[1].Loads(n.Var) && len(g.names.uses[n.Var]) == 2 {
		target, body = g.variable(body[0].Assigned()).Op("="), body[1:]
	}
	return jen.For(jen.Id("_").Op(",").Add(target).Range().Add(g.expr(n.Args[0]))).Block(g.statements(body)...)
}

func (g *generator) switchStatement(n *ir.Node) *jen.Statement {
	arm := func(body []*ir.Node) []jen.Code {
		list := g.statements(body)
		for i := len(body) - 1; i >= 0 && (body[i].Op == ir.OpMark || body[i].Op == ir.OpComment); i-- {
			if body[i].Op == ir.OpMark {
				return append(list, jen.Op(";"))
			}
		}
		return list
	}
	arms := mapped(n.Body, func(c *ir.Node) jen.Code { return jen.Case(g.exprs(c.Args)...).Block(arm(c.Body)...) })
	if len(n.Else) > 0 {
		arms = append(arms, jen.Default().Block(arm(n.Else)...))
	}
	return jen.Switch(g.typed(n.Args[0], true)).Block(arms...)
}
