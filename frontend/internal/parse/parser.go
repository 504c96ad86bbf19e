package parse

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/hint"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A parser is a recursive descent over the symbols. After an error it skips to the end of the
// statement or declaration, so that each error reported is an independent one.
type parser struct {
	file    *source.File
	symbols []scan.Symbol
	index   int
	sym     *scan.Symbol
	// end is the offset after the last symbol that was read.
	end int
	// liberties are those that the dialect takes with the grammar.
	liberties dialect.Liberties
	dialect   *dialect.Dialect
	// scope holds the names that are declared so far, if the dialect's grammar needs them, and noted lists them in order.
	scope map[string]*declared
	noted []string
	// bytes holds the arrays whose elements keep only eight bits.
	bytes map[*ast.Object]bool
	// declaredNames holds all of the program's, once a standard name has asked.
	declaredNames map[string]bool
	// comments have been passed, and wait for the next statement or declaration.
	comments           []string
	nesting, operators int
	diags              source.Diagnostics
	// damaged and derailed are explained at Result.
	damaged  map[string]bool
	derailed bool
	// procedures holds the names of all procedures, once a code body has asked.
	procedures map[string]bool
}

// abandon unwinds the parser to the enclosing list of statements.
type abandon struct{}

// at gives the place of the current symbol.
func (p *parser) at() ast.At { return ast.At{Pos: p.file.At(p.sym.Start), End: p.sym.End} }

// since gives the place from start to the last symbol that was read.
func (p *parser) since(start ast.At) ast.At {
	return ast.At{Pos: start.Pos, End: max(p.end, start.Pos.Offset)}
}

// ended lets a statement or a declaration end with the last symbol that was read.
func (p *parser) ended(s ast.Stmt) ast.Stmt {
	s.Leading().At = p.since(s.Leading().At)
	return s
}

func (p *parser) advance() {
	if p.sym.Kind != token.EOF {
		p.index, p.end = p.index+1, p.sym.End
		p.sym = &p.symbols[p.index]
		p.comments = append(p.comments, p.sym.Comments...)
	}
}

func (p *parser) peek(n int) *scan.Symbol { return &p.symbols[min(p.index+n, len(p.symbols)-1)] }

