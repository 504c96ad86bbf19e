package check

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// splitRead makes a call of ininteger or inreal for each variable of read(a, b), and gives nil for any other statement.
func (c *checker) splitRead(s *ast.CallStmt) ast.Stmt {
	o := c.resolve(s.Call.Name, len(s.Call.Args))
	if o.Proc == nil || o.Proc.Builtin == nil || !o.Proc.Builtin.Reads || !o.Proc.Builtin.Items || len(s.Call.Args) == 0 {
		return nil
	}
	reads := &ast.Block{Remarks: s.Remarks}
	for _, a := range s.Call.Args {
		name := "inreal"
		if c.expr(a.Value).Type == ast.Integer {
			name = "ininteger"
		}
		channel := &ast.Actual{Value: &ast.IntLit{At: s.Call.Name.At}}
		call := &ast.Call{At: s.At, Name: ast.NewIdent(s.Call.Name.At, c.env.Standard(name, 2)), Args: []*ast.Actual{channel, a}}
		reads.Stmts = append(reads.Stmts, &ast.CallStmt{Remarks: ast.Remarks{At: s.At}, Call: call})
	}
	if len(reads.Stmts) == 1 {
		*reads.Stmts[0].Leading() = s.Remarks
		return reads.Stmts[0]
	}
	return reads
}
