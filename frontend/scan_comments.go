package frontend

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// scanComment reads from the keyword comment, which ends at from, to the next semicolon (Report 2.3).
func (s *scanner) scanComment(from int) {
	for at := from; at < len(s.src); at++ {
		if end, ok := s.commentEnd(at); ok {
			if _, rest, ok := strings.Cut(s.src[from:at], "\n"); ok {
				s.warnIfSwallowed(at-len(rest), at, "this line is part of the comment above", "end the comment with a semicolon")
			}
			if text := tidyComment(s.src[from:at]); text != "" {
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
	if s.src[at] == ';' {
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
	from, at := s.at, s.at
	if rest := s.src[s.skipBlanks(from):]; s.blocks == 0 && strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, ".,") {
		s.last().text = tidyComment(rest[1:])
		s.src = s.src[:from]
		return
	}
	for at < len(s.src) {
		_, closed := s.commentEnd(at)
		word, end := s.keywordAt(at)
		if closed || word == "end" || word == "else" {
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
	s.last().text, s.at = tidyComment(s.src[from:at]), at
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
	s.diags.Warnf("swallowed-statement", s.file.At(from+m[2]), "%s", message).Suggest("if it is meant to run, %s", suggestion)
}

// tidyComment strips the indentation that the lines after the first share, and blank lines at the ends.
func tidyComment(text string) string {
	lines := strings.Split(strings.TrimFunc(strings.ReplaceAll(text, "\x00", " "), isBlank), "\n")
	shared := len(text)
	for i, line := range lines {
		lines[i] = strings.TrimRightFunc(line, isBlank)
		if i > 0 && lines[i] != "" {
			shared = min(shared, len(lines[i])-len(strings.TrimLeft(lines[i], " \t")))
		}
	}
	for i, line := range lines[1:] {
		lines[i+1] = line[min(shared, len(line)):]
	}
	return strings.Join(lines, "\n")
}

// maxJobLines bounds the text before a marked keyword, which may be a deck's control cards.
const maxJobLines = 30

// skipTitle returns the offset of the program, after the few lines of a title if there is one.
func skipTitle(t *text, n notation) int {
	s := &scanner{notation: n, src: t.stripped}
	at, lines, marked := 0, maxTitleLines, n.stropping > dialect.BareAnyCase
	if marked {
		lines = maxJobLines
	}
	for range lines + 1 {
		if at = s.skipBlanks(at); at == len(s.src) {
			break
		}
		word, end := s.keywordAt(at)
		kind := s.keyword(word)
		if next := s.skipBlanks(end); typeKeywords[kind] != ast.Void && next < len(s.src) {
			if second, _ := s.keywordAt(next); second == "procedure" {
				return at
			}
		}
		if kind == token.Begin || kind == token.Comment || kind == token.Procedure {
			return at
		}
		line, _, _ := strings.Cut(s.src[at:], "\n")
		if s.opensWithLabel(at, line) || marked && word != "" || readsAsCode(line, word) {
			break
		}
		at += len(line)
	}
	return 0
}

// readsAsCode tells a line of a program, which opens with a keyword or with none, from a title.
// A title of several words may end with a semicolon, as in "Program primes;".
func readsAsCode(line, keyword string) bool {
	words, rest, closed := strings.Cut(line, ";")
	titled := keyword == "" && len(strings.Fields(words)) > 1 && !strings.Contains(words, "(") && strings.TrimSpace(rest) == ""
	return closed && !titled || strings.Contains(line, ":=")
}

// opensWithLabel reports whether begin follows a colon in the line at an offset.
func (s *scanner) opensWithLabel(at int, line string) bool {
	for i := range len(line) {
		if line[i] != ':' {
			continue
		}
		next := s.skipBlanks(at + i + 1)
		if next >= at+len(line) {
			return true
		}
		if word, _ := s.keywordAt(next); word == "begin" {
			return true
		}
	}
	return false
}
