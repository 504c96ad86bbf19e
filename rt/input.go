package rt

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// PeekChar gives the next character of a channel without reading it, or EndOfInput.
func (env *Env) PeekChar(number int64) rune { return env.input(number).in.peek() }

// ReadChar reads a character. It is a fault at the end of the input.
func (env *Env) ReadChar(number int64) rune {
	c := env.input(number)
	if c.in.peek() == EndOfInput {
		Raise(CodeEndOfInput, "reading past the end of %s", c.name)
	}
	c.numeral.open = c.numeral.open && unicode.IsSpace(c.in.peek())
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

var numberMarks = strings.NewReplacer("#", "e", "E", "e", "d", "e", "D", "e", "⏨", "e", "₁₀", "e",
	"−", "-", "‐", "-", "‑", "-", "‒", "-", "–", "-", "—", "-")

func isSign(r rune) bool { return r == '+' || r == '-' }

// isPlain reports whether a text has only the characters of Go's numbers.
func isPlain(text string) bool {
	for _, r := range text {
		if !isDecimal(r) && r != '.' && r != 'e' && !isSign(r) {
			return false
		}
	}
	return true
}

// plainNumber spells a number as Go does.
func plainNumber(text string) string {
	if !isPlain(text) {
		text = numberMarks.Replace(text)
	}
	if digits := strings.TrimLeftFunc(text, isSign); strings.HasPrefix(digits, "e") {
		text = text[:len(text)-len(digits)] + "1" + digits
	}
	return text
}

// ParseReal reads a signed Algol number, with e, E, d, D, # or ⏨ before its exponent.
func ParseReal(text string) (x float64, ok bool) {
	text = plainNumber(text)
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil && len(text) <= longestNumber && isPlain(text)
}

// InReal is the standard procedure inreal.
func (env *Env) InReal(number int64) float64 {
	x, ok := ParseReal(env.ReadNumeral(number, ""))
	if !ok {
		env.RefuseNumeral(number, "a real number")
	}
	env.CheckExponent(number)
	return x
}

// InInteger is the standard procedure ininteger.
func (env *Env) InInteger(number int64) int64 {
	i, ok := ParseInteger(env.ReadNumeral(number, ""))
	if !ok {
		env.RefuseNumeral(number, "an integer of 64 bits")
	}
	return i
}

// ParseInteger is ParseReal for a whole number. It takes 3.0 and 1e3, but no fraction.
func ParseInteger(text string) (i int64, ok bool) {
	if i, err := strconv.ParseInt(text, 10, 64); err == nil && len(text) <= longestNumber {
		return i, true
	}
	return parseWhole(text)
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
