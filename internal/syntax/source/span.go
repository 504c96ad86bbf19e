package source

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Span is a range of a file. End is the first place after it.
type Span struct{ Start, End Pos }

// A Place is what a message can be about: a span, a node of the tree, a declared name or a position.
type Place interface{ Span() Span }

// Span implements Place.
func (s Span) Span() Span { return s }

// Holds reports whether pos is in the span or at its end, where an editor's cursor still touches it.
func (s Span) Holds(pos Pos) bool {
	return pos.File == s.Start.File && s.Start.Offset <= pos.Offset && pos.Offset <= s.End.Offset
}

// Text gives the characters of the span.
func (s Span) Text() string { return s.Start.File.Text[s.Start.Offset:s.End.Offset] }

// To gives the span from p to an offset, which is empty if that lies before p.
func (p Pos) To(end int) Span { return Span{p, Pos{p.File, max(p.Offset, end)}} }

// Span gives the word at p, or else the one character.
func (p Pos) Span() Span {
	if !p.IsValid() {
		return Span{}
	}
	rest := p.File.Text[p.Offset:]
	length := len(rest) - len(strings.TrimLeftFunc(rest, InWord))
	if r, size := utf8.DecodeRuneInString(rest); length == 0 && r != '\n' {
		length = size
	}
	return p.To(p.Offset + length)
}

// InWord reports whether r can be part of a name or of an underlined keyword.
func InWord(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || unicode.Is(unicode.Mn, r)
}

// Through gives the span of a name that is written at p, in any case and with any blanks in it.
// If something else stands there, it is the word at p.
func (p Pos) Through(name string) Span {
	if !p.IsValid() {
		return Span{}
	}
	rest := p.File.Text[p.Offset:]
	for _, want := range name {
		rest = strings.TrimLeftFunc(rest, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsGraphic(r) })
		r, size := utf8.DecodeRuneInString(rest)
		if unicode.ToLower(r) != unicode.ToLower(want) {
			return p.Span()
		}
		rest = rest[size:]
	}
	return p.To(len(p.File.Text) - len(rest))
}
