package scan

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// maxTitleLines bounds the text before a bare keyword.
const maxTitleLines = 3

// maxJobLines bounds the text before a marked keyword, which may be a deck's control cards.
const maxJobLines = 30

// SkipTitle returns the offset of the program, after the few lines of a title if there is one.
func SkipTitle(t *decode.Text, n Representation) int {
	s := &scanner{Representation: n, src: t.Stripped}
	if n.Prose {
		return s.skipProse()
	}
	at, lines, marked := 0, maxTitleLines, n.Stropping > dialect.BareAnyCase
	if marked {
		lines = maxJobLines
	}
	for range lines + 1 {
		at = s.skipBlanks(at)
		if at == len(s.src) {
			break
		}
		word, end := s.keywordAt(at)
		kind := s.keyword(word)
		if next := s.skipBlanks(end); ast.TypeNamed(kind) != ast.Void && next < len(s.src) {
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

// skipProse finds the first begin, or a heading that starts a line. A bare begin must start a line or follow a semicolon.
func (s *scanner) skipProse() int {
	for at, opens := 0, true; at < len(s.src); {
		word, end := s.keywordAt(at)
		kind := s.keyword(word)
		if next := s.skipBlanks(end); ast.TypeNamed(kind) != ast.Void && next < len(s.src) {
			word, _ = s.keywordAt(next)
		}
		if marked := s.Stropping > dialect.BareAnyCase; kind == token.Begin && (opens || marked) || word == "procedure" && opens && marked {
			return at
		}
		opens = s.src[at] == '\n' || s.endsComment(at) || opens && s.src[at] <= ' '
		at = max(at+1, s.wordEnd(at))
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
