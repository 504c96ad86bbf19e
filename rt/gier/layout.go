package gier

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
)

// A gierLayout is a picture such as "  -ndd ddd.dd00'-dd", in its parts.
type gierLayout struct{ indent, sign, whole, fraction, exponentSign, exponent string }

var gierPicture = regexp.MustCompile(`^( *)(_\+|[-+±]?)([npd0 ]*)(\.[d0 ]*)?(?:['⏨](_\+|[-+±]?)(d+) *)?$`)

// gierRetyping undoes the ways in which a copy may have written a layout.
var gierRetyping = strings.NewReplacer("_ ", " ", " \u0332", " ", "+\u0332", "_+", "₁₀", "'", "\n", "", "\t", "")

type gierLayouts map[string]gierLayout

func layoutNamed(env *rt.Env, text string) gierLayout {
	known := rt.StateOf[gierLayouts](env)
	if l, ok := (*known)[text]; ok {
		return l
	}
	m := gierPicture.FindStringSubmatch(gierRetyping.Replace(text))
	if m == nil || !strings.ContainsAny(m[3]+m[4], "npd") {
		rt.Raise(rt.CodeArgument, "the layout %.80q is not of the form -ndd.dd'-dd", text)
	}
	if *known == nil {
		*known = gierLayouts{}
	}
	(*known)[text] = gierLayout{m[1], m[2], m[3], m[4], m[5], m[6]}
	return (*known)[text]
}

// WriteLaidOut is write and writeinteger.
func WriteLaidOut(env *rt.Env, layout string, items ...any) {
	l := layoutNamed(env, layout)
	for _, item := range items {
		for _, value := range rt.Items(item) {
			switch value := value.(type) {
			case int64:
				env.WriteText(l.print(numeral.IntegerDigits(value)))
			case float64:
				env.WriteText(l.print(numeral.RealDigits(value)))
			default:
				rt.Raise(rt.CodeArgument, "write takes numbers, but is given %v", value)
			}
		}
	}
	gierOf(env).typing = 0
}

// SetLayout keeps the layout of a call of write that has procedures among its numbers.
func SetLayout(env *rt.Env, layout string) { gierOf(env).layout = layout }

// WriteItem writes one of those numbers.
func WriteItem(env *rt.Env, item any) { WriteLaidOut(env, gierOf(env).layout, item) }

// WriteWhole is writeinteger. A point in its layout is put among the digits.
func WriteWhole(env *rt.Env, layout string, i int64) {
	l := layoutNamed(env, layout)
	env.WriteText(l.print(numeral.IntegerDigits(i).Shifted(-digitPlaces(l.fraction))))
	gierOf(env).typing = 0
}

func digitPlaces(picture string) int {
	return len(picture) - strings.Count(picture, " ") - strings.Count(picture, ".")
}

func (l gierLayout) print(d numeral.Digits) string {
	before, after := digitPlaces(l.whole), digitPlaces(l.fraction)
	// Zeros at the end of a layout are places for which no digit is significant.
	significant := before + after - strings.Count(l.whole+l.fraction, "0")
	if significant < before+after {
		d = d.Significant(significant)
	}
	whole, fraction := d.Places(after)
	scale := ""
	if l.exponent != "" {
		var exponent int
		whole, fraction, exponent = d.Scaled(before, after)
		scale = l.scale(exponent)
	}
	if significant < before+after {
		shown := min(after, max(0, significant-len(strings.TrimLeft(whole+fraction, "0"))+after))
		fraction = fraction[:shown] + strings.Repeat(" ", after-shown)
	}
	if whole == "" && before > 0 && (after == 0 || !strings.Contains(l.whole, "n")) {
		whole = "0"
	}
	return l.indent + laidOutWhole(l.sign, l.whole, d.Minus, whole) + laidOutFraction(l.fraction, fraction) + scale
}

// scale is blank for the exponent 0.
func (l gierLayout) scale(exponent int) string {
	text := "'" + strings.TrimLeft(laidOutWhole(l.exponentSign, l.exponent, exponent < 0, strconv.Itoa(max(exponent, -exponent))), " ")
	if exponent == 0 {
		text = ""
	}
	return text + strings.Repeat(" ", max(0, 1+min(1, len(l.exponentSign))+len(l.exponent)-len(text)))
}

// laidOutWhole prints a whole part. Leading zeros are blank unless the picture starts with p.
// A number that is too large widens the field.
func laidOutWhole(signCode, picture string, minus bool, digits string) string {
	text := []byte(picture)
	for i := len(text) - 1; i >= 0; i-- {
		switch {
		case text[i] == ' ':
		case digits != "":
			text[i], digits = digits[len(digits)-1], digits[:len(digits)-1]
		case strings.Contains(picture, "p"):
			text[i] = '0'
		default:
			text[i] = ' '
		}
	}
	number := strings.TrimLeft(digits+string(text), " ")
	sign := numeral.Digits{Minus: minus}.SignOr(numeral.OrElse(map[string]string{"_+": "+", "±": "+", "-": " "}[signCode], signCode))
	if signCode == "_+" || signCode == "±" {
		return sign + numeral.AlignRight(number, len(picture))
	}
	return numeral.AlignRight(sign+number, len(signCode)+len(picture))
}

func laidOutFraction(picture, digits string) string {
	return strings.Map(func(r rune) rune {
		if r == 'd' || r == '0' {
			r, digits = rune(digits[0]), digits[1:]
		}
		return r
	}, picture)
}
