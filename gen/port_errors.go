package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// This file writes the calls of a port that may return an error.

func (g *generator) errorOf(n *ir.Node) *jen.Statement {
	switch n.Failure() {
	case nil:
		return jen.Nil()
	case ir.PassedOn:
		return jen.Id(errName)
	}
	return jen.Id(g.names.of[n.Failure()])
}

// failing gives the test of an if statement that makes a call which may fail, or nil.
func failing(n *ir.Node) *ir.Node {
	if n.Op != ir.OpIf {
		return nil
	}
	test := n.Args[0]
	if test.Op == ir.OpNot {
		test = test.Args[0]
	}
	if test.Prim != prim.GoFailed {
		return nil
	}
	return test
}

// takesResult reports whether a list starts with the declaration of a variable for such a call's value.
func takesResult(list []*ir.Node) bool {
	if len(list) < 2 || !isZeroDecl(list[0]) || failing(list[1]) == nil {
		return false
	}
	args := failing(list[1]).Args
	return len(args) == 2 && args[1].Var == list[0].Var
}

// passesOn counts the first statements of a list, if they only return what such a call returns.
func (g *generator) passesOn(list []*ir.Node) int {
	at := 0
	if takesResult(list) {
		at = 1
	}
	if len(list) < at+2 || failing(list[at]) == nil || list[at+1].Op != ir.OpReturn || list[at+1].Failure() != nil {
		return 0
	}
	n, result := list[at], list[at+1].Args
	if n.Args[0].Op == ir.OpNot || len(n.Else) > 0 || len(n.Body) != 1 || n.Body[0].Failure() != ir.PassedOn ||
		!failing(n).Args[0].Type.Equal(g.port.current.Result) || len(result) != at || at == 1 && !result[0].Loads(list[0].Var) {
		return 0
	}
	return at + 2
}

// ignoresError reports whether the caller goes on in the same way, whether the call fails or not.
func ignoresError(n *ir.Node) bool { return len(n.Body)+len(n.Else) == 0 }

func (g *generator) try(n *ir.Node) *jen.Statement {
	args, results := failing(n).Args, []jen.Code{jen.Id(errName)}
	call := g.expr(args[0])
	switch {
	case ignoresError(n) && len(args) == 2:
		return jen.List(g.variable(args[1].Var), jen.Id("_")).Op("=").Add(call)
	case ignoresError(n) && args[0].Type != ir.Void:
		return jen.Id("_, _").Op("=").Add(call)
	case ignoresError(n):
		return jen.Id("_").Op("=").Add(call)
	case len(args) == 2:
		// The variable is declared further up, so the error needs a declaration of its own.
		return jen.Block(jen.Var().Id(errName).Error(), g.checked(n, jen.List(g.variable(args[1].Var), jen.Id(errName)).Op("=").Add(call).Op(";")))
	case args[0].Type != ir.Void:
		results = append([]jen.Code{jen.Id("_")}, results...)
	}
	return g.checked(n, jen.List(results...).Op(":=").Add(call).Op(";"))
}

// checked writes an if statement on the error, with a first statement.
func (g *generator) checked(n *ir.Node, first *jen.Statement) *jen.Statement {
	operator := "!="
	if n.Args[0].Op == ir.OpNot {
		operator = "=="
	}
	return g.branches(jen.If(first.Id(errName).Op(operator).Nil()), n)
}
