// Package lex divides the text of an exercise into tokens.
//
// It does not know the notation yet, and the text may hold prose, so it never fails and reserves no word.
// What it cannot read becomes an Illegal token, which is an error only if the parser meets it in code.
package lex

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Kind is a class of tokens.
type Kind uint8

// The kinds.
const (
	EOF Kind = iota
	Illegal
	Word
	Integer
	Real
	String
	Symbol
)

// A Token is a word, a number, a string or a symbol.
type Token struct {
	Kind Kind
	// Text is a word or a number as it is written, the value of a string, or what is wrong with an Illegal.
	// Key is a word in lower case, or the plain spelling of a symbol.
	Text, Key  string
	Start, End int
	// Line counts from 0. Indent is the column of the line's first token, and First marks that one.
	Line, Indent int
	First        bool
	// Spaced is set unless the token touches the one before.
	Spaced bool
	// Open marks a part of a string after which a value stands in braces. The next part starts at the closing brace.
	Open bool
	// Comments stand on the lines before the token, or after it on its own.
	Comments []Comment
}

// A Comment has its words, and the offsets of all of it.
type Comment struct {
	Text       string
	Start, End int
}

type lexer struct {
	text   string
	at     int
	tokens []Token
	// line and lineStart are those of the offset counted.
	line, lineStart, counted int
	shifts                   map[int]int
	// hasBegin is set if blocks are marked by words, which leaves braces for comments.
	hasBegin bool
	// isProgram is set if the text has the whole frame of a Pascal program.
	isProgram bool
	// isC is set if it has that of a C program.
	isC bool
	// begins counts those that no end has closed yet.
	begins int
	// likePython is set if // divides, and template holds the quote of a string while a value inside it is read.
	likePython bool
	template   rune
	// lastStarClose is the offset of the last "*)".
	lastStarClose int
	pending       []Comment
}

var beginWord = regexp.MustCompile(`(?im)(^[\s\d.:)]*|[;)]\s*|\b(then|do|else|is)\s+)begin\b\s*($|[\w{(/])`)

var programFrame = regexp.MustCompile(`(?ims)^\s*program +\w+[^\n]*;.*\bend\.`)

var cFrame = regexp.MustCompile(`(?s)#\s*include\b.*\bmain\s*\(`)

// PythonHeading matches "def f(x):".
var PythonHeading = regexp.MustCompile(`(?m)^[ \t]*def +\w+ *\([\w, =*]*\) *:[ \t]*(#.*)?$`)

// slashComment shows that // starts comments, whatever the text is like.
var slashComment = regexp.MustCompile(`(?m)^[ \t]*//|// *\pL+ \pL+ ?\pL*[ \t]*$`)

// Tokens reads a text, which is the written one with its wrappers blanked out. The last token is an EOF.
func Tokens(text, written string) []Token {
	l := &lexer{text: text, shifts: marginShifts(text, written), hasBegin: beginWord.MatchString(text), lastStarClose: strings.LastIndex(text, "*)")}
	l.isProgram, l.isC = programFrame.MatchString(text), cFrame.MatchString(text)
	l.likePython = PythonHeading.MatchString(text) && !slashComment.MatchString(text)
	for l.skipBlanks(); l.at < len(text); l.skipBlanks() {
		if !l.comment() {
			start := l.at
			l.add(l.token(), start)
		}
	}
	l.add(Token{}, len(text))
	restoreFirstIndent(l.tokens)
	return l.tokens
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || r == 0 }

