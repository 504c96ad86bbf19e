package grammar

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// topLevel reads declarations, statements and the prose around them, in any order.
func (p *parser) topLevel() {
	p.body = bodyStyle{layout: !p.hasBegin && !p.hasBraces, indent: -1, top: true}
	var skipped []prose
	defer func() { p.accountFor(skipped) }()
	// finished is set once prose has followed a whole program. What looks like code after that is an answer.
	started, finished := false, false
	for !p.atEOF() {
		switch {
		case p.accept(";", "```"):
		case p.isProse() && (p.tok().First || !started || p.sees(-1, "}", ".", "end") || p.complete && p.sees(-1, ";") && p.sees(1, ":") || p.readsAsSentence()) || finished && !p.definesNewProcedure():
			skipped, finished = append(skipped, p.skipProse()), p.complete
		default:
			if !started && p.is("begin") {
				p.Marks |= draft.OneBlock
			}
			for i := len(skipped) - 1; started && i >= 0 && !skipped[i].amidCode; i-- {
				skipped[i].amidCode = true
			}
			for i := 0; !started && i < len(skipped); i++ {
				skipped[i].leading = true
			}
			started = true
			finished = p.topItem() || finished
		}
	}
	p.Top.Stmts = append(p.globals, p.Top.Stmts...)
	p.takeValuesInComments()
	p.takeGivens(skipped)
	p.warnOfValuesInComments()
	p.Top.At = ast.At{Pos: p.File.At(0), End: len(p.File.Text)}
}

// topItem reads one thing at the top level, and reports whether it is the end of the program.
func (p *parser) topItem() (last bool) {
	switch {
	case p.preamble(), p.classFrame():
	case p.is("}") && p.complete && (p.peek(1).Kind == lex.EOF || p.peek(1).Line > p.tok().Line+1):
		p.Diagnostics.Add(code.Assumed, p.place(p.next()), "this '}' closes nothing, and is left out")
		return true
	case p.is("program", "module") && p.programHeader():
	case (p.framed || p.complete && p.Marks.Has(draft.TypedHeading|draft.TypeLast) && !p.Marks.Has(draft.OneBlock)) && (p.is("end") || procedureEnds[p.tok().Key]):
		p.end(nil)
		p.complete = true
		return true
	default:
		items := p.item()
		p.Top.Stmts = append(p.Top.Stmts, items...)
		for _, s := range items {
			p.complete = p.complete || p.runsSomething(s)
		}
		return p.sees(-1, ".") && p.complete
	}
	return false
}

func (p *parser) runsSomething(s ast.Stmt) bool {
	if proc, ok := s.(*ast.Proc); ok {
		return proc == p.Main
	}
	return draft.Contains(s, func(n ast.Node) bool {
		call, ok := n.(*ast.Call)
		return ok && p.defined[strings.ToLower(call.Name.Name)]
	})
}

func (p *parser) definesNewProcedure() bool {
	name := p.headingAhead()
	return name > 0 && !p.defined[p.peek(name-1).Key]
}

// item reads a declaration or a statement, with its semicolon.
func (p *parser) item() []ast.Stmt {
	if p.salvage != nil {
		return p.salvagedItem()
	}
	return p.wholeItem()
}

func (p *parser) wholeItem() (items []ast.Stmt) {
	p.refuseByName()
	start := p.tok()
	switch {
	case p.headingAhead() > 0:
		if proc := p.procedure(); proc != nil {
			items = []ast.Stmt{proc}
		}
	case p.startsDeclaration():
		items = p.declaration()
	default:
		return []ast.Stmt{p.statement()}
	}
	if start.Key == "let" && p.is("in") {
		return p.letBody(start, items)
	}
	return items
}

// refusedWords open what the notations leave out, if a word or a brace follows.
var refusedWords = map[string]string{
	"struct": "structs", "union": "unions", "enum": "enumerations", "class": "classes", "interface": "classes", "record": "records",
	"template": "templates", "try": "exceptions", "throw": "exceptions", "raise": "exceptions", "with": "records", "delete": "the heap",
}

func (p *parser) refusedAhead() (n int, feature string) {
	for modifiers[p.peek(n).Key] || p.sees(n, "typedef") {
		n++
	}
	if p.wordOnLine(n+1) && !p.sees(n+1, "ada") || p.sees(n+1, "{", "<") {
		return n, refusedWords[p.peek(n).Key]
	}
	return 0, ""
}

func (p *parser) refuseByName() {
	if n, feature := p.refusedAhead(); feature != "" {
		p.refuse(p.peek(n), feature)
	}
}
