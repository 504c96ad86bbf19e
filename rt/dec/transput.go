// Package dec is the library of DECsystem-10 Algol, as the interpreter taxi has it.
package dec

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
	"github.com/alg2go/alg2go/rt/tape"
)

// decChannels are the selected channels, and those that have been allocated to a device.
type decChannels struct {
	in, out  int64
	selected bool
	devices  map[int64]decDevice
}

type decDevice struct{ disk, reading bool }

func decOf(env *rt.Env) *decChannels { return rt.StateOf[decChannels](env) }

// InChannel is INCHAN.
func InChannel(env *rt.Env) int64 { return decOf(env).in }

// OutChannel is OUTCHAN.
func OutChannel(env *rt.Env) int64 {
	if c := decOf(env); c.selected {
		return c.out
	}
	return 1
}

// routed gives the standard stream for the terminal and the printer.
func routed(env *rt.Env, channel, standard int64) int64 {
	device, allocated := decOf(env).devices[channel]
	if channel <= 1 || allocated && !device.disk && !env.Connected(channel) {
		return standard
	}
	return channel
}

func decInput(env *rt.Env) int64 { return routed(env, InChannel(env), 0) }

func decWrite(env *rt.Env, text string) { env.OutString(routed(env, OutChannel(env), 1), text) }

// ChooseInput is SELECTINPUT.
func ChooseInput(env *rt.Env, channel int64) { decOf(env).in = channel }

// ChooseOutput is SELECTOUTPUT.
func ChooseOutput(env *rt.Env, channel int64) {
	c := decOf(env)
	c.out, c.selected = channel, true
}

// AllocateInput is INPUT. The mode and the buffers that may follow mean nothing here.
func AllocateInput(env *rt.Env, channel int64, device string, _ ...any) {
	allocate(env, channel, device, true)
}

// AllocateOutput is OUTPUT.
func AllocateOutput(env *rt.Env, channel int64, device string, _ ...any) {
	allocate(env, channel, device, false)
}

func allocate(env *rt.Env, channel int64, device string, reading bool) {
	c := decOf(env)
	if c.devices == nil {
		c.devices = map[int64]decDevice{}
	}
	c.devices[channel] = decDevice{strings.HasPrefix(strings.ToUpper(device), "DSK"), reading}
}

// OpenNamed is OPENFILE. A file that the channel already has, as from --channel, takes the place of the named one.
func OpenNamed(env *rt.Env, channel int64, name string, _ ...any) {
	device, allocated := decOf(env).devices[channel]
	if !allocated {
		rt.Raise(rt.CodeChannel, "OPENFILE is given channel %d, which INPUT or OUTPUT has not allocated", channel)
	}
	use := rt.ForAppending
	if device.reading {
		use = rt.ForReading
	}
	if env.Connected(channel) {
		return
	}
	if err := env.OpenChannel(channel, name, use); err != nil {
		rt.Raise(rt.CodeFile, "cannot open the file on channel %d: %v", channel, err)
	}
}

// CloseNamed is CLOSEFILE and RELEASE.
func CloseNamed(env *rt.Env, channel int64) { env.CloseChannel(channel) }

// WriteEdited is WRITE. Brackets hold counted letters for layout, and a doubled bracket is one.
func WriteEdited(env *rt.Env, text string) {
	var b strings.Builder
	for text != "" {
		inner, rest, closed := strings.Cut(text, "]")
		switch {
		case strings.HasPrefix(text, "[[") || strings.HasPrefix(text, "]]"):
			b.WriteByte(text[0])
			text = text[2:]
		case text[0] == '[' && closed:
			b.WriteString(editedLayout(strings.ToUpper(inner[1:])))
			text = rest
		default:
			plain := 1 + strings.IndexAny(text[1:]+"[", "[]")
			b.WriteString(text[:plain])
			text = text[plain:]
		}
	}
	decWrite(env, b.String())
}

func editedLayout(letters string) (layout string) {
	for letters != "" {
		count, rest := tape.LeadingCount(letters)
		if rest == "" {
			break
		}
		layout += strings.Repeat(map[byte]string{'C': "\n", 'N': "\n", 'S': " ", 'T': "\t", 'P': "\f"}[rest[0]], count)
		letters = rest[1:]
	}
	return layout
}

