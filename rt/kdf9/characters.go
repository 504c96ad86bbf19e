package kdf9

import (
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/tape"
)

// kdf9Code is the machine's six-bit code, in normal case and in shift case, as the emulator ee9 transcribes it.
var kdf9Code = &tape.TwoCases{
	Characters: [2][]rune{
		[]rune(" \"\n\f\t#∅∅&?!%'$~/0123456789_º;+-.@ABCDEFGHIJKLMNOPQRSTUVWXYZ{}|\\Ø"),
		[]rune(" \"\n\f\t#∅∅&?!%'$~:^[]<>=×÷()_£;±*,@abcdefghijklmnopqrstuvwxyz{}|\\Ø"),
	},
	Shifts: [2]int64{7, 6},
}

// The end of a tape, as a character and as a basic symbol.
const endMessage, endMessageSymbol = 0o75, 0o276

func basketOf(env *rt.Env, device int64) *tape.Typebasket {
	baskets := rt.StateOf[map[int64]*tape.Typebasket](env)
	if *baskets == nil {
		*baskets = map[int64]*tape.Typebasket{}
	}
	if (*baskets)[device] == nil {
		(*baskets)[device] = new(tape.Typebasket)
	}
	return (*baskets)[device]
}

// CharacterOut is char out. A code that stands for nothing, such as the dummy 63, prints nothing.
func CharacterOut(env *rt.Env, device, code int64) {
	const dummy = 0o77
	if code != dummy {
		WriteString(env, device, kdf9Code.Print(basketOf(env, device), code))
	}
}

// CharacterIn is char in.
func CharacterIn(env *rt.Env, device int64) int64 {
	from := readingChannel(env, device)
	if tape.Ended(env, from) {
		return endMessage
	}
	return kdf9Code.Next(env, from, basketOf(env, device))
}

// basicSymbols gives each symbol at its code. A word is underlined on tape.
var basicSymbols = func() (symbols [256]string) {
	copy(symbols[:], strings.Split("0123456789º.ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", ""))
	for code, symbol := range map[int]string{
		0o101: "real", 0o102: "integer", 0o103: "boolean", 0o110: "array", 0o120: "procedure", 0o130: "switch", 0o171: "label", 0o172: "string",
		0o200: "comment", 0o201: "^", 0o202: "<", 0o203: "not", 0o204: "(", 0o205: "if", 0o206: "for", 0o210: "goto", 0o211: "[", 0o214: "begin",
		0o215: "_[", 0o216: "*", 0o217: "own", 0o221: "÷", 0o222: "_<", 0o223: "and", 0o224: ")", 0o225: "then", 0o226: "while", 0o230: ";",
		0o231: "]", 0o234: "end", 0o235: "_]", 0o236: " ", 0o237: "value", 0o240: "\n", 0o241: "/", 0o242: "=", 0o243: "or", 0o245: "else",
		0o246: ",", 0o256: "\t", 0o261: "×", 0o262: "_>", 0o263: "imp", 0o265: ":=", 0o266: "step", 0o271: ":", endMessageSymbol: "|",
		0o301: "+", 0o302: ">", 0o303: "eqv", 0o306: "until", 0o315: "false", 0o321: "-", 0o322: "±", 0o326: "do", 0o335: "true",
	} {
		if symbols[code] = symbol; len(symbol) > 1 && 'a' <= symbol[0] && symbol[0] <= 'z' {
			symbols[code] = "_" + strings.Join(strings.Split(symbol, ""), "_")
		}
	}
	return symbols
}()

// BasicSymbolOut is out basic symbol.
func BasicSymbolOut(env *rt.Env, device, code int64) {
	if code < 0 || code >= int64(len(basicSymbols)) || basicSymbols[code] == "" {
		rt.Raise(rt.CodeArgument, "no basic symbol has the code %d", code)
	}
	WriteString(env, device, basicSymbols[code])
}

// BasicSymbolIn is in basic symbol.
func BasicSymbolIn(env *rt.Env, device int64) int64 {
	from := readingChannel(env, device)
	if tape.Ended(env, from) {
		return endMessageSymbol
	}
	text := string(env.ReadChar(from))
	if text == ":" && env.PeekChar(from) == '=' {
		text += string(env.ReadChar(from))
	}
	for {
		begun := false
		for code, symbol := range basicSymbols {
			if symbol == text {
				return int64(code)
			}
			begun = begun || strings.HasPrefix(symbol, text)
		}
		if !begun {
			rt.Raise(rt.CodeData, "%s has %q, which is no basic symbol", env.InputPlace(from), text)
		}
		text += string(env.ReadChar(from))
	}
}

// CopyText is copy text. It copies up to the last character of marks. If there are two, it starts after the first.
func CopyText(env *rt.Env, reader, writer int64, marks string) {
	WriteString(env, writer, strings.ReplaceAll(tape.Between(env, readingChannel(env, reader), marks), "*", " "))
}

// WriteTruth is write boolean.
func WriteTruth(env *rt.Env, device int64, b bool) {
	WriteString(env, device, map[bool]string{true: "true", false: "false"}[b])
}

// ReadTruth is read boolean.
func ReadTruth(env *rt.Env, device int64) bool { return tape.Truth(env, readingChannel(env, device)) }
