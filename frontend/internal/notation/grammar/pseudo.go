package grammar

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// What pseudo-code adds: statements in words, and lists of statements that indentation or a closing word marks.

// printWords need no brackets around their values.
var printWords = set("print println output display write writeln echo put puts show")

// wordyStatement reads "print a, b", "read a", "call p(a)" or "set a to 1", and gives nil if there is none.
func (p *parser) wordyStatement() ast.Stmt {
	start, after := p.tok(), p.peek(1)
	if start.Kind != lex.Word || p.procedures[start.Key] {
		return nil
	}
	switch {
	case p.is("skip", "pass", "null", "nop") && (after.First || p.sees(1, ";")):
		p.next()
		return &ast.Dummy{}
	case after.First:
	case p.is("call") && after.Kind == lex.Word:
		p.next()
		return p.effect()
	case p.is("set") && after.Kind == lex.Word:
		p.next()
		target := p.assignable(p.unary())
		if !p.accept("to", "=", ":=") {
			p.expected("'to'")
		}
		return &ast.Update{Target: target, Op: token.Assign, Value: p.expression()}
	case (printWords[start.Key] || p.is("read", "input")) && p.valuesFollow():
		p.at += max(1, p.valuesOf())
		values := []ast.Expr{p.actual()}
		for p.accept(",") || p.acceptOnLine("and") || p.semicolonSeparates() && p.accept(";") || !p.atStatementEnd() && (p.tok().Kind == lex.String || p.peek(-1).Kind == lex.String) {
			values = append(values, p.actual())
		}
		if printWords[start.Key] {
			p.Marks |= draft.BarePrint
			values = spreadSlices(conjuncts(values))
		}
		call := draft.Apply(p.since(start), start.Text, values...)
		call.Name.At = p.place(start)
		return &ast.CallStmt{Call: call}
	}
	return nil
}

// valuesOf gives the length of "print the values of", if that stands here before no more than a list of names, and else 0.
func (p *parser) valuesOf() int {
	n := 1
	if p.sees(n, "the") {
		n++
	}
	if !printWords[p.tok().Text] || !p.sees(n, "value", "values", "contents", "elements") || !p.sees(n+1, "of") {
		return 0
	}
	for i := n + 3; !p.peek(i).First && !p.sees(i, ";", "["); i += 2 {
		if !p.sees(i, ",", "and") {
			return 0
		}
	}
	return n + 2
}

// semicolonSeparates reports whether the semicolon here is that of BASIC's "print a; b".
func (p *parser) semicolonSeparates() bool {
	next := p.peek(1)
	alone := next.Kind == lex.Word && (p.peek(2).First || p.sees(2, ";", ",")) && !p.procedures[next.Key] && !p.isCodeWord(next.Key) && closingWords[next.Key] == ""
	return p.is(";") && !next.First && !p.hasBegin && !p.hasBraces && (alone || next.Kind == lex.String)
}

// conjuncts reads the "and" of "print a and b" as a comma.
func conjuncts(values []ast.Expr) []ast.Expr {
	last := len(values) - 1
	if both, ok := values[last].(*ast.Binary); ok && both.Op == token.And {
		if _, named := both.Y.(*ast.Ident); named {
			return append(values[:last], both.X, both.Y)
		}
	}
	return values
}

// valuesFollow tells "print x" and "print (x + 1) * 2" from a call and from an assignment to a variable named print.
func (p *parser) valuesFollow() bool {
	if p.sees(1, "(") {
		end := p.afterBrackets(1)
		return end > 0 && !p.peek(end).First && p.sees(end, "+", "-", "*", "/", ",") && !p.sees(end+2, "(")
	}
	return p.peek(1).Kind != lex.Symbol && !p.sees(1, "end", "else", "until") || p.sees(1, "-", "*", "!")
}

// tightArrow reports whether the <- of an assignment, with no blank after it, stands n places ahead.
func (p *parser) tightArrow(n int) bool {
	return p.sees(n, "<") && p.sees(n+1, "-") && !p.peek(n+1).Spaced
}

var closingWords = map[string]string{
	"fi": "if", "endif": "if", "end_if": "if",
	"od": "loop", "endwhile": "loop", "endfor": "loop", "endloop": "loop", "enddo": "loop", "wend": "loop", "end_while": "loop", "end_for": "loop",
}

