package settle

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// bindCallStatement also spells out the library's procedures that are statements in Algol.
func (s *settler) bindCallStatement(slot *ast.Stmt, stmt *ast.CallStmt) {
	call := stmt.Call
	if len(call.Args) > 0 && s.isStandardFile(call.Args[0].Value) && s.resolve(call.Name, ast.Procedure) == nil {
		call.Args = call.Args[1:]
		for i, a := range call.Args {
			a.Index = i
		}
	}
	s.bindParts(call)
	name, args := libraryName(call.Name.Name), actuals(call)
	if call.Name.End != 0 && s.callsOwn(call) {
		name = ""
	}
	switch {
	case name != "" && s.isStandardSwap(call):
		*slot = s.standardSwap(stmt)
	case (name == "inc" || name == "dec") && (len(args) == 1 || len(args) == 2) && isPlace(args[0]):
		by := append(args, integer(call.At, 1))[1]
		u := &ast.Update{Remarks: stmt.Remarks, Target: args[0], Op: map[string]token.Kind{"inc": token.Plus, "dec": token.Minus}[name], Value: by}
		if s.isCharacter(u.Target) && !draft.HasEffect(u.Target) {
			u.Op, u.Value = token.Assign, s.stepped(call, draft.Clone(u.Target), u.Op, by)
		}
		*slot = u
	case name == "exit" && s.notation != draft.C && len(args) <= 1:
		*slot = &ast.Return{Remarks: stmt.Remarks, Value: append(args, nil)[0]}
	case name == "exit" || name == "stop":
		stmt.Call = s.call(call, "stop")
	case name == "getch" || name == "system" || name == "readkey" || name == "clrscr":
		*slot = &ast.Dummy{Remarks: stmt.Remarks}
	case name == "readln":
		lines := &ast.Block{Remarks: stmt.Remarks}
		if len(args) > 0 {
			lines.Stmts = append(lines.Stmts, callStatement(s.call(call, "read", args...)))
		}
		lines.Stmts = append(lines.Stmts, callStatement(s.call(call, "skipline", &ast.BoolLit{At: call.At, Value: len(args) > 0})))
		*slot = lines
	case name == draft.Write:
		stmt.Call = s.call(call, "put", args...)
		s.streams[stmt.Call] = s.Marks.Has(draft.RealC)
	case name == draft.Read:
		stmt.Call = s.call(call, "read", args...)
	default:
		bound, isCall := s.bindCall(call).(*ast.Call)
		if !isCall || bound.Name.Object == nil && bound.Name.End == 0 {
			s.errorf(code.UnexpectedSymbol, call, "this is a value, but a statement is needed here")
			return
		}
		stmt.Call = bound
	}
}

func (s *settler) isStandardFile(e ast.Expr) bool {
	id, ok := e.(*ast.Ident)
	return ok && s.notation == draft.Pascal && (strings.EqualFold(id.Name, "input") || strings.EqualFold(id.Name, "output")) &&
		!s.assigned.has(id.Name) && s.resolve(id, ast.Simple) == nil
}

func callStatement(call *ast.Call) ast.Stmt {
	return &ast.CallStmt{Remarks: ast.Remarks{At: call.At}, Call: call}
}

func isNumber(e ast.Expr) bool {
	_, ok := e.(*ast.IntLit)
	return ok
}

func isPlace(e ast.Expr) bool {
	switch e.(type) {
	case *ast.Ident, *ast.Index, *ast.Deref:
		return true
	}
	return false
}
