package parse

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/hint"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// block = "begin" { declaration ";" } statement { ";" statement } "end"
func (p *parser) block() *ast.Block {
	b := &ast.Block{Remarks: p.remarks()}
	p.advance()
	p.blockItems(b)
	if p.sym.Kind == token.EOF && !p.derailed {
		p.unexpected("'end'")
	}
	if p.comments != nil {
		b.Stmts = append(b.Stmts, p.ended(&ast.Dummy{Remarks: p.remarks()}))
	}
	b.Close, b.EndComment = p.at().Pos, p.sym.Text
	p.advance()
	return b
}

// blockItems parses up to the end of a block.
func (p *parser) blockItems(b *ast.Block) {
	defer p.forgetSince(len(p.noted))
	for more := true; more; more = p.accept(token.Semicolon) || p.sym.Kind != token.End && p.sym.Kind != token.EOF {
		p.recovering(func() {
			p.blockItem(b)
			p.afterItem()
		})
	}
}

func (p *parser) blockItem(b *ast.Block) {
	if p.sym.Kind == token.Else {
		d := p.errorf(code.MisplacedElse, p.at(), "this else belongs to no if").Suggest("remove the semicolon before it")
		if before := p.symbols[p.index-1]; before.Kind == token.Semicolon && len(b.Stmts) > 0 && lacksElse(b.Stmts[len(b.Stmts)-1]) {
			d.Replace(p.file.At(before.Start).To(before.End), " ")
		}
		panic(abandon{})
	}
	if !p.sym.Kind.IsDeclarator() && p.sym.Kind != token.Byte {
		// An empty statement leaves no trace, so that ";;" may part declarations. Its comments go to what follows.
		if !p.atStatementEnd() {
			b.Stmts = append(b.Stmts, p.statement())
		}
		return
	}
	if len(b.Stmts) > 0 && p.liberties.LateDeclarations {
		b.Stmts = append(b.Stmts, p.lateDeclarations())
		return
	}
	// A run of misplaced declarations is one mistake.
	if n := len(b.Decls); len(b.Stmts) > 0 && (n == 0 || b.Decls[n-1].Position().Offset < b.Stmts[len(b.Stmts)-1].Position().Offset) {
		start := p.index
		p.misplacedDeclaration(b)
		defer p.damageSince(start)
	}
	b.Decls = append(b.Decls, p.ended(p.declaration()))
}

// lacksElse reports whether s is an if statement that could still take an else.
func lacksElse(s ast.Stmt) bool {
	last, ok := s.(*ast.If)
	return ok && (last.Else == nil || lacksElse(last.Else))
}

// misplacedDeclaration blames the statement before it, if that was meant as a declaration too.
func (p *parser) misplacedDeclaration(b *ast.Block) {
	if s, ok := b.Stmts[len(b.Stmts)-1].(*ast.CallStmt); ok {
		words := scan.WrittenWords(p.file.Text, s.Pos.Offset, s.Call.Name.Name)
		if guess := hint.MeantAsKeyword(words); guess != "" {
			p.errorf(code.NotAKeyword, s, "%s is not a keyword of Algol 60", words[0]).Suggest("%s", guess)
			b.Stmts = b.Stmts[:len(b.Stmts)-1]
			p.damaged[strings.Join(words[1:], "")] = true
			return
		}
	}
	p.errorf(code.MisplacedDeclaration, p.at(), "a declaration cannot follow a statement").Suggest("move it to the start of the block, or open an inner block with begin")
}

// afterItem wants a semicolon or an end. If only the semicolon is missing, parsing goes on in place.
func (p *parser) afterItem() {
	kind := p.sym.Kind
	if kind == token.Semicolon || kind == token.End || kind == token.EOF {
		return
	}
	d := p.unexpected("';' or 'end'")
	if before := p.file.At(p.symbols[max(0, p.index-1)].End); kind == token.Else {
		d.Suggest("this else belongs to no if; put begin and end around several statements after then")
	} else if d.Suggestion == "" && before.Line() < p.at().Pos.Line() {
		d.Suggest("a semicolon seems to be missing at the end of line %d", before.Line())
		if kind == token.Name || kind.IsDeclarator() {
			return
		}
	}
	if !opensItem(kind) {
		panic(abandon{})
	}
}

// opensItem reports whether a keyword starts a statement or a declaration.
func opensItem(kind token.Kind) bool {
	return kind == token.Begin || kind == token.If || kind == token.For || kind == token.Goto || kind.IsDeclarator()
}

func (p *parser) atLabel() bool {
	return (p.sym.Kind == token.Name || p.sym.Kind == token.IntegerNumber) && p.peek(1).Kind == token.Colon
}

func (p *parser) labeled(statement func() ast.Stmt) ast.Stmt {
	p.nest()
	defer p.unnest()
	s := &ast.Labeled{Remarks: p.remarks()}
	s.Label = &ast.Object{Name: p.sym.Text, Pos: s.Pos, Shape: ast.Shape{Kind: ast.Label}}
	if p.sym.Kind == token.IntegerNumber {
		s.Label.Name = strings.TrimLeft(p.sym.Text[:len(p.sym.Text)-1], "0") + p.sym.Text[len(p.sym.Text)-1:]
	}
	start, errors := p.index, len(p.diags)
	p.advance()
	p.advance()
	s.Stmt = p.orEmpty(statement)
	if _, empty := s.Stmt.(*ast.Dummy); empty && len(p.diags) > errors {
		// It may be no label at all, as in "var i: integer".
		p.damageSince(start)
	}
	return s
}

