package scan

import (
	"fmt"
	"strings"
	"unicode"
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
		s.scanComment(word, end)
	case kind == token.Noise && s.skipNoise(end):
	case kind == token.Noise && s.Stropping <= dialect.BareAnyCase:
		return false
	case kind == token.Include:
		s.scanInclude(end)
	case kind == token.External:
		s.dropHeading(end)
	case kind == token.Finish:
		if rest := s.src[end:]; strings.ContainsFunc(rest, unicode.IsLetter) {
			s.comments = append(s.comments, asComment(rest))
		}
		s.src = s.src[:s.at]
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
		s.emit(kind, end, s.Functions[word].Name)
	}
	return true
}

func (s *scanner) keyword(word string) token.Kind {
	if kind, ok := s.Reserved[word]; ok {
		return kind
	}
	if function, ok := s.Functions[word]; ok {
		return function.Kind
	}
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
	marks := s.Stropping
	if mixed, ok := mixedMarks[s.src[at]]; ok && s.MixesMarks {
		marks = mixed
	}
	switch before, after := marks.Marks(); {
	case after != "":
		word, end = s.quotedWord(at, after[0])
	case before != "":
		word, end = s.prefixedWord(at, before)
	case marks == dialect.Underlined || marks == dialect.Underscores:
		word, end = s.markedWord(at, marks)
	case marks == dialect.Capitals:
		word, end = s.capitalWord(at)
	default:
		return s.bareWord(at)
	}
	return s.unabbreviated(word), end
}

var mixedMarks = map[byte]dialect.Stropping{'!': dialect.Exclaimed, '\'': dialect.Apostrophes, '_': dialect.Underscores}

// prefixedWord reads the longest keyword after a mark, since a name may touch it.
func (s *scanner) prefixedWord(at int, mark string) (word string, end int) {
	start, marked := at+len(mark), strings.HasPrefix(s.src[at:], mark)
	if !marked {
		if start = at; !s.continuesKeywords(at) {
			return "", at
		}
	}
	letters := s.lettersAt(start)
	if next := s.skipBlanks(start + len(letters)); letters == "go" {
		if next += len(s.src[next:]) - len(strings.TrimPrefix(s.src[next:], mark)); strings.HasPrefix(s.lettersAt(next), "to") {
			return "goto", next + len("to")
		}
	}
	for word = letters; word != ""; word = word[:len(word)-1] {
		if s.keyword(word) != token.Illegal {
			return word, start + len(word)
		}
	}
	if !marked {
		return "", at
	}
	return letters, start + len(letters)
}

// continuesKeywords reports whether only letters lead from a per cent sign to an offset, as in %INTEGERARRAY.
func (s *scanner) continuesKeywords(at int) bool {
	start := at
	for s.Stropping == dialect.Percents && start > max(0, at-2*longestKeyword) && isASCIILetter(s.src[start-1]) {
		start--
	}
	return 0 < start && start < at && s.src[start-1] == '%'
}

// capitalWord reads a run of capitals.
func (s *scanner) capitalWord(at int) (word string, end int) {
	end = len(s.src) - len(strings.TrimLeftFunc(s.src[at:], func(r rune) bool { return 'A' <= r && r <= 'Z' }))
	if next := s.skipBlanks(end); s.src[at:end] == "GO" && strings.HasPrefix(s.src[next:], "TO") {
		return "goto", next + len("TO")
	}
	return strings.ToLower(s.src[at:end]), end
}

// lettersAt gives those at an offset, in lower case, as far as they could be a keyword.
func (s *scanner) lettersAt(at int) string {
	end := at
	for end < len(s.src) && end < at+longestKeyword && isASCIILetter(s.src[end]) {
		end++
	}
	return strings.ToLower(s.src[at:end])
}

func (s *scanner) bareWord(at int) (word string, end int) {
	end = s.wordEnd(at)
	word = s.Spelling(s.src[at:end])
	if word == "go" {
		if to := s.skipBlanks(end); s.Spelling(s.src[to:s.wordEnd(to)]) == "to" {
			return "goto", s.wordEnd(to)
		}
	}
	// A bare "code" is a keyword only where a body may stand, which the parser knows.
	if kind, ok := token.Keywords[word]; (!ok || kind == token.Code) && s.Reserved[word] == token.EOF {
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
func (s *scanner) markedWord(at int, marks dialect.Stropping) (word string, end int) {
	var letters []byte
	next := at
	for len(letters) < longestKeyword {
		if string(letters) == "go" {
			next = len(s.src) - len(strings.TrimLeft(strings.TrimPrefix(s.src[next:], "_ "), " \u00a0"+underline))
			if marks == dialect.Underlined {
				next = len(s.src) - len(strings.TrimLeft(s.src[next:], "_"+underline))
			}
		}
		if letters != nil {
			next = len(s.src) - len(strings.TrimLeft(s.src[next:], "\x00"))
		}
		rest := s.src[next:]
		switch {
		case marks == dialect.Underlined && rest != "" && isASCIILetter(rest[0]) && strings.HasPrefix(rest[1:], underline):
			letters, next = append(letters, rest[0]|0x20), next+1+len(underline)
		case marks == dialect.Underscores && len(rest) > 1 && rest[0] == '_' && isASCIILetter(rest[1]):
			letters, next = append(letters, rest[1]|0x20), next+2
		case marks == dialect.Underscores && rest != "" && isASCIILetter(rest[0]) && letters != nil && s.src[at+2] != '_':
			letters, next = append(letters, rest[0]|0x20), next+1
		case word == "":
			return string(letters), next
		case marks == dialect.Underscores && end == next && s.src[at+2] != '_' && strings.HasPrefix(rest, "_"):
			return word, end + 1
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
