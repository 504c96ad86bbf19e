package numeral

import (
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// Blanks may follow a sign or an exponent mark, as they do in what these libraries print.
const signsAndMarks = `+-−–eEdD#⏨₀@"'&~`

var toPlainExponent = strings.NewReplacer("'10'", "e", "@", "e", `"`, "e", "'", "e", "&", "e", "~", "e")

// ScanReal reads a number with the exponent mark of any dialect.
func ScanReal(env *rt.Env, from int64) float64 {
	x, ok := rt.ParseReal(toPlainExponent.Replace(env.ReadNumeral(from, signsAndMarks)))
	if !ok {
		env.RefuseNumeral(from, "a real number")
	}
	env.CheckExponent(from)
	return x
}

// ScanInteger is ScanReal for a number without a fraction.
func ScanInteger(env *rt.Env, from int64) int64 {
	i, ok := rt.ParseInteger(toPlainExponent.Replace(env.ReadNumeral(from, signsAndMarks)))
	if !ok {
		env.RefuseNumeral(from, "an integer of 64 bits")
	}
	return i
}
