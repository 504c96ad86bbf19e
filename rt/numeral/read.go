package numeral

import (
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/rt"
)

const (
	exponentMarks  = `eE#⏨₀@"'&~`
	longestNumeral = 1000
)

var toPlainExponent = strings.NewReplacer("'10'", "e", "@", "e", `"`, "e", "'", "e", "&", "e", "~", "e")

func partsNumerals(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) }

// nextNumeral reads a number and the separator after it. Blanks may follow a sign or an exponent mark,
// as they do in what these libraries print.
func nextNumeral(env *rt.Env, from int64) (text, place string) {
	for partsNumerals(env.PeekChar(from)) {
		env.ReadChar(from)
	}
	place = env.InputPlace(from)
	last := env.ReadChar(from)
	text = string(last)
	for env.PeekChar(from) != rt.EndOfInput && len(text) <= longestNumeral {
		r := env.ReadChar(from)
		switch {
		case (r == ' ' || r == '\u00a0') && strings.ContainsRune("+-−"+exponentMarks, last):
		case r == ',' && unicode.IsDigit(last) && unicode.IsDigit(env.PeekChar(from)):
			rt.Raise(rt.CodeData, "%s has the ambiguous %s,%c: write a decimal point, or put a blank after a comma that separates numbers",
				place, text, env.PeekChar(from))
		case partsNumerals(r):
			return text, place
		default:
			text, last = text+string(r), r
		}
	}
	return text, place
}

// ScanReal reads a number with the exponent mark of any dialect.
func ScanReal(env *rt.Env, from int64) float64 {
	text, place := nextNumeral(env, from)
	x, ok := rt.ParseReal(toPlainExponent.Replace(text))
	if !ok {
		rt.Raise(rt.CodeData, "%s has %.40q, which is not a real number", place, text)
	}
	return x
}

// ScanInteger is ScanReal for a number without a fraction.
func ScanInteger(env *rt.Env, from int64) int64 {
	text, place := nextNumeral(env, from)
	if i, err := strconv.ParseInt(text, 10, 64); err == nil {
		return i
	}
	x, ok := rt.ParseReal(toPlainExponent.Replace(text))
	if !ok || x != math.Floor(x) || math.Abs(x) >= 1<<53 {
		rt.Raise(rt.CodeData, "%s has %.40q, which is not an integer of 64 bits", place, text)
	}
	return int64(x)
}
