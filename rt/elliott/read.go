package elliott

import (
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/tape"
)

// readerBuffers holds the last character that was read from each device.
type readerBuffers map[int64]rune

func setBuffer(env *rt.Env, device int64, r rune) {
	buffers := rt.StateOf[readerBuffers](env)
	if *buffers == nil {
		*buffers = readerBuffers{}
	}
	(*buffers)[max(device, 1)] = unicode.ToUpper(r)
}

// ReadItem reads the number for a variable of a READ statement.
func ReadItem(env *rt.Env) float64 {
	s := elliottOf(env)
	x, after := tape.Punching{Tens: s.model().ten + "⏨❿"}.Number(env, readerChannel(env, s.reader))
	setBuffer(env, s.reader, after)
	return x
}

// Advance is ADVANCE: it reads a character into the device's buffer.
func Advance(env *rt.Env, device int64) {
	setBuffer(env, device, env.ReadChar(readerChannel(env, device)))
}

// InBuffer is BUFFER.
func InBuffer(env *rt.Env, device int64, text string) bool {
	return elliottOf(env).expand(text) == string((*rt.StateOf[readerBuffers](env))[device])
}

// DecodeBuffer is DECODE: the six-bit code of the character in the buffer.
func DecodeBuffer(env *rt.Env, device int64) int64 {
	r := (*rt.StateOf[readerBuffers](env))[device]
	if r == '\n' {
		return 1
	}
	return int64(r-' ') & 63
}

// InString903 is INSTRING. It stores a string from an element on, and gives the place of the next.
func InString903(env *rt.Env, array any, at int64) int64 {
	return storeString(env, array, at, "'‘{", "@`’}")
}

// InString803 is InString903 with the quotes and the word of the 803.
func InString803(env *rt.Env, array any, at int64) int64 {
	elliottOf(env).early = true
	return storeString(env, array, at, "£#{", "?}")
}

// telecodeSigns are the signs of the 903's tapes whose codes are those of other characters in ASCII.
var telecodeSigns = map[rune]rune{'↑': '^', '←': '_', '❿': '?'}

// storeString packs a character in each byte. A zero ends the string.
func storeString(env *rt.Env, array any, at int64, openers, closers string) int64 {
	s := elliottOf(env)
	from := readerChannel(env, s.reader)
	for r := ' '; !strings.ContainsRune(openers, r); {
		r = env.ReadChar(from)
	}
	for depth := 1; depth > 0; at++ {
		word := int64(0)
		for i := int64(0); i < s.model().perWord && depth > 0; i++ {
			r := env.ReadChar(from)
			if plain, ok := telecodeSigns[r]; ok {
				r = plain
			}
			switch setBuffer(env, s.reader, r); {
			case strings.ContainsRune(openers, r):
				depth, r = depth+1, '{'
			case strings.ContainsRune(closers, r):
				depth, r = depth-1, '}'
			case r == 0 || r > unicode.MaxLatin1:
				rt.Raise(rt.CodeData, "%s has the character %q, which INSTRING cannot store", env.InputPlace(from), r)
			}
			if depth > 0 {
				word |= int64(r) << (8 * i)
			}
		}
		rt.Store(rt.Element(rt.TaggedArray(array), at), rt.IntegerValue(word))
	}
	return at
}

// OutStored is OUTSTRING. It prints a string that INSTRING has stored, and gives the place of the next.
func OutStored(env *rt.Env, array any, at int64) int64 {
	var text []rune
	for ; ; at++ {
		word := rt.IntegerOf(rt.Element(rt.TaggedArray(array), at))
		for i := int64(0); i < elliottOf(env).model().perWord; i++ {
			if word&0xff == 0 {
				PrintItem(env, string(text))
				return at + 1
			}
			text, word = append(text, rune(word&0xff)), word>>8
		}
	}
}
