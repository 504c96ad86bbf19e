package scan

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

const (
	underline      = "\u0332"
	longestKeyword = 12
)

// softWords open an extension but are not reserved.
var softWords = map[string]bool{
	"return": true, "name": true, "ref": true, "var": true, "const": true, "need": true, "result": true,
	"register": true, "cheat": true, "byte": true,
}

// IsSoftWord reports whether a word in lower case opens an extension.
func IsSoftWord(word string) bool { return softWords[word] }

func (s *scanner) scanKeyword() bool {
	word, end := s.keywordAt(s.at)
	if word == "" {
		return false
	}
	kind := s.keyword(word)
	switch {
	case kind == token.Comment && (s.last().Kind == token.Semicolon || s.last().Kind == token.Begin):
		s.scanComment(end)
	case kind == token.End:
		s.emit(kind, end, "")
		s.blocks--
		s.scanEndComment()
	case kind == token.Name:
		s.emit(kind, end, word)
		s.last().Soft = true
	case kind == token.Illegal:
		s.emit(kind, end, fmt.Sprintf("%s is not a keyword", s.src[s.at:end]))
	default:
		if kind == token.Begin {
			s.blocks++
		}
		s.emit(kind, end, "")
	}
	return true
}

func (s *scanner) keyword(word string) token.Kind {
	if kind, ok := token.Keywords[word]; ok {
		return kind
	}
	if kind, ok := s.Words[word]; ok {
		return kind
	}
	if softWords[word] {
		return token.Name
	}
	return token.Illegal
}

// keywordAt returns the word that is marked as a keyword at an offset, in lower case, or "".
func (s *scanner) keywordAt(at int) (word string, end int) {
	switch s.Stropping {
	case dialect.Apostrophes:
		return s.quotedWord(at, '\'')
	case dialect.Quotes:
		return s.quotedWord(at, '"')
	case dialect.Underlined, dialect.Underscores:
		return s.markedWord(at)
	}
	end = s.wordEnd(at)
	word = s.Spelling(s.src[at:end])
	if word == "go" {
		if to := s.skipBlanks(end); s.Spelling(s.src[to:s.wordEnd(to)]) == "to" {
			return "goto", s.wordEnd(to)
		}
	}
	// A bare "code" is a keyword only where a body may stand, which the parser knows.
	if kind, ok := token.Keywords[word]; !ok || kind == token.Code {
		return "", at
	}
	return word, end
}

func isASCIILetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func (s *scanner) quotedWord(at int, quote byte) (string, int) {
	if s.src[at] != quote {
		return "", at
	}
	inner := s.src[at+1 : min(len(s.src), at+2*longestKeyword+2)]
	length := strings.IndexFunc(inner, func(r rune) bool { return r != ' ' && r != '\u00a0' && (r >= utf8.RuneSelf || !isASCIILetter(byte(r))) })
	if length < 0 || inner[length] != quote {
		return "", at
	}
	word, end := strings.ToLower(strings.Join(strings.Fields(inner[:length]), "")), at+1+length
	if word == "go" {
		if next := s.skipBlanks(end + 1); strings.EqualFold(s.src[next:min(len(s.src), next+4)], string(quote)+"to"+string(quote)) {
			return "goto", next + 4
		}
	}
	return word, end + 1
}

// markedWord reads underlined letters. Keywords may touch, so it takes the longest one that they begin with.
func (s *scanner) markedWord(at int) (word string, end int) {
	var letters []byte
	next := at
	for len(letters) < longestKeyword {
		if string(letters) == "go" {
			next = len(s.src) - len(strings.TrimLeft(strings.TrimPrefix(s.src[next:], "_ "), " \u00a0"+underline))
		}
		rest := s.src[next:]
		switch {
		case s.Stropping == dialect.Underlined && rest != "" && isASCIILetter(rest[0]) && strings.HasPrefix(rest[1:], underline):
			letters, next = append(letters, rest[0]|0x20), next+1+len(underline)
		case s.Stropping == dialect.Underscores && len(rest) > 1 && rest[0] == '_' && isASCIILetter(rest[1]):
			letters, next = append(letters, rest[1]|0x20), next+2
		case s.Stropping == dialect.Underscores && rest != "" && isASCIILetter(rest[0]) && letters != nil && s.src[at+2] != '_':
			letters, next = append(letters, rest[0]|0x20), next+1
		case word == "":
			return string(letters), next
		default:
			return word, end
		}
		if s.keyword(string(letters)) != token.Illegal {
			word, end = string(letters), next
		}
	}
	if word == "" {
		return string(letters), next
	}
	return word, end
}