func isWordRune(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func (l *lexer) rest() string { return l.text[l.at:] }

func (l *lexer) restOfLine() string {
	line, _, _ := strings.Cut(l.rest(), "\n")
	return line
}

func (l *lexer) skipBlanks() {
	for l.at < len(l.text) {
		r, size := utf8.DecodeRuneInString(l.rest())
		if !isBlank(r) {
			return
		}
		l.at += size
	}
}

// previous gives the last token, and whether it ends on the line of an offset.
func (l *lexer) previous(offset int) (t *Token, sameLine bool) {
	for ; l.counted < offset; l.counted++ {
		if l.text[l.counted] == '\n' {
			l.line, l.lineStart = l.line+1, l.counted+1
		}
	}
	if len(l.tokens) == 0 {
		return &Token{}, false
	}
	t = &l.tokens[len(l.tokens)-1]
	return t, t.Line == l.line
}

func (l *lexer) add(t Token, start int) {
	last, sameLine := l.previous(start)
	t.Start, t.End, t.Line, t.Indent, t.First = start, l.at, l.line, last.Indent, !sameLine || t.Kind == EOF
	if t.First {
		t.Indent = width(l.text[l.lineStart:start]) - l.shifts[l.lineStart]
	}
	t.Comments, l.pending = l.pending, nil
	t.Spaced = t.First || last.End < start
	l.tokens = append(l.tokens, t)
	switch t.Key {
	case "begin", "case":
		l.begins++
	case "end":
		l.begins--
	}
}

const tabWidth = 8

func width(text string) (columns int) {
	for _, r := range text {
		if columns++; r == '\t' {
			columns = (columns + tabWidth - 1) / tabWidth * tabWidth
		}
	}
	return columns
}

var number = regexp.MustCompile(`^(0[xX][[:xdigit:]]+|(\d*\.\d+|\d+)([eE][-+]?\d+)?)([fFlLuU]{1,3}\b)?`)

// imageAttribute is Ada's way to make a string of a number.
var imageAttribute = regexp.MustCompile(`^(?i:integer|natural|float)['’](?i:image)\b`)

func (l *lexer) token() Token {
	r, size := utf8.DecodeRuneInString(l.rest())
	switch opening := templateOpening.FindString(l.rest()); {
	case opening != "" && (r != '`' || templateInBackticks.MatchString(l.restOfLine())):
		l.at += len(opening)
		return l.templatePart(rune(opening[len(opening)-1]))
	case r == '}' && l.template != 0:
		l.at++
		return l.templatePart(l.template)
	case l.likePython && strings.HasPrefix(l.rest(), "//"):
		l.at += 2
		return Token{Kind: Symbol, Text: "//", Key: "div"}
	case l.isCharacterCode():
		digits := characterCode.FindStringSubmatch(l.rest())[1]
		l.at += 1 + len(digits)
		code, _ := strconv.ParseInt(digits, 10, 32)
		return Token{Kind: String, Text: string(rune(code)), Key: "'"}
	case l.hasBegin && dollarNumber.MatchString(l.rest()):
		written := dollarNumber.FindString(l.rest())
		l.at += len(written)
		return Token{Kind: Integer, Text: "0x" + written[1:]}
	case imageAttribute.MatchString(l.rest()):
		l.at += len(imageAttribute.FindString(l.rest()))
		return Token{Kind: Word, Text: "toString", Key: "tostring"}
	case '0' <= r && r <= '9' || r == '.' && number.MatchString(l.rest()):
		return l.number()
	case isWordRune(r):
		word := l.rest()[:len(l.rest())-len(strings.TrimLeftFunc(l.rest(), isWordRune))]
		l.at += len(word)
		return Token{Kind: Word, Text: word, Key: strings.ToLower(word)}
	case closingQuotes[r] != "" && !l.isApostrophe(r) && !strings.HasPrefix(l.rest(), "``"):
		l.at += size
		return l.quoted(r)
	}
	if t, ok := l.symbol(); ok {
		return t
	}
	l.at += size
	return Token{Kind: Illegal, Text: "the character " + strconv.QuoteRune(r) + " has no meaning here"}
}

// Pascal writes a character as #10, and a hexadecimal number as $FF.
var characterCode, dollarNumber = regexp.MustCompile(`^#(\d{1,3})(['#,);]| +then\b)`), regexp.MustCompile(`^\$[[:xdigit:]]+\b`)

func (l *lexer) isCharacterCode() bool {
	last, sameLine := l.previous(l.at)
	return l.hasBegin && sameLine && (last.Kind == String || last.Kind == Symbol && last.Key != ";" && last.Key != ")") && characterCode.MatchString(l.rest())
}

var contraction = regexp.MustCompile(`^['’](s|t|m|d|re|ve|ll)[ ,]`)

// isApostrophe reports whether r stands inside a word of prose, such as "what's".
func (l *lexer) isApostrophe(r rune) bool {
	before, _ := utf8.DecodeLastRuneInString(l.text[:l.at])
	return (r == '\'' || r == '’') && unicode.IsLetter(before) && contraction.MatchString(l.rest())
}

// barePoint ends a real without decimals, as in "1.", "1.f" and "1.e3".
var barePoint = regexp.MustCompile(`^(\.([eE][-+]?\d+)?[fFlL]?) *[-+*/;,)<>=!?:}]`)

func (l *lexer) number() Token {
	m := number.FindStringSubmatch(l.rest())
	l.at += len(m[0])
	t := Token{Kind: Integer, Text: m[1]}
	if point := barePoint.FindStringSubmatch(l.rest()); point != nil && !strings.ContainsAny(m[1], ".eExX") && (l.isC || strings.ContainsAny(l.rest()[1:2], ";,)*/+-")) {
		l.at += len(point[1])
		t.Text += ".0" + point[2]
	}
	if m[2] != "" && strings.ContainsAny(t.Text, ".eE") {
		t.Kind = Real
	}
	return t
}
