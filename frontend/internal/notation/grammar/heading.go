package grammar

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

var headingWords = set("procedure function proc func fun fn sub subroutine subprogram routine method def define algorithm module")

// headingAhead gives the distance to the token after the name, if a heading starts here, and else 0.
func (p *parser) headingAhead() int {
	n, typed := 0, false
	for modifiers[p.peek(n).Key] && p.wordOnLine(n+1) {
		n++
	}
	for (p.namesType(n) || p.sees(n, "void")) && (p.peek(n+1).Kind == lex.Word || p.sees(n+1, "*", "&")) || typed && p.sees(n, "*", "&") {
		n, typed = n+1, true
	}
	name := p.peek(n)
	switch {
	case p.namesFunctionValue(n):
		return n + 1
	case name.Kind != lex.Word, p.sees(n, "module") && !typed && !p.sees(n+2, "("):
		return 0
	case p.sees(n, "main") && p.wordOnLine(n+1) && (p.sees(n+1, "program", "block") || headingWords[p.peek(n+1).Key]) && !p.wordOnLine(n+2):
		return n + 2
	case headingWords[name.Key] && p.wordOnLine(n+1) && (reserved[name.Key] || !p.sees(n+1, "end", "else", "until")):
		if p.namesType(n+1) && p.wordOnLine(n+2) && !p.sees(n+2, "begin", "is") || p.sees(n+1, "void") {
			return n + 3
		}
		return n + 2
	case p.sees(n, "program") && p.wordOnLine(n+1) && p.sees(max(n+2, p.afterBrackets(n+2)), "{"):
		return n + 2
	case reserved[name.Key] || !typed && p.sees(n, "switch", "until", "case", "elif", "elsif", "elseif", "repeat", "loop", "default", "end"):
		return 0
	case p.sees(n, "main") && !p.sees(n+1, "(") && !p.defined["main"]:
		if p.sees(n+1, ":", "{", "begin") || p.peek(n+1).First && p.peek(n+1).Kind != lex.EOF && !p.procedures["main"] || typed && p.peek(n+1).First {
			return n + 1
		}
	case p.sees(n+1, "(") && p.afterBrackets(n+1) > 0 && (typed && !p.sees(n+3, ":", "..") && p.peek(n+2).Kind != lex.Integer && p.peek(n+2).Kind != lex.Real || !typed && p.bareHeading(n)):
		return n + 1
	case typed && p.sees(n-1, "void") && p.sees(n+1, "{", "begin"):
		return n + 1
	}
	return 0
}

// namesFunctionValue reports whether JavaScript's "f = function (x)" or "f = (x) =>" stands n places ahead.
func (p *parser) namesFunctionValue(n int) bool {
	return p.peek(n).Kind == lex.Word && p.sees(n+1, "=") && (p.sees(n+2, "function") && p.sees(n+3, "(") || p.sees(n+2, "(") && p.sees(p.afterBrackets(n+2), "=>"))
}

// bareHeading tells "p(x) {", which has no word before it, from a call. The name is n places ahead.
func (p *parser) bareHeading(n int) bool {
	name, end := p.peek(n), p.afterBrackets(n+1)
	after := p.peek(end)
	if p.namesType(n+2) && p.wordOnLine(n+3) || p.namesBeforeType(n+2) && p.body.top {
		return true
	}
	if p.procedures[name.Key] || p.defined[name.Key] || printWords[name.Key] || p.sees(n, "writeln", "printf", "read") {
		return false
	}
	for i := n + 2; i < end-1; i++ {
		if kind := p.peek(i).Kind; kind != lex.Word && !p.sees(i, ",", ";", ":", "&", "*", "[", "]") {
			return false
		}
	}
	oldC := p.namesType(end) && p.body.top && p.hasBraces && end > n+3 && p.peek(end+1).Text == p.peek(n+2).Text
	return oldC || p.sees(end, "{", "begin") || p.sees(end, ":", "=") && p.sees(end+1, "{", "begin") || p.sees(end, ":") && p.body.top ||
		after.First && after.Kind != lex.EOF && after.Indent > name.Indent && p.body.top ||
		name.Key == "main" && p.body.top && after.Kind != lex.EOF && !p.sees(end, ";")
}

// heading reads as far as the declarations or the body.
func (p *parser) heading() *ast.Proc {
	start, last := p.tok(), p.at+p.headingAhead()-1
	result, hasWord, isMain := untyped, false, false
	for p.at < last {
		switch t := p.tok(); {
		case p.is("&"):
			p.refuse(t, "functions that return a reference")
		case p.is("*"):
			result = p.pointerTo(p.next(), result)
		case p.namesType(0):
			result = p.typeName()
		default:
			hasWord, isMain = hasWord || headingWords[t.Key], isMain || p.is("program", "main")
			p.next()
		}
	}
	name := p.next()
	proc := &ast.Proc{Object: &ast.Object{Name: name.Text, Pos: p.File.At(name.Start), Shape: ast.Shape{Kind: ast.Procedure}}}
	if p.sees(-2, "main") && name.Line == start.Line && name != start {
		proc.Object.Name, proc.Object.Pos = start.Text, p.File.At(start.Start)
	}
	if !hasWord && !isMain && name != start {
		p.Marks |= draft.CHeading
	}
	isMain = isMain || name.Key == "main"
	if p.namesFunctionValue(-1) {
		p.Marks |= draft.OtherHeading
		p.next()
		p.accept("function")
	}
	if p.is("(") && isMain && p.afterBrackets(0) > 0 {
		p.at += p.afterBrackets(0)
	} else if p.is("(") {
		proc.Formals = p.formals()
	}
	if p.is(":", "->", "returns", "return") && !p.tok().First && !p.peek(1).First && (p.startsType(1) && !p.wordOnLine(2) || p.namesType(1) && p.sees(2, "is", "begin")) {
		p.next()
		result = p.typeAfterName()
	} else if p.namesType(0) && p.sees(1, "{") {
		result = p.typeName()
	} else if p.sees(1, "void", "unit", "none") && !p.peek(1).First && p.accept(":", "->") {
		p.next()
	}
	if result.Kind != ast.Simple {
		p.refuse(name, "functions that return an array or a function")
	}
	proc.Object.Type, proc.Object.Proc, p.Traits[proc.Object] = result.Type, proc, result.traits
	proc.Remarks = p.remarks(start)
	proc.Written = strings.Join(strings.Fields(proc.Span().Text()), " ")
	if isMain && p.body.top && p.Main == nil {
		p.Main = proc
	}
	return proc
}
