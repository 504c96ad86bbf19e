package exercise

import (
	"math"
	"unicode/utf8"

	"github.com/alg2go/alg2go/rt"
)

// Read reads a number from the input.
func Read(env *rt.Env) float64 { return env.InReal(0) }

// SkipLine is the end of Pascal's readln. After a number, the line end may have been read with it.
func SkipLine(env *rt.Env, afterNumber bool) {
	if afterNumber && env.Column(0) == 0 {
		return
	}
	for env.PeekChar(0) != rt.EndOfInput {
		if env.ReadChar(0) == '\n' {
			return
		}
	}
}

// Trunc drops the fraction.
func Trunc(x float64) int64 { return rt.Entier(math.Trunc(x)) }

// Nearest takes a half to the even integer, as Free Pascal does.
func Nearest(x float64) int64 { return rt.Entier(math.RoundToEven(x)) }

// Ceil rounds upwards.
func Ceil(x float64) int64 { return rt.Entier(math.Ceil(x)) }

// Ord gives the code of a string's first character.
func Ord(text string) int64 {
	r, _ := utf8.DecodeRuneInString(text + "\x00")
	return int64(r)
}

// Chr gives the character that has a code.
func Chr(code int64) string {
	if code < 0 || code > utf8.MaxRune {
		rt.Raise(rt.CodeDomain, "no character has the code %d", code)
	}
	return string(rune(code))
}

// Max gives the larger of two reals.
func Max(x, y float64) float64 { return max(x, y) }

// Min gives the smaller of two reals.
func Min(x, y float64) float64 { return min(x, y) }

// IMax gives the larger of two integers.
func IMax(i, j int64) int64 { return max(i, j) }

// IMin gives the smaller of two integers.
func IMin(i, j int64) int64 { return min(i, j) }

// BitAnd is C's &.
func BitAnd(i, j int64) int64 { return i & j }

// BitOr is C's |.
func BitOr(i, j int64) int64 { return i | j }

// BitXor is C's ^.
func BitXor(i, j int64) int64 { return i ^ j }

// ShiftLeft is C's <<.
func ShiftLeft(i, places int64) int64 { return i << checkShift(places) }

// ShiftRight is C's >>.
func ShiftRight(i, places int64) int64 { return i >> checkShift(places) }

func checkShift(places int64) int64 {
	if places < 0 || places > 63 {
		rt.Raise(rt.CodeDomain, "a shift by %d places", places)
	}
	return places
}
