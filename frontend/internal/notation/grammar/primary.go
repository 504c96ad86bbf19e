package grammar

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

func (p *parser) primary() ast.Expr {
	switch t := p.tok(); {
	case t.Kind == lex.Integer || t.Kind == lex.Real:
		return p.number()
	case t.Open:
		return p.interpolated()
	case t.Kind == lex.String:
		var value strings.Builder
		for more := true; more; more = p.tok().Kind == lex.String && (p.equalsAssigns || p.hasBegin && !p.tok().Spaced) {
			value.WriteString(p.next().Text)
		}
		return &ast.StringLit{At: p.since(t), Value: value.String()}
	case p.is("(") && p.sees(1, "*") && p.wordOnLine(2) && p.sees(3, ")") && p.sees(4, "(") && !p.peek(4).Spaced:
		// C's (*f)(x) is f(x).
		name := p.peek(2)
		p.at += 4
		return p.callOf(t, &ast.Ident{At: p.place(name), Name: name.Text})
	case p.is("("):
		isValue := p.sees(-1, "=", ":=")
		p.next()
		p.brackets++
		x := p.commaExpression()
		p.brackets--
		if p.is(",") && !isValue {
			p.refuse(p.tok(), "commas inside an expression")
		}
		if p.is(",") {
			return draft.Apply(p.since(t), draft.List, append([]ast.Expr{x}, p.bracketed(")", p.expression)...)...)
		}
		p.expect(")")
		return &ast.Paren{At: p.since(t), X: x}
	case p.is("[", "{"):
		return p.list()
	case p.accept("true", "false"):
		return &ast.BoolLit{At: p.place(t), Value: t.Key == "true"}
	case p.is("new") && p.wordOnLine(1):
		p.refuse(t, "the heap")
	case p.is("::"):
		p.refuse(t, "the operator ::")
	case t.Kind != lex.Word || reserved[t.Key] || p.is("end") && t.First:
		p.expected("a value")
	}
	return p.nameOrCall()
}

func (p *parser) number() ast.Expr {
	t := p.next()
	if t.Kind == lex.Real {
		value, _ := strconv.ParseFloat(t.Text, 64)
		if math.IsInf(value, 0) {
			p.fail(code.NumberTooLarge, p.place(t), "%s is too large for a real number", t.Text)
		}
		literal := &ast.RealLit{At: p.place(t), Value: value, Text: strings.ToLower(t.Text)}
		if p.hasFloats && strings.ContainsAny(literal.Span().Text(), "fF") {
			return draft.Apply(literal.At, draft.ToFloat, literal)
		}
		return literal
	}
	base := 10
	if p.Marks.Has(draft.RealC) || strings.ContainsAny(t.Text, "xX") {
		base = 0
	}
	value, err := strconv.ParseInt(t.Text, base, 64)
	if err != nil {
		p.fail(code.NumberTooLarge, p.place(t), "%s is no integer of 64 bits", t.Text)
	}
	return &ast.IntLit{At: p.place(t), Value: value}
}

// qualifiers stand before the names of other languages' library procedures.
var qualifiers = set("system out console std math fmt document arrays")

func (p *parser) nameOrCall() ast.Expr {
	if b := p.boundOfType(); b != nil {
		return b
	}
	start := p.tok()
	for qualifiers[p.tok().Key] && p.sees(1, ".", "::") && p.wordOnLine(2) {
		p.at += 2
	}
	word := p.next()
	name := &ast.Ident{At: p.since(start), Name: word.Text}
	switch {
	case start.Key == "console" && word.Key == "log":
		name.Name = "print"
	case start.Key == "system" && word.Key == "print":
		name.Name = "write"
	}
	if !p.is("(") || !p.continues() {
		return name
	}
	return p.callOf(start, name)
}

// callOf reads the actuals after a name.
func (p *parser) callOf(start *lex.Token, name *ast.Ident) ast.Expr {
	args := p.bracketed(")", p.actual)
	if printWords[strings.ToLower(name.Name)] {
		args = slices.DeleteFunc(spreadSlices(args), isPrintSetting)
	}
	p.limit(len(args), parse.MaxFormals, "parameters")
	if name.Name == "float" && p.hasFloats && len(args) == 1 {
		return draft.Apply(p.since(start), draft.ToFloat, args...)
	}
	call := draft.Apply(p.since(start), name.Name, args...)
	call.Name = name
	return call
}
