package scan

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// scanComment reads from the keyword comment, which ends at from, to the next semicolon (Report 2.3).
// Another word that opens a comment is kept in its text.
func (s *scanner) scanComment(word string, from int) {
	textFrom := from
	if word != "comment" {
		textFrom = s.at
	}
	for at := from; at < len(s.src); at++ {
		if end, ok := s.commentEnd(at); ok {
			if _, rest, ok := strings.Cut(s.src[from:at], "\n"); ok {
				s.warnIfSwallowed(at-len(rest), at, "this line is part of the comment above", "end the comment with a semicolon")
			}
			if text := TidyComment(s.src[textFrom:at]); text != "" {
				s.comments = append(s.comments, text)
			}
			s.at = end
			return
		}
	}
	s.emit(token.Illegal, len(s.src), "this comment has no closing semicolon")
}

// commentEnd finds a semicolon at an offset in a comment. Where a text also has real semicolons, a
// point and a comma are prose after an abbreviation, or before more words on the line.
func (s *scanner) commentEnd(at int) (end int, ok bool) {
	const cardSemicolon = ".,"
	if s.src[at] == ';' || s.src[at] == '\'' && s.Symbols["'"] == token.Semicolon {
		return at + 1, true
	}
	rest, ok := strings.CutPrefix(s.src[at:], cardSemicolon)
	if !ok || s.Symbols[cardSemicolon] != token.Semicolon {
		return at, false
	}
	rest = strings.TrimLeft(rest, " ")
	prose := at >= 2 && s.src[at-2] == '.' || rest != "" && !strings.Contains("\n'\"", rest[:1])
	return at + len(cardSemicolon), !s.hasSemicolons || !prose
}

// scanEndComment reads what follows an end, up to a semicolon, end or else.
// A point after the last end closes the file.
func (s *scanner) scanEndComment() {
	if s.Tape != nil && s.blocks == 0 && !s.tapeTried && !s.symbols[0].Kind.IsDeclarator() && s.closeTape() {
		return
	}
	from, at := s.at, s.at
	if rest := s.src[s.skipBlanks(from):]; s.blocks == 0 && strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, ".,") {
		s.last().Text = TidyComment(rest[1:])
		s.src = s.src[:from]
		return
	}
	for at < len(s.src) {
		_, closed := s.commentEnd(at)
		word, end := s.keywordAt(at)
		if closed || word == "end" || word == "else" || s.Reserved["repeat"] != token.EOF && (word == "until" || word == "finish") {
			break
		}
		if word == "" || s.keyword(word) == token.Illegal {
			_, size := utf8.DecodeRuneInString(s.src[at:])
			end = max(at+size, s.wordEnd(at))
		}
		at = end
	}
	if s.blocks > 0 {
		s.warnIfSwallowed(from, at, "this text is a comment, because it follows an end", "put a semicolon after the end")
	}
	s.last().Text, s.at = TidyComment(s.src[from:at]), at
}

// lastLineStatement matches a final line that reads as an assignment, a call with actuals, a jump or a
// declaration, and not as prose.
var lastLineStatement = regexp.MustCompile(`(?i)(?:\A|\n)\s*(\pL\w*(?:\[[^\n]*\])? *:=[^\n]*|\pL\w*\([^\n]*\)|` +
	`['"]?(?:go ?to['"]? *\w+|(?:if|for)\b[^\n]*(?::=|\w\()[^\n]*|(?:integer|real|boolean)['"]? +\w+(?: *, *\w+)*|` +
	`(?:\w+['"]? *['"]?)?procedure['"]? *\w+\([^\n]*\)))\s*\z`)

var endsLikeProse = regexp.MustCompile(`(?i)([,:=+*/(-]|\b(is|of|as|by|to|the|and|with|for|i\.e\.|e\.g\.))\s*\z`)

func (s *scanner) warnIfSwallowed(from, to int, message, suggestion string) {
	m := lastLineStatement.FindStringSubmatchIndex(s.src[from:to])
	if m == nil {
		return
	}
	if before := s.src[max(0, from+m[2]-80) : from+m[2]]; endsLikeProse.MatchString(before) {
		return
	}
	s.diags.Add(code.SwallowedStatement, s.file.At(from+m[2]).To(from+m[3]), "%s", message).Suggest("if it is meant to run, %s", suggestion)
}

// TidyComment strips the indentation that the lines after the first share, and blank lines at the ends.
func TidyComment(text string) string {
	lines := strings.Split(strings.TrimFunc(strings.ReplaceAll(text, "\x00", " "), decode.IsBlank), "\n")
	shared := len(text)
	for i, line := range lines {
		lines[i] = strings.TrimRightFunc(line, decode.IsBlank)
		if i > 0 && lines[i] != "" {
			shared = min(shared, len(lines[i])-len(strings.TrimLeft(lines[i], " \t")))
		}
	}
	for i, line := range lines[1:] {
		lines[i+1] = line[min(shared, len(line)):]
	}
	return strings.Join(lines, "\n")
}
