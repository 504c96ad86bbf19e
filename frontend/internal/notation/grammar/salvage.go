package grammar

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// maxSkips bounds the work on a text that is wrong throughout.
const maxSkips = 200

// A salvage is the state of a parser that leaves out what is wrong, for an editor.
type salvage struct {
	// faults are the offsets of errors that an earlier attempt has shown after parsing.
	faults []int
	skips  int
}

// Salvage is Parse without the items that have an error of syntax, or hold one of the faults.
// It also gives the symbols of the code.
func Salvage(file *source.File, text string, notation draft.Notation, faults []int) (*draft.Draft, []ast.Lexeme) {
	p := newParser(file, text, notation)
	p.salvage = &salvage{faults: slices.Clone(faults)}
	p.attempt(p.topLevel)
	return p.Draft, p.lexemes()
}

// salvagedItem reads an item, or else passes over its first statement.
func (p *parser) salvagedItem() (items []ast.Stmt) {
	start, brackets, said := p.at, p.brackets, len(p.Diagnostics)
	if p.attempt(func() { items = p.wholeItem() }) {
		faults := len(p.salvage.faults)
		p.salvage.faults = slices.DeleteFunc(p.salvage.faults, func(at int) bool { return p.tokens[start].Start <= at && at < p.peek(-1).End })
		if len(p.salvage.faults) < faults {
			return nil
		}
		return items
	}
	p.salvage.skips++
	p.at, p.brackets, p.Diagnostics = start, brackets, p.Diagnostics[:said]
	p.next()
	for !p.atEOF() && (p.salvage.skips > maxSkips || !p.tok().First && !p.sees(-1, ";") && !p.is("{", "}", "begin", "end")) {
		p.next()
	}
	return nil
}

// salvageBlock reads on after what cannot stand in a block, as far as its closer.
func (p *parser) salvageBlock(b *ast.Block, closer string, stop func() bool) {
	for !p.atEOF() && !p.is(closer) && !procedureEnds[p.tok().Key] && !stop() {
		p.next()
		b.Stmts = append(b.Stmts, p.itemsUntil(stop)...)
	}
}

var symbolKinds = map[string]token.Kind{
	"{": token.Begin, "}": token.End, "begin": token.Begin, "end": token.End,
	"(": token.LParen, ")": token.RParen, "[": token.LBracket, "]": token.RBracket, ",": token.Comma, ";": token.Semicolon,
	":": token.Colon, ".": token.Colon, "..": token.Colon, ":=": token.Assign,
}

// lexemes gives each token outside the prose the nearest kind of Algol's. Any operator passes for a plus.
func (p *parser) lexemes() (list []ast.Lexeme) {
	prose := p.Prose
	for _, t := range p.tokens[:len(p.tokens)-1] {
		for len(prose) > 0 && prose[0].End.Offset <= t.Start {
			prose = prose[1:]
		}
		if len(prose) > 0 && prose[0].Start.Offset <= t.Start {
			continue
		}
		l := ast.Lexeme{Start: t.Start, End: t.End}
		switch kind, known := symbolKinds[t.Key]; {
		case t.Kind == lex.String:
			l.Kind = token.Text
		case known:
			l.Kind = kind
		case t.Kind == lex.Word:
			l.Kind, l.Name = token.Name, t.Text
			l.Word = p.isCodeWord(t.Key) || closingWords[t.Key] != "" || procedureEnds[t.Key] || otherWords[t.Key]
		case t.Kind == lex.Symbol:
			l.Kind = token.Plus
		case t.Kind == lex.Illegal:
			l.Kind = token.Illegal
		default:
			l.Kind = token.RealNumber
		}
		list = append(list, l)
	}
	return list
}

var otherWords = set("break continue switch default otherwise true false nil null")
