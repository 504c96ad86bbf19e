package grammar

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

func (p *parser) postfix() ast.Expr {
	start, x := p.tok(), p.primary()
	for p.continues() {
		switch symbol := p.tok(); {
		case p.accept("++", "--"):
			x = p.step(p.since(start), symbol, x, true)
		case p.is("^") && !p.operandFollows() && !p.Marks.Has(draft.RealC):
			p.next()
			x = &ast.Deref{At: p.since(start), X: x}
		case p.is("["):
			x = p.subscripted(start, x)
		case p.is(".", "->") && p.wordOnLine(1) && !p.peek(1).Spaced:
			if x = p.member(start, x); x == nil {
				p.refuse(symbol, "records, structs and classes")
			}
		default:
			return x
		}
		p.count()
	}
	return x
}

// operandFollows tells the ^ of a power from the one that follows a pointer.
func (p *parser) operandFollows() bool {
	t := p.peek(1)
	return !t.First && (t.Kind == lex.Integer || t.Kind == lex.Real || p.sees(1, "(") || t.Kind == lex.Word && !codeWords[t.Key])
}

func (p *parser) subscripted(start *lex.Token, x ast.Expr) ast.Expr {
	e, ok := x.(*ast.Index)
	if name, named := x.(*ast.Ident); named {
		if elements := p.slice(start, name); elements != nil {
			return elements
		}
		if p.sees(1, "*") && p.sees(2, "]") {
			p.at += 3
			return name
		}
		e = &ast.Index{Name: name}
	} else if !ok {
		p.refuse(p.tok(), "subscripts after anything but the name of an array")
	}
	e.Subscripts = append(e.Subscripts, p.bracketed("]", p.expression)...)
	if len(e.Subscripts) == 0 {
		return e.Name
	}
	p.limit(len(e.Subscripts), parse.MaxRank, "subscripts")
	e.At = p.since(start)
	return e
}

// bracketed reads a list from its opening bracket on.
func (p *parser) bracketed(closer string, item func() ast.Expr) (list []ast.Expr) {
	p.next()
	p.brackets++
	for !p.is(closer) {
		list = append(list, item())
		if !p.is(closer) && !p.accept(",") {
			p.expected("',' or '" + closer + "'")
		}
	}
	p.brackets--
	p.next()
	return list
}

// list reads the values of an array. In parentheses, its rows are too.
func (p *parser) list() ast.Expr {
	defer p.nest()()
	start := p.tok()
	values := p.bracketed(map[string]string{"[": "]", "{": "}", "(": ")"}[start.Key], func() ast.Expr {
		if start.Key == "(" && p.is("(") && p.sees(p.afterBrackets(0), ",", ")") {
			return p.list()
		}
		if p.is("[") && p.sees(p.afterBrackets(0), "=") && p.equalsAssigns {
			p.refuse(p.tok(), "designated initialisers")
		}
		return p.expression()
	})
	return draft.Apply(p.since(start), draft.List, values...)
}

// actual reads a value that may have the width and the decimals of Pascal's write, or repeat the mode of its formal.
func (p *parser) actual() ast.Expr {
	if p.is("ref", "out", "var") && p.wordOnLine(1) && !codeWords[p.peek(1).Key] {
		p.next()
	}
	start := p.tok()
	parts := []ast.Expr{p.expression()}
	for len(parts) < 3 && p.acceptOnLine(":") {
		parts = append(parts, p.expression())
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return draft.Apply(p.since(start), draft.Field, parts...)
}
