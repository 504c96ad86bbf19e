package rt

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// OutString is the standard procedure outstring. All output goes through it.
func (env *Env) OutString(number int64, text string) {
	c := env.stdout
	if number != 1 || c == nil || c.out == nil {
		c = env.turnTo(number, false)
	}
	env.Tick()
	env.writing.Lock()
	defer env.writing.Unlock()
	c.buffer = append(c.buffer, text...)
	if len(text) == 1 && text[0] != '\n' {
		c.column++
	} else {
		c.advance(text)
	}
	if env.tap != nil && c == env.stdout {
		env.tap(strings.Clone(text))
	}
	if len(c.buffer) >= bufferSize || c.terminal {
		c.mustFlush()
	}
}

func (c *channel) advance(text string) {
	lineEnd := strings.LastIndexByte(text, '\n')
	if lineEnd >= 0 {
		c.column, c.lines = 0, c.lines+int64(strings.Count(text, "\n"))
	}
	c.column += Length(text[lineEnd+1:])
}

// Column counts the characters on the current line of a channel.
func (env *Env) Column(number int64) int64 {
	switch c := env.channels[number]; {
	case c == nil:
		return 0
	case c.standard:
		return env.Column(standardChannel(c.wasRead))
	case c.out == nil && c.in != nil:
		return c.in.column
	default:
		return c.column
	}
}

// Lines counts the lines of a channel that have been read or written to their end.
func (env *Env) Lines(number int64) int64 {
	switch c := env.channels[number]; {
	case c == nil:
		return 0
	case c.standard:
		return env.Lines(standardChannel(c.wasRead))
	case c.out == nil && c.in != nil:
		return int64(c.in.line - 1)
	default:
		return c.lines
	}
}

// Tap has f called with each text that is written to channel 1.
func (env *Env) Tap(f func(text string)) { env.tap = f }

// OutInteger is the standard procedure outinteger.
func (env *Env) OutInteger(number, i int64) {
	var digits [24]byte
	env.OutString(number, string(append(strconv.AppendInt(digits[:0], i, 10), ' ')))
}

// OutReal is the standard procedure outreal.
func (env *Env) OutReal(number int64, x float64) {
	var digits [24]byte
	env.OutString(number, string(append(strconv.AppendFloat(digits[:0], Finite(x), 'g', 12, 64), ' ')))
}

// OutChar is the standard procedure outchar: it writes the character of text at a position, from 1.
func (env *Env) OutChar(number int64, text string, position int64) {
	before := position - 1
	for i := range text {
		if before == 0 {
			_, size := utf8.DecodeRuneInString(text[i:])
			env.OutString(number, text[i:i+size])
			return
		}
		before--
	}
	Raise(CodeArgument, "character %d of the string is outside 1:%d", position, Length(text))
}

// OutTerminator is the standard procedure outterminator.
func (env *Env) OutTerminator(number int64) { env.OutString(number, " ") }

// WriteText is outstring without a channel.
func (env *Env) WriteText(text string) { env.OutString(1, text) }

// WriteInteger is outinteger without a channel.
func (env *Env) WriteInteger(i int64) { env.OutInteger(1, i) }

// WriteReal is outreal without a channel.
func (env *Env) WriteReal(x float64) { env.OutReal(1, x) }

// Length is the standard function length.
func Length(text string) int64 { return int64(utf8.RuneCountInString(text)) }

// Print is MARST's print: a line for each item. Each item follows its name, which is "" for an expression.
func (env *Env) Print(namesAndItems ...any) {
	for i := 0; i < len(namesAndItems); i += 2 {
		name, item := namesAndItems[i].(string), namesAndItems[i+1]
		if v, ok := item.(Value); ok && v.form == arrayForm {
			item = v.table()
		}
		array, isArray := item.(table)
		values := Items(namesAndItems[i+1])
		if len(values) == 0 {
			env.WriteText(fmt.Sprintf("array `%s' has no elements\n", name))
		}
		for offset, value := range values {
			label := name
			if isArray {
				label += strings.ReplaceAll(fmt.Sprint(array.shape().subscripts(offset)), " ", ",")
			}
			if label != "" {
				label += " = "
			}
			env.WriteText(label + printed(value) + "\n")
		}
	}
}

func printed(value any) string {
	switch value := value.(type) {
	case float64:
		return realText(Finite(value))
	case string:
		var b strings.Builder
		for _, r := range value {
			switch {
			case r < ' ' || r == 0x7f:
				fmt.Fprintf(&b, `\x%02X`, r)
			case r == '"':
				b.WriteString(`\"`)
			default:
				b.WriteRune(r)
			}
		}
		return `"` + b.String() + `"`
	}
	return fmt.Sprint(value)
}
