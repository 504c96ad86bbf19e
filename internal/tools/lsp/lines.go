package lsp

import (
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// An editor counts lines and UTF-16 units in its own text, and the front end counts bytes in a decoded one.
// Given what input makes, the two have as many characters, so a place in one is found in the other by counting.

const byteOrderMark = "\uFEFF"

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// input hands an editor's text to the front end. A byte-order mark keeps that from guessing the encoding,
// and is dropped, so any that the text has becomes a blank.
func input(name, text string) frontend.Input {
	rest := strings.TrimLeft(text, byteOrderMark)
	blanks := strings.Repeat(" ", (len(text)-len(rest))/len(byteOrderMark))
	return frontend.Input{Name: name, Data: []byte(byteOrderMark + blanks + lineEnds.Replace(rest))}
}

// textOf gives the characters of an input.
func textOf(in frontend.Input) string { return string(in.Data[len(byteOrderMark):]) }

// offsetIn finds a position in an editor's text. One beyond a line or the text is at its end.
func offsetIn(text string, at protocol.Position) (offset int) {
	for range at.Line {
		length := strings.IndexAny(text[offset:], "\r\n")
		if length < 0 {
			return len(text)
		}
		offset += length + 1
		if strings.HasPrefix(text[offset-1:], "\r\n") {
			offset++
		}
	}
	line := text[offset:]
	if length := strings.IndexAny(line, "\r\n"); length >= 0 {
		line = line[:length]
	}
	return offset + bytesOf(line, at.Character)
}

// bytesOf gives the length of the first units of a line.
func bytesOf(line string, units uint32) int {
	left := int64(units)
	for i, r := range line {
		left -= int64(utf16.RuneLen(r))
		if left < 0 {
			return i
		}
	}
	return len(line)
}

// lines converts between offsets in a file and positions.
type lines struct {
	text   string
	starts []int
	// wide holds an entry for each character beyond ASCII, so that a long line need not be counted again.
	wide []surplus
}

// A surplus says how many more bytes than UTF-16 units there are before an offset.
type surplus struct{ offset, bytes int }

// newLines indexes a file that was decoded from shown. Not each line end of the file need be one there.
func newLines(file *source.File, shown string) *lines {
	l, extra := &lines{text: file.Text, starts: []int{0}}, 0
	for at, r := range file.Text {
		seen, size := utf8.DecodeRuneInString(shown)
		shown = shown[size:]
		if seen == '\n' {
			l.starts = append(l.starts, at+1)
		}
		if r >= utf8.RuneSelf {
			extra += utf8.RuneLen(r) - utf16.RuneLen(r)
			l.wide = append(l.wide, surplus{at + utf8.RuneLen(r), extra})
		}
	}
	return l
}

// units counts those before an offset.
func (l *lines) units(offset int) int {
	if i := sort.Search(len(l.wide), func(i int) bool { return l.wide[i].offset > offset }); i > 0 {
		return offset - l.wide[i-1].bytes
	}
	return offset
}

func (l *lines) position(offset int) protocol.Position {
	line := sort.SearchInts(l.starts, offset+1) - 1
	return protocol.Position{Line: uint32(line), Character: uint32(l.units(offset) - l.units(l.starts[line]))}
}

func (l *lines) between(from, to int) protocol.Range {
	return protocol.Range{Start: l.position(from), End: l.position(to)}
}

func (l *lines) rangeOf(place source.Place) protocol.Range {
	span := place.Span()
	return l.between(span.Start.Offset, span.End.Offset)
}

// end gives the offset at which a line ends.
func (l *lines) end(line int) int {
	if line+1 < len(l.starts) {
		return l.starts[line+1] - 1
	}
	return len(l.text)
}

func (l *lines) offset(at protocol.Position) int {
	if int64(at.Line) >= int64(len(l.starts)) {
		return len(l.text)
	}
	start := l.starts[at.Line]
	return start + bytesOf(l.text[start:l.end(int(at.Line))], at.Character)
}
