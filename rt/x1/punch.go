package x1

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/tape"
)

// mcFlexowriter is the code on tape, without the parity bit.
var mcFlexowriter = &tape.TwoCases{
	Characters: [2][]rune{
		[]rune(" 123456789∅∅∅∅_∅0<stuvwxyz∅,∅∅\t∅-jklmnopqr∅⏨∅∅∅∅+abcdefghi∅.∅∅∅∅"),
		[]rune(" ∨×/=;[]()∅∅∅∅|∅∧>STUVWXYZ∅?∅∅\t∅¬JKLMNOPQR∅'∅∅∅∅\"ABCDEFGHI∅:∅∅∅∅"),
	},
	Shifts: [2]int64{58, 60},
}

// The heptad of a new line, and the bit that makes the number of holes odd.
const newLineHeptad, parityBit = 26, 16

type punchCases struct{ reading, punching tape.Typebasket }

// PunchHeptad is PUHEP. The punch is the standard output, where a heptad shows as its character.
func PunchHeptad(env *rt.Env, heptad int64) {
	switch heptad &= 127; heptad {
	case newLineHeptad:
		NewLine(env)
	case 0:
	default:
		env.WriteText(mcFlexowriter.Print(&rt.StateOf[punchCases](env).punching, heptad>>5<<4|heptad&15))
	}
}

// ReadHeptad is REHEP: the heptad that the next character of the input has on tape.
func ReadHeptad(env *rt.Env) int64 {
	if env.PeekChar(0) == '\n' {
		env.ReadChar(0)
		return newLineHeptad
	}
	code := mcFlexowriter.Next(env, 0, &rt.StateOf[punchCases](env).reading)
	heptad := code>>4<<5 | code&15
	if bits.OnesCount64(uint64(heptad))%2 == 0 {
		heptad |= parityBit
	}
	return heptad
}

// StringSymbol is STRINGSYMBOL: the code of a string's symbol, counted from 0.
func StringSymbol(position int64, text string) int64 {
	symbols := strings.Split(typedSymbols.Replace(text), "")
	if position < 0 || position >= int64(len(symbols)) {
		return endOfTape
	}
	code := slices.Index(symbolCodes, symbols[position])
	if code < 0 {
		rt.Raise(rt.CodeArgument, "STRINGSYMBOL has no code for the character %q", symbols[position])
	}
	return int64(code)
}

// Available is available, the free words of the store: as many as an X8 could have.
func Available() int64 { return 1 << 18 }

const drumWords = 81920

type drum map[int64]rt.Value

func drumPart(env *rt.Env, array any, place int64) (drum, []rt.Value) {
	elements, d := rt.ElementsOf(array), rt.StateOf[drum](env)
	if place < 0 || place > drumWords-int64(len(elements)) {
		rt.Raise(rt.CodeArgument, "the drum has the words 0 to %d, which cannot hold the array from word %d on", drumWords-1, place)
	}
	if *d == nil {
		*d = drum{}
	}
	return *d, elements
}

// drumAddress gives the word of an element. A real takes two, and 27 Booleans share one.
func drumAddress(element rt.Value, place int64, index int) int64 {
	const bitsPerWord = 27
	return place*bitsPerWord + int64(index)*map[rt.Type]int64{rt.Real: 2 * bitsPerWord, rt.Integer: bitsPerWord, rt.Boolean: 1}[element.Type()]
}

// ToDrum is TO DRUM.
func ToDrum(env *rt.Env, array any, place int64) {
	d, elements := drumPart(env, array, place)
	for i, element := range elements {
		d[drumAddress(element, place, i)] = rt.Load(element)
	}
}

// FromDrum is FROM DRUM. An element stays as it is if nothing was written for it.
func FromDrum(env *rt.Env, array any, place int64) {
	d, elements := drumPart(env, array, place)
	for i, element := range elements {
		if value, written := d[drumAddress(element, place, i)]; written {
			rt.Store(element, value)
		}
	}
}
