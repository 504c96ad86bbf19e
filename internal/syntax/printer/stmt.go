package printer

import "github.com/alg2go/alg2go/internal/syntax/ast"

// item prints a member of a block on a new line, after its comments. Labels stand out to the left.
func (p *printer) item(s ast.Stmt) {
	p.comments(s.Leading().Comments, s.Position())
	if _, empty := s.(*ast.Dummy); empty {
		return
	}
	p.keepBlankLine(s.Position())
	if _, labeled := s.(*ast.Labeled); labeled {
		p.newline(-indentStep)
	} else {
		p.newline(0)
	}
	p.statement(s)
}

func (p *printer) statement(s ast.Stmt) {
	if s.Position().IsValid() {
		p.passed = s.Position().Offset
	}
	if f, ok := p.simple(s); ok {
		p.phrase(f)
		return
	}
	switch s := s.(type) {
	case *ast.Block:
		p.block(s)
	case *ast.Labeled:
		p.write(p.name(s.Label.Name) + ":")
		if _, empty := s.Stmt.(*ast.Dummy); !empty {
			p.item(s.Stmt)
		}
	case *ast.If:
		p.ifStatement(s)
	case *ast.For:
		p.clause(p.forClause(s), s.Body)
	case *ast.Loop:
		p.loop(s)
	case *ast.Case:
		p.caseStatement(s)
	case *ast.Proc:
		p.procedure(s)
	case *ast.Dummy:
	default:
		f, ok := p.declaration(s)
		if !ok {
			panic(ast.Unknown(s))
		}
		p.phrase(f)
	}
}

// simple gives the phrase of a statement that holds no other.
func (p *printer) simple(s ast.Stmt) (phrase, bool) {
	switch s := s.(type) {
	case *ast.Assign:
		var parts []phrase
		for _, left := range s.Left {
			parts = append(parts, p.expr(left).within("", " :="))
		}
		return join(append(parts, p.expr(s.Value))...), true
	case *ast.CallStmt:
		return p.call(s.Call), true
	case *ast.Update:
		return p.update(s), true
	case *ast.Break:
		return word(map[bool]string{false: "break", true: "continue"}[s.Continue]), true
	case *ast.Goto:
		return p.expr(s.Target).within("goto ", ""), true
	case *ast.Return:
		if s.Value == nil {
			return word("return"), true
		}
		return p.expr(s.Value).within("return ", ""), true
	}
	return phrase{}, false
}

func (p *printer) block(b *ast.Block) {
	p.write("begin")
	p.blocks++
	p.indented(func() {
		for _, d := range b.Decls {
			p.item(d)
			p.semicolon()
		}
		for i, s := range b.Stmts {
			p.item(s)
			if _, empty := s.(*ast.Dummy); !empty && i < len(b.Stmts)-1 {
				p.semicolon()
			}
		}
	})
	p.blocks--
	p.newline(0)
	p.end(b.EndComment)
}

func (p *printer) ifStatement(s *ast.If) {
	p.clause(p.expr(s.Cond).within("if ", " then"), s.Then)
	if s.Else == nil {
		return
	}
	p.newline(0)
	if next, chained := s.Else.(*ast.If); chained {
		p.write("else ")
		p.ifStatement(next)
	} else {
		p.clause(word("else"), s.Else)
	}
}

func (p *printer) forClause(s *ast.For) phrase {
	var elements []phrase
	for _, e := range s.Elements {
		parts := []phrase{p.expr(e.Value)}
		if e.Once {
			parts = append(parts, p.expr(e.Until).within("to ", ""), p.expr(e.Step).within("step ", ""))
		} else if e.Step != nil {
			parts = append(parts, p.expr(e.Step).within("step ", ""), p.expr(e.Until).within("until ", ""))
		}
		if e.While != nil {
			parts = append(parts, p.expr(e.While).within("while ", ""))
		}
		elements = append(elements, join(parts...))
	}
	return join(p.expr(s.Var).within("for ", " :="), commas(elements)).within("", " do")
}

// clause prints a head such as "if b then", and the statement that it governs: on the same line if it is short.
func (p *printer) clause(head phrase, s ast.Stmt) {
	f, simple := p.simple(s)
	short := simple && p.fits(head.width+1+f.width)
	p.phrase(head)
	if short {
		p.write(" ")
		p.statement(s)
	} else {
		p.body(s)
	}
}

// body puts a block under its head, and indents any other statement.
func (p *printer) body(s ast.Stmt) {
	switch s.(type) {
	case *ast.Dummy:
	case *ast.Block:
		p.newline(0)
		p.statement(s)
	default:
		p.indented(func() {
			p.newline(0)
			p.statement(s)
		})
	}
}
