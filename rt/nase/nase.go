// Package nase is the library of the interpreter NASE a60.
package nase

import (
	"fmt"
	"unicode/utf8"

	"github.com/alg2go/alg2go/rt"
)

// ShowString is outstring. Channel 2 is the standard error, unless it is given a file.
func ShowString(env *rt.Env, to int64, text string) {
	if to == 2 && !env.Connected(to) {
		env.SetChannel(to, nil, env.Stderr())
	}
	env.OutString(to, text)
}

// ShowInteger is outinteger.
func ShowInteger(env *rt.Env, to, i int64) {
	ShowString(env, to, " ")
	env.OutInteger(to, i)
}

// ShowReal is outreal.
func ShowReal(env *rt.Env, to int64, x float64) {
	x = unsignedZero(x)
	ShowString(env, to, " ")
	env.OutReal(to, x)
}

// ShowSymbol is outsymbol: the character at a position from 0. A negative position is a character's code.
func ShowSymbol(env *rt.Env, to int64, text string, position int64) {
	switch {
	case position < -utf8.MaxRune || position >= rt.Length(text):
		rt.Raise(rt.CodeArgument, "character %d of the string is outside 0:%d", position, rt.Length(text)-1)
	case position < 0:
		ShowString(env, to, string(rune(-position)))
	default:
		ShowString(env, to, "")
		env.OutChar(to, text, position+1)
	}
}

// InSymbol is insymbol, the inverse of outsymbol. It gives 0 at the end of the input.
func InSymbol(env *rt.Env, from int64, text string) int64 {
	code := env.PeekChar(from)
	if code == rt.EndOfInput {
		return 0
	}
	if position := env.InChar(from, text); position > 0 {
		return position - 1
	}
	return -int64(code)
}

// PrintGeneral is print: C's %g with a width and a precision, and two blanks.
func PrintGeneral(env *rt.Env, x float64, width, precision int64) {
	const most = 1000
	if width < -most || width > most || precision < 0 || precision > most {
		rt.Raise(rt.CodeArgument, "print takes a width and a precision of at most %d, but is given %d and %d", most, width, precision)
	}
	if width <= 0 && precision <= 0 {
		env.WriteText(fmt.Sprintf("%.6g", unsignedZero(x)))
		return
	}
	env.WriteText(fmt.Sprintf("%*.*g  ", int(width), int(precision), unsignedZero(x)))
}

func unsignedZero(x float64) float64 {
	if rt.Finite(x) == 0 {
		return 0
	}
	return x
}

// VPrint is vprint: its items on one line.
func VPrint(env *rt.Env, items ...any) {
	for _, item := range items {
		for _, value := range rt.Items(item) {
			switch value := value.(type) {
			case int64:
				env.WriteText(fmt.Sprintf("  %15d ", value))
			case float64:
				env.WriteText(fmt.Sprintf("  %15.7e ", unsignedZero(value)))
			case bool:
				env.WriteText(map[bool]string{true: " T ", false: " F "}[value])
			case string:
				env.WriteText(value)
			}
		}
	}
	env.WriteText("\n")
}
