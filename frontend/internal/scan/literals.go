package scan

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// digits reads digits with blanks among them, and returns the offset after the last one.
func (s *scanner) digits(at int) (text string, end int) {
	var b []byte
	for end = at; ; end = at + 1 {
		at = s.skipBlanks(end)
		if at == len(s.src) || !isDigit(s.src[at]) {
			return string(b), end
		}
		b = append(b, s.src[at])
	}
}

// scanNumber reads an unsigned number (Report 2.5.1).
func (s *scanner) scanNumber() bool {
	text, end := s.digits(s.at)
	kind := token.IntegerNumber
	if point := s.skipBlanks(end); strings.HasPrefix(s.src[point:], ".") {
		if fraction, after := s.digits(point + 1); fraction != "" {
			kind, text, end = token.RealNumber, text+"."+fraction, after
		} else if s.FinalPoint && text != "" {
			kind, text, end = token.RealNumber, text+".0", point+1
		}
	}
	// In "length 2d + 1" the 2d is the end of a name, and no number in Fortran's style.
	endsName := kind == token.IntegerNumber && s.last().Kind == token.Name && strings.IndexAny(s.src[end:min(end+1, len(s.src))], "dD") == 0
	if exponent, after := s.exponent(end, text != ""); exponent != "" && !endsName {
		if text == "" {
			text = "1"
		}
		kind, text, end = token.RealNumber, text+"e"+exponent, after
	}
	if text == "" {
		return false
	}
	s.emit(kind, end, text)
	return true
}

func (s *scanner) exponent(at int, afterDigits bool) (text string, end int) {
	for _, mark := range s.Exponents {
		start := s.skipBlanks(at)
		// A letter marks an exponent only where it touches the digits before it.
		if !strings.HasPrefix(s.src[start:], mark) || isASCIILetter(mark[0]) && (!afterDigits || start > at) {
			continue
		}
		// A mark that is also an operator is one after an operand, unless it touches that operand's digits.
		if s.Symbols[mark] != token.EOF && (afterDigits && start > at || endsOperand(s.last().Kind)) {
			continue
		}
		start = s.skipBlanks(start + len(mark))
		sign := ""
		if start < len(s.src) {
			if kind, after := s.operatorAt(start); kind == token.Plus || kind == token.Minus {
				sign, start = kind.String(), after
			}
		}
		if digits, end := s.digits(start); digits != "" {
			return sign + digits, end
		}
	}
	return "", at
}

func (s *scanner) scanString() bool {
	for _, q := range s.Quotes {
		size := bracketAt(s.src[s.at:], q.Open, q.OtherOpens)
		if size == 0 || !s.mayOpen(q, size) {
			continue
		}
		if text, end, closed := s.bracketed(q, size); closed {
			s.endString(q, text, end)
		} else {
			s.emit(token.Illegal, end, "this string has no closing "+closerFor(q, s.src[s.at:]))
		}
		return true
	}
	return false
}

// mayOpen reports whether a bracket of a size at the current offset cannot be another symbol, or a keyword's mark.
func (s *scanner) mayOpen(q dialect.Quote, size int) bool {
	if q.OnlyActual {
		return s.last().Kind == token.LParen || s.last().Kind == token.Comma
	}
	if mark, _ := s.Stropping.Marks(); s.src[s.at:s.at+size] == mark {
		word, _ := s.keywordAt(s.at)
		return s.keyword(word) == token.Illegal
	}
	return true
}

func closerFor(q dialect.Quote, text string) string {
	if strings.HasPrefix(text, q.Open) {
		return q.Close
	}
	return "quote"
}

// bracketAt gives the length of the bracket, or of one of the others, that a text starts with, or 0.
func bracketAt(text, bracket, others string) int {
	if strings.HasPrefix(text, bracket) {
		return len(bracket)
	}
	if r, size := utf8.DecodeRuneInString(text); others != "" && strings.ContainsRune(others, r) {
		return size
	}
	return 0
}

// bracketed reads from the opening bracket at the current offset, which has a size, to its partner.
func (s *scanner) bracketed(q dialect.Quote, size int) (text string, end int, closed bool) {
	var b strings.Builder
	depth := 1
	for at := s.at + size; at < len(s.src); at += size {
		rest := s.src[at:]
		closer := bracketAt(rest, q.Close, q.OtherCloses)
		switch {
		case q.Escapes && rest[0] == '\\':
			size = unescape(&b, rest)
		case q.Escape != 0 && rest[0] == q.Escape:
			size = min(2, len(rest))
			b.WriteString(rest[:size])
		case closer > 0 && q.Doubles && strings.HasPrefix(rest[closer:], q.Close):
			size = 2 * closer
			b.WriteString(q.Close)
		case closer > 0:
			depth, size = depth-1, closer
			if depth == 0 {
				return b.String(), at + size, true
			}
			b.WriteString(q.Close)
		case q.Nests && bracketAt(rest, q.Open, q.OtherOpens) > 0:
			depth, size = depth+1, bracketAt(rest, q.Open, q.OtherOpens)
			b.WriteString(q.Open)
		default:
			size = 1
			b.WriteByte(rest[0])
		}
	}
	return "", len(s.src), false
}

func (s *scanner) endString(q dialect.Quote, value string, end int) {
	value = q.Decoded(value)
	if last := s.last(); q.Escapes && last.Kind == token.Text {
		if s.joined.Len() == 0 {
			s.joined.WriteString(last.Text)
		}
		s.joined.WriteString(value)
		last.Text, last.End, s.at = s.joined.String(), end, end
		return
	}
	s.joined.Reset()
	s.emit(token.Text, end, value)
}

// unescape writes what the C escape at the start of text stands for, and returns its length.
func unescape(b *strings.Builder, text string) int {
	if len(text) < 2 {
		return 1
	}
	digits, base, start, most := "01234567", 8, 1, 3
	if text[1] == 'x' {
		digits, base, start, most = "0123456789abcdefABCDEF", 16, 2, 2
	}
	end := start
	for end < len(text) && end < start+most && strings.IndexByte(digits, text[end]) >= 0 {
		end++
	}
	if code, err := strconv.ParseUint(text[start:end], base, 8); err == nil {
		b.WriteByte(byte(code))
		return end
	}
	r, size := utf8.DecodeRuneInString(text[1:])
	if i := strings.IndexRune("abfnrtv", r); i >= 0 {
		b.WriteByte("\a\b\f\n\r\t\v"[i])
	} else if r != '\n' {
		b.WriteRune(r)
	}
	return 1 + size
}
