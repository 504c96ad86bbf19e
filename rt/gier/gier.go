// Package gier is the library of GIER Algol: one device for input and one for output, chosen by select.
package gier

import (
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/tape"
)

// flexowriter is the machine's code. Or, and and ten are written as its files have them: £ & '.
var flexowriter = &tape.TwoCases{
	Characters: [2][]rune{
		[]rune(" 123456789∅∅∅å_∅0<stuvwxyz∅,∅∅\t∅-jklmnopqr∅ø∅∅∅∅æabcdefghi∅.∅∅∅∅\n∅∅∅∅∅∅∅\f"),
		[]rune(" £*/=;[]()∅∅∅Å|∅&>STUVWXYZ∅'∅∅\t∅+JKLMNOPQR∅Ø∅∅∅∅ÆABCDEFGHI∅:∅∅∅∅\n∅∅∅∅∅∅∅\f"),
	},
	Shifts: [2]int64{58, 60},
}

var gierData = tape.Punching{Tens: "'⏨", Escape: '#'}

const (
	gierStopCode = 11
	// upperCaseBit is added to the code of a character in upper case, where no shift can go before it.
	upperCaseBit = 128
	// In what select is given, the lowest bits choose the reader, and this value of them the typewriter.
	readerBits, typewriterInput = 3, 1
)

type gierState struct {
	selected, last  int64
	reading, typing tape.Typebasket
	layout          string
	clock           float64
	// chosen is the value of the selector of the last case expression.
	chosen int64
}

func gierOf(env *rt.Env) *gierState { return rt.StateOf[gierState](env) }

// SelectDevices is select. It gives the choice before. Every output device is the standard output.
func SelectDevices(env *rt.Env, devices int64) int64 {
	s := gierOf(env)
	before := s.selected
	s.selected = devices
	return before
}

func selectedInput(env *rt.Env) int64 {
	if gierOf(env).selected&readerBits == typewriterInput {
		return env.Keyboard()
	}
	return 0
}

// WriteCR is writecr.
func WriteCR(env *rt.Env) { env.WriteText("\n") }

// WriteBlanks is writesp and outsp.
func WriteBlanks(env *rt.Env, count int64) { tape.WriteTimes(env, 1, " ", count) }

// WriteCode is writechar.
func WriteCode(env *rt.Env, code int64) {
	basket := &gierOf(env).typing
	if code >= upperCaseBit {
		code, basket = code-upperCaseBit, new(tape.Typebasket)
		*basket = 1
	}
	env.WriteText(flexowriter.Print(basket, code))
}

// WriteTexts is writetext. In GIER Algol 3 that takes several strings.
func WriteTexts(env *rt.Env, items ...any) {
	for _, item := range items {
		for _, value := range rt.Items(item) {
			text, ok := value.(string)
			if !ok {
				rt.Raise(rt.CodeArgument, "writetext takes a string, but is given %v", value)
			}
			env.WriteText(text)
		}
	}
	gierOf(env).typing = 0
}

// ReadCode is lyn: the next code of the input, and the stop code at its end.
func ReadCode(env *rt.Env) int64 { return nextCode(env, selectedInput(env)) }

func nextCode(env *rt.Env, from int64) int64 {
	switch {
	case tape.Ended(env, from):
		return gierStopCode
	case env.PeekChar(from) == gierData.Escape:
		return max(0, int64(gierData.Character(env, from)-tape.FirstEscaped))
	}
	return flexowriter.Next(env, from, &gierOf(env).reading)
}

// ReadCased is inchar of GIER Algol 3, which adds the case to a code.
func ReadCased(env *rt.Env) int64 { return nextCased(env, 0) }

// TypeCased is typechar.
func TypeCased(env *rt.Env) int64 { return nextCased(env, env.Keyboard()) }

func nextCased(env *rt.Env, from int64) int64 {
	s, code := gierOf(env), nextCode(env, from)
	for code == flexowriter.Shifts[0] || code == flexowriter.Shifts[1] {
		code = nextCode(env, from)
	}
	if s.last = code; s.reading == 1 && !strings.Contains(" \n\t", flexowriter.Print(&s.reading, code)) {
		s.last += upperCaseBit
	}
	return s.last
}

// ReadSelected is read real and read integer.
func ReadSelected(env *rt.Env) float64 { return nextNumber(env, selectedInput(env)) }

// ReadWhole is read integer.
func ReadWhole(env *rt.Env) int64 { return rt.Round(ReadSelected(env)) }

// CopyBetween is outcopy. It copies the input up to the last character of marks. If there are two, it starts after the first.
func CopyBetween(env *rt.Env, marks string) { env.WriteText(tape.Between(env, 0, marks)) }

// ReadArray reads the elements of an array for input.
func ReadArray(env *rt.Env, array any) {
	for _, element := range rt.ElementsOf(array) {
		rt.Store(element, rt.RealValue(ReadSelected(env)))
	}
}

// TypeIn is typein.
func TypeIn(env *rt.Env) float64 { return nextNumber(env, env.Keyboard()) }

func nextNumber(env *rt.Env, from int64) float64 {
	x, after := gierData.Number(env, from)
	s := gierOf(env)
	switch code, basket := flexowriter.Find(0, after); {
	case after == rt.EndOfInput:
		s.last = gierStopCode
	case after >= tape.FirstEscaped:
		s.last = int64(after - tape.FirstEscaped)
	default:
		s.last = code + upperCaseBit*int64(basket)
	}
	return x
}

// LastCode is the variable char: the code of the character that ended the last number.
func LastCode(env *rt.Env) int64 { return gierOf(env).last }

// SetLastCode is an assignment to char.
func SetLastCode(env *rt.Env, code int64) { gierOf(env).last = code }

// KeyOn is kbon. The console's key is off.
func KeyOn() bool { return false }

// ClockCount is the usual code procedure clock count: the seconds since its last call.
func ClockCount(env *rt.Env) float64 {
	s, now := gierOf(env), env.Clock()
	passed := now - s.clock
	s.clock = now
	return passed
}

// ChooseCase evaluates the selector of a case expression with so many alternatives, and keeps it for ChosenCase.
func ChooseCase(env *rt.Env, selector, count int64) int64 {
	if selector < 1 || selector > count {
		rt.Raise(rt.CodeSubscript, "the case expression has alternatives 1 to %d, but not %d", count, selector)
	}
	gierOf(env).chosen = selector
	return selector
}

// ChosenCase is the last selector that ChooseCase was given.
func ChosenCase(env *rt.Env) int64 { return gierOf(env).chosen }
