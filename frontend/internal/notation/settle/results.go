package settle

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// Free Pascal lets a function read the value that it has been given so far. A local stands for that.

// namesResult tells whether the bare name of a function, in its own body, is its value or a call.
// Without parameters it is a call, as in standard Pascal, unless the function certainly has a value by then.
func (s *settler) namesResult(function *ast.Proc, id *ast.Ident) bool {
	if len(function.Formals) > 0 {
		return s.assigned.has(id.Name) || s.results[function] != nil
	}
	valued := slices.ContainsFunc(function.Body.(*ast.Block).Stmts, func(stmt ast.Stmt) bool {
		u, ok := stmt.(*ast.Update)
		return ok && u.End <= id.Pos.Offset && ast.Named(u.Target) != nil && (ast.Named(u.Target) == function.Object || ast.Named(u.Target) == s.results[function])
	})
	if !valued || s.notation != draft.Pascal || s.passesProcedures && isActual(function.Body, func(e ast.Expr) bool { return e == id }) {
		return false
	}
	s.assume(id, "%s is taken for the function's value so far, as in Free Pascal", id.Name).Suggest("%s() calls it again", id.Name)
	return true
}

// isActual reports whether an expression that passes a test is an actual, or has its address taken.
func isActual(root ast.Node, test func(ast.Expr) bool) bool {
	return draft.Contains(root, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Call:
			return slices.ContainsFunc(actuals(n), test)
		case *ast.Address:
			return test(n.X)
		}
		return false
	})
}

// resultOf makes a name mean the value that a function has been given so far.
func (s *settler) resultOf(function *ast.Proc, id *ast.Ident) *ast.Ident {
	if s.results[function] == nil {
		s.results[function] = &ast.Object{Name: function.Object.Name + "Result", Pos: id.Pos, Shape: ast.Shape{Type: function.Object.Type}, Owner: function}
		s.Traits[s.results[function]] = s.Traits[function.Object] & draft.Character
	}
	return ast.NewIdent(id.At, s.results[function])
}

// declareResult also has the function return the local, if that may have been changed other than by an assignment.
func (s *settler) declareResult(function *ast.Proc) {
	result := s.results[function]
	if result == nil {
		return
	}
	body, at := function.Body.(*ast.Block), ast.At{Pos: result.Pos}
	body.Decls = append(body.Decls, &ast.VarDecl{Remarks: ast.Remarks{At: at}, Objects: []*ast.Object{result}})
	if !isActual(body, func(e ast.Expr) bool { return ast.Named(e) == result }) {
		return
	}
	last := s.innermost(body)
	last.Stmts = append(last.Stmts, &ast.Return{Remarks: ast.Remarks{At: ast.At{Pos: body.Close}}})
	ast.Walk(body, func(n ast.Node) bool {
		if r, ok := n.(*ast.Return); ok && r.Value == nil {
			r.Value = ast.NewIdent(ast.At{Pos: r.Pos}, result)
		}
		_, nested := n.(*ast.Proc)
		return !nested
	})
}
