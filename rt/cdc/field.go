package cdc

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
)

var numberPicture = regexp.MustCompile(`^([+-]?[ZDC]*([.V][ZDC]*)?(E[+-]?[ZD]+)?|[ZDC]*([.V][ZDC]*)?[+-])$`)

// flaw says why the codes of a field do not go together, or returns "".
func (f *formatField) flaw() string {
	var codes strings.Builder
	for _, c := range f.cells {
		if c.code != 0 {
			codes.WriteRune(c.code)
		}
	}
	mantissa, _, _ := strings.Cut(codes.String(), "E")
	switch {
	case f.kind == numberField && !strings.ContainsAny(mantissa, "ZD"):
		return "has a number field without digits"
	case f.kind == numberField && !numberPicture.MatchString(codes.String()):
		return "has a sign, point or exponent out of place"
	case f.kind != titleField && f.kind != numberField && f.kind != stringField && codes.Len() != 1:
		return "repeats " + string(f.kind) + " without parentheses"
	}
	return ""
}

// filled gives the field's insertions, with the next of the texts for each code.
func (f *formatField) filled(texts ...string) string {
	var b strings.Builder
	for _, c := range f.cells {
		switch {
		case c.code == 0:
			b.WriteString(c.text)
		case len(texts) > 0:
			b.WriteString(texts[0])
			texts = texts[1:]
		default:
			b.WriteByte(' ')
		}
	}
	return b.String()
}

func (f *formatField) print(value any) string {
	text, isString := value.(string)
	truth, isBoolean := value.(bool)
	switch {
	case f.kind == standardField:
		return f.filled(standardText(value))
	case f.kind == stringField && isString:
		return f.filled(strings.Split(text, "")...)
	case f.kind == truthField && isBoolean:
		return f.filled(map[bool]string{true: "TRUE ", false: "FALSE"}[truth])
	case f.kind == bitField && isBoolean:
		return f.filled(map[bool]string{true: "1", false: "0"}[truth])
	case f.kind == numberField && !isString && !isBoolean:
		return f.number(digitsOfItem(value))
	}
	wanted := map[rune]string{numberField: "a number", stringField: "a string", truthField: "a Boolean", bitField: "a Boolean"}[f.kind]
	rt.Raise(rt.CodeArgument, "the format has a field for %s where the item is %#v", wanted, value)
	return ""
}

func digitsOfItem(value any) numeral.Digits {
	if i, ok := value.(int64); ok {
		return numeral.IntegerDigits(i)
	}
	return numeral.RealDigits(value.(float64))
}

// standardText is the format N, which also serves the items that a format has no field for.
func standardText(value any) string {
	switch value := value.(type) {
	case string:
		return value
	case bool:
		return map[bool]string{true: "TRUE   ", false: "FALSE  "}[value]
	}
	d := digitsOfItem(value)
	whole, fraction, exponent := d.Scaled(1, 13)
	return fmt.Sprintf(`%s%01s.%s"%+04d  `, d.SignOr("+"), whole, fraction, exponent)
}

func digitColumns(cells []formatCell) (count int) {
	for _, c := range cells {
		if c.code == 'D' || c.code == 'Z' {
			count++
		}
	}
	return count
}

func cutCells(cells []formatCell, codes string) (before, from []formatCell) {
	at := slices.IndexFunc(cells, func(c formatCell) bool { return strings.ContainsRune(codes, c.code) })
	if at < 0 {
		return cells, nil
	}
	return cells[:at], cells[at:]
}

func (f *formatField) number(d numeral.Digits) string {
	mantissa, exponent := cutCells(f.cells, "E")
	before, after := cutCells(mantissa, ".V")
	if exponent == nil {
		whole, fraction := d.Places(digitColumns(after))
		return fillPicture(mantissa, d.Minus, whole, fraction)
	}
	whole, fraction, power := d.Scaled(digitColumns(before), digitColumns(after))
	return fillPicture(mantissa, d.Minus, whole, fraction) + exponent[0].text +
		fillPicture(exponent[1:], power < 0, strings.TrimLeft(strconv.Itoa(power), "-0"), "")
}

// fillPicture puts digits in their columns. A number that the field cannot hold widens it: none is cut,
// and a negative one always has its sign.
func fillPicture(cells []formatCell, minus bool, whole, fraction string) string {
	before, _ := cutCells(cells, ".V")
	columns := digitColumns(before)
	excess := whole[:max(0, len(whole)-columns)]
	digits := strings.Repeat("0", columns+len(excess)-len(whole)) + whole[len(excess):] + fraction
	_, signs := cutCells(cells, "+-")
	sign := ""
	if minus && signs == nil {
		sign = "-"
	}
	var b strings.Builder
	// The sign waits until something other than a suppressed zero is printed.
	started := false
	start := func(text string) {
		b.WriteString(sign + excess + text)
		sign, excess, started = "", "", true
	}
	for _, c := range cells {
		switch {
		case c.code == 0:
			b.WriteString(c.text)
		case c.code == '+' || c.code == '-':
			sign = numeral.Digits{Minus: minus}.SignOr(map[rune]string{'+': "+", '-': " "}[c.code])
		case c.code == '.':
			start(".")
		case c.code == 'V':
			start("")
		case c.code == 'C' && started:
			b.WriteByte(',')
		case c.code == 'C':
			b.WriteByte(' ')
		case c.code == 'Z' && !started && excess == "" && digits[0] == '0':
			b.WriteByte(' ')
			digits = digits[1:]
		default:
			start(digits[:1])
			digits = digits[1:]
		}
	}
	return b.String() + sign
}
