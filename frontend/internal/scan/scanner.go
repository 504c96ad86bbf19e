// Package scan splits a text into the basic symbols of Algol 60. It knows no dialect by name.
package scan

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// maxSymbols is the most that one text may have.
const maxSymbols = 1_000_000

// A Symbol is a basic symbol, name, number or string, with the comments before it.
type Symbol struct {
	Kind       token.Kind
	Start, End int
	// Text is a name, a number with e for its exponent, a string's value, the comment after an end,
	// what is wrong with an illegal symbol, or for EOF the data after the program.
	Text     string
	Comments []string
	// operator is what a name means if the program does not declare it.
	operator token.Kind
	// Soft marks a name that opens an extension, such as ref or return.
	Soft bool
	// OverLimit marks the illegal symbol that stands for a text with too many.
	OverLimit bool
}

type scanner struct {
	Representation
	file *source.File
	src  string
	at   int
	// spellings holds the dialect's symbols by first byte, the longest first.
	spellings        [256][]string
	symbols          []Symbol
	comments         []string
	blocks, brackets int
	hasSemicolons    bool
	diags            source.Diagnostics
	// data follows the program, and tapeTried is set once that has been looked for.
	data      string
	tapeTried bool
	// joined holds the last string once a neighbour has joined it, so that a long run is not copied for each.
	joined strings.Builder
}

// Program splits the text after the title into symbols.
func Program(t *decode.Text, n Representation) ([]Symbol, source.Diagnostics) {
	return Part(t, n, SkipTitle(t, n), len(t.Stripped))
}

