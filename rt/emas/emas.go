// Package emas is the stream library of the ICT 1900 and of Edinburgh's EMAS Algol, which follows it.
package emas

import (
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
	"github.com/alg2go/alg2go/rt/tape"
)

type selectedStreams struct{ in, out int64 }

// PickInput is SELECT INPUT.
func PickInput(env *rt.Env, stream int64) { rt.StateOf[selectedStreams](env).in = stream }

// PickOutput is SELECT OUTPUT.
func PickOutput(env *rt.Env, stream int64) { rt.StateOf[selectedStreams](env).out = stream }

// streamOr gives the standard stream for one that has no file.
func streamOr(env *rt.Env, stream, standard int64) int64 {
	if stream > 1 && env.Connected(stream) {
		return stream
	}
	return standard
}

func pickedInput(env *rt.Env) int64 { return streamOr(env, rt.StateOf[selectedStreams](env).in, 0) }

func pickedOutput(env *rt.Env) int64 { return streamOr(env, rt.StateOf[selectedStreams](env).out, 1) }

// PrintTimes writes a text so many times.
func PrintTimes(env *rt.Env, text string, count int64) {
	tape.WriteTimes(env, pickedOutput(env), text, count)
}

// PrintSpaced is WRITE TEXT on EMAS, which keeps the ICT's % for a blank.
func PrintSpaced(env *rt.Env, text string) { PrintString(env, strings.ReplaceAll(text, "%", " ")) }

// ReadLogical is READ BOOLEAN.
func ReadLogical(env *rt.Env) bool { return tape.Truth(env, pickedInput(env)) }

// PrintString is PRINT STRING, and the ICT's WRITE TEXT.
func PrintString(env *rt.Env, text string) { PrintTimes(env, text, 1) }

// PrintNumeral is PRINT: m places before the point and n after it, or floating if m is 0.
func PrintNumeral(env *rt.Env, x float64, m, n int64) { PrintString(env, numeral.PlacesField(x, m, n)) }

// PrintCharacter is PRINT SYMBOL and PRINT CH.
func PrintCharacter(env *rt.Env, code int64) { PrintString(env, string(rune(code&0xff))) }

// ReadNumeral is READ.
func ReadNumeral(env *rt.Env) float64 {
	x, _ := tape.Punching{Tens: "&@⏨", Letters: "eE'"}.Number(env, pickedInput(env))
	return x
}

// endOfMedium is the code that follows the last character.
const endOfMedium = 25

// ReadCharacter is READ SYMBOL and READ CH.
func ReadCharacter(env *rt.Env) int64 {
	if tape.Ended(env, pickedInput(env)) {
		return endOfMedium
	}
	return int64(env.ReadChar(pickedInput(env)))
}

// NextCharacter is NEXT SYMBOL and NEXT CH.
func NextCharacter(env *rt.Env) int64 {
	if r := env.PeekChar(pickedInput(env)); r != rt.EndOfInput {
		return int64(r)
	}
	return endOfMedium
}

// CharacterCode is CODE. EL stands for the end of a line.
func CharacterCode(text string) int64 {
	if text == "EL" {
		return '\n'
	}
	if rt.Length(text) != 1 {
		rt.Raise(rt.CodeArgument, "CODE takes one character, but is given %.40q", text)
	}
	return int64([]rune(text)[0])
}

// CopyUpTo is COPY TEXT: it prints the input up to a text, which it leaves out.
func CopyUpTo(env *rt.Env, end string) {
	var copied strings.Builder
	for !strings.HasSuffix(copied.String(), end) {
		copied.WriteRune(env.ReadChar(pickedInput(env)))
	}
	PrintString(env, strings.TrimSuffix(copied.String(), end))
}
