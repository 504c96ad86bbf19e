package explain

import (
	"strconv"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

func (x *expander) typeOf(e ast.Expr) ast.Type { return x.program.Info.TypeOf(e) }

func isVariable(e ast.Expr) bool {
	return ast.IsVariable(e)
}

// isArray reports whether an expression is a whole array.
func isArray(e ast.Expr) bool {
	id, ok := ast.Alternatives(e)[0].(*ast.Ident)
	return ok && id.Object.Kind == ast.Array
}

// converted spells out the conversion that a formal's specification implies.
func (x *expander) converted(e ast.Expr, to ast.Type) ast.Expr {
	switch from := x.typeOf(e); {
	case from == to || !to.IsNumeric():
		return e
	case to == ast.Integer:
		return x.names.standard("entier", &ast.Binary{Op: token.Plus, X: e, Y: &ast.RealLit{Text: "0.5"}})
	}
	switch e := e.(type) {
	case *ast.IntLit:
		return &ast.RealLit{Text: strconv.FormatInt(e.Value, 10) + ".0"}
	case *ast.Unary:
		// Minus zero would be another real than zero.
		if number, ok := e.X.(*ast.IntLit); ok && number.Value != 0 {
			return &ast.Unary{Op: e.Op, X: x.converted(number, to)}
		}
	}
	return &ast.Binary{Op: token.Plus, X: e, Y: &ast.RealLit{Text: "0.0"}}
}
