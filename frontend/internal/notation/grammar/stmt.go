package grammar

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// statement reads one, with its semicolon.
func (p *parser) statement() ast.Stmt {
	defer p.nest()()
	p.operators = 0
	start := p.tok()
	var s ast.Stmt
	switch {
	case p.is("{", "begin"):
		s = p.block(nil)
	case p.is("if"):
		s = p.ifStatement(start)
	case p.is("while"):
		s = p.whileStatement()
	case p.is("for"):
		s = p.forStatement()
	case p.is("do"):
		s = p.doStatement()
	case p.is("repeat") && !p.sees(1, "=", ":=") && (!p.sees(1, "(") || !p.procedures["repeat"]):
		s = p.repeatStatement()
	case p.is("case"):
		s = p.caseStatement()
	case p.is("switch") && p.sees(p.afterBrackets(1), "{"):
		s = p.switchStatement()
	case (start.Kind == lex.Word || start.Kind == lex.Integer) && p.sees(1, ":") && !reserved[start.Key]:
		return p.labeled()
	default:
		s = p.simpleStatement()
		at := p.since(start)
		p.endStatement()
		*s.Leading() = ast.Remarks{At: at, Comments: p.remarks(start).Comments}
		return p.withListsDeclared(s)
	}
	s.Leading().End = p.peek(-1).End
	p.accept(";")
	return s
}

func (p *parser) labeled() ast.Stmt {
	name := p.next()
	p.next()
	s := &ast.Labeled{Remarks: p.remarks(name), Label: &ast.Object{Name: name.Text, Pos: p.File.At(name.Start), Shape: ast.Shape{Kind: ast.Label}}}
	if p.tok().Kind == lex.Word && p.sees(1, ";") && !p.jumpedTo[name.Key+name.Text] && !p.procedures[p.tok().Key] && !p.is("writeln", "return", "break") {
		p.typeAfterName()
	}
	s.Stmt = p.single()
	s.End = p.peek(-1).End
	return s
}

// single reads the one statement that a clause governs, which may be empty.
func (p *parser) single() ast.Stmt {
	if p.atEOF() || p.closesList() {
		return &ast.Dummy{Remarks: ast.Remarks{At: p.place(p.peek(-1))}}
	}
	p.refuseByName()
	return p.statement()
}

// atStatementEnd reports whether a simple statement may end before the current token.
func (p *parser) atStatementEnd() bool {
	return p.tok().First || p.is(";", "begin") || p.closesList() || p.is(".", ":") && p.peek(1).First || p.is("in") && p.words["let"]
}

// runsOn reports whether a statement follows on the line with nothing between, as where a copy has lost its line ends.
func (p *parser) runsOn() bool {
	return !p.atStatementEnd() && p.tok().Kind == lex.Word && !p.is("while") && !p.Marks.Has(draft.RealC) && !p.sees(1, ";") && p.startsCode()
}

// colonSeparates reports whether the colon here is that of BASIC's "a = 1 : b = 2".
func (p *parser) colonSeparates() bool {
	return p.is(":") && p.wordOnLine(1) && p.sees(max(2, p.afterBrackets(2)), "=", ":=")
}

func (p *parser) endStatement() {
	switch {
	case p.is("=") && p.hasBecomes:
		p.expected("':='")
	case p.is(".", "->") && p.wordOnLine(1) && !p.peek(1).Spaced:
		p.refuse(p.tok(), "records, structs and classes")
	case p.runsOn():
		p.Diagnostics.Add(code.Assumed, p.place(p.tok()), "a new statement is taken to start here").Suggest("put a semicolon or a line end before it")
	case !p.atStatementEnd() && !p.is("...", "while") && !p.colonSeparates():
		p.expected("';' or the end of the line")
	}
	if !p.accept(";") {
		p.acceptOnLine(".", ":")
	}
}

func (p *parser) simpleStatement() ast.Stmt {
	switch start := p.tok(); {
	case p.is(";"):
		return &ast.Dummy{}
	case p.is("...", ".."):
		p.next()
		p.Diagnostics.Add(code.Assumed, p.place(start), "the code that these dots stand for is taken to do nothing")
		return &ast.Dummy{}
	case p.accept("return"):
		if p.atStatementEnd() && (!p.tok().First || !p.equalsAssigns || !p.Marks.Has(draft.RealC) || p.closesList()) {
			return &ast.Return{}
		}
		return &ast.Return{Value: p.expression()}
	case p.accept("goto"), p.is("go") && p.sees(1, "to") && p.accept("go") && p.accept("to"):
		return &ast.Goto{Target: p.primary()}
	case p.is("break", "continue") && !p.sees(1, "=", ":=", "("):
		return &ast.Break{Continue: p.next().Key == "continue"}
	}
	if p.parallelAhead() {
		return p.parallelAssignment()
	}
	if s := p.streamStatement(); s != nil {
		return s
	}
	if s := p.sliceAssignment(); s != nil {
		return s
	}
	if s := p.wordyStatement(); s != nil {
		return s
	}
	return p.effects()
}

// effects reads assignments and calls with commas between them.
func (p *parser) effects() ast.Stmt {
	start := p.tok()
	list := []ast.Stmt{p.effect()}
	for p.is(",") && !p.peek(1).First {
		p.next()
		list = append(list, p.effect())
	}
	if len(list) == 1 {
		return list[0]
	}
	return &ast.Block{Remarks: ast.Remarks{At: p.since(start)}, Stmts: list}
}

func (p *parser) effect() ast.Stmt {
	start, from := p.tok(), p.at
	if start.Kind != lex.Word && !p.is("*", "++", "--", "(", "::") || reserved[start.Key] {
		p.expected("a statement")
	}
	if p.is("(") && p.sees(1, "void") && p.sees(2, ")") {
		return p.discarded()
	}
	e := p.assignmentTo(start, p.unary(), !p.hasBecomes || !p.Marks.Has(draft.Becomes), true)
	_, listed := draft.Operands(ast.Unparen(e), draft.Comma)
	_, chosen := ast.Unparen(e).(*ast.Cond)
	if p.Marks.Has(draft.RealC) && (listed || chosen || !p.tok().First && p.is("?", "&&", "||", "==", "!=", "<", ">", "<=", ">=")) {
		p.at = from
		return p.discarded()
	}
	switch x := ast.Unparen(e).(type) {
	case *ast.Update:
		return x
	case *ast.Call:
		return &ast.CallStmt{Remarks: ast.Remarks{At: x.At}, Call: x}
	case *ast.Ident:
		if p.body.isBody && p.is("}") && p.sees(-2, ";", "{") && !p.procedures[start.Key] && p.yieldsLast {
			return &ast.Return{Value: x}
		}
		if p.atStatementEnd() || p.is(",") {
			return &ast.CallStmt{Remarks: ast.Remarks{At: x.At}, Call: &ast.Call{At: x.At, Name: x}}
		}
		if p.wordOnLine(0) && p.sees(1, ";", ",", "=", "[") && !p.procedures[start.Key] {
			p.fail(code.Undeclared, x, "%s is neither a type nor a keyword", x.Name)
		}
	}
	if p.is(".", "->") {
		p.endStatement()
	}
	if failed := p.at; p.body.isBody && p.yieldsLast && !p.is("==", "=") {
		p.at = from
		if value := p.expression(); p.is("}") {
			return &ast.Return{Value: value}
		}
		p.at = failed
	}
	p.expected(map[bool]string{true: "':='", false: "'='"}[p.hasBecomes] + " or the parameters of a call")
	return nil
}
