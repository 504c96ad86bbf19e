package rha

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
)

// The places in a number that ioc can fill.
const (
	leadingFill = iota
	positiveFill
	trailingFill
)

type rhaFormat struct {
	// fills holds each character less a blank, so that its zero is the default.
	fills [3]rune
	// rigid and starless are set by ioc(7) and ioc(8).
	rigid, starless bool
}

func (f *rhaFormat) fill(place int) string {
	return strings.TrimLeft(string(f.fills[place]+' '), "\x00")
}

func (f *rhaFormat) control(n int64) {
	switch n {
	case 6, 7, 8:
		f.rigid, f.starless = n == 7, n == 8
	case 9, 10:
		blank := rune(9-n) * ' '
		if f.fill(positiveFill) != "+" {
			f.fills[positiveFill] = blank
		}
		f.fills[leadingFill], f.fills[trailingFill] = blank, blank
	case 11:
		f.fills[positiveFill] = f.fills[leadingFill]
	case 12:
		f.fills[positiveFill] = '+' - ' '
	}
}

// SetFill is ioc(49): 256 times the place, plus the character.
func SetFill(env *rt.Env, setting int64) {
	if place := setting >> 8; 0 <= place && place <= trailingFill {
		rhaOf(env).fills[place] = rune(setting&0xff) - ' '
	}
}

// WriteDecimal is write.
func WriteDecimal(env *rt.Env, stream, i int64) { WriteInRadix(env, stream, i, 0) }

// WriteInRadix is write with a radix: 0 is decimal, 1 octal and 2 hexadecimal.
// The blank after the number is left out before punctuation and at the end of a line.
func WriteInRadix(env *rt.Env, stream, i, radix int64) {
	if radix < 0 || radix > 2 {
		rt.Raise(rt.CodeArgument, "the radix of write is 0, 1 or 2, but not %d", radix)
	}
	if radix > 0 && i < 0 {
		i = int64(uint16(i))
	}
	StreamText(env, stream, strings.ToUpper(strconv.FormatInt(i, [...]int{10, 8, 16}[radix])))
	s := rhaOf(env)
	s.owed, s.owedTo = s.fill(trailingFill), stream
}

// WriteFloating is rwrite without a format.
func WriteFloating(env *rt.Env, stream int64, x float64) { WriteInField(env, stream, x, 0, 0) }

// WriteInField is rwrite: a field of so many characters, or an exponent if the width is 0.
func WriteInField(env *rt.Env, stream int64, x float64, width, places int64) {
	const most, usualPlaces = 255, 6
	if width < 0 || places < 0 || width > most || places > most {
		rt.Raise(rt.CodeArgument, "rwrite takes 0 to %d characters, but is given %d and %d", most, width, places)
	}
	f, d := &rhaOf(env).rhaFormat, numeral.RealDigits(x)
	text := f.floating(d, numeral.OrElse(int(places), usualPlaces))
	if width > 0 {
		text = f.fitted(d, int(width), int(places))
	}
	StreamText(env, stream, strings.Repeat(f.fill(leadingFill), max(0, int(width)-len(text)))+text+f.fill(trailingFill))
}

func (f *rhaFormat) floating(d numeral.Digits, places int) string {
	whole, fraction, exponent := d.Scaled(1, places)
	return fmt.Sprintf("%s%01s.%sE%+03d", d.SignOr(f.fill(positiveFill)), whole, fraction, exponent)
}

// fitted gives up places, and then takes an exponent, before it gives stars.
func (f *rhaFormat) fitted(d numeral.Digits, width, places int) string {
	for tried := places; tried >= 0 && (tried == places || !f.rigid); tried-- {
		whole, fraction := d.Places(tried)
		if text := d.SignOr(f.fill(positiveFill)) + strings.TrimSuffix(numeral.OrElse(whole, "0")+"."+fraction, "."); len(text) <= width {
			return text
		}
	}
	const besidePlaces = len("+0.E+00")
	if f.starless || !f.rigid && width > besidePlaces {
		return f.floating(d, max(1, width-besidePlaces))
	}
	return strings.Repeat("*", width)
}
