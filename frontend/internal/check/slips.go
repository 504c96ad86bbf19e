package check

import (
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The functions here warn of valid Algol that a beginner hardly means.

// warnOfSlips looks over the user's own text, once it is known to be valid.
func (c *checker) warnOfSlips() {
	if c.diags.Errors() > 0 || len(c.damaged) > 0 {
		return
	}
	var functions []*ast.Proc
	// uses counts the places that name a procedure, and statements those that drop its value.
	uses, statements := map[*ast.Object]int{}, map[*ast.Object]int{}
	c.program.Walk(func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Proc:
			if !n.Linked && n.Body != nil && n.Object.Type != ast.Void && !c.valued[n] && !neverEnds(n.Body) {
				functions = append(functions, n)
			}
			return !n.Linked
		case *ast.Ident:
			if n.Object != nil && n.Object.Kind == ast.Procedure {
				uses[n.Object]++
			}
		case *ast.CallStmt:
			statements[n.Call.Name.Object]++
		case *ast.Binary:
			c.warnOfRemainder(n)
		}
		return true
	})
	for _, f := range functions {
		if o := f.Object; uses[o] == 0 || uses[o] > statements[o] {
			c.diags.Add(code.NoResult, o, "the function %s never gets a value", o.Name).
				Suggest("a function gives what was last assigned to its name, as in %s := 1", o.Name)
		}
	}
}

// neverEnds reports whether a body ends with a jump, or by stopping the program.
func neverEnds(s ast.Stmt) bool {
	switch s := s.(type) {
	case *ast.Block:
		return len(s.Stmts) > 0 && neverEnds(s.Stmts[len(s.Stmts)-1])
	case *ast.Labeled:
		return neverEnds(s.Stmt)
	case *ast.CallStmt:
		name := strings.ToLower(s.Call.Name.Name)
		return name == "stop" || name == "fault"
	}
	_, jumps := s.(*ast.Goto)
	return jumps
}

// warnOfRemainder finds n % k = 0 and n % 2 = 1, which as tests of a quotient would be oddly put.
func (c *checker) warnOfRemainder(test *ast.Binary) {
	if test.Op != token.Equal && test.Op != token.NotEqual {
		return
	}
	left, right := ast.Unparen(test.X), ast.Unparen(test.Y)
	if _, reversed := left.(*ast.IntLit); reversed {
		left, right = right, left
	}
	quotient, ok := left.(*ast.Binary)
	if !ok || quotient.Op != token.Div || !strings.HasPrefix(quotient.OpPos.File.Text[quotient.OpPos.Offset:], "%") {
		return
	}
	if isLiteral(right, 0) || isLiteral(right, 1) && isLiteral(quotient.Y, 2) {
		c.diags.Add(code.PercentDivides, quotient.OpPos.To(quotient.OpPos.Offset+1), "%% divides integers, and does not give the remainder").
			Suggest("the remainder of a by b is a - a %% b * b")
	}
}

func isLiteral(e ast.Expr, value int64) bool {
	literal, ok := e.(*ast.IntLit)
	return ok && literal.Value == value
}

// warnOfSwallowedCall finds the name of a procedure without formals on a line of its own after an end. The
// scanner warns of the statements that can be told from prose without knowing the names.
func (c *checker) warnOfSwallowedCall(b *ast.Block) {
	// After the body of a procedure, its name is the usual comment.
	if owner := c.owner(); b.EndComment == "" || c.env.InLibrary() || c.program.Main == b || owner != nil && owner.Body == b {
		return
	}
	line := b.EndComment[strings.LastIndexByte(b.EndComment, '\n')+1:]
	written, after := strings.TrimSpace(line), b.Close.File.Text[b.Close.Offset:]
	name := strings.Join(strings.Fields(written), "")
	o, _ := c.lookup(name)
	if o == nil {
		o = c.env.Standard(name, 0)
	}
	if o == nil || o.Kind != ast.Procedure || o.Proc != nil && len(o.Proc.Formals) > 0 {
		return
	}
	// The comment's lines are the source's, but for empty ones at its start.
	first, rest, _ := strings.Cut(after, "\n")
	if at := strings.Index(rest, written); at >= 0 && (line != b.EndComment || !strings.Contains(first, written)) {
		from := b.Close.Offset + len(first) + 1 + at
		c.diags.Add(code.SwallowedStatement, b.Close.File.At(from).To(from+len(written)), "this call is a comment, because it follows an end").
			Suggest("if it is meant to run, put a semicolon after the end")
	}
}