// Part splits a part of the text into symbols. The last is EOF. Past the limit, the only other one is illegal.
func Part(t *decode.Text, n Representation, from, to int) ([]Symbol, source.Diagnostics) {
	s := &scanner{Representation: n, file: t.File, src: withoutIgnored(t.Stripped[:to], n), at: from, symbols: make([]Symbol, 0, min((to-from)/3, 1<<12))}
	s.hasSemicolons = strings.Contains(s.src[from:], ";")
	for spelling := range n.Symbols {
		s.spellings[spelling[0]] = append(s.spellings[spelling[0]], spelling)
	}
	for _, list := range s.spellings {
		slices.SortFunc(list, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	}
	for s.at = s.skipBlanks(s.at); s.at < len(s.src); s.at = s.skipBlanks(s.at) {
		start := s.at
		if len(s.symbols) == cap(s.symbols) {
			// Room follows the symbols and not the bytes, since one numeral or string may fill a file.
			s.symbols = slices.Grow(s.symbols, min(3*len(s.symbols), (to-start)/3, maxSymbols+2-len(s.symbols)))
		}
		s.next()
		if len(s.symbols) > maxSymbols {
			s.symbols, s.at = nil, start
			s.emit(token.Illegal, len(s.src), fmt.Sprintf("the file has more than %d symbols, which is the limit", maxSymbols))
			s.last().OverLimit = true
		}
	}
	s.at = len(strings.TrimRightFunc(s.src, decode.IsBlank))
	s.emit(token.EOF, s.at, s.data)
	symbols := joinNames(s.symbols, n)
	if n.Significant > 0 {
		unifyNames(symbols, n)
	}
	return symbols, s.diags
}

func (s *scanner) next() {
	if s.scanInset() || s.scanString() || s.scanRemark() || s.scanKeyword() || s.scanNumber() || s.scanOperator() || s.scanName() || s.scanConstant() {
		return
	}
	r, size := utf8.DecodeRuneInString(s.src[s.at:])
	if s.Stropping == dialect.Underlined && string(r) == underline {
		// A doubled underline, or an underlined blank, looks like none.
		s.at += size
		return
	}
	message := fmt.Sprintf("the character %q is not a symbol of Algol 60", r)
	if r == '.' {
		message = "a point must be followed by digits"
	} else if slices.Contains(s.Exponents, string(r)) {
		message = fmt.Sprintf("the exponent after %c lacks its digits", r)
	}
	s.emit(token.Illegal, s.at+size, message)
}

// emit adds the symbol that runs from the current offset to end.
func (s *scanner) emit(kind token.Kind, end int, text string) {
	s.symbols = append(s.symbols, Symbol{Kind: kind, Start: s.at, End: end, Text: text, Comments: s.comments})
	s.at, s.comments = end, nil
}

func (s *scanner) last() *Symbol {
	if len(s.symbols) == 0 {
		return &Symbol{Kind: token.Semicolon}
	}
	return &s.symbols[len(s.symbols)-1]
}

func (s *scanner) skipBlanks(at int) int {
	for at < len(s.src) && s.src[at] == ' ' {
		at++
	}
	if at < len(s.src) && '!' <= s.src[at] && s.src[at] <= '~' {
		return at
	}
	return len(s.src) - len(strings.TrimLeftFunc(s.src[at:], decode.IsBlank))
}

// operatorAt finds the longest of the dialect's symbols at an offset.
func (s *scanner) operatorAt(at int) (kind token.Kind, end int) {
	for _, spelling := range s.spellings[s.src[at]] {
		if rest, ok := s.cutSpaced(s.src[at:], spelling); ok {
			return s.Symbols[spelling], len(s.src) - len(rest)
		}
	}
	return token.Illegal, at
}

// cutSpaced is strings.CutPrefix, but it allows blanks within the prefix where keywords are marked, and
// everywhere before an equals sign, as in ": =".
func (s *scanner) cutSpaced(text, prefix string) (rest string, ok bool) {
	for i := range len(prefix) {
		if i > 0 && (prefix[i] < utf8.RuneSelf && s.Stropping > dialect.BareAnyCase || prefix[i] == '=' && prefix[0] != '=') {
			text = strings.TrimLeft(text, " \u00a0")
		}
		if text == "" || text[0] != prefix[i] {
			return "", false
		}
		text = text[1:]
	}
	return text, true
}

func (s *scanner) scanOperator() bool {
	kind, end := s.operatorAt(s.at)
	if kind == token.Illegal {
		return false
	}
	s.emit(kind, end, s.Functions[s.src[s.at:end]].Name)
	switch kind {
	case token.LBracket, token.ByteBracket:
		s.brackets++
	case token.RBracket:
		s.brackets--
	case token.Semicolon:
		s.brackets = 0
	case token.RParen:
		s.scanDelimiter()
	}
	return true
}

// scanDelimiter reads the letters of ") letters: (" as one name, even if some spell a keyword.
// Between brackets the colon may be that of a bound pair.
func (s *scanner) scanDelimiter() {
	if s.brackets > 0 {
		return
	}
	start := s.skipBlanks(s.at)
	rest := strings.TrimLeftFunc(s.src[start:], func(r rune) bool { return unicode.IsLetter(r) || decode.IsBlank(r) })
	end := len(s.src) - len(rest)
	if end > start && strings.HasPrefix(rest, ":") && strings.HasPrefix(s.src[s.skipBlanks(end+1):], "(") {
		s.at = start
		s.emit(token.Name, end, strings.Join(strings.FieldsFunc(s.src[start:end], decode.IsBlank), " "))
	}
}

// wordEnd finds the end of a name that has no blanks in it.
func (s *scanner) wordEnd(at int) int {
	for start := at; at < len(s.src); {
		r, size := utf8.DecodeRuneInString(s.src[at:])
		inWord := unicode.IsLetter(r) || at > start && (unicode.IsDigit(r) || r == '_' && s.Stropping != dialect.Underscores && !s.MixesMarks && s.Symbols["_"] == token.EOF)
		if r == '.' && s.PointsInNames && at > start && at+1 < len(s.src) {
			inWord = isASCIILetter(s.src[at+1]) || isDigit(s.src[at+1])
		} else if s.Stropping == dialect.Capitals && 'A' <= r && r <= 'Z' {
			inWord = false
		}
		if !inWord || strings.HasPrefix(s.src[at+size:], underline) {
			break
		}
		at += size
	}
	return at
}

func (s *scanner) scanName() bool {
	end := s.wordEnd(s.at)
	if end == s.at {
		return false
	}
	s.emit(token.Name, end, strings.ReplaceAll(s.src[s.at:end], ".", ""))
	if name := s.last(); s.Stropping <= dialect.BareAnyCase {
		name.operator = s.Words[s.Spelling(name.Text)]
	}
	return true
}

// SupplySemicolons puts one where a line ends with a parenthesis and the next starts with a name,
// which is Algol only in a parameter delimiter.
func SupplySemicolons(symbols []Symbol, src string) []Symbol {
	out := make([]Symbol, 0, len(symbols))
	for i, s := range symbols {
		if i > 0 && s.Kind == token.Name && symbols[i-1].Kind == token.RParen && symbols[i+1].Kind != token.Colon {
			if end := symbols[i-1].End; strings.Contains(src[end:s.Start], "\n") {
				out = append(out, Symbol{Kind: token.Semicolon, Start: end, End: end})
			}
		}
		out = append(out, s)
	}
	return out
}
