package hint

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A begin that lacks its end takes that of the block around it, and that block the next one out, until the
// outermost has none. So the culprit ends a chain of blocks whose ends would each line up better one level out.

// A block is a begin with the end that it takes.
type block struct {
	begin, end placed
	outer      *block
	// deepens is set once a line of the block is indented more than its begin, and outdent is the first
	// line after that which is not.
	deepens bool
	outdent *placed
}

// A placed is a symbol with the layout of its line.
type placed struct {
	scan.Symbol
	line, indent int
	first        bool
}

// UnclosedBegin finds, by indentation, a begin that lacks its end, and the symbol before which that is due.
func UnclosedBegin(file *source.File, symbols []scan.Symbol) (begin, due scan.Symbol, found bool) {
	blocks, unclosed := nestBlocks(file, symbols)
	if !unclosed {
		return begin, due, false
	}
	var best *block
	gains, most := map[*block]int{}, 0
	for _, b := range blocks {
		if b.outer != nil {
			gains[b] = gains[b.outer] + 2*(linesUp(b.outer.begin, b.end)-linesUp(b.begin, b.end))
		}
		gain := gains[b]
		if b.outdent != nil {
			gain++
		}
		if best == nil || gain > most {
			best, most = b, gain
		}
	}
	if best.outdent != nil {
		return best.begin.Symbol, best.outdent.Symbol, true
	}
	return best.begin.Symbol, best.end.Symbol, true
}

func linesUp(begin, end placed) int {
	if end.Kind != token.EOF && (begin.line == end.line || end.first && begin.indent == end.indent) {
		return 1
	}
	return 0
}

// nestBlocks pairs the begins and ends as the grammar does. A text that ends in an open string or comment
// may have all its ends, so it does not count as unclosed.
func nestBlocks(file *source.File, symbols []scan.Symbol) (blocks []*block, unclosed bool) {
	var open *block
	var at placed
	for i, s := range symbols {
		at = place(file, s, at)
		switch {
		case s.Kind == token.Illegal && symbols[i+1].Kind == token.EOF:
			return nil, false
		case s.Kind == token.EOF:
			for b := open; b != nil; b = b.outer {
				b.end = at
			}
		case open == nil:
		case s.Kind == token.End:
			open.end, open = at, open.outer
		case at.first && symbols[i+1].Kind != token.Colon:
			open.startLine(at)
		}
		if s.Kind == token.Begin {
			open = &block{begin: at, outer: open}
			blocks = append(blocks, open)
		}
	}
	return blocks, open != nil
}

func (b *block) startLine(at placed) {
	b.deepens = b.deepens || at.indent > b.begin.indent
	if b.outdent == nil && (at.indent < b.begin.indent || at.indent == b.begin.indent && (b.deepens || b.outer != nil && b.outer.deepens)) {
		b.outdent = &at
	}
}

// place finds the layout of a symbol from that of the one before. A tab counts as eight blanks.
func place(file *source.File, s scan.Symbol, before placed) placed {
	line := file.At(s.Start).Line()
	if line == before.line {
		return placed{s, line, before.indent, false}
	}
	// What stands before the symbol may be a line number or the end of a comment.
	margin := file.Text[strings.LastIndexByte(file.Text[:s.Start], '\n')+1 : s.Start]
	return placed{s, line, len([]rune(margin)) + 7*strings.Count(margin, "\t"), true}
}