// orEmpty gives an empty statement for a faulty one, so that its label or its procedure is not lost with it.
func (p *parser) orEmpty(statement func() ast.Stmt) (s ast.Stmt) {
	start := p.at()
	p.recovering(func() { s = statement() })
	if s == nil {
		return p.ended(&ast.Dummy{Remarks: ast.Remarks{At: start}})
	}
	return s
}

// statement = { label ":" } ( block | if | for | goto | return | assignment | call | nothing )
func (p *parser) statement() ast.Stmt {
	p.nest()
	defer p.unnest()
	p.operators = 0
	return p.ended(p.unendedStatement())
}

func (p *parser) unendedStatement() ast.Stmt {
	if s := p.addedStatement(); s != nil {
		return s
	}
	switch kind := p.sym.Kind; {
	case p.atLabel():
		return p.labeled(p.statement)
	case kind == token.Begin:
		return p.block()
	case kind == token.If:
		return p.ifStatement()
	case kind == token.For:
		return p.forStatement()
	case kind == token.Goto:
		s := &ast.Goto{Remarks: p.remarks()}
		p.advance()
		s.Target = p.expression()
		return s
	case p.atReturn():
		s := &ast.Return{Remarks: p.remarks()}
		p.takeWord()
		if !p.atStatementEnd() {
			s.Value = p.expression()
		}
		return s
	case kind == token.Name:
		return p.reworded(p.assignmentOrCall())
	case p.atStatementEnd() || kind == token.Until && p.dialect.Reserved["repeat"] == token.Repeat:
		return &ast.Dummy{Remarks: p.remarks()}
	}
	p.unexpected("a statement")
	panic(abandon{})
}

func (p *parser) atStatementEnd() bool { return endsStatement(p.sym.Kind) }

func endsStatement(kind token.Kind) bool {
	return kind == token.Semicolon || kind == token.End || kind == token.Else || kind == token.EOF
}

// assignment = variable ":=" { variable ":=" } expression
func (p *parser) assignmentOrCall() ast.Stmt {
	remarks := p.remarks()
	e := p.designator()
	if p.sym.Kind != token.Assign {
		call, ok := e.(*ast.Call)
		if _, indexed := e.(*ast.Index); indexed || p.sym.Kind == token.Equal || !ok && p.sym.Kind.Precedence() > 0 {
			d := p.unexpected("':='")
			suggestElse(d, "an assignment is written with :=")
			if p.sym.Kind == token.Equal {
				d.Replace(p.at(), ":=")
			}
			panic(abandon{})
		}
		if !ok {
			call = &ast.Call{At: ast.AtNode(e), Name: e.(*ast.Ident)}
		}
		return &ast.CallStmt{Remarks: remarks, Call: call}
	}
	s := &ast.Assign{Remarks: remarks}
	for p.sym.Kind == token.Assign {
		p.checkLeftPart(e)
		p.advance()
		s.Left = append(s.Left, e)
		if len(s.Left) > maxFormals {
			p.exceeded("this assignment has more than %d left parts, which is the limit", maxFormals)
		}
		e = p.expression()
	}
	s.Value = e
	return s
}

func (p *parser) checkLeftPart(e ast.Expr) {
	switch e.(type) {
	case *ast.Ident, *ast.Index:
		return
	}
	d := p.errorf(code.NotAssignable, e, "only a variable can be assigned to")
	if _, call := e.(*ast.Call); call {
		d.Suggest("subscripts are written in square brackets")
	}
	panic(abandon{})
}

// if = "if" expression "then" ( unconditional [ "else" statement ] | for )
func (p *parser) ifStatement() ast.Stmt {
	s := &ast.If{Remarks: p.remarks()}
	p.advance()
	s.Cond = p.expression()
	p.expect(token.Then, "after the condition")
	s.Then = p.statement()
	then := s.Then
	for labeled, ok := then.(*ast.Labeled); ok; labeled, ok = then.(*ast.Labeled) {
		then = labeled.Stmt
	}
	if _, nested := then.(*ast.If); nested && p.liberties.IfAfterThen {
		s.Then = &ast.Block{Remarks: ast.Remarks{At: ast.AtNode(s.Then)}, Stmts: []ast.Stmt{s.Then}, Close: p.at().Pos}
	} else if nested {
		p.errorf(code.MisplacedIf, then, "an if cannot directly follow then").Suggest("put begin and end around the inner statement")
	}
	if _, loop := then.(*ast.For); loop && p.sym.Kind == token.Else {
		p.errorf(code.MisplacedElse, p.at(), "an else cannot follow a for statement").Suggest("put begin and end around the for statement")
	}
	if p.accept(token.Else) {
		s.Else = p.statement()
	}
	return s
}

// for = "for" variable ":=" element { "," element } "do" statement
// element = expression [ "step" expression "until" expression | "while" expression ]
func (p *parser) forStatement() ast.Stmt {
	s := &ast.For{Remarks: p.remarks()}
	p.advance()
	s.Var = p.designator()
	p.checkLeftPart(s.Var)
	p.expect(token.Assign, "after the controlled variable")
	for more := true; more; more = p.accept(token.Comma) {
		p.operators = 0
		e := &ast.ForElement{Value: p.expression()}
		if p.accept(token.Step) {
			e.Step = p.expression()
			p.expect(token.Until, "after the step")
			e.Until = p.expression()
		} else if p.liberties.StepOptional && p.sym.Kind == token.Until {
			e.Step = &ast.IntLit{At: p.at(), Value: 1}
			p.advance()
			e.Until = p.expression()
		} else if p.accept(token.While) {
			e.While = p.expression()
		}
		s.Elements = append(s.Elements, e)
	}
	p.expect(token.Do, "after the for list")
	s.Body = p.statement()
	return s
}
