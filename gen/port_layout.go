package gen

import (
	"bytes"
	"go/format"
	"go/token"
	"slices"
	"strconv"
)

// Lines of a port are broken where they pass lineWidth, with a tab counted as tabWidth.
// One may be longer by slack to keep a product whole.
const (
	slack     = 16
	lineWidth = 100
	tabWidth  = 4
)

// deepestOpened bounds the nesting of the literals that get lines of their own.
const deepestOpened = 3

func layOutPort(text []byte, carriedPath string) ([]byte, error) {
	text, err := format.Source(text)
	for round := 0; round < deepestOpened && err == nil; round++ {
		text, err = formatUntilStable(text, editLines(text, openLiteral))
	}
	if err != nil {
		return nil, err
	}
	return formatUntilStable(nil, editLines(importLast(text, carriedPath), breakLong))
}

func editLines(text []byte, edit func([]byte) []byte) (edited []byte) {
	for line := range bytes.Lines(text) {
		edited = append(edited, edit(line)...)
	}
	return edited
}

// importLast sets one import apart from those of the standard library.
func importLast(text []byte, path string) []byte {
	heading, rest, _ := bytes.Cut(text, []byte("\nimport (\n"))
	imports, rest, _ := bytes.Cut(rest, []byte(")\n"))
	line := []byte("\t" + strconv.Quote(path) + "\n")
	before, after, found := bytes.Cut(imports, line)
	if !found {
		return text
	}
	return slices.Concat(heading, []byte("\nimport (\n"), before, after, []byte("\n"), line, []byte(")\n"), rest)
}

// A gap is a place after an operator or a comma. One of lower rank joins larger parts.
// literal is where the body of the outermost function literal around it starts, or 0.
type gap struct{ offset, rank, literal int }

// perLevel is what each bracket around a gap adds to its rank, beside the precedence of its operator.
const perLevel = 10

// openLiteral has gofmt give a literal's body a line of its own, where the line would be broken inside it.
func openLiteral(line []byte) []byte {
	for _, g := range chooseGaps(line) {
		if g.literal > 0 {
			return slices.Concat(line[:g.literal], []byte("\n"), line[g.literal:])
		}
	}
	return line
}

func breakLong(line []byte) []byte {
	for _, g := range slices.Backward(chooseGaps(line)) {
		line = slices.Concat(line[:g.offset], []byte("\n"), line[g.offset:])
	}
	return line
}

// chooseGaps gives the places at which to break a line.
func chooseGaps(line []byte) (chosen []gap) {
	text := bytes.TrimLeft(line, "\t")
	indent := len(line) - len(text)
	room := max(lineWidth-indent*tabWidth, lineWidth/2)
	if len(text) <= room || bytes.HasPrefix(text, []byte("//")) {
		return nil
	}
	gaps, start := gapsOf(text), 0
	for len(text)-start > room {
		// No line is left with less than a third of the room, unless there is no other way.
		best := gap{}
		for _, g := range gaps {
			fits, long := g.offset-start <= room, best.offset-start > room/3
			if g.offset > start && (best.offset == 0 || fits && (!long || g.rank <= best.rank)) {
				best = g
			}
		}
		if best.offset == 0 || best.rank%perLevel == token.MUL.Precedence() && len(text)-start <= room+slack {
			break
		}
		start, room = best.offset, max(lineWidth-(indent+1)*tabWidth, lineWidth/2)
		best.offset += indent
		if best.literal > 0 {
			best.literal += indent
		}
		chosen = append(chosen, best)
	}
	return chosen
}

func gapsOf(text []byte) (gaps []gap) {
	depth, brackets, afterOperand := 0, 0, false
	var before [2]token.Token
	inHeading, literal, literalDepth := false, 0, 0
	scan(text, func(offset, _ int, tok token.Token, _ string) {
		switch {
		case tok == token.FUNC && offset > 0:
			inHeading = true
		case tok == token.LBRACE && inHeading && literal == 0:
			literal, literalDepth = offset+1, depth
		case tok == token.RBRACE && literal > 0 && depth == literalDepth+1:
			inHeading, literal = false, 0
		}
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
			gaps = append(gaps, gap{offset + len(tok.String()), rank, literal})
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
