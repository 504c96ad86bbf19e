package exercise

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// Printf is C's printf, with the conversions d, i, u, o, x, c, s, e, f and g.
func Printf(env *rt.Env, format string, items ...any) {
	values := valuesOf(items)
	next := func() (value any) {
		if len(values) == 0 {
			rt.Raise(rt.CodeArgument, "printf has too few values for its format")
		}
		value, values = values[0], values[1:]
		return value
	}
	var text strings.Builder
	for {
		before, rest, found := strings.Cut(format, "%")
		text.WriteString(before)
		if !found {
			emit(env, text.String())
			return
		}
		length := len(rest) - len(strings.TrimLeft(rest, "-+ #0123456789.*lhzL"))
		if length == len(rest) {
			rt.Raise(rt.CodeArgument, "the format of printf ends within a conversion")
		}
		if verb := rest[length]; verb == '%' {
			text.WriteByte('%')
		} else if verb == 'n' {
			// As in Java.
			text.WriteByte('\n')
		} else {
			printfLayout := layoutOf(rest[:length], next)
			text.WriteString(converted(printfLayout, verb, next()))
		}
		format = rest[length+1:]
	}
}

// A layout is what stands between % and the letter. Precision is negative if there is none.
type printfLayout struct {
	flags            string
	width, precision int
}

func layoutOf(text string, next func() any) printfLayout {
	number := func(digits string) int {
		n, _ := strconv.ParseInt(digits, 10, 64)
		if digits == "*" {
			n, _ = next().(int64)
		}
		return checkWidth(n)
	}
	sizes := strings.TrimLeft(text, "-+ #0")
	width, precision, precise := strings.Cut(strings.TrimRight(sizes, "lhzL"), ".")
	l := printfLayout{flags: text[:len(text)-len(sizes)], width: number(width), precision: -1}
	if precise {
		l.precision = number(precision)
	}
	return l
}

func (l printfLayout) apply(verb byte, value any) string {
	if l.precision < 0 {
		return fmt.Sprintf("%"+l.flags+"*"+string(verb), l.width, value)
	}
	return fmt.Sprintf("%"+l.flags+"*.*"+string(verb), l.width, l.precision, value)
}

// converted prints a value that does not suit its conversion as print would.
func converted(l printfLayout, verb byte, value any) string {
	if truth, ok := value.(bool); ok && verb != 's' {
		value = map[bool]int64{true: 1}[truth]
	}
	n, whole := value.(int64)
	x, numeric := asReal(value)
	switch {
	case !strings.ContainsRune("diuoxXcsfFeEgG", rune(verb)):
		rt.Raise(rt.CodeArgument, "printf has no conversion %%%c", verb)
	case whole && verb == 'c':
		return l.apply('c', n)
	case whole && strings.ContainsRune("di", rune(verb)):
		return l.apply('d', n)
	case whole && verb == 'u':
		return l.apply('d', uint64(n))
	case whole && strings.ContainsRune("oxX", rune(verb)):
		return l.apply(verb, uint64(n))
	case numeric && strings.ContainsRune("fFeEgG", rune(verb)):
		if l.precision < 0 {
			l.precision = 6
		}
		return l.apply(verb, x)
	case verb == 'd' && !numeric && rt.Length(plainText(value)) == 1:
		return l.apply('d', Ord(plainText(value)))
	case verb != 's':
		l.precision = -1
	}
	return l.apply('s', plainText(value))
}