// OutEscaped is taxi's outstring, which knows \n and \t.
func OutEscaped(env *rt.Env, to int64, text string) {
	env.OutString(to, strings.NewReplacer(`\n`, "\n", `\t`, "\t", `\\`, `\`).Replace(text))
}

// OutRows is taxi's outarray: a line for each row.
func OutRows(env *rt.Env, to int64, array any) {
	a, rank := rt.TaggedArray(array), rt.RankOf(array)
	for i, element := range rt.ElementsOf(a) {
		if env.OutReal(to, rt.RealOf(element)); int64(i+1)%(a.Upper(rank)-a.Lower(rank)+1) == 0 {
			env.OutString(to, "\n")
		}
	}
}

// WriteCounted writes a text so many times.
func WriteCounted(env *rt.Env, text string, count int64) {
	tape.WriteTimes(env, routed(env, OutChannel(env), 1), text, count)
}

// PrintPlain is PRINT without a format.
func PrintPlain(env *rt.Env, item any) { PrintFormatted(env, item, 0, 0) }

// PrintSized is PRINT with the places of an integer, or the decimals of a real.
func PrintSized(env *rt.Env, item any, size int64) {
	for _, value := range rt.Items(item) {
		if _, isReal := value.(float64); isReal {
			PrintFormatted(env, value, 0, size)
		} else {
			PrintFormatted(env, value, size, 0)
		}
	}
}

// PrintFormatted is PRINT: m places before the point and n after it, or floating if m is 0.
func PrintFormatted(env *rt.Env, item any, m, n int64) {
	const most, integerPlaces, realPlaces = 400, 11, 9
	if m < 0 || n < 0 || m > most || n > most {
		rt.Raise(rt.CodeArgument, "PRINT takes 0 to %d places, but is given %d and %d", most, m, n)
	}
	for _, value := range rt.Items(item) {
		switch value := value.(type) {
		case int64:
			if m == 0 && n == 0 {
				m = integerPlaces
			}
			decWrite(env, decField(numeral.IntegerDigits(value), int(m), int(n)))
		case float64:
			if m == 0 && n == 0 {
				n = realPlaces
			}
			decWrite(env, decField(numeral.RealDigits(value), int(m), int(n)))
		default:
			decWrite(env, fmt.Sprint(value))
		}
	}
}

func decField(d numeral.Digits, m, n int) string {
	if m == 0 {
		whole, fraction, exponent := d.Scaled(1, n)
		return fmt.Sprintf("%s%01s.%s&%+d ", d.SignOr(" "), whole, fraction, exponent)
	}
	whole, fraction := d.Places(n)
	if n > 0 {
		fraction = "." + fraction + " "
	}
	return numeral.AlignRight(d.SignOr(" ")+numeral.OrElse(whole, "0"), m+1) + fraction
}

// PrintOctal is PRINTOCTAL: the 36 bits of a word.
func PrintOctal(env *rt.Env, i int64) {
	decWrite(env, fmt.Sprintf("%%%012s", strconv.FormatInt(i&(1<<36-1), 8)))
}

// ReadQuantity reads a number for READ.
func ReadQuantity(env *rt.Env) float64 {
	x, _ := tape.Punching{Tens: "&@", Letters: "EDed"}.Number(env, decInput(env))
	return x
}

// ReadQuoted reads a string for READ: the text between the next quotes.
func ReadQuoted(env *rt.Env) string {
	from := decInput(env)
	for r := ' '; r != '"'; {
		r = env.ReadChar(from)
	}
	var b strings.Builder
	for {
		r := env.ReadChar(from)
		if r == '"' && env.PeekChar(from) != '"' {
			return b.String()
		}
		if b.WriteRune(r); r == '"' {
			env.ReadChar(from)
		}
	}
}

// TakeByte is INSYMBOL.
func TakeByte(env *rt.Env) int64 { return int64(env.ReadChar(decInput(env))) }

// PeekByte is NEXTSYMBOL.
func PeekByte(env *rt.Env) int64 {
	if r := env.PeekChar(decInput(env)); r != rt.EndOfInput {
		return int64(r)
	}
	return TakeByte(env)
}

// TransferRest is TRANSFILE: it copies what is left of the input.
func TransferRest(env *rt.Env) {
	for from := decInput(env); env.PeekChar(from) != rt.EndOfInput; {
		decWrite(env, string(env.ReadChar(from)))
	}
}

// PutByte is OUTSYMBOL.
func PutByte(env *rt.Env, code int64) { decWrite(env, string(rune(code&0xff))) }
