package gen

import (
	"bytes"
	"fmt"
	"go/format"
	"go/scanner"
	"go/token"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
)

// A fault finds its Algol line from its Go line, through a table at the end of the file, so each Go line
// must have one site. While the file is built, a comment marks the site of each call that can fault.
// layOut then breaks a line where the site changes, drops the marks, formats the text and makes the table.

const (
	callMark      = "/*@"
	statementMark = "/*~"
)

// mark gives the site of the call that follows it. A nil site hides the call from a fault's chain.
func (g *generator) mark(site *ir.Site) *jen.Statement { return g.markWith(callMark, site) }

// hint gives the site of a statement, for debuggers and the page.
func (g *generator) hint(site *ir.Site) *jen.Statement {
	if site == nil {
		return jen.Null()
	}
	return g.markWith(statementMark, site)
}

func (g *generator) markWith(prefix string, site *ir.Site) *jen.Statement {
	if g.port != nil {
		return jen.Null()
	}
	g.sites = append(g.sites, site)
	return jen.Id(prefix + strconv.Itoa(len(g.sites)-1) + "*/")
}

// A lineInfo says where the code on a Go line comes from.
type lineInfo struct {
	call, statement *ir.Site
}

func scan(text []byte, visit func(offset, line int, tok token.Token, literal string)) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	s.Init(file, text, nil, scanner.ScanComments)
	for {
		pos, tok, literal := s.Scan()
		if tok == token.EOF {
			return
		}
		visit(file.Offset(pos), file.Line(pos), tok, literal)
	}
}

// isWord picks the tokens that formatting neither adds nor drops.
func isWord(tok token.Token) bool { return tok == token.IDENT || tok.IsKeyword() }

// unmark drops the marks, and returns their sites by the number of the word after them.
func (g *generator) unmark(text []byte) ([]byte, map[int]lineInfo) {
	var out []byte
	marks := map[int]lineInfo{}
	var current *ir.Site
	// operand is where in out the current operand starts, before any unary operators, and before
	// parentheses, since gofmt drops a line break after one that only groups.
	words, copied, markedLine, operand, afterOperand := 0, 0, 0, 0, false
	// product is where the product around that operand starts, or -1 if a call stands between.
	product, previous := -1, ""
	scan(text, func(offset, line int, tok token.Token, literal string) {
		if tok != token.COMMENT || !strings.HasPrefix(literal, callMark) && !strings.HasPrefix(literal, statementMark) {
			if isWord(tok) {
				words++
			}
			if unary := !afterOperand && (tok == token.MUL || tok == token.SUB || tok == token.NOT || tok == token.LPAREN); !unary {
				operand = len(out) + offset - copied + len(tok.String())
			}
			switch {
			case afterOperand && (tok == token.ADD || tok == token.SUB || tok == token.COMMA), tok.Precedence() > 0 && tok.Precedence() < token.ADD.Precedence():
				product = operand
			case tok == token.LPAREN && afterOperand && previous != "float64", tok == token.RPAREN, tok == token.LBRACK, tok == token.LBRACE,
				tok == token.SEMICOLON, tok.IsKeyword(), tok == token.ASSIGN, tok == token.DEFINE:
				product = -1
			}
			previous, afterOperand = literal, tok.IsLiteral() || tok == token.RPAREN || tok == token.RBRACK || tok == token.RBRACE
			return
		}
		out, copied = append(out, text[copied:offset]...), offset+len(literal)
		index, _ := strconv.Atoi(literal[len(callMark) : len(literal)-len("*/")])
		info := marks[words]
		if strings.HasPrefix(literal, statementMark) {
			info.statement = g.sites[index]
		} else {
			info.call = g.sites[index]
			if markedLine == line && !current.Equal(info.call) {
				if product >= 0 {
					operand = product
				}
				out = breakLine(out, min(operand, len(out)))
			}
			product = -1
			current, markedLine = info.call, line
		}
		marks[words] = info
	})
	return append(out, text[copied:]...), marks
}

// breakLine starts a new line at an offset, or before a keyword that must stay with what follows it.
func breakLine(out []byte, at int) []byte {
	if bytes.HasSuffix(out[:at], []byte("return")) {
		at -= len("return")
	}
	return append(out[:at], append([]byte("\n"), out[at:]...)...)
}

func (g *generator) layOut(text []byte, out *Output) error {
	text, marks := g.unmark(text)
	formatted, err := format.Source(text)
	if err == nil {
		// Breaking a long literal can change how gofmt sees the one around it.
		formatted, err = formatUntilStable(text, formatted)
	}
	if err != nil {
		return fmt.Errorf("the generated Go is not valid: %w", err)
	}
	lines := make([]lineInfo, bytes.Count(formatted, []byte("\n")))
	words := 0
	scan(formatted, func(_, line int, tok token.Token, _ string) {
		if !isWord(tok) {
			return
		}
		if info := marks[words]; info.call != nil {
			lines[line-1].call = info.call
		}
		if info := marks[words]; lines[line-1].statement == nil {
			lines[line-1].statement = info.statement
		}
		words++
	})
	if g.LineDirectives {
		formatted, lines = g.addDirectives(formatted, lines)
	}
	for _, info := range lines {
		line := 0
		if site := info.shown(); site != nil && site.File == g.program.File {
			line = site.Line
		}
		out.Lines = append(out.Lines, line)
	}
	out.Source = append(formatted, g.sourceTable(lines)...)
	return nil
}

func formatUntilStable(before, after []byte) (_ []byte, err error) {
	const mostPasses = 4
	for i := 0; i < mostPasses && err == nil && !bytes.Equal(before, after); i++ {
		before = after
		after, err = format.Source(before)
	}
	return after, err
}

func (info lineInfo) shown() *ir.Site {
	if info.call != nil {
		return info.call
	}
	return info.statement
}
