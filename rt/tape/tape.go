// Package tape holds what the libraries of the paper-tape machines share: a reader that picks numbers out of
// any text, and the counted letters that stand for layout.
package tape

import (
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// A Punching says how a machine's data is written. Whatever is no part of a number parts numbers.
type Punching struct {
	// Tens mark an exponent. Letters do so only after a digit.
	Tens, Letters string
	// Remark stands on both sides of text that is skipped.
	Remark rune
	// Escape and three digits stand for one character, which Character gives as FirstEscaped plus that number.
	Escape rune
}

// FirstEscaped starts Unicode's private characters.
const FirstEscaped = '\ue000'

const longestPunched = 1000

func isPunchedDigit(r rune) bool { return '0' <= r && r <= '9' }

func isPunchedSign(r rune) bool { return strings.ContainsRune("+-−–", r) }

// A skimmer reads one number.
type skimmer struct {
	Punching
	env  *rt.Env
	from int64
	text []byte
}

// Character reads a character.
func (p Punching) Character(env *rt.Env, from int64) rune {
	r := env.ReadChar(from)
	if r != p.Escape || r == 0 || !isPunchedDigit(env.PeekChar(from)) {
		return r
	}
	number := rune(0)
	for i := 0; i < 3 && isPunchedDigit(env.PeekChar(from)); i++ {
		number = 10*number + env.ReadChar(from) - '0'
	}
	return FirstEscaped + number
}

// Number reads the next number, and the character after it unless that is a sign.
func (p Punching) Number(env *rt.Env, from int64) (x float64, after rune) {
	s := &skimmer{Punching: p, env: env, from: from}
	for found := false; !found; {
		for r := s.peek(); !isPunchedDigit(r) && !isPunchedSign(r) && r != '.' && !strings.ContainsRune(p.Tens, r); r = s.peek() {
			s.skip()
		}
		after, found = s.number()
	}
	x, ok := rt.ParseReal(string(s.text))
	if !ok {
		rt.Raise(rt.CodeData, "%s has %.40q, which is not a real number", env.InputPlace(from), s.text)
	}
	if after == 0 {
		if after = s.peek(); after != rt.EndOfInput && !isPunchedSign(after) {
			s.skipInto(&after)
		}
	}
	return x, after
}

func (s *skimmer) peek() rune { return s.env.PeekChar(s.from) }

func (s *skimmer) skip() { s.skipInto(new(rune)) }

// skipInto reads a character, and the remark that it opens.
func (s *skimmer) skipInto(r *rune) {
	*r = s.Character(s.env, s.from)
	s.skipRemark(*r)
}

func (s *skimmer) skipRemark(opener rune) {
	for open := opener == s.Remark && opener != 0; open && s.peek() != rt.EndOfInput; {
		open = s.env.ReadChar(s.from) != s.Remark
	}
}

// number reads what may be a number. A mark that no exponent follows was the character after it.
func (s *skimmer) number() (after rune, found bool) {
	s.text = s.text[:0]
	s.sign()
	found = s.digits()
	if s.peek() == '.' {
		s.text = append(s.text, byte(s.env.ReadChar(s.from)))
		found = s.digits() || found
	}
	mark := s.peek()
	if !strings.ContainsRune(s.Tens, mark) && (!found || !strings.ContainsRune(s.Letters, mark)) {
		return 0, found
	}
	s.env.ReadChar(s.from)
	mantissa := len(s.text)
	if !s.exponent(mark) {
		s.text = s.text[:mantissa]
		s.skipRemark(mark)
		return mark, found
	}
	if mark == '\'' && s.peek() == mark && string(s.text[mantissa:]) == "e10" {
		s.env.ReadChar(s.from)
		if s.text = s.text[:mantissa]; !s.exponent(mark) {
			s.text = s.text[:mantissa]
		}
	}
	return 0, true
}

func (s *skimmer) exponent(mark rune) bool {
	if mark == '₁' && s.peek() == '₀' {
		s.env.ReadChar(s.from)
	}
	s.text = append(s.text, 'e')
	s.blanks()
	s.sign()
	return s.digits()
}

func (s *skimmer) sign() {
	if isPunchedSign(s.peek()) {
		if s.env.ReadChar(s.from) != '+' {
			s.text = append(s.text, '-')
		}
		s.blanks()
	}
}

func (s *skimmer) blanks() {
	for strings.ContainsRune(" \t\u00a0", s.peek()) {
		s.env.ReadChar(s.from)
	}
}

func (s *skimmer) digits() (found bool) {
	for ; isPunchedDigit(s.peek()) && len(s.text) <= longestPunched; found = true {
		s.text = append(s.text, byte(s.env.ReadChar(s.from)))
	}
	return found
}

// Between reads the text up to the last character of marks. If there are two, it starts after the first.
func Between(env *rt.Env, from int64, marks string) string {
	ends := []rune(marks)
	if len(ends) < 1 || len(ends) > 2 {
		rt.Raise(rt.CodeArgument, "a text is copied up to one character or between two, but %.40q is given", marks)
	}
	for waiting := len(ends) == 2; waiting; {
		waiting = env.ReadChar(from) != ends[0]
	}
	var text strings.Builder
	for r := env.ReadChar(from); r != ends[len(ends)-1]; r = env.ReadChar(from) {
		text.WriteRune(r)
	}
	return text.String()
}

// Truth reads on to the next true or false, however that is marked.
func Truth(env *rt.Env, from int64) bool {
	for letters := ""; ; letters = letters[max(0, len(letters)-len("false")):] {
		letters += strings.ToLower(strings.Trim(string(env.ReadChar(from)), "_\u0332"))
		if truth := strings.HasSuffix(letters, "true"); truth || strings.HasSuffix(letters, "false") {
			return truth
		}
	}
}

// WriteTimes writes a text so many times. The count may be too large to build it in memory.
func WriteTimes(env *rt.Env, to int64, text string, count int64) {
	for ; count > 0; count-- {
		env.OutString(to, text)
	}
}

// LeadingCount parts a text after the digits, up to four, that open it. The count is 1 if there are none.
func LeadingCount(text string) (count int, rest string) {
	length := min(4, len(text)-len(strings.TrimLeft(text, "0123456789")))
	count, err := strconv.Atoi(text[:length])
	if err != nil {
		return 1, text
	}
	return count, text[length:]
}
