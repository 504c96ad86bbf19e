package settle

import (
	"regexp"
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

var usesStd = regexp.MustCompile(`\busing\s+(namespace\s+std|std::swap)\b`)

// isStandardSwap reports whether an undeclared swap is that of C++. Elsewhere it is one that the question has left out.
func (s *settler) isStandardSwap(call *ast.Call) bool {
	return call.Name.Name == "swap" && len(call.Args) == 2 && (isQualified(call.Name) || usesStd.MatchString(s.File.Text))
}

// standardSwap puts a call in a block that declares swap, whose formals then take the types of these very actuals.
func (s *settler) standardSwap(stmt *ast.CallStmt) ast.Stmt {
	call, remarks := stmt.Call, ast.Remarks{At: stmt.Call.At}
	if slices.ContainsFunc(actuals(call), func(e ast.Expr) bool { return isName(e) && s.kindOf(e) == ast.Array }) {
		draft.Refuse(&s.Diagnostics, call, "std::swap of whole arrays")
	}
	variable := func(name string, param *ast.Param) *ast.Object {
		return &ast.Object{Name: name, Pos: call.Pos, Shape: ast.Shape{Type: ast.Any}, Param: param}
	}
	assign := func(to, from *ast.Object) ast.Stmt {
		return &ast.Update{Remarks: remarks, Target: ast.NewIdent(call.At, to), Op: token.Assign, Value: ast.NewIdent(call.At, from)}
	}
	a, b, t := variable("a", &ast.Param{Mode: ast.ByRef, ModePos: call.Pos}), variable("b", &ast.Param{Mode: ast.ByRef, ModePos: call.Pos}), variable("t", nil)
	body := &ast.Block{Remarks: remarks, Close: call.Pos, Stmts: []ast.Stmt{assign(t, a), assign(a, b), assign(b, t)}}
	body.Decls = []ast.Decl{&ast.VarDecl{Remarks: remarks, Objects: []*ast.Object{t}}}
	proc := &ast.Proc{Remarks: remarks, Formals: []*ast.Object{a, b}, Body: body, Written: "void swap(T &a, T &b)"}
	proc.Object = &ast.Object{Name: "swap", Pos: call.Pos, Shape: ast.Shape{Kind: ast.Procedure, Type: ast.Void}, Proc: proc, Owner: s.owner}
	s.bindProcedure(proc)
	call.Name.Object, s.used[proc.Object] = proc.Object, true
	return &ast.Block{Remarks: remarks, Close: call.Pos, Decls: []ast.Decl{proc}, Stmts: []ast.Stmt{stmt}}
}
