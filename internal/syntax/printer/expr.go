package printer

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// longString is the width from which a string is written as several, which the scanner joins.
const longString = 60

// Beyond the operators' own precedences.
const (
	conditional = 0
	primary     = 100
)

func precedence(e ast.Expr) int {
	switch e := e.(type) {
	case *ast.Cond, *ast.Update:
		return conditional
	case *ast.Unary:
		return e.Op.Precedence()
	case *ast.Binary:
		return e.Op.Precedence()
	}
	return primary
}

// operand adds the parentheses that a tree needs if it did not come from the parser.
func (p *printer) operand(e ast.Expr, least int) phrase {
	if precedence(e) < least {
		return p.expr(e).within("(", ")")
	}
	return p.expr(e)
}

func (p *printer) expr(e ast.Expr) phrase {
	switch e := e.(type) {
	case *ast.Ident:
		return word(p.name(e.Name))
	case *ast.IntLit:
		return word(strconv.FormatInt(e.Value, 10))
	case *ast.RealLit:
		return word(strings.Replace(e.Text, "e", "#", 1))
	case *ast.BoolLit:
		return word(strconv.FormatBool(e.Value))
	case *ast.StringLit:
		return quote(e.Value, p.oneLine)
	case *ast.Paren:
		return p.expr(e.X).within("(", ")")
	case *ast.Unary:
		return p.operand(e.X, e.Op.Precedence()+1).within(e.Op.String(), "")
	case *ast.Binary:
		return p.binary(e)
	case *ast.Cond:
		return p.conditional(e)
	case *ast.Index:
		p.brackets++
		defer func() { p.brackets-- }()
		return p.list(e.Subscripts).within(p.name(e.Name.Name)+"[", "]")
	case *ast.Call:
		return p.call(e)
	case *ast.Update:
		return p.update(e)
	case *ast.Address:
		return p.address(e)
	case *ast.Deref:
		return p.operand(e.X, primary).within("", "^")
	case nil:
		// In the bounds of a specification, no expression is a star.
		return word(token.Times.String())
	}
	panic(ast.Unknown(e))
}

func (p *printer) list(list []ast.Expr) phrase {
	var parts []phrase
	for _, e := range list {
		parts = append(parts, p.expr(e))
	}
	return commas(parts)
}

// binary makes one phrase of a run of operators that bind alike.
func (p *printer) binary(e *ast.Binary) phrase {
	level := precedence(e)
	var parts []phrase
	var left ast.Expr = e
	after := ""
	for next, ok := e, true; ok && precedence(next) == level; next, ok = left.(*ast.Binary) {
		parts = append(parts, p.operand(next.Y, level+1).within("", after))
		left, after = next.X, " "+next.Op.String()
	}
	parts = append(parts, p.operand(left, level).within("", after))
	slices.Reverse(parts)
	return join(parts...)
}

func (p *printer) conditional(e *ast.Cond) phrase {
	var parts []phrase
	for opener := "if "; ; opener = "else if " {
		parts = append(parts, join(p.expr(e.If).within(opener, " then"), p.operand(e.Then, conditional+1)))
		next, ok := e.Else.(*ast.Cond)
		if !ok {
			return join(append(parts, p.expr(e.Else).within("else ", ""))...)
		}
		e = next
	}
}

func (p *printer) call(e *ast.Call) phrase {
	if e.Args == nil {
		return p.expr(e.Name)
	}
	var list parameters
	for _, a := range e.Args {
		actual := p.expr(a.Value)
		if a.Keyword != nil {
			actual = actual.within(p.name(a.Keyword.Name)+" := ", "")
		}
		list.add(p.delimiter(a.Delimiter), actual)
	}
	return list.after(p.name(e.Name.Name))
}

// parameters are parted by commas or by ") letters: (".
type parameters []phrase

func (l *parameters) add(delimiter string, item phrase) {
	if n := len(*l); n > 0 && delimiter == "" {
		(*l)[n-1] = (*l)[n-1].within("", ",")
	} else if n > 0 {
		(*l)[n-1], item = (*l)[n-1].within("", ")"), item.within(delimiter+": (", "")
	}
	*l = append(*l, item)
}

func (l parameters) after(name string) phrase { return join(l...).within(name+"(", ")") }

// quote splits a long string after a line end or a blank.
func quote(text string, whole bool) phrase {
	var pieces []string
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		pieces, text = append(pieces, escape(r, text[:size])), text[size:]
	}
	var parts []phrase
	for len(pieces) > longString && !whole {
		cut := slices.Index(pieces[:longString], `\n`) + 1
		for i := longString; cut == 0 && i > longString/2; i-- {
			if pieces[i-1] == " " || pieces[i-1] == "," {
				cut = i
			}
		}
		if cut == 0 {
			cut = longString
		}
		parts, pieces = append(parts, word(`"`+strings.Join(pieces[:cut], "")+`"`)), pieces[cut:]
	}
	return join(append(parts, word(`"`+strings.Join(pieces, "")+`"`))...)
}

func escape(r rune, bytes string) string {
	if i := strings.IndexRune("\a\b\f\n\r\t\v\\\"", r); i >= 0 {
		return `\` + string(`abfnrtv\"`[i])
	}
	if unicode.IsGraphic(r) && r != utf8.RuneError {
		return bytes
	}
	var octal strings.Builder
	for _, b := range []byte(bytes) {
		fmt.Fprintf(&octal, `\%03o`, b)
	}
	return octal.String()
}
