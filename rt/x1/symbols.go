package x1

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// symbolCodes is the machine's character code. An empty entry is a code without a symbol.
var symbolCodes = func() []string {
	codes := make([]string, 164)
	for first, run := range map[int]string{
		0: "0123456789abcdefghijklmnopqrstuvwxyz", 37: "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
		64: "+-×/÷↑>≥=≤<≠¬∧∨⊃≡", 87: ",.⏨:;", 93: " ", 98: "()[]`'", 118: "\t\n", 121: `"?`, 162: "|_",
	} {
		copy(codes[first:], strings.Split(run, ""))
	}
	codes[92] = ":="
	return codes
}()

var typedSymbols = strings.NewReplacer("*", "×", "@", "⏨", "^", "↑", "%", "÷")

// PrintSymbol is PRSYM.
func PrintSymbol(env *rt.Env, code int64) {
	if code < 0 || code >= int64(len(symbolCodes)) || symbolCodes[code] == "" {
		rt.Raise(rt.CodeArgument, "PRSYM has no symbol with the code %d", code)
	}
	PrintText(env, symbolCodes[code])
}

// endOfTape is what RESYM gives once, when nothing is left. A program that reads on is stopped.
const endOfTape = 255

type tapeReader struct{ ended bool }

// ReadSymbol is RESYM.
func ReadSymbol(env *rt.Env) int64 {
	if tape := rt.StateOf[tapeReader](env); !tape.ended && env.PeekChar(0) == rt.EndOfInput {
		tape.ended = true
		return endOfTape
	}
	r := env.ReadChar(0)
	code := slices.Index(symbolCodes, typedSymbols.Replace(string(r)))
	if code < 0 {
		rt.Raise(rt.CodeData, "RESYM has no code for the character %q", r)
	}
	return int64(code)
}
