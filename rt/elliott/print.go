package elliott

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
	"github.com/alg2go/alg2go/rt/tape"
)

// PrintItem prints an item of a PRINT statement. A number follows the prefix.
func PrintItem(env *rt.Env, item any) {
	s := elliottOf(env)
	prefix := "\n"
	if s.prefixed {
		prefix = s.expand(s.prefix)
	}
	for _, value := range rt.Items(item) {
		switch value := value.(type) {
		case int64:
			env.OutString(punchChannel(env), prefix+s.integer(value))
		case float64:
			env.OutString(punchChannel(env), prefix+s.real(value))
		case string:
			env.OutString(punchChannel(env), s.expand(value))
		default:
			rt.Raise(rt.CodeArgument, "PRINT takes numbers and strings, but is given %v", value)
		}
	}
}

// expand gives a string in capitals, with the layout for which its inner strings stand.
func (s *elliottState) expand(text string) string {
	var b strings.Builder
	for rest, more := strings.ToUpper(text), true; more; {
		var plain, inner string
		plain, rest, more = strings.Cut(rest, "{")
		inner, rest, _ = strings.Cut(rest, "}")
		b.WriteString(plain)
		for inner != "" {
			letter := inner[0]
			var count int
			count, inner = tape.LeadingCount(inner[1:])
			b.WriteString(s.layout(letter, count))
		}
	}
	return b.String()
}

// layout gives nothing for R and H, which are blank tape and the halt code.
func (s *elliottState) layout(letter byte, count int) string {
	if letter == 'B' {
		return string(rune(count % 128))
	}
	return strings.Repeat(map[byte]string{'L': "\n", 'S': " ", 'T': "\t", 'Q': s.model().quote, 'U': s.model().unquote}[letter], count)
}

// settingOr gives a setting that is within its range, and else the default.
func settingOr(setting, least, most, otherwise int64) int {
	if setting < least || setting > most {
		return int(otherwise)
	}
	return int(setting)
}

func (s *elliottState) integer(i int64) string {
	const mostDigits = 12
	places := settingOr(s.digits, 1, mostDigits, s.model().digits)
	d := numeral.IntegerDigits(i)
	whole, _ := d.Places(0)
	if len(whole) > places {
		return s.overflowed(d, places+1)
	}
	return s.signedWhole(d, numeral.OrElse(whole, "0"), places)
}

func (s *elliottState) real(x float64) string {
	const mostAligned = 15
	m, d := s.model(), numeral.RealDigits(x)
	switch {
	case s.style == scaledStyle && m.leastScaled <= s.before && s.before <= m.mostDigits:
		return s.scaled(d, int(s.before))
	case s.style == alignedStyle && s.before >= 0 && s.after >= 0 && s.before <= mostAligned-s.after && s.before+s.after > 0:
		return s.aligned(d, int(s.before), int(s.after))
	case s.style == freePointStyle:
		return s.freePoint(d, x == 0, settingOr(s.before, 1, m.mostDigits, m.freePoint))
	}
	return s.freePoint(d, x == 0, int(m.freePoint))
}

func (s *elliottState) aligned(d numeral.Digits, before, after int) string {
	whole, fraction := d.Places(after)
	if len(whole) > before {
		return s.overflowed(d, before+after+2)
	}
	if whole == "" && before > 0 {
		whole = "0"
	}
	return s.signedWhole(d, whole, before) + s.fraction(fraction)
}

func (s *elliottState) freePoint(d numeral.Digits, zero bool, digits int) string {
	if zero && !s.early {
		return s.aligned(d, 1, digits-1)
	}
	for before := 0; before < digits; before++ {
		if whole, _ := d.Places(digits - before); len(whole) <= before {
			return s.aligned(d, before, digits-before)
		}
	}
	return s.aligned(d, digits, 0)
}

func (s *elliottState) scaled(d numeral.Digits, digits int) string {
	whole, fraction, exponent := d.Scaled(1, digits-1)
	return s.signedWhole(d, numeral.OrElse(whole, "0"), 1) + s.fraction(fraction) + fmt.Sprintf("%s%+03d", s.model().ten, exponent)
}

// overflowed fills the field of a number that is too large: with an exponent if there is room, and else with a mark.
func (s *elliottState) overflowed(d numeral.Digits, width int) string {
	const besideDigits = len("+.@+00")
	if width <= besideDigits {
		return numeral.AlignRight(s.model().overflow, width)
	}
	return s.scaled(d, width-besideDigits)
}

func (s *elliottState) signedWhole(d numeral.Digits, whole string, places int) string {
	sign := d.SignOr(" ")
	if s.plus {
		sign = d.SignOr("+")
	}
	var padding, digits strings.Builder
	for left := places; left > 0; left-- {
		to := &digits
		if left > len(whole) {
			to = &padding
			padding.WriteString(numeral.OrElse(s.expand(s.leadingZero), " "))
		} else {
			digits.WriteByte(whole[len(whole)-left])
		}
		if s.endsGroup(left - 1) {
			to.WriteByte(' ')
		}
	}
	if s.signFirst || s.leadingZero != "" {
		return sign + padding.String() + digits.String()
	}
	return padding.String() + sign + digits.String()
}

// endsGroup reports whether a blank stands so many digits from the point.
func (s *elliottState) endsGroup(digits int) bool {
	return s.grouping > 0 && digits > 0 && int64(digits)%s.grouping == 0
}

// fraction is a blank if there are no digits.
func (s *elliottState) fraction(digits string) string {
	if digits == "" {
		return " "
	}
	text := "."
	for i := 0; i < len(digits); i++ {
		if s.endsGroup(i) {
			text += " "
		}
		text += digits[i : i+1]
	}
	return text
}
