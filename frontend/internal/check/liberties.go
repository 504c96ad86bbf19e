package check

import (
	"strconv"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// What a dialect's compiler did unasked is written into the tree here, so that no later stage knows of it.

// rounded turns a real operand of integer division into entier(e + 0.5), where the dialect allows one.
func (c *checker) rounded(e ast.Expr, t ast.Type) (ast.Expr, ast.Type) {
	if !c.env.RealDiv || t != ast.Real {
		return e, t
	}
	at := ast.AtNode(e)
	half := &ast.Binary{At: at, Op: token.Plus, OpPos: at.Pos, X: e, Y: &ast.RealLit{At: at, Value: 0.5, Text: "0.5"}}
	call := &ast.Call{At: at, Name: ast.NewIdent(at, c.env.Standard("entier", 1)), Args: []*ast.Actual{{Value: half}}}
	return call, c.value(call)
}

// collate turns a relation between strings into one between their order and 0, and gives the type of that order.
func (c *checker) collate(e *ast.Binary) ast.Type {
	at := ast.AtNode(e)
	e.X = &ast.Call{At: at, Name: ast.NewIdent(at, c.env.Standard("compare_strings", 2)), Args: []*ast.Actual{{Value: e.X}, {Value: e.Y}}}
	e.Y = &ast.IntLit{At: at}
	c.value(e.Y)
	return c.value(e.X)
}

// hasRealPower reports whether the dialect makes an integer real when it is raised to an exponent.
func (c *checker) hasRealPower(exponent ast.Expr) bool {
	_, constant := ast.Unparen(exponent).(*ast.IntLit)
	return c.env.RealPowers && (!constant || !c.env.WholeConstantPowers)
}

// asReal turns the integer base of a power into a real one.
func asReal(e ast.Expr) ast.Expr {
	at := ast.AtNode(e)
	if literal, ok := e.(*ast.IntLit); ok {
		return &ast.RealLit{At: at, Value: float64(literal.Value), Text: strconv.FormatInt(literal.Value, 10) + ".0"}
	}
	one := &ast.RealLit{At: at, Value: 1, Text: "1.0"}
	return &ast.Paren{At: at, X: &ast.Binary{At: at, Op: token.Times, OpPos: at.Pos, X: one, Y: e}}
}

// isPositive makes a condition of a number.
func isPositive(e ast.Expr) ast.Expr {
	at := ast.AtNode(e)
	return &ast.Binary{At: at, Op: token.Greater, OpPos: at.Pos, X: &ast.Paren{At: at, X: e}, Y: &ast.IntLit{At: at}}
}
