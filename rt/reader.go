package rt

import (
	"bufio"
	"io"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// EndOfInput is what PeekChar gives when nothing is left.
const EndOfInput rune = -1

// A textReader decodes UTF-8, UTF-16 or Windows-1252, and gives "\n" for every kind of line end.
type textReader struct {
	bytes   *bufio.Reader
	started bool
	// highByte is the place of the high byte in a unit of UTF-16, counted from 1, and 0 otherwise.
	highByte int
	afterCR  bool
	// ahead[taken:] has been decoded and not yet read.
	ahead []rune
	taken int
	// line counts from 1, and column the characters that have been read of it.
	line   int
	column int64
}

// promptingReader flushes the output before the program waits for input, so that a prompt shows.
type promptingReader struct {
	env *Env
	r   io.Reader
}

func (p promptingReader) Read(buffer []byte) (int, error) {
	p.env.poll()
	if err := p.env.finish(false); err != nil {
		panic(writeFault(err))
	}
	n, err := p.r.Read(buffer)
	if err != nil && err != io.EOF {
		p.env.poll() // The host may have ended the read because the run is cancelled.
		panic(plainFault{CodeFile, "cannot read the input: " + reason(err).Error(), err})
	}
	return n, err
}

func (env *Env) newTextReader(r io.Reader) *textReader {
	return &textReader{bytes: bufio.NewReader(promptingReader{env, r}), line: 1}
}

func (t *textReader) detectEncoding() {
	_, _ = t.bytes.Peek(1)
	head, _ := t.bytes.Peek(min(t.bytes.Buffered(), 16))
	alternates := func(zero int) bool {
		for i, b := range head {
			if (b == 0) != (i%2 == zero) {
				return false
			}
		}
		return len(head) >= 4 && len(head)%2 == 0
	}
	switch mark := string(head[:min(2, len(head))]); {
	case mark == "\xff\xfe" || alternates(1):
		t.highByte = 2
	case mark == "\xfe\xff" || alternates(0):
		t.highByte = 1
	}
}

func (t *textReader) unit() rune {
	var pair [2]byte
	if _, err := io.ReadFull(t.bytes, pair[:]); err != nil {
		return EndOfInput
	}
	return rune(pair[t.highByte-1])<<8 | rune(pair[2-t.highByte])
}

func (t *textReader) decode() rune {
	if t.highByte != 0 {
		r := t.unit()
		if utf16.IsSurrogate(r) {
			return utf16.DecodeRune(r, t.unit())
		}
		return r
	}
	r, size, err := t.bytes.ReadRune()
	if err != nil {
		return EndOfInput
	}
	if r == utf8.RuneError && size == 1 {
		_ = t.bytes.UnreadRune()
		b, _ := t.bytes.ReadByte()
		return fromWindows1252(b)
	}
	return r
}

// fromWindows1252 gives the character of a byte that is not valid UTF-8.
func fromWindows1252(b byte) rune {
	if b < 0x80 || b >= 0xa0 {
		return rune(b)
	}
	return []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")[b-0x80]
}

// next decodes the character after those that are ahead.
func (t *textReader) next() rune {
	for {
		first := !t.started
		if t.started = true; first {
			t.detectEncoding()
		}
		r := t.decode()
		skipped := first && r == '\uFEFF' || t.afterCR && r == '\n'
		if t.afterCR = r == '\r'; t.afterCR {
			r = '\n'
		}
		if r == '\x1a' {
			if _, err := t.bytes.Peek(1); err != nil {
				r = EndOfInput
			}
		}
		if !skipped {
			return r
		}
	}
}

// at gives the character i places after the next. No caller looks beyond the end of the input.
func (t *textReader) at(i int) rune {
	for t.taken+i >= len(t.ahead) {
		t.ahead, t.taken = append(append(t.ahead[:0], t.ahead[t.taken:]...), t.next()), 0
	}
	return t.ahead[t.taken+i]
}

func (t *textReader) peek() rune {
	if t.taken < len(t.ahead) {
		return t.ahead[t.taken]
	}
	return t.at(0)
}

func (t *textReader) read() rune {
	r := t.peek()
	if r == EndOfInput {
		return r
	}
	t.taken++
	if t.column++; r == '\n' {
		t.line, t.column = t.line+1, 0
	}
	return r
}

// readDigits reads at once the digits and points that have arrived, which are most of a program's data.
func (t *textReader) readDigits(most int) []byte {
	if t.taken < len(t.ahead) || t.highByte != 0 || t.afterCR {
		return nil
	}
	arrived, _ := t.bytes.Peek(max(0, min(most, t.bytes.Buffered())))
	n := 0
	for n < len(arrived) && (isDecimal(rune(arrived[n])) || arrived[n] == '.') {
		n++
	}
	_, _ = t.bytes.Discard(n)
	t.column += int64(n)
	return arrived[:n]
}

// farthestLook bounds how many characters are decoded before they are read.
const farthestLook = 100

// wordAhead gives the characters up to the next one that ends a word, and leaves them to be read.
func (t *textReader) wordAhead(ends func(rune) bool) string { return t.wordAt(0, ends) }

func (t *textReader) wordAt(start int, ends func(rune) bool) string {
	end := start
	for end < farthestLook && t.at(end) != EndOfInput && !ends(t.at(end)) {
		end++
	}
	return string(t.ahead[t.taken+start : t.taken+end])
}

// wordAfterBlanks is wordAhead for the next word of the line, if that begins with one of initials.
// It does not wait for more input to see whether there is one.
func (t *textReader) wordAfterBlanks(initials string, ends func(rune) bool) string {
	for i := 0; i < farthestLook && (t.taken+i < len(t.ahead) || t.bytes.Buffered() > 0); i++ {
		if r := t.at(i); strings.ContainsRune(initials, r) {
			return t.wordAt(i, ends)
		} else if r != ' ' && r != '\t' {
			break
		}
	}
	return ""
}
