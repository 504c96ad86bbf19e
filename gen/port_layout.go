package gen

import (
	"bytes"
	"go/format"
	"go/token"
	"slices"
)

// Lines of a port are broken where they pass lineWidth, with a tab counted as tabWidth.
const (
	lineWidth = 100
	tabWidth  = 4
)

func layOutPort(text []byte) ([]byte, error) {
	formatted, err := format.Source(text)
	if err != nil {
		return nil, err
	}
	var broken []byte
	for line := range bytes.Lines(formatted) {
		broken = append(broken, breakLong(line)...)
	}
	return formatUntilStable(nil, broken)
}

// A gap is a place after an operator or a comma. One of lower rank joins larger parts.
type gap struct{ offset, rank int }

func breakLong(line []byte) []byte {
	text := bytes.TrimLeft(line, "\t")
	indent := len(line) - len(text)
	room := max(lineWidth-indent*tabWidth, lineWidth/2)
	if len(text) <= room || bytes.HasPrefix(text, []byte("//")) {
		return line
	}
	gaps, out, start := gapsOf(text), slices.Clone(line[:indent]), 0
	for len(text)-start > room {
		// No line is left with less than a third of the room, unless there is no other way.
		best := gap{}
		for _, g := range gaps {
			fits, long := g.offset-start <= room, best.offset-start > room/3
			if g.offset > start && (best.offset == 0 || fits && (!long || g.rank <= best.rank)) {
				best = g
			}
		}
		if best.offset == 0 {
			break
		}
		out, start = append(append(out, text[start:best.offset]...), '\n'), best.offset
		room = max(lineWidth-(indent+1)*tabWidth, lineWidth/2)
	}
	return append(out, text[start:]...)
}

func gapsOf(text []byte) (gaps []gap) {
	const perLevel = 10
	depth, brackets, afterOperand := 0, 0, false
	var before [2]token.Token
	scan(text, func(offset, _ int, tok token.Token, _ string) {
		switch {
		case tok == token.LPAREN || tok == token.LBRACE:
			depth++
		case tok == token.RPAREN || tok == token.RBRACE:
			depth--
		case tok == token.LBRACK:
			brackets++
		case tok == token.RBRACK:
			brackets--
		case brackets == 0 && (tok == token.COMMA || afterOperand && tok.Precedence() > 0) && offset+len(tok.String())+1 < len(text):
			rank := depth*perLevel + tok.Precedence()
			if depth < -perLevel/2 && (before[0] == token.COMMA || before[0] == token.LPAREN) {
				// A parameter stays with its type.
				rank++
			}
			gaps = append(gaps, gap{offset + len(tok.String()), rank})
		}
		before = [2]token.Token{before[1], tok}
		afterOperand = tok.IsLiteral() || tok == token.RPAREN || tok == token.RBRACK
		if tok == token.FUNC && offset == 0 {
			// In a heading a star starts a type.
			depth = -perLevel
		}
		afterOperand = afterOperand && depth > -perLevel/2
	})
	return gaps
}
