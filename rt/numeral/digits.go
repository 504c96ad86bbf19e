// Package numeral holds what the dialects' I/O libraries share: decimal digits that round as the old
// machines did, with a half going up, and a reader for numbers in their notations.
package numeral

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// Digits is a number in decimal: its magnitude is 0.digits times 10 to the power point.
type Digits struct {
	Minus bool
	// digits has no zero at either end.
	digits string
	point  int
}

// RealDigits gives enough digits of x to tell an exact half from its neighbours.
func RealDigits(x float64) Digits {
	const places = 50
	if rt.Finite(x) == 0 {
		return Digits{}
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(math.Abs(x), 'e', places, 64), "e")
	power, _ := strconv.Atoi(exponent)
	return Digits{x < 0, strings.TrimRight(mantissa[:1]+mantissa[2:], "0"), power + 1}
}

// IntegerDigits gives all the digits of i, also where a real could not hold them.
func IntegerDigits(i int64) Digits {
	text := strings.TrimLeft(strconv.FormatInt(i, 10), "-0")
	return Digits{i < 0, strings.TrimRight(text, "0"), len(text)}
}

func (d Digits) rounded(count int) Digits {
	switch {
	case count >= len(d.digits):
		return d
	case count < 0:
		return Digits{Minus: d.Minus}
	case d.digits[count] < '5':
		return Digits{d.Minus, strings.TrimRight(d.digits[:count], "0"), d.point}
	}
	kept := strings.TrimRight(d.digits[:count], "9")
	if kept == "" {
		return Digits{d.Minus, "1", d.point + 1}
	}
	return Digits{d.Minus, kept[:len(kept)-1] + string(kept[len(kept)-1]+1), d.point}
}

// Places rounds to a number of places after the point. The whole part has no leading zero, so it may be empty.
func (d Digits) Places(places int) (whole, fraction string) {
	if d = d.rounded(d.point + places); d.digits == "" {
		return "", strings.Repeat("0", places)
	}
	point := max(d.point, 0)
	all := strings.Repeat("0", point-d.point) + d.digits
	all += strings.Repeat("0", point+places-len(all))
	return all[:point], all[point:]
}

// Scaled rounds to a mantissa with so many digits before and after the point. Zero has the exponent 0.
func (d Digits) Scaled(before, after int) (whole, fraction string, exponent int) {
	if d = d.rounded(before + after); d.digits != "" {
		exponent, d.point = d.point-before, before
	}
	whole, fraction = d.Places(after)
	return whole, fraction, exponent
}

// SignOr gives a minus sign, or else plus.
func (d Digits) SignOr(plus string) string {
	if d.Minus {
		return "-"
	}
	return plus
}

// AlignRight fills a field with blanks on the left. Text that is too wide is kept whole.
func AlignRight(text string, width int) string {
	return strings.Repeat(" ", max(0, width-int(rt.Length(text)))) + text
}

// Significant rounds to so many digits.
func (d Digits) Significant(count int) Digits { return d.rounded(count) }

// Shifted multiplies by a power of ten.
func (d Digits) Shifted(power int) Digits {
	d.point += power
	return d
}

// PlacesField is what the ICT's PRINT prints: m places before the point and n after it, or floating if m is 0.
func PlacesField(x float64, m, n int64) string {
	const most = 400
	if m < 0 || n < 0 || m > most || n > most {
		rt.Raise(rt.CodeArgument, "PRINT takes 0 to %d places, but is given %d and %d", most, m, n)
	}
	d := RealDigits(x)
	whole, fraction := d.Places(int(n))
	suffix := "  "
	if m == 0 {
		var exponent int
		whole, fraction, exponent = d.Scaled(1, int(n))
		suffix = fmt.Sprintf("&%3d  ", exponent)
	}
	if n > 0 {
		fraction = "." + fraction
	}
	return AlignRight(fmt.Sprintf("%s%01s", d.SignOr(" "), whole), int(m)+1) + fraction + suffix
}

// OrElse gives x unless that is zero. It is cmp.Or, which Go 1.21 lacks.
func OrElse[T comparable](x, otherwise T) T {
	var zero T
	if x == zero {
		return otherwise
	}
	return x
}
