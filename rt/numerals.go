package rt

import (
	"regexp"
	"strings"
	"unicode"
)

// Where a number in the input begins and ends. What could be meant in two ways is a fault, never a guess.

const (
	usualNumber   = 16
	longestNumber = 1000
	// groupingSpaces stand between groups of digits in typeset numbers: the no-break ones, and the thin one.
	groupingSpaces = "\u00a0\u2007\u2009\u202f"
)

var (
	// A comma is one of thousands in 1,000.5, and a decimal one in 1.000,5.
	groupedNumber = regexp.MustCompile(`^\D?([1-9]\d{0,2},\d{3}\.\d*|[1-9]\d{0,2}\.\d{3},\d+)$`)
	bareExponent  = regexp.MustCompile(`^[eEdD][-+−–]?\d+$`)
)

// A numeralState is what a channel remembers of the last number that was read from it.
type numeralState struct {
	text string
	line int
	// open holds while only white space has followed it.
	open bool
}

func isSeparator(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) }

func isDecimal(r rune) bool { return '0' <= r && r <= '9' }

// ReadNumeral reads the text of a number, and the separator after it. Blanks may follow the characters of spaced.
func (env *Env) ReadNumeral(number int64, spaced string) string {
	c := env.input(number)
	before := c.skipSeparators()
	c.numeral = numeralState{line: c.in.line}
	var b strings.Builder
	b.Grow(usualNumber)
	last, r := ' ', c.in.read()
	for ; r != EndOfInput && b.Len() <= longestNumber; r = c.in.read() {
		if !isSeparator(r) {
			b.WriteRune(r)
			last = r
			if digits := c.in.readDigits(longestNumber - b.Len()); len(digits) > 0 {
				b.Write(digits)
				last = rune(digits[len(digits)-1])
			}
		} else if r != ' ' && r != '\u00a0' || !strings.ContainsRune(spaced, last) {
			break
		}
	}
	text := b.String()
	c.numeral.text, c.numeral.open = text, unicode.IsSpace(r)
	if before.open && text[0] > '9' && bareExponent.MatchString(text) {
		c.refuseDetached(before.text, text)
	}
	if r == ',' && isDecimal(last) && isDecimal(c.in.peek()) {
		c.checkComma(text, c.in.wordAhead(isSeparator))
	} else if r > unicode.MaxASCII && strings.ContainsRune(groupingSpaces, r) && isDecimal(last) && isDecimal(c.in.peek()) {
		c.ambiguous(text+string(r)+c.in.wordAhead(isSeparator), "take out the no-break space between the digits, or make it a blank")
	}
	return text
}

// skipSeparators goes to the start of a number, and returns the state of the one before it.
func (c *channel) skipSeparators() numeralState {
	before := c.numeral
	for isSeparator(c.in.peek()) {
		r := c.in.read()
		if r == ',' && !before.open && isDecimal(c.in.peek()) {
			c.numeral.line = c.in.line
			c.ambiguous(","+c.in.wordAhead(isSeparator), commaAdvice)
		}
		before.open = before.open && unicode.IsSpace(r)
	}
	if c.in.peek() == EndOfInput {
		Raise(CodeEndOfInput, "reading past the end of %s", c.name)
	}
	return before
}

const commaAdvice = "write a decimal point, or put a blank after a comma that separates numbers"

// checkComma is a fault unless a comma between digits can only part two numbers.
func (c *channel) checkComma(left, right string) {
	whole := !strings.ContainsFunc(strings.TrimLeft(plainNumber(left), "+-"), func(r rune) bool { return !isDecimal(r) })
	if whole && !strings.Contains(right, ".") || groupedNumber.MatchString(left+","+right) {
		c.ambiguous(left+","+right, commaAdvice)
	}
}

// CheckExponent is a fault if the real that was just read is followed, after blanks, by an exponent such as E3.
// The next read of a number would find that too, but there may be none.
func (env *Env) CheckExponent(number int64) {
	if c := env.input(number); c.numeral.open && c.in.column > 0 {
		if word := c.in.wordAfterBlanks("eEdD", isSeparator); word != "" && bareExponent.MatchString(word) {
			c.refuseDetached(c.numeral.text, word)
		}
	}
}

func (c *channel) refuseDetached(mantissa, exponent string) {
	c.ambiguous(mantissa+" "+exponent, "join the exponent to its number, or write 1"+exponent+" for a second number")
}

func (c *channel) ambiguous(text, advice string) {
	Raise(CodeData, "line %d of %s has the ambiguous %.60s: %s", c.numeral.line, c.name, text, advice)
}

// RefuseNumeral is the fault for the text that ReadNumeral gave last, if that is not what is wanted: "a real number".
func (env *Env) RefuseNumeral(number int64, wanted string) {
	c := env.input(number)
	Raise(CodeData, "line %d of %s has %.40q, which is not %s", c.numeral.line, c.name, c.numeral.text, wanted)
}
