package grammar

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// No name is bound yet, so these questions about a draft go by spelling.

// isName reports whether n is one that the text has, and not that of an operator.
func isName(n ast.Node) bool {
	id, ok := n.(*ast.Ident)
	return ok && id.End != 0
}

func mentions(root ast.Node, name string) bool {
	return draft.Contains(root, func(n ast.Node) bool {
		id, ok := n.(*ast.Ident)
		return ok && strings.EqualFold(id.Name, name)
	})
}

func assigns(root ast.Node, name string) bool {
	return draft.Contains(root, func(n ast.Node) bool {
		id := assignedName(n)
		return id != nil && strings.EqualFold(id.Name, name)
	})
}

// assignedName gives the variable or the array to which a statement assigns, or nil.
func assignedName(n ast.Node) *ast.Ident {
	var target ast.Expr
	switch n := n.(type) {
	case *ast.Update:
		target = n.Target
	case *ast.For:
		target = n.Var
	}
	if element, ok := target.(*ast.Index); ok {
		return element.Name
	}
	id, _ := target.(*ast.Ident)
	return id
}
