// Package grammar parses the text of an exercise into a draft.
//
// Posted text mixes the notations freely, so there is one parser, which takes the forms of all three wherever they
// cannot be mistaken for each other: pascal.go, c.go and pseudo.go hold what is peculiar to each, and borrowed.go what
// comes from other languages. It notes what it meets, and the notation is chosen from those marks afterwards. It stops
// at the first error, but for an editor (salvage.go).
package grammar

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

type parser struct {
	*draft.Draft
	survey
	tokens []lex.Token
	// at is the index of the current token.
	at int
	// comments are those of the tokens passed since the last statement.
	comments []string
	// brackets counts those that are open, inside which a line end means nothing.
	nesting, operators, brackets int
	body                         bodyStyle
	typeNames
	// forwards holds the headings that await their bodies, by their names in lower case.
	forwards map[string]*ast.Proc
	// defined holds the procedures that have their bodies.
	defined map[string]bool
	// overrun opens the first block whose end stands further left, and so may be that of an outer one.
	overrun *lex.Token
	// globals are declared inside a procedure, but belong to the top level.
	globals []ast.Stmt
	// yieldsLast is set once a heading has ended in =, after which the last item of a body may be its value.
	yieldsLast bool
	// framed is set after the word program, and complete once the text has a main program or a call.
	framed, complete bool
	// inClass is set inside a class that only frames the program.
	inClass bool
	// outerNames are those that the current procedure has called global.
	outerNames []string
	// given holds the indexes of the tokens that have been taken from the prose.
	given map[int]bool
	// madeUp counts the labels and the arrays that the parser has named.
	madeUp int
	// salvage is nil unless the parser is to go on after errors.
	salvage *salvage
}

// failure ends the parse.
type failure struct{}

// Parse reads a text, which is that of the file with its wrappers blanked out. The notation may be empty.
func Parse(file *source.File, text string, notation draft.Notation) *draft.Draft {
	p := newParser(file, text, notation)
	p.attempt(p.topLevel)
	return p.Draft
}

func newParser(file *source.File, text string, notation draft.Notation) *parser {
	d := &draft.Draft{File: file, Top: &ast.Block{}, Initialisers: map[*ast.Update]bool{}, Constants: map[*ast.Object]bool{}, Traits: map[*ast.Object]draft.Trait{}}
	p := &parser{
		Draft: d, tokens: lex.Tokens(text, file.Text),
		typeNames: typeNames{map[string]typeSpec{}, map[string]ast.Bound{}, map[string]*ast.Object{}},
		forwards:  map[string]*ast.Proc{}, defined: map[string]bool{},
	}
	p.restoreUnderscores()
	p.freeNames(text, notation)
	p.takeSurvey(text, notation)
	return p
}

// attempt reports whether read has ended without a failure.
func (p *parser) attempt(read func()) (ok bool) {
	defer func() {
		if problem := recover(); problem != nil && problem != (failure{}) {
			panic(problem)
		}
	}()
	read()
	return true
}

// peek gives the token n places ahead.
func (p *parser) peek(n int) *lex.Token { return &p.tokens[max(0, min(p.at+n, len(p.tokens)-1))] }

func (p *parser) tok() *lex.Token { return p.peek(0) }

func (p *parser) next() *lex.Token {
	t := p.tok()
	if t.Kind != lex.EOF {
		p.at++
		for _, c := range t.Comments {
			p.comments = append(p.comments, c.Text)
		}
	}
	return t
}

// sees reports whether the token n places ahead is one of some words or symbols.
func (p *parser) sees(n int, keys ...string) bool {
	t := p.peek(n)
	return t.Kind != lex.String && slices.Contains(keys, t.Key)
}

func (p *parser) is(keys ...string) bool { return p.sees(0, keys...) }

func (p *parser) accept(keys ...string) bool {
	found := p.is(keys...)
	if found {
		p.next()
	}
	return found
}

// acceptOnLine is accept for a token that does not start a line.
func (p *parser) acceptOnLine(keys ...string) bool { return !p.tok().First && p.accept(keys...) }

func (p *parser) expect(key string) {
	if !p.accept(key) {
		p.expected("'" + key + "'")
	}
}

// wordOnLine reports whether the token n places ahead is a word that does not start a line.
func (p *parser) wordOnLine(n int) bool { return p.peek(n).Kind == lex.Word && !p.peek(n).First }

func (p *parser) atEOF() bool { return p.tok().Kind == lex.EOF }

func (p *parser) place(t *lex.Token) ast.At { return ast.At{Pos: p.File.At(t.Start), End: t.End} }

// since covers the text from a token to the last one that was passed.
func (p *parser) since(start *lex.Token) ast.At {
	return ast.At{Pos: p.File.At(start.Start), End: max(start.Start, p.peek(-1).End)}
}

// remarks gives a statement its place and the comments that no other has taken.
func (p *parser) remarks(start *lex.Token) ast.Remarks {
	r := ast.Remarks{At: p.since(start), Comments: p.comments}
	p.comments = nil
	return r
}

func (p *parser) name() *lex.Token {
	if p.tok().Kind != lex.Word || reserved[p.tok().Key] {
		p.expected("a name")
	}
	return p.next()
}

func (p *parser) fail(c code.Code, at source.Place, format string, args ...any) {
	p.Diagnostics.Add(c, at, format, args...)
	panic(failure{})
}

func (p *parser) expected(what string) {
	switch t := p.tok(); t.Kind {
	case lex.Illegal:
		p.fail(code.IllegalSymbol, p.place(t).Pos, "%s", t.Text)
	case lex.EOF:
		p.fail(code.UnexpectedSymbol, p.File.At(p.peek(-1).End), "expected %s, but the text ends here", what)
	default:
		p.fail(code.UnexpectedSymbol, p.place(t), "expected %s, but found %s", what, quoted(p.place(t).Span().Text()))
	}
}

func quoted(text string) string {
	if strings.ContainsAny(text, `'"`) {
		return text
	}
	return fmt.Sprintf("'%s'", text)
}

// refuse names a feature that the notations leave out.
func (p *parser) refuse(t *lex.Token, feature string) {
	draft.Refuse(&p.Diagnostics, p.place(t), feature)
	panic(failure{})
}

// nest counts one more level, until the result is called.
func (p *parser) nest() (leave func()) {
	p.nesting++
	if p.nesting > parse.MaxNesting {
		p.fail(code.OverLimit, p.place(p.tok()), "statements and brackets are nested more than %d deep, which is the limit", parse.MaxNesting)
	}
	return func() { p.nesting-- }
}

func (p *parser) limit(count, most int, what string) {
	if count > most {
		p.fail(code.OverLimit, p.place(p.tok()), "there are more than %d %s, which is the limit", most, what)
	}
}

// afterBrackets gives the distance to the token after the brackets that open n places ahead, or 0 if they do not close.
func (p *parser) afterBrackets(n int) int {
	if closer := p.closers[p.at+n]; closer != 0 {
		return closer + 1 - p.at
	}
	return 0
}

func set(words string) map[string]bool {
	members := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		members[word] = true
	}
	return members
}

// reserved are the few words that cannot be names in any notation.
var reserved = set("begin if then else while do for procedure function return")
