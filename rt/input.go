package rt

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

const longestNumber = 1000

// PeekChar gives the next character of a channel without reading it, or EndOfInput.
func (env *Env) PeekChar(number int64) rune { return env.input(number).in.peek() }

// ReadChar reads a character. It is a fault at the end of the input.
func (env *Env) ReadChar(number int64) rune {
	c := env.input(number)
	if c.in.peek() == EndOfInput {
		Raise(CodeEndOfInput, "reading past the end of %s", c.name)
	}
	return c.in.read()
}

// InputPlace names the line that a channel is about to read, for a fault.
func (env *Env) InputPlace(number int64) string {
	c := env.input(number)
	return "line " + strconv.Itoa(c.in.line) + " of " + c.name
}

// InChar is the standard procedure inchar: it gives the position in text, from 1, of the next
// character. That is 0 if text lacks it, and one past the end for a NUL.
func (env *Env) InChar(number int64, text string) int64 {
	next := env.ReadChar(number)
	position := int64(0)
	for i, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], string(utf8.RuneError)) {
			r = fromWindows1252(text[i])
		}
		if position++; r == next {
			return position
		}
	}
	if next == 0 {
		return position + 1
	}
	return 0
}

func isSeparator(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) }

func isDecimal(r rune) bool { return '0' <= r && r <= '9' }

// numberText reads up to and including the separator after a number.
func (c *channel) numberText() (text string, line int) {
	for isSeparator(c.in.peek()) {
		c.in.read()
	}
	if c.in.peek() == EndOfInput {
		Raise(CodeEndOfInput, "reading past the end of %s", c.name)
	}
	var b strings.Builder
	line = c.in.line
	last, r := ' ', c.in.read()
	for ; r != EndOfInput && !isSeparator(r) && b.Len() <= longestNumber; last, r = r, c.in.read() {
		b.WriteRune(r)
	}
	if r == ',' && isDecimal(last) && isDecimal(c.in.peek()) {
		Raise(CodeData, "line %d of %s has the ambiguous %s,%c: write a decimal point, or put a blank after a comma that separates numbers",
			line, c.name, b.String(), c.in.peek())
	}
	return b.String(), line
}

var numberMarks = strings.NewReplacer("#", "e", "E", "e", "⏨", "e", "₁₀", "e", "−", "-")

// plainNumber spells a number as Go does.
func plainNumber(text string) string {
	if strings.Trim(text, "0123456789+-.e") != "" {
		text = numberMarks.Replace(text)
	}
	if digits := strings.TrimLeft(text, "+-"); strings.HasPrefix(digits, "e") {
		text = text[:len(text)-len(digits)] + "1" + digits
	}
	return text
}

// ParseReal reads a signed Algol number, with e, E, # or ⏨ before its exponent.
func ParseReal(text string) (x float64, ok bool) {
	text = plainNumber(text)
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil && len(text) <= longestNumber && strings.Trim(text, "0123456789+-.e") == ""
}

// InReal is the standard procedure inreal.
func (env *Env) InReal(number int64) float64 {
	c := env.input(number)
	text, line := c.numberText()
	x, ok := ParseReal(text)
	if !ok {
		Raise(CodeData, "line %d of %s has %.40q, which is not a real number", line, c.name, text)
	}
	return x
}

// InInteger is the standard procedure ininteger. It takes 3.0 and 1e3, but no fraction.
func (env *Env) InInteger(number int64) int64 {
	c := env.input(number)
	text, line := c.numberText()
	if i, err := strconv.ParseInt(text, 10, 64); err == nil && len(text) <= longestNumber {
		return i
	}
	i, ok := parseWhole(text)
	if !ok {
		Raise(CodeData, "line %d of %s has %.40q, which is not an integer of 64 bits", line, c.name, text)
	}
	return i
}

// parseWhole reads an integer that is written as a real. It works on the digits, since a real would round them.
func parseWhole(text string) (i int64, ok bool) {
	if _, ok := ParseReal(text); !ok {
		return 0, false
	}
	mantissa, exponent, _ := strings.Cut(plainNumber(text), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits := strings.TrimRight(whole+fraction, "0")
	if strings.Trim(digits, "+-") == "" {
		return 0, true
	}
	const mostZeros = 18
	zeros, _ := strconv.Atoi(exponent)
	if zeros += len(whole) - len(digits); zeros < 0 || zeros > mostZeros {
		return 0, false
	}
	i, err := strconv.ParseInt(digits+strings.Repeat("0", zeros), 10, 64)
	return i, err == nil
}
