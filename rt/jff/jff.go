// Package jff is the library of jff-algol.
package jff

import (
	"fmt"
	"math"
	"unicode/utf8"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
)

// OutTenDigits is outreal. It follows the Modified Report's procedure, which cuts the digits off.
func OutTenDigits(env *rt.Env, to int64, x float64) {
	const count = 10
	sign := ""
	if rt.Finite(x) < 0 {
		sign = "-"
	}
	if math.Abs(x) < rt.MinReal() {
		env.OutString(to, sign+"0.0 ")
		return
	}
	digits, exponent := leadingDigits(math.Abs(x), count)
	switch {
	case exponent >= count || exponent < -2:
		digits = fmt.Sprintf("%s.%se%d", digits[:1], digits[1:], exponent)
	case exponent < 0:
		digits = "0.0"[:1-exponent] + digits
	case exponent < count-1:
		digits = digits[:exponent+1] + "." + digits[exponent+1:]
	}
	env.OutString(to, sign+digits+" ")
}

func leadingDigits(x float64, count int) (digits string, exponent int) {
	for ; x >= 10; exponent++ {
		x /= 10
	}
	for ; x < 1; exponent-- {
		x = float64(x * 10)
	}
	if x >= 10 {
		x, exponent = 1, exponent+1
	}
	for len(digits) < count {
		digit := min(math.Floor(x), 9)
		digits, x = digits+string(rune('0'+int(digit))), float64(10*(x-digit))
	}
	return digits, exponent
}

// OutFixed is outreal_16_11.
func OutFixed(env *rt.Env, to int64, x float64) {
	env.OutString(to, fmt.Sprintf(" %16.11f ", rt.Finite(x)))
}

// OutLineEnd is newline.
func OutLineEnd(env *rt.Env, to int64) { env.OutString(to, "\n") }

// RawIn is raw_in: the code of the next character, or -1 at the end of the input.
func RawIn(env *rt.Env, from int64) int64 {
	if env.PeekChar(from) == rt.EndOfInput {
		return -1
	}
	return int64(env.ReadChar(from))
}

// RawOut is raw_out.
func RawOut(env *rt.Env, to, code int64) {
	if code < 0 || code > utf8.MaxRune {
		rt.Raise(rt.CodeArgument, "no character has the code %d", code)
	}
	env.OutString(to, string(rune(code)))
}

// OpenFile is open_file. It gives a free channel, or -1 if the file cannot be opened.
// The mode is 1 or the code of w to write, and 2 or that of a to append. Any other reads.
func OpenFile(env *rt.Env, name string, mode int64) int64 {
	use := rt.ForReading
	switch mode {
	case 1, 'w':
		use = rt.ForWriting
	case 2, 'a':
		use = rt.ForAppending
	}
	number := int64(100)
	for env.Connected(number) {
		number++
	}
	if env.OpenChannel(number, name, use) != nil {
		return -1
	}
	return number
}

// CloseOpened is close_file.
func CloseOpened(env *rt.Env, number int64) int64 {
	env.CloseChannel(number)
	return 0
}

// CloseFile does nothing.
//
// Deprecated: Use [CloseOpened].
func CloseFile(int64) int64 { return 0 }

// PositionIn is inchar: the position of the next character in text, -2 if text lacks it, and -1 at the end of the input.
func PositionIn(env *rt.Env, from int64, text string) int64 {
	if env.PeekChar(from) <= 0 {
		RawIn(env, from)
		return -1
	}
	return numeral.OrElse(env.InChar(from, text), -2)
}
