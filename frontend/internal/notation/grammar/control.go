package grammar

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

func (p *parser) ifStatement(head *lex.Token) ast.Stmt {
	defer p.nest()()
	start := p.next()
	s := &ast.If{Cond: p.condition()}
	p.accept("then")
	s.Remarks = p.remarks(start)
	closed := p.closerAhead(head, "if")
	s.Then = p.governed(head, closed)
	switch {
	case p.body.layout && p.tok().First && p.tok().Indent < head.Indent && !closed, p.body.inArm && p.sees(-1, ";") && !p.hasBraces:
	case p.is("elsif", "elif", "elseif"), p.is("else") && p.sees(1, "if") && !p.peek(1).First && p.accept("else"):
		s.Else = p.ifStatement(head)
		s.Else.Leading().End = p.peek(-1).End
		closed = closed && p.closerKind() == "if" && p.tok().Indent >= head.Indent
	case p.accept("else"):
		s.Else = p.governed(head, closed)
	}
	if closed {
		p.closer("if")
	}
	return s
}

// condition reads one in C's parentheses, after which a statement may start with any symbol, or one without.
func (p *parser) condition() ast.Expr {
	if p.is("(") && p.equalsAssigns && !p.sees(p.afterBrackets(0), "&&", "||", "and", "or", "==", "<", ">", "<=", ">=", "!=") {
		return p.compared(ast.Unparen(p.primary()))
	}
	e := p.expression()
	if inner, ok := e.(*ast.Paren); ok {
		e = inner.X
	}
	return p.compared(e)
}

// compared takes the = of "if (x = 1)" for a comparison, unless the text is a true program of C.
func (p *parser) compared(condition ast.Expr) ast.Expr {
	u, assigns := condition.(*ast.Update)
	if !assigns || u.Op != token.Assign || p.Marks.Has(draft.RealC) {
		return condition
	}
	p.Diagnostics.Add(code.Assumed, u, "this is taken for a comparison, although in C it would be an assignment").Suggest("== compares")
	return &ast.Binary{At: u.At, Op: token.Equal, OpPos: u.Pos, X: u.Target, Y: u.Value}
}

func (p *parser) whileStatement() ast.Stmt {
	head := p.next()
	s := &ast.Loop{Cond: p.condition()}
	s.Remarks, s.Body = p.remarks(head), p.loopBody(head)
	return s
}

func (p *parser) loopBody(head *lex.Token) ast.Stmt {
	if !p.equalsAssigns {
		p.accept("do", "loop")
	}
	closed := p.closerAhead(head, "loop")
	body := p.governed(head, closed)
	if closed {
		p.closer("loop")
	}
	return body
}

// forStatement reads C's, Pascal's or Algol's.
func (p *parser) forStatement() ast.Stmt {
	head := p.next()
	parenthesised := p.is("(")
	var commas []*lex.Token
	for n := 1; parenthesised && n < p.afterBrackets(0); n = max(n+1, p.afterBrackets(n)) {
		if p.sees(n, ";") {
			return p.cFor(head)
		} else if p.sees(n, ",") {
			commas = append(commas, p.peek(n))
		}
	}
	if len(commas) == 2 && p.hasBraces {
		commas[0].Key, commas[1].Key = ";", ";"
		return p.cFor(head)
	}
	p.accept("(")
	// counter is declared by the loop itself, as it is in Ada.
	counter, declares := untyped, p.likeAda && p.sees(1, "in")
	if p.namesType(0) && p.wordOnLine(1) && !p.sees(1, "in", "from") {
		counter, declares = p.typeName(), true
	} else if p.wordOnLine(1) && !p.sees(1, "in", "from") && p.accept("var", "let") {
		declares = true
	}
	name := p.tok()
	s := &ast.For{Var: p.assignable(p.unary())}
	if !p.accept(":=", "=", "from", "in") {
		p.expected("':='")
	}
	for more := true; more; more = p.accept(",") {
		s.Elements = append(s.Elements, p.forElement())
	}
	if parenthesised {
		p.expect(")")
	}
	s.Remarks, s.Body = p.remarks(head), p.loopBody(head)
	if !declares || slices.ContainsFunc(s.Elements, func(e *ast.ForElement) bool {
		return mentions(e.Value, name.Text) || e.Once && mentions(e.Until, name.Text)
	}) {
		return s
	}
	s.End = p.peek(-1).End
	items := append(p.declared(head, []declarator{{name: name, spec: counter}}, false, false), s)
	return &ast.Block{Remarks: ast.Remarks{At: p.since(head)}, Stmts: items, Close: p.File.At(p.peek(-1).Start)}
}

func (p *parser) forElement() *ast.ForElement {
	ranged := p.sees(-1, "in")
	if ranged && p.is("range") && p.sees(1, "(") {
		return p.pythonRange()
	}
	reverse := ranged && p.accept("reverse")
	e := &ast.ForElement{Value: p.expression()}
	switch word := p.tok(); {
	case p.accept("step", "by"):
		e.Step = p.expression()
		if !p.accept("until", "to") {
			p.expected("'until'")
		}
		e.Until = p.expression()
	case p.acceptOnLine("while"):
		e.While = p.expression()
	case p.accept("to", "downto", "until", "..", "..."), p.is("down") && p.accept("down") && p.accept("to"):
		e.Until, e.Once, e.Step = p.expression(), true, &ast.IntLit{At: p.place(word), Value: 1}
		if reverse {
			e.Value, e.Until = e.Until, e.Value
		}
		if p.acceptOnLine("step", "by") {
			e.Step = p.expression()
		}
		if _, negative := e.Step.(*ast.Unary); (word.Key == "downto" || word.Key == "down" || reverse) && !negative {
			e.Step = &ast.Unary{At: ast.AtNode(e.Step), Op: token.Minus, X: e.Step}
		}
	case ranged:
		p.refuse(word, "loops over the members of a collection")
	}
	return e
}