// closerKind gives "if" or "loop" if a word that closes such a statement stands here, and else "".
func (p *parser) closerKind() string {
	alone := p.peek(1).First || p.sees(1, ";")
	switch {
	case p.tok().Kind != lex.Word || p.peek(1).Kind == lex.Symbol && !p.peek(1).First && !p.sees(1, ";", "}", "."):
		return ""
	case p.is("end") && p.wordOnLine(1) && (p.peek(2).First || p.sees(2, ";", "end", "else")):
		return map[string]string{"if": "if", "while": "loop", "for": "loop", "loop": "loop", "do": "loop"}[p.peek(1).Key]
	case p.is("done") && alone && (p.tok().First || p.sees(-1, ";")) && !p.procedures["done"]:
		return "loop"
	case p.is("next") && p.tok().First && p.wordOnLine(1) && p.peek(2).First:
		return "loop"
	case p.sees(-1, "=", ":=", ",", "(", "+", "-", "*") || p.Marks.Has(draft.RealC):
		return ""
	}
	return closingWords[p.tok().Key]
}

func (p *parser) closer(kind string) {
	switch {
	case p.closerKind() == kind:
		p.accept("end", "next")
		p.next()
	case p.accept("end"):
		p.spareEnds--
	default:
		p.expected("the end of this " + map[string]string{"if": "if statement", "loop": "loop"}[kind])
	}
}

// closerAhead reports whether the statement that starts at head, and whose clause has been read, has a word that closes it.
func (p *parser) closerAhead(head *lex.Token, kind string) bool {
	if p.is("{", "begin") || !p.closed[kind] && p.spareEnds <= 0 {
		return false
	}
	start := p.at
	defer func() { p.at = start }()
	for depth := 0; p.closed[kind] && !p.atEOF(); p.at++ {
		switch {
		case p.closerKind() == kind && depth == 0:
			return p.tok().Indent >= head.Indent
		case p.closerKind() == kind && p.tok().First && p.tok().Indent == head.Indent && p.tokens[start].Indent > head.Indent:
			return true
		case p.closerKind() == kind:
			depth--
		case p.tok().First && p.tok().Indent <= head.Indent && p.tokens[start].Indent > head.Indent && !p.is("else", "elsif", "elif", "elseif") && !p.is("end"):
			return false
		case p.sees(-1, "end") && !p.tok().First:
		case kind == "if" && p.is("if") && (!p.sees(-1, "else") || p.tok().First), kind == "loop" && p.is("while", "for"):
			depth++
		}
	}
	p.at = start
	return p.spareEnds > 0 && head.Indent > p.body.indent && p.plainEndAhead(head)
}

// plainEndAhead looks for an end that lines up with head, or that closes its line.
func (p *parser) plainEndAhead(head *lex.Token) bool {
	for ; !p.atEOF(); p.at++ {
		switch t := p.tok(); {
		case p.is("begin") && t.Line == head.Line:
			return false
		case p.is("end") && (t.Line == head.Line || t.First && t.Indent == head.Indent):
			return head.First && (p.peek(1).First || p.sees(1, ";"))
		case t.First && t.Indent <= head.Indent && !p.is("else", "elsif", "elif", "elseif"):
			return false
		}
	}
	return false
}

// governed reads what a clause governs: a list up to a closing word, an indented list, or one statement.
func (p *parser) governed(head *lex.Token, closed bool) ast.Stmt {
	colon := p.acceptOnLine(":")
	start := p.tok()
	indented := start.First && start.Indent > head.Indent && !p.is("{", "begin")
	var list []ast.Stmt
	switch {
	case closed:
		defer p.enter(bodyStyle{layout: p.body.layout, indent: head.Indent})()
		list = p.itemsUntil(func() bool { return false })
	case indented && (p.body.layout || colon):
		defer p.enter(bodyStyle{layout: true, indent: head.Indent})()
		list = p.indented(head)
	default:
		s := p.single()
		if t := p.tok(); indented && t.First && t.Indent == start.Indent && !p.atEOF() && !p.closesList() && head.First {
			p.Diagnostics.Add(code.Assumed, p.place(t), "this statement is indented as if it belonged to the %s, but is taken to follow it", head.Key).
				Suggest("if it does belong to it, put both statements in a block")
		}
		return s
	}
	if len(list) == 1 && ast.Declared(list[0]) == nil {
		return list[0]
	}
	return &ast.Block{Remarks: ast.Remarks{At: p.since(start)}, Stmts: list, Close: p.File.At(p.peek(-1).Start)}
}
