package printer

import (
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The nodes that Algol 60 lacks are printed as the pseudo-code of exercises has them.

// AsWritten quotes an expression of a program: from the source if that is no Algol, and else as Expr does.
func AsWritten(program *ast.Program, e ast.Expr) string {
	if program.Notation == "" || e.Position().File != program.File {
		return Expr(e)
	}
	lines := strings.Split(e.Span().Text(), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimSpace(line)
	}
	return strings.Join(lines, " ")
}

func (p *printer) loop(s *ast.Loop) {
	body := s.Body
	if s.Post != nil {
		body = &ast.Block{Stmts: []ast.Stmt{body, s.Post}}
	}
	if !s.TestLast {
		p.clause(p.expr(s.Cond).within("while ", " do"), body)
		return
	}
	p.write("do")
	p.body(body)
	p.newline(0)
	p.phrase(p.expr(s.Cond).within("while ", ""))
}

func (p *printer) caseStatement(s *ast.Case) {
	p.phrase(p.expr(s.Value).within("case ", " of"))
	p.indented(func() {
		for _, arm := range s.Arms {
			var values []phrase
			for _, b := range arm.Values {
				value := p.expr(b.Lower)
				if b.Upper != nil {
					value = join(value.within("", " .."), p.expr(b.Upper))
				}
				values = append(values, value)
			}
			p.newline(0)
			p.clause(commas(values).within("", ":"), arm.Body)
			p.semicolon()
		}
		if s.Else != nil {
			p.newline(0)
			p.clause(word("else"), s.Else)
		}
	})
	p.newline(0)
	p.write("end")
}

func (p *printer) update(e *ast.Update) phrase {
	op := e.Op.String()
	switch {
	case e.Postfix:
		return p.operand(e.Target, primary).within("", op+op)
	case e.Op != token.Assign:
		op += "="
	}
	return join(p.expr(e.Target).within("", " "+op), p.expr(e.Value))
}

func (p *printer) address(e *ast.Address) phrase {
	if e.X == nil {
		return word("nil")
	}
	return p.expr(e.X).within("@", "")
}

// Verbatim is Statement for a text that need not be Algol, so that no name gives way to a keyword.
func Verbatim(s ast.Stmt) string {
	p := &printer{blocks: 1}
	p.statement(s)
	return p.out.String()
}
