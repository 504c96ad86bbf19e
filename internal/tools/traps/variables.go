package traps

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
)

// variablesIn lists the variables and arrays that expressions name, each once.
func variablesIn(list ...ast.Expr) (variables []*ast.Object) {
	for _, e := range list {
		ast.Walk(e, func(n ast.Node) bool {
			if id, ok := n.(*ast.Ident); ok && isVariable(id) && !slices.Contains(variables, id.Object) {
				variables = append(variables, id.Object)
			}
			return len(variables) < searchLimit
		})
	}
	return variables
}

// overlap reports whether two actuals are surely one variable, or an array and its element.
func overlap(x, y ast.Expr) bool {
	if !isVariable(x) || ast.Named(x) != ast.Named(y) {
		return false
	}
	_, xElement := x.(*ast.Index)
	_, yElement := y.(*ast.Index)
	return !xElement || !yElement || !callsAnything(x) && printer.Expr(x) == printer.Expr(y)
}

func callsAnything(e ast.Expr) (calls bool) {
	ast.Walk(e, func(n ast.Node) bool {
		id, ok := n.(*ast.Ident)
		calls = calls || ok && id.Object.Kind == ast.Procedure
		return !calls
	})
	return calls
}

// isIndex reports whether the actual for a formal is a simple variable on which another by-name
// actual of the call depends, as i is in sum(i, 1, n, x[i]).
func isIndex(e *ast.Call, f *ast.Object) bool {
	all := call{e, f.Owner}.bindings()
	own := all[slices.IndexFunc(all, func(b binding) bool { return b.Object == f })]
	id, simple := own.actual.(*ast.Ident)
	return simple && id.Object.Kind != ast.Array && slices.ContainsFunc(all, func(b binding) bool {
		return b != own && b.Mode == ast.ByName && slices.Contains(variablesIn(b.actual), id.Object)
	})
}
