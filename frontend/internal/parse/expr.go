package parse

import (
	"math"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// expression = "if" expression "then" simple "else" expression | simple
func (p *parser) expression() ast.Expr {
	p.nest()
	defer p.unnest()
	at := p.at()
	if !p.accept(token.If) {
		return p.binary(1)
	}
	e := &ast.Cond{At: at, If: p.expression()}
	p.expect(token.Then, "after the condition")
	e.Then = p.binary(1)
	if !p.accept(token.Else) {
		suggestElse(p.unexpected("'else' in a conditional expression"), "an expression needs a value in both cases")
		panic(abandon{})
	}
	e.Else = p.expression()
	e.End = p.end
	return e
}

// binary parses the operators that bind at least as tightly as precedence. All group to the left.
func (p *parser) binary(precedence int) ast.Expr {
	x := p.unary(precedence)
	for op := p.sym.Kind; op.Precedence() >= precedence && op != token.Not; op = p.sym.Kind {
		p.operators++
		if p.operators > maxOperators {
			p.exceeded("this statement has more than %d operators, which is the limit", maxOperators)
		}
		if function := p.sym.Text; op == token.Adding || op == token.Multiplying {
			p.advance()
			x = p.callOf(function, x, p.binary(op.Precedence()+1))
			continue
		}
		e := &ast.Binary{At: ast.AtNode(x), Op: op, OpPos: p.at().Pos, X: x}
		p.advance()
		e.Y = p.binary(op.Precedence() + 1)
		e.End = p.end
		if op.IsRelation() && p.sym.Kind.IsRelation() {
			p.errorf(code.MisplacedOperator, p.at(), "relations cannot be chained").Suggest("write a < b & b < c")
			panic(abandon{})
		}
		x = e
	}
	return x
}

// unary takes a sign only at the start of a sum, and not only at the start of a Boolean factor.
func (p *parser) unary(precedence int) ast.Expr {
	op, at := p.sym.Kind, p.at()
	if op != token.Not && op != token.Plus && op != token.Minus {
		return p.primary()
	}
	if op.Precedence() < precedence {
		p.errorf(code.MisplacedOperator, at, "'%s' cannot follow another operator", op).Suggest("put parentheses around it and its operand")
		panic(abandon{})
	}
	p.advance()
	x := p.binary(op.Precedence() + 1)
	return &ast.Unary{At: p.since(at), Op: op, X: x}
}

// primary = number | string | "true" | "false" | "(" expression ")" | variable | function designator
func (p *parser) primary() ast.Expr {
	if e := p.addedPrimary(); e != nil {
		return e
	}
	at, sym := p.at(), p.sym
	switch sym.Kind {
	case token.Name:
		return p.designator()
	case token.IntegerNumber, token.RealNumber:
		p.advance()
		return p.number(at, sym)
	case token.Text:
		p.advance()
		return &ast.StringLit{At: at, Value: sym.Text}
	case token.True, token.False:
		p.advance()
		return &ast.BoolLit{At: at, Value: sym.Kind == token.True}
	case token.LParen:
		p.advance()
		e := &ast.Paren{At: at, X: p.assignmentOperand(p.expression())}
		p.expect(token.RParen, "to close the parenthesis")
		e.End = p.end
		return e
	case token.If:
		if p.liberties.ConditionalOperands {
			x := p.expression()
			return &ast.Paren{At: ast.AtNode(x), X: x}
		}
		p.errorf(code.MisplacedIf, at, "a conditional expression cannot stand here").Suggest("put parentheses around it")
	default:
		p.unexpected("an expression")
	}
	panic(abandon{})
}

func (p *parser) number(at ast.At, sym *scan.Symbol) ast.Expr {
	if sym.Kind == token.IntegerNumber {
		value, err := strconv.ParseInt(sym.Text, 10, 64)
		if err != nil {
			p.errorf(code.NumberTooLarge, at, "this integer is larger than %d", int64(math.MaxInt64)).Suggest("add .0 to make it real")
		}
		return &ast.IntLit{At: at, Value: value}
	}
	value, err := strconv.ParseFloat(sym.Text, 64)
	if err != nil {
		p.errorf(code.NumberTooLarge, at, "this number is larger than the largest real, about 1.8#308")
	}
	return &ast.RealLit{At: at, Value: value, Text: sym.Text}
}

// designator = name [ "[" expression { "," expression } "]" | "(" actuals ")" ]
func (p *parser) designator() ast.Expr {
	name := p.name("a name")
	switch closer, subscripted := p.opensSubscripts(name.Name); {
	case subscripted:
		e := &ast.Index{At: name.At, Name: name}
		for more := true; more; more = p.accept(token.Comma) {
			e.Subscripts = append(e.Subscripts, p.expression())
		}
		p.expect(closer, "after the subscripts")
		e.End = p.end
		return e
	case p.accept(token.LParen):
		e := &ast.Call{At: name.At, Name: name, Args: []*ast.Actual{}}
		if !p.accept(token.RParen) {
			p.parameters("after the actual parameters", func(delimiter string) { e.Args = append(e.Args, p.actual(delimiter)) })
		}
		e.End = p.end
		return p.aliased(e)
	}
	return name
}

// actual = [ name ":=" ] expression
func (p *parser) actual(delimiter string) *ast.Actual {
	a := &ast.Actual{Delimiter: delimiter}
	if p.sym.Kind == token.Name && p.peek(1).Kind == token.Assign {
		a.Keyword = p.name("a name")
		p.advance()
	}
	p.skipSpecifier()
	a.Value = p.expression()
	return a
}

// parameters = item { ( "," | ")" letters ":" "(" ) item } ")"
func (p *parser) parameters(context string, item func(delimiter string)) {
	for delimiter, count := "", 1; ; count++ {
		if count > maxFormals {
			p.exceeded("this list has more than %d parameters, which is the limit", maxFormals)
		}
		item(delimiter)
		delimiter = ""
		if p.accept(token.Comma) {
			continue
		}
		p.expect(token.RParen, context)
		if p.sym.Kind != token.Name || p.peek(1).Kind != token.Colon || p.peek(2).Kind != token.LParen {
			return
		}
		delimiter = p.sym.Text
		if strings.ContainsAny(delimiter, "0123456789") {
			p.errorf(code.BadDelimiter, p.at(), "a parameter delimiter may hold only letters")
		}
		for range 3 {
			p.advance()
		}
	}
}