func (p *parser) accept(kind token.Kind) bool {
	if p.sym.Kind != kind {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(kind token.Kind, context string) {
	if !p.accept(kind) {
		p.unexpected(fmt.Sprintf("'%s' %s", kind, context))
		panic(abandon{})
	}
}

// unexpected reports the current symbol, in place of what was wanted.
func (p *parser) unexpected(wanted string) *source.Diagnostic {
	found, guess := p.sym.Kind.String(), p.hint()
	switch kind := p.sym.Kind; {
	case p.sym.OverLimit:
		p.derailed = true
		return p.errorf(code.OverLimit, p.at().Pos, "%s", p.sym.Text)
	case kind == token.Illegal:
		p.derailed = p.derailed || p.peek(1).Kind == token.EOF
		return p.errorf(code.IllegalSymbol, p.at(), "%s", p.sym.Text).Suggest("%s", guess)
	case kind == token.Comment:
		return p.errorf(code.MisplacedComment, p.at(), "a comment may stand only after a semicolon or begin")
	case kind == token.EOF:
		p.derailed = true
	case kind == token.Name:
		found = scan.WrittenWords(p.file.Text, p.sym.Start, p.sym.Text)[0]
	case kind > token.Text:
		found = "'" + found + "'"
	}
	return p.errorf(code.UnexpectedSymbol, p.at(), "expected %s, found %s", wanted, found).Suggest("%s", guess)
}

// suggestElse gives a hint to an error that has no better one.
func suggestElse(d *source.Diagnostic, format string, args ...any) {
	if d.Suggestion == "" {
		d.Suggest(format, args...)
	}
}

// errorf reports an error, unless it follows from one at the same place or from a lost structure.
func (p *parser) errorf(c code.Code, at source.Place, format string, args ...any) *source.Diagnostic {
	if n := len(p.diags); n > 0 && (p.diags[n-1].Pos == at.Span().Start || p.sym.Kind == token.EOF && p.derailed) {
		return &source.Diagnostic{}
	}
	d := p.diags.Add(c, at, format, args...)
	if len(p.diags) >= maxSyntaxErrors {
		p.giveUp()
	}
	return d
}

func (p *parser) giveUp() {
	p.index, p.derailed = len(p.symbols)-1, true
	p.sym = &p.symbols[p.index]
}

// recovering runs parse. If that is abandoned, it skips to the next semicolon or end on the same level.
func (p *parser) recovering(parse func()) {
	start, nesting := p.index, p.nesting
	defer func() {
		switch problem := recover(); problem {
		case nil:
			return
		case abandon{}:
		default:
			panic(problem)
		}
		p.nesting = nesting
		for depth := 0; p.sym.Kind != token.EOF && (depth > 0 || p.sym.Kind != token.Semicolon && p.sym.Kind != token.End); p.advance() {
			switch p.sym.Kind {
			case token.Begin:
				depth++
			case token.End:
				depth--
			}
		}
		p.damageSince(start)
	}()
	parse()
}

// damageSince keeps the checker from reporting the names read since an index, or the words in them.
func (p *parser) damageSince(start int) {
	for i := start; i < p.index && !p.derailed; i++ {
		if s := p.symbols[i]; s.Kind == token.Name {
			for _, name := range append(scan.WrittenWords(p.file.Text, s.Start, s.Text), s.Text) {
				p.damaged[name] = true
			}
		}
	}
}

// nest counts one level of nesting, which the caller takes back with unnest.
func (p *parser) nest() {
	p.nesting++
	if p.nesting > maxNesting {
		p.exceeded("the program is nested more than %d levels deep, which is the limit", maxNesting)
	}
}

func (p *parser) unnest() { p.nesting-- }

func (p *parser) exceeded(format string, limit int) {
	p.errorf(code.OverLimit, p.at(), format, limit)
	p.giveUp()
	panic(abandon{})
}

func (p *parser) remarks() ast.Remarks {
	r := ast.Remarks{At: p.at(), Comments: p.comments}
	p.comments = nil
	return r
}

func (p *parser) name(what string) *ast.Ident {
	if p.sym.Kind != token.Name {
		d := p.unexpected(what)
		if p.sym.Kind >= token.Begin && (p.peek(1).Kind == token.Comma || p.peek(1).Kind == token.Semicolon) {
			d.Suggest("%s is a keyword and cannot be a name", p.sym.Kind)
		}
		panic(abandon{})
	}
	id := &ast.Ident{At: p.at(), Name: p.sym.Text}
	p.advance()
	return id
}

// program = { procedure ";" } [ { label ":" } ( block | compound ) ] { ";" procedure }
func (p *parser) program() *ast.Program {
	program := &ast.Program{File: p.file}
	for p.sym.Kind != token.EOF && !p.derailed {
		errors := len(p.diags)
		p.recovering(func() {
			switch {
			case p.atProcedure():
				program.Procs = append(program.Procs, p.ended(p.declaration()).(*ast.Proc))
			case program.Main == nil && (p.sym.Kind == token.Begin || p.atLabel()):
				program.Main = p.mainProgram()
				return
			case p.sym.Kind == token.Semicolon:
			case program.Main != nil:
				p.textAfterProgram()
			default:
				suggestElse(p.unexpected("'begin'"), "a program starts with begin, and its declarations follow that")
				p.derailed = true
			}
			if p.sym.Kind != token.EOF && !p.derailed {
				p.expect(token.Semicolon, "after the declaration")
			}
		})
		p.derailed = p.derailed || len(p.diags) > errors && p.sym.Kind == token.End
	}
	if program.Main == nil && program.Procs == nil && len(p.diags) == 0 {
		p.unexpected("'begin'")
	}
	program.Trailing = p.comments
	return program
}

func (p *parser) mainProgram() ast.Stmt {
	if p.atLabel() {
		return p.ended(p.labeled(p.mainProgram))
	}
	if p.sym.Kind != token.Begin {
		p.expect(token.Begin, "after the program's label")
	}
	return p.ended(p.block())
}

// textAfterProgram lets data follow the last end, but nothing that looks like more Algol.
func (p *parser) textAfterProgram() {
	for _, s := range p.symbols[p.index:] {
		if s.Kind >= token.Begin || s.Kind == token.Assign || s.Kind == token.LParen {
			if len(p.diags) == 0 {
				p.errorf(code.AlgolAfterProgram, p.at(), "text follows the end of the program").Suggest("there may be an end too many before this line")
			}
			p.giveUp()
			return
		}
	}
	rest := p.file.Text[p.sym.Start:p.symbols[len(p.symbols)-1].Start]
	p.diags.Add(code.TextAfterProgram, p.at().Pos.To(p.sym.Start+len(rest)), "the text after the end of the program is ignored").
		Suggest("give data to the program on standard input")
	p.comments = append(p.comments, scan.TidyComment(strings.ReplaceAll(rest, ";", ",")))
	p.index = len(p.symbols) - 1
	p.sym = &p.symbols[p.index]
}

// hint guesses why the current symbol is not what the grammar wants. It gives "" if it cannot tell.
func (p *parser) hint() string {
	text, at := p.file.Text, p.sym.Start
	previous := p.symbols[max(0, p.index-1)]
	if previous.Kind == token.Text && previous.End == at && strings.Contains(text[previous.Start:previous.End], "\n") {
		return "the string before this began on an earlier line, where its closing quote may be missing"
	}
	return hint.Habit(text, at)
}
