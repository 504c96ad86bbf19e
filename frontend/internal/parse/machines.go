package parse

import (
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The statements and operators that some dialects add to Algol 60.

// addedStatement parses such a statement, or gives nil.
func (p *parser) addedStatement() ast.Stmt {
	switch kind := p.sym.Kind; {
	case kind == token.While && p.liberties.While:
		s := &ast.Loop{Remarks: p.remarks()}
		p.advance()
		s.Cond = p.expression()
		p.expect(token.Do, "after the condition")
		s.Body = p.statement()
		return s
	case kind == token.Repeat:
		return p.repeatStatement()
	case kind == token.Case && p.liberties.CountedCases:
		return p.countedCase()
	case kind == token.Case:
		return p.labeledCase()
	case kind == token.Print || kind == token.Read:
		return p.listStatement()
	case kind == token.Name && p.peek(1).Kind == token.ByteBracket:
		return p.byteAssignment()
	}
	return nil
}

// repeat = "repeat" statement { ";" statement } "until" expression
func (p *parser) repeatStatement() ast.Stmt {
	s, body := &ast.Loop{Remarks: p.remarks(), TestLast: true}, &ast.Block{Remarks: ast.Remarks{At: p.at()}}
	for p.advance(); p.sym.Kind != token.Until; {
		if !p.accept(token.Semicolon) {
			body.Stmts = append(body.Stmts, p.statement())
			if p.sym.Kind != token.Until {
				p.expect(token.Semicolon, "or 'until'")
			}
		}
	}
	body.Close, s.Body = p.at().Pos, p.ended(body)
	p.advance()
	cond := p.expression()
	s.Cond = &ast.Unary{At: ast.AtNode(cond), Op: token.Not, X: parenthesized(cond)}
	return s
}

func parenthesized(e ast.Expr) ast.Expr { return &ast.Paren{At: ast.AtNode(e), X: e} }

// selector = "case" expression "of"
func (p *parser) selector() ast.Expr {
	p.advance()
	value := p.expression()
	p.expect(token.Of, "after the selector")
	return value
}

// labeled case = selector arm { ";" arm } ( "end" | "else" statement )
// arm = integer ":" { integer ":" } statement
func (p *parser) labeledCase() ast.Stmt {
	s := &ast.Case{Remarks: p.remarks()}
	s.Value = p.selector()
	for more := true; more; more = p.accept(token.Semicolon) && p.sym.Kind != token.End && p.sym.Kind != token.Else {
		arm := &ast.Arm{}
		for len(arm.Values) == 0 || p.atLabel() && p.sym.Kind == token.IntegerNumber {
			if p.sym.Kind != token.IntegerNumber {
				p.unexpected("the integer label of a case")
				panic(abandon{})
			}
			arm.Values = append(arm.Values, ast.Bound{Lower: p.primary()})
			p.expect(token.Colon, "after the label of a case")
		}
		arm.Body = p.statement()
		s.Arms = append(s.Arms, arm)
	}
	s.Value = p.callOf("entier", s.Value)
	if p.accept(token.Else) {
		s.Else = p.statement()
	} else {
		p.expect(token.End, "or 'else' after the cases")
	}
	return s
}

// counted case = selector "begin" statement { ";" statement } "end"
func (p *parser) countedCase() ast.Stmt {
	s := &ast.Case{Remarks: p.remarks()}
	s.Value = p.callOf("rounded", p.selector())
	p.expect(token.Begin, "before the cases")
	for more := true; more; more = p.accept(token.Semicolon) {
		number := &ast.IntLit{At: p.at(), Value: int64(len(s.Arms) + 1)}
		s.Arms = append(s.Arms, &ast.Arm{Values: []ast.Bound{{Lower: number}}, Body: p.statement()})
	}
	p.expect(token.End, "after the cases")
	return s
}

// case expression = selector "(" expression { "," expression } ")"
//
// It becomes a conditional expression. Nothing runs between its tests, so the library can keep the selector's value.
func (p *parser) caseExpression() ast.Expr {
	start := p.at()
	value := p.selector()
	p.expect(token.LParen, "before the cases")
	var cases []ast.Expr
	for more := true; more; more = p.accept(token.Comma) {
		if len(cases) == maxNesting/2 {
			p.exceeded("this case expression has more than %d alternatives, which is the limit", maxNesting/2)
		}
		cases = append(cases, p.expression())
	}
	p.expect(token.RParen, "after the cases")
	at, last := p.since(start), len(cases)-1
	if last == 0 {
		return parenthesized(cases[0])
	}
	e := cases[last]
	for i := last - 1; i >= 0; i-- {
		var chosen ast.Expr = &ast.Ident{At: start, Name: "chosen_case"}
		if i == 0 {
			chosen = p.callOf("choose_case", value, &ast.IntLit{At: start, Value: int64(len(cases))})
		}
		test := &ast.Binary{At: start, Op: token.Equal, OpPos: start.Pos, X: chosen, Y: &ast.IntLit{At: start, Value: int64(i + 1)}}
		if _, conditional := cases[i].(*ast.Cond); conditional {
			cases[i] = parenthesized(cases[i])
		}
		e = &ast.Cond{At: at, If: test, Then: cases[i], Else: e}
	}
	return parenthesized(e)
}

// addedPrimary parses a primary that Algol 60 lacks, or gives nil.
func (p *parser) addedPrimary() ast.Expr {
	switch sym := p.sym; {
	case sym.Kind == token.Case && p.liberties.CountedCases:
		return p.caseExpression()
	case sym.Kind == token.Prefix:
		p.nest()
		defer p.unnest()
		p.advance()
		return p.callOf(sym.Text, p.primary())
	case sym.Kind == token.Name && p.peek(1).Kind == token.ByteBracket:
		return p.callOf("string_byte", p.name("a name"), p.byteSubscript())
	case p.liberties.CountedCases && ast.TypeNamed(sym.Kind) != ast.Void:
		// GIER Algol changes the type of a word so.
		p.errorf(code.Unrunnable, p.at(), "%s", dialect.Refusal(dialect.BitPatterns))
		panic(abandon{})
	}
	return nil
}

// assignmentOperand parses the rest of an assignment in parentheses, if the expression is its left part.
func (p *parser) assignmentOperand(left ast.Expr) ast.Expr {
	if !p.liberties.AssignmentOperands || p.sym.Kind != token.Assign {
		return left
	}
	p.checkLeftPart(left)
	p.advance()
	value := p.expression()
	return &ast.Update{Remarks: ast.Remarks{At: p.since(ast.AtNode(left))}, Target: left, Op: token.Assign, Value: value}
}

func (p *parser) byteSubscript() ast.Expr {
	p.advance()
	subscript := p.expression()
	p.expect(token.RBracket, "after the subscript")
	return subscript
}

// byte assignment = name ".[" expression "]" ":=" expression
func (p *parser) byteAssignment() ast.Stmt {
	s, name := &ast.Assign{Remarks: p.remarks()}, p.name("a name")
	subscript := p.byteSubscript()
	p.expect(token.Assign, "after the byte")
	s.Left, s.Value = []ast.Expr{name}, p.callOf("with_byte", &ast.Ident{At: name.At, Name: name.Name}, subscript, p.expression())
	return s
}

// callOf makes a call of a procedure of the dialect's library, at the place of its actuals.
func (p *parser) callOf(name string, actuals ...ast.Expr) *ast.Call {
	at := p.since(ast.AtNode(actuals[0]))
	return call(at, name, actuals...)
}

func call(at ast.At, name string, actuals ...ast.Expr) *ast.Call {
	e := &ast.Call{At: at, Name: &ast.Ident{At: at, Name: name}}
	for _, a := range actuals {
		e.Args = append(e.Args, &ast.Actual{Value: a})
	}
	return e
}

// skipSpecifier passes the words with which a compiler is told that an actual is a label or a procedure.
func (p *parser) skipSpecifier() {
	if p.liberties.TypedActuals && (p.atProcedure() || p.sym.Kind == token.Label) {
		p.specifier()
	}
}

// lateDeclarations makes a block of the rest of the one that is being parsed.
func (p *parser) lateDeclarations() ast.Stmt {
	p.nest()
	defer p.unnest()
	b := &ast.Block{Remarks: ast.Remarks{At: p.at()}}
	p.blockItems(b)
	b.Close = p.at().Pos
	return p.ended(b)
}

// linkedBody replaces a body that is only a link to the compiler's library by a call with the formals.
func (p *parser) linkedBody(proc *ast.Proc) bool {
	if p.liberties.Grammar == nil || p.liberties.Body == nil || p.sym.Kind != token.Name || p.peek(1).Kind != token.LParen ||
		p.peek(2).Kind != token.IntegerNumber || p.peek(3).Kind != token.RParen {
		return false
	}
	at := p.at()
	name := p.liberties.Body(call(at, p.sym.Text, p.number(at, p.peek(2))), len(proc.Formals))
	if name == "" || strings.EqualFold(name, proc.Object.Name) {
		// A code body of that very name is the library's.
		proc.Code = name != ""
	} else {
		var formals []ast.Expr
		for _, f := range proc.Formals {
			formals = append(formals, &ast.Ident{At: at, Name: f.Name})
		}
		proc.Body = &ast.CallStmt{Remarks: ast.Remarks{At: at}, Call: call(at, name, formals...)}
		if proc.Object.Type != ast.Void {
			proc.Body = &ast.Assign{Remarks: ast.Remarks{At: at}, Left: []ast.Expr{&ast.Ident{At: at, Name: proc.Object.Name}}, Value: asValue(call(at, name, formals...))}
		}
	}
	for i := 0; i < 4 && name != ""; i++ {
		p.advance()
	}
	return name != ""
}

// asValue gives a call without actuals as the parser would: as a name.
func asValue(e *ast.Call) ast.Expr {
	if e.Args == nil {
		return e.Name
	}
	return e
}
