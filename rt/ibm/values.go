package ibm

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
)

// PutInteger is OUTINTEGER.
func PutInteger(env *rt.Env, to, i int64) { putField(env, to, fmt.Sprintf("%+11d", i)) }

// PutReal is OUTREAL, with the sixteen digits of long precision.
func PutReal(env *rt.Env, to int64, x float64) {
	d := numeral.RealDigits(x)
	whole, fraction, exponent := d.Scaled(1, 15)
	putField(env, to, fmt.Sprintf("%s%01s.%s'%+03d", d.SignOr("+"), whole, fraction, exponent))
}

// PutBoolean is OUTBOOLEAN.
func PutBoolean(env *rt.Env, to int64, b bool) {
	putField(env, to, map[bool]string{true: "'TRUE' ", false: "'FALSE'"}[b])
}

// PutArray is OUTARRAY, OUTTARRAY and OUTBARRAY.
func PutArray(env *rt.Env, to int64, array any) {
	for _, element := range rt.Items(array) {
		switch element := element.(type) {
		case int64:
			PutInteger(env, to, element)
		case float64:
			PutReal(env, to, element)
		case bool:
			PutBoolean(env, to, element)
		case string:
			putField(env, to, element)
		}
	}
}

// GetReal is INREAL.
func GetReal(env *rt.Env, from int64) float64 { return numeral.ScanReal(env, from) }

// GetInteger is ININTEGER.
func GetInteger(env *rt.Env, from int64) int64 { return numeral.ScanInteger(env, from) }

// GetBoolean is INBOOLEAN. It reads TRUE or FALSE, with or without apostrophes.
func GetBoolean(env *rt.Env, from int64) bool {
	const longest = 40
	parts := func(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == ';' }
	for parts(env.PeekChar(from)) {
		env.ReadChar(from)
	}
	place := env.InputPlace(from)
	word := string(env.ReadChar(from))
	for r := env.PeekChar(from); r != rt.EndOfInput && !parts(r) && len(word) < longest; r = env.PeekChar(from) {
		word += string(env.ReadChar(from))
	}
	truth, ok := map[string]bool{"TRUE": true, "FALSE": false}[strings.ToUpper(strings.Trim(word, "'"))]
	if !ok {
		rt.Raise(rt.CodeData, "%s has %q, which is not 'TRUE' or 'FALSE'", place, word)
	}
	return truth
}

// GetArray is INARRAY, INTARRAY and INBARRAY.
func GetArray(env *rt.Env, from int64, array any) {
	for _, element := range rt.ElementsOf(array) {
		switch element.Type() {
		case rt.Integer:
			rt.Store(element, rt.IntegerValue(GetInteger(env, from)))
		case rt.Boolean:
			rt.Store(element, rt.BooleanValue(GetBoolean(env, from)))
		default:
			rt.Store(element, rt.RealValue(GetReal(env, from)))
		}
	}
}

// PrintPlaces is the ICT's PRINT, on the standard output.
func PrintPlaces(env *rt.Env, x float64, m, n int64) { env.WriteText(numeral.PlacesField(x, m, n)) }
