// Package elliott is the library of the Elliott 803 and 903: the statements PRINT and READ, and their settings.
package elliott

import "github.com/alg2go/alg2go/rt"

// An elliottModel holds what differs between the two machines.
type elliottModel struct {
	digits, freePoint, mostDigits, leastScaled int64
	ten, overflow, quote, unquote              string
	// perWord is the number of characters that INSTRING puts in an element.
	perWord int64
	// early marks the 803.
	early bool
}

var (
	model903 = elliottModel{digits: 6, freePoint: 7, mostDigits: 8, leastScaled: 2, ten: "?", overflow: "H", quote: "'", unquote: "`", perWord: 3}
	model803 = elliottModel{digits: 8, freePoint: 8, mostDigits: 9, leastScaled: 1, ten: "@", overflow: "$", quote: "£", unquote: "?", perWord: 6, early: true}
)

type realStyle uint8

const (
	freePointStyle realStyle = iota
	alignedStyle
	scaledStyle
)

// printSettings are as the program gave them. One that is out of range, as zero is, means the machine's default.
type printSettings struct {
	digits, before, after, grouping int64
	style                           realStyle
	prefix, leadingZero             string
	prefixed, plus, signFirst       bool
	punch, reader                   int64
}

type elliottState struct {
	printSettings
	early bool
	// saved holds the settings from before each statement that is under way.
	saved []printSettings
}

func elliottOf(env *rt.Env) *elliottState { return rt.StateOf[elliottState](env) }

func (s *elliottState) model() *elliottModel {
	if s.early {
		return &model803
	}
	return &model903
}

// Begin903 opens a PRINT or READ statement. One within another starts again from the lasting settings.
func Begin903(env *rt.Env) {
	s := elliottOf(env)
	if len(s.saved) > 0 {
		s.printSettings = s.saved[0]
	}
	s.saved = append(s.saved, s.printSettings)
}

// Begin803 opens a PRINT or READ statement. One within another has the settings of that.
func Begin803(env *rt.Env) {
	s := elliottOf(env)
	s.early, s.saved = true, append(s.saved, s.printSettings)
}

// EndStatement takes back the settings that were made in a list.
func EndStatement(env *rt.Env) {
	if s := elliottOf(env); len(s.saved) > 0 {
		last := len(s.saved) - 1
		s.printSettings, s.saved = s.saved[last], s.saved[:last]
	}
}

// SetDigits is DIGITS.
func SetDigits(env *rt.Env, n int64) { elliottOf(env).digits = n }

func (s *elliottState) setStyle(style realStyle, before, after int64) {
	s.style, s.before, s.after = style, before, after
}

// SetFreePoint is FREEPOINT.
func SetFreePoint(env *rt.Env, n int64) { elliottOf(env).setStyle(freePointStyle, n, 0) }

// SetAligned is ALIGNED.
func SetAligned(env *rt.Env, m, n int64) { elliottOf(env).setStyle(alignedStyle, m, n) }

// SetScaled is SCALED.
func SetScaled(env *rt.Env, n int64) { elliottOf(env).setStyle(scaledStyle, n, 0) }

// SetPrefix is PREFIX.
func SetPrefix(env *rt.Env, text string) {
	s := elliottOf(env)
	s.prefix, s.prefixed = text, true
}

// SameLine is SAMELINE.
func SameLine(env *rt.Env) { SetPrefix(env, "") }

// SetLeadZero is LEADZERO: the text stands for each leading zero.
func SetLeadZero(env *rt.Env, text string) { elliottOf(env).leadingZero = text }

// SetGrouping is GROUPING.
func SetGrouping(env *rt.Env, n int64) { elliottOf(env).grouping = n }

// SetSpecial is SPECIAL: 2 prints a plus sign, and 3 puts the sign first.
func SetSpecial(env *rt.Env, n int64) {
	s := elliottOf(env)
	s.plus, s.signFirst = s.plus || n == 2, s.signFirst || n == 3
}

// SetPunch is PUNCH.
func SetPunch(env *rt.Env, device int64) { elliottOf(env).punch = device }

// SetReader is READER.
func SetReader(env *rt.Env, device int64) { elliottOf(env).reader = device }

const elliottTeletype = 3

// punchChannel is the standard output, unless the device is given a file.
func punchChannel(env *rt.Env) int64 {
	if device := elliottOf(env).punch; device > 1 && env.Connected(device) {
		return device
	}
	return 1
}

func readerChannel(env *rt.Env, device int64) int64 {
	switch {
	case device > 1 && env.Connected(device):
		return device
	case device == elliottTeletype:
		return env.Keyboard()
	}
	return 0
}
