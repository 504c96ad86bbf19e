package scan

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// withoutIgnored puts NULs, which are blanks, for what the dialect ignores: a match, or its group if it has one.
func withoutIgnored(text string, n Representation) string {
	if n.Ignored == nil {
		return text
	}
	out := []byte(text)
	for _, m := range n.Ignored().FindAllStringSubmatchIndex(text, -1) {
		from, to := m[0], m[1]
		for group := 2; group < len(m); group += 2 {
			if m[group] >= 0 {
				from, to = m[group], m[group+1]
			}
		}
		// An underline is for the character after what is ignored.
		if from > 0 && out[from-1] == '_' {
			from, to, out[to-1] = from-1, to-1, '_'
		}
		clear(out[from:to])
	}
	return string(out)
}

// scanInset reads text that is not Algol as one symbol.
func (s *scanner) scanInset() bool {
	for _, inset := range s.Insets {
		for _, opener := range inset.Openers {
			rest, opens := strings.CutPrefix(s.src[s.at:], opener)
			if !opens {
				continue
			}
			end := len(s.src) - len(rest)
			if inset.Rest != nil {
				m := inset.Rest().FindStringIndex(rest)
				if m == nil {
					continue
				}
				end += len(strings.TrimSuffix(rest[:m[1]], ";"))
			}
			if inset.What == "" {
				s.emit(token.Code, end, "")
			} else {
				s.emit(token.Inset, end, inset.What)
			}
			return true
		}
	}
	return false
}

// scanRemark reads a comment in brackets of its own.
func (s *scanner) scanRemark() bool {
	for _, q := range s.Remarks {
		if _, end := s.operatorAt(s.at); !strings.HasPrefix(s.src[s.at:], q.Open) || end > s.at+len(q.Open) {
			continue
		}
		text, end, closed := s.bracketed(q, len(q.Open))
		if !closed {
			s.emit(token.Illegal, end, "this comment has no closing "+q.Close)
		} else if s.at = end; strings.TrimSpace(text) != "" {
			s.comments = append(s.comments, asComment(text))
		}
		return true
	}
	return false
}

// asComment makes any text fit to be a comment of plain Algol.
func asComment(text string) string { return TidyComment(strings.ReplaceAll(text, ";", ",")) }

func (s *scanner) scanConstant() bool {
	if s.Constant == nil {
		return false
	}
	value, length := s.Constant(s.src[s.at:])
	if length > 0 {
		s.emit(token.IntegerNumber, s.at+length, strconv.FormatInt(value, 10))
	}
	return length > 0
}

// skipNoise passes a word that ends at an offset, if a declarator follows it.
func (s *scanner) skipNoise(end int) bool {
	next := s.skipBlanks(end)
	if next == len(s.src) {
		return false
	}
	word, _ := s.keywordAt(next)
	if s.keyword(word).IsDeclarator() {
		s.at = next
	}
	return s.at == next
}

// scanInclude makes a comment of the word that ends at an offset and the string after it. The procedures of
// the compiler's own library need no declaration, and any others are given with --lib.
func (s *scanner) scanInclude(end int) {
	start, count := s.at, len(s.symbols)
	s.at = s.skipBlanks(end)
	if s.at < len(s.src) && s.scanString() && s.last().Kind == token.Text {
		s.comments = append(s.last().Comments, asComment(s.src[start:s.at]))
		s.symbols = s.symbols[:count]
		return
	}
	s.symbols, s.at = s.symbols[:count], start
	s.emit(token.Illegal, end, "the name of a file in quotes must follow this")
}

// dropHeading makes a comment of the declaration that ends at an offset. Its procedure is linked by its name.
func (s *scanner) dropHeading(end int) {
	for s.last().Kind != token.Semicolon && s.last().Kind != token.Begin {
		s.at, s.comments = s.last().Start, append(s.last().Comments, s.comments...)
		s.symbols = s.symbols[:len(s.symbols)-1]
	}
	s.comments, s.at = append(s.comments, asComment(s.src[s.at:end])), end
}

// unabbreviated gives the keyword that a word stands for where only its first letters count.
func (s *scanner) unabbreviated(word string) string {
	full := word
	for _, keyword := range s.Abbreviated {
		switch {
		case len(word) < 2 || keyword[:2] != word[:2]:
		case keyword == word || len(word) > 2 && strings.HasPrefix(keyword, word[:3]):
			return keyword
		case full == word:
			full = keyword
		}
	}
	return full
}

// closeTape ends the text after the program's last end, and keeps the data that follows. It does not
// if a further end shows that this one closed the program by mistake.
func (s *scanner) closeTape() bool {
	rest, own := s.src[s.at:], len(s.src)
	if s.Tape.Closing != nil {
		if m := s.Tape.Closing().FindStringIndex(rest); m != nil {
			own = s.at + m[0]
		}
	}
	s.tapeTried = true
	if s.hasStrayEnd(own) {
		return false
	}
	comment := s.at
	for comment < own && s.src[comment] != '\n' && !s.endsComment(comment) {
		comment++
	}
	s.last().Text = TidyComment(s.src[s.at:comment])
	if comment < own && s.src[comment] != '\n' {
		comment++
	}
	if line, _, whole := strings.Cut(s.src[comment:], "\n"); whole && strings.TrimSpace(line) == "" {
		comment += len(line) + 1
	}
	from, to := s.Tape.Data(s.src[comment:])
	from, to = comment+from, comment+to
	if strings.ContainsFunc(s.src[from:to], func(r rune) bool { return r > ' ' }) {
		s.data = s.written(from, to)
	}
	if other := s.src[comment:from] + s.src[to:]; strings.ContainsFunc(other, unicode.IsLetter) {
		s.comments = append(s.comments, asComment(other))
	}
	s.src = s.src[:s.at]
	return true
}

func (s *scanner) endsComment(at int) bool {
	_, ends := s.commentEnd(at)
	return ends
}

// written gives a part of the text as the file has it.
func (s *scanner) written(from, to int) string {
	if len(s.file.Text) < to {
		return s.src[from:to]
	}
	return s.file.Text[from:to]
}

// hasStrayEnd reports whether the text up to an offset has an end without a begin. A bare one may be a word of the data.
func (s *scanner) hasStrayEnd(to int) bool {
	for at, depth := s.at, 0; at < to; {
		word, end := s.keywordAt(at)
		switch next := s.skipBlanks(end); {
		case word == "begin":
			depth++
		case word == "end" && (s.Stropping > dialect.BareAnyCase || next < len(s.src) && s.endsComment(next)):
			depth--
			if depth < 0 {
				return true
			}
		default:
			end = s.wordEnd(at)
		}
		at = max(at+1, end)
	}
	return false
}

// unifyNames gives one spelling to the names whose significant characters are the same in capitals:
// the first that is declared, or else that of the standard procedure.
func unifyNames(symbols []Symbol, n Representation) {
	key := func(name string) string {
		characters := []rune(strings.ToUpper(name))
		return string(characters[:min(len(characters), n.Significant)])
	}
	spellings, declared := map[string]string{}, DeclaredNames(symbols)
	note := func(name string) {
		if spellings[key(name)] == "" {
			spellings[key(name)] = name
		}
	}
	for _, s := range symbols {
		if s.Kind == token.Name && declared[s.Text] {
			note(s.Text)
		}
	}
	for _, name := range n.WrittenNames() {
		note(name)
	}
	for i, s := range symbols {
		if s.Kind == token.Name && !s.Soft {
			note(s.Text)
			symbols[i].Text = spellings[key(s.Text)]
		}
	}
}
