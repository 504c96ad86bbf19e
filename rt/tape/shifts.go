package tape

import (
	"slices"

	"github.com/alg2go/alg2go/rt"
)

// A TwoCases is the code of a typewriter on which each key has two characters, and two further codes choose between them.
type TwoCases struct {
	// Characters gives those of each code in either case, with Unused for none.
	Characters [2][]rune
	// Shifts are the codes that choose each case.
	Shifts [2]int64
}

// Unused stands for a code without a character.
const Unused = '∅'

// A Typebasket is the case that a device is in, 0 at first.
type Typebasket int

// Print gives the text for a code.
func (t *TwoCases) Print(basket *Typebasket, code int64) string {
	if shift := slices.Index(t.Shifts[:], code); shift >= 0 {
		*basket = Typebasket(shift)
		return ""
	}
	if characters := t.Characters[*basket]; code >= 0 && code < int64(len(characters)) && characters[code] != Unused {
		return string(characters[code])
	}
	return ""
}

// Find gives the code of a character and its case, which is that of basket if it can be. The code is -1 if there is none.
func (t *TwoCases) Find(basket Typebasket, r rune) (int64, Typebasket) {
	if code := slices.Index(t.Characters[basket], r); code >= 0 && r != Unused {
		return int64(code), basket
	}
	if code := slices.Index(t.Characters[1-basket], r); code >= 0 && r != Unused {
		return int64(code), 1 - basket
	}
	return -1, basket
}

// Next reads a code. Before a character of the other case, that is the shift.
func (t *TwoCases) Next(env *rt.Env, from int64, basket *Typebasket) int64 {
	code, needed := t.Find(*basket, env.PeekChar(from))
	if needed != *basket {
		*basket = needed
		return t.Shifts[needed]
	}
	if r := env.ReadChar(from); code < 0 {
		rt.Raise(rt.CodeData, "%s has the character %q, for which the machine has no code", env.InputPlace(from), r)
	}
	return code
}

// Ended reports, once for each channel, that nothing is left. A program gets a last code for that, and is stopped if it reads on.
func Ended(env *rt.Env, from int64) bool {
	type endedChannels []int64
	told := rt.StateOf[endedChannels](env)
	if env.PeekChar(from) != rt.EndOfInput || slices.Contains(*told, from) {
		return false
	}
	*told = append(*told, from)
	return true
}
