package grammar

import (
	"cmp"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// A bodyStyle describes the innermost list of statements.
type bodyStyle struct {
	// layout is set if indentation counts, since neither begin nor a brace has opened the list.
	layout bool
	// indent is that of the line on which it was opened.
	indent int
	top    bool
	// isBody is set if the list is that of a procedure, whose last item may be its value.
	isBody bool
	// inArm is set directly inside a case statement, whose else follows a semicolon.
	inArm bool
}

func (p *parser) enter(style bodyStyle) (leave func()) {
	outer, unnest := p.body, p.nest()
	p.body = style
	return func() { p.body = outer; unnest() }
}

// procedureEnds close a body in one word.
var procedureEnds = set("endproc endprocedure endfunction endfunc endsub endprogram endmain corp")

// procedure reads a declaration. It gives nil for one that only announces a procedure.
func (p *parser) procedure() *ast.Proc {
	start, marks := p.tok(), p.Marks
	p.Marks &^= draft.CHeading
	proc := p.heading()
	isC := p.Marks.Has(draft.CHeading)
	p.Marks |= marks
	name := strings.ToLower(proc.Object.Name)
	p.procedures[name] = true
	if proc.Formals != nil {
		p.Marks |= draft.Parameters
	}
	semicolon := p.accept(";")
	for semicolon && p.is("inline", "overload", "cdecl") && p.sees(1, ";") && !p.procedures[p.tok().Key] {
		p.at += 2
	}
	if p.accept("forward") || isC && (p.is(",") || semicolon && !p.is("begin", "{", "var") && p.tok().Indent <= start.Indent) {
		for p.accept(",") {
			p.name()
			p.at += p.afterBrackets(0)
		}
		p.accept(";")
		p.forwards[name] = proc
		if proc == p.Main {
			p.Main = nil
		}
		return nil
	}
	if announced := p.forwards[name]; announced != nil && proc.Formals == nil && !isC {
		proc.Formals, proc.Object.Type, p.Traits[proc.Object] = announced.Formals, announced.Object.Type, p.Traits[announced.Object]
	}
	if p.forwards[name] != nil {
		p.Traits[proc.Object] |= draft.Announced
	}
	p.defined[name] = true
	defer p.openScope()()
	defer p.enter(bodyStyle{layout: true, indent: start.Indent})()
	outerNames, likePython := p.outerNames, start.Key == "def" && p.is(":") && p.peek(1).First
	p.outerNames = nil
	body := p.procedureBody(proc, start, semicolon)
	if likePython {
		p.declareLocals(proc, body)
	}
	proc.Body, p.outerNames = body, outerNames
	proc.End = p.peek(-1).End
	p.accept(";")
	return proc
}

// procedureBody reads the specifications, the declarations and the statements that follow a heading.
func (p *parser) procedureBody(proc *ast.Proc, heading *lex.Token, semicolon bool) *ast.Block {
	p.yieldsLast = p.yieldsLast || p.is("=", "=>")
	if p.acceptOnLine("=", "=>") && !p.tok().First && !p.is("{", "begin") && !p.startsDeclaration() && !p.sees(1, ":=") && !printWords[p.tok().Key] {
		start, value := p.tok(), p.expression()
		p.endStatement()
		return &ast.Block{Remarks: ast.Remarks{At: p.since(start)}, Stmts: []ast.Stmt{&ast.Return{Remarks: p.remarks(start), Value: value}}}
	}
	_ = p.acceptOnLine(":", "is", "do", "as")
	start := p.tok()
	var items []ast.Stmt
	for p.is(";") || p.isSpecification(proc) || p.headingAhead() > 0 || p.startsDeclaration() {
		switch {
		case p.accept(";"):
		case p.isSpecification(proc):
			p.specification(proc)
		default:
			items = append(items, p.specifying(proc, p.item())...)
		}
	}
	if p.is("{", "begin") {
		b := p.block(proc)
		b.Stmts = append(items, b.Stmts...)
		b.Pos = p.File.At(start.Start)
		return b
	}
	p.Marks |= draft.Layout
	b := &ast.Block{Stmts: append(items, p.openBody(proc, heading, semicolon)...)}
	b.At, b.Close = p.since(start), p.File.At(p.peek(-1).Start)
	return b
}

// openBody reads the statements of a body that has no begin: to its end, or as far as they are indented.
func (p *parser) openBody(proc *ast.Proc, heading *lex.Token, semicolon bool) (list []ast.Stmt) {
	first := p.tok()
	switch {
	case first.First && first.Indent > heading.Indent:
		list = p.indented(heading)
	case p.spareEnds > 0:
		list = p.itemsUntil(func() bool { return false })
	case proc == p.Main:
		list = p.itemsUntil(func() bool { return p.headingAhead() > 0 || p.tok().First && p.isProse() })
	case !first.First && !semicolon:
		list = p.itemsUntil(func() bool { return p.tok().First })
	case !first.First || semicolon && p.hasBegin:
		list = p.item()
	default:
		list = p.itemsUntil(func() bool {
			return p.tok() != first && p.tok().Line > p.peek(-1).Line+1 || p.headingAhead() > 0 || p.sees(0, strings.ToLower(proc.Object.Name)) && p.sees(1, "(")
		})
		p.Diagnostics.Add(code.Assumed, proc.Object, "nothing marks the body of %s, so it is taken to end on line %d", proc.Object.Name, p.place(p.peek(-1)).Pos.Line()).
			Suggest("indent the body, or close it with end")
	}
	if (p.is("end") || procedureEnds[p.tok().Key]) && p.spareEnds > 0 && (p.tok().Indent >= heading.Indent || p.peek(1).Text == proc.Object.Name) {
		p.spareEnds--
		p.end(proc)
	}
	return list
}

func (p *parser) indented(head *lex.Token) []ast.Stmt {
	return p.itemsUntil(func() bool { return p.tok().First && p.tok().Indent <= head.Indent })
}

// itemsUntil reads declarations and statements up to a word that closes something, or until a test holds.
func (p *parser) itemsUntil(stop func() bool) (list []ast.Stmt) {
	for !p.atEOF() && !stop() && !p.closesList() {
		if !p.accept(";") && !p.skipRemark() {
			list = append(list, p.item()...)
		}
	}
	return list
}

func (p *parser) closesList() bool {
	if p.sees(1, "=", ":=", "[") && p.tok().Kind == lex.Word {
		return false
	}
	return p.is("}", "end", "else", "elsif", "elif", "elseif", "until", "otherwise") || procedureEnds[p.tok().Key] || p.closerKind() != ""
}

// block reads one in braces or in begin and end. It may be the body of a procedure.
func (p *parser) block(of *ast.Proc) *ast.Block {
	// isLast is set for the main program, whose end a copy may have missed.
	open, isLast := p.next(), p.body.top || of != nil && of == p.Main
	b := &ast.Block{Remarks: p.remarks(open)}
	defer p.enter(bodyStyle{indent: open.Indent, isBody: of != nil && of != p.Main})()
	defer p.openScope()()
	closer := "}"
	if open.Key == "begin" {
		closer, p.Marks = "end", p.Marks|draft.Begin
		if p.peek(1).First && p.wordOnLine(0) && (p.is("main") || of != nil && p.tok().Text == of.Object.Name) {
			p.next()
		}
	} else {
		p.Marks |= draft.Braces
	}
	atProse := func() bool { return p.tok().First && p.tok().Indent <= open.Indent && p.readsAsSentence() }
	b.Stmts = p.itemsUntil(atProse)
	if p.salvage != nil {
		p.salvageBlock(b, closer, atProse)
	} else if !p.is(closer) && (closer == "}" || !procedureEnds[p.tok().Key]) {
		if !isLast || p.overrun != nil || len(p.defined) == 0 || !p.atEOF() && !p.readsAsSentence() || p.Marks.Has(draft.RealC) {
			p.unclosed(open, closer)
		}
		p.Diagnostics.Add(code.Assumed, p.place(open), "this '%s' has no '%s', so it is taken to reach to the end of the code", open.Text, closer)
		b.Close, b.End = p.File.At(p.peek(-1).End), p.peek(-1).End
		return b
	}
	if p.overrun == nil && p.tok().First && p.tok().Indent < open.Indent {
		p.overrun = open
	}
	b.Close = p.File.At(p.tok().Start)
	p.end(of)
	b.End = p.peek(-1).End
	return b
}

func (p *parser) unclosed(open *lex.Token, closer string) {
	if p.atEOF() || p.readsAsSentence() {
		open = cmp.Or(p.overrun, open)
		p.fail(code.MissingEnd, p.place(open), "this '%s' has no '%s'", open.Text, closer)
	}
	p.expected("a statement or '" + closer + "'")
}

// end reads what closes a block, with the words that may follow it: "end P", "end procedure" and "end.".
func (p *parser) end(of *ast.Proc) {
	if p.next().Key != "}" {
		n := 0
		for p.wordOnLine(n) && !p.sees(n, "else", "end", "until", "begin") {
			n++
		}
		other := n == 1 && p.procedures[p.tok().Key] && !p.sees(1, ".") && (of == nil || !strings.EqualFold(of.Object.Name, p.tok().Key)) && !p.is("main")
		if (p.peek(n).First || p.sees(n, ";", ".", "else", "end")) && !other && !printWords[p.tok().Key] && !p.is("writeln", "return") {
			p.at += n
		} else if of != nil && p.wordOnLine(0) && p.tok().Text == of.Object.Name && !p.sees(1, "(") {
			p.next()
		}
	}
	if p.acceptOnLine(".") {
		p.Marks |= draft.Frame
	}
	// A comment after an end names what has ended.
	p.comments = nil
}
