package decode

import (
	"bytes"
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n")

// decode returns the text of a file, with "\n" for every line end, and says how it was decoded.
func decode(data []byte, name string) (text, how string, err error) {
	enc, how := detectEncoding(data)
	if name == "" && hasParity(data) {
		data, how = withoutParity(data), "ASCII with a parity bit, because every byte has an even number of ones"
	} else if name != "" && !strings.HasPrefix(how, strings.ToUpper(name)) {
		enc, how = namedEncoding(name), name+", from --encoding"
	}
	if enc == unicode.UTF8 && !utf8.Valid(data) {
		return "", "", fmt.Errorf("line %d is not valid UTF-8: name the file's encoding with --encoding", firstInvalidLine(data))
	}
	if len(data)%2 == 1 {
		// DOS adds its one byte even to UTF-16.
		data = bytes.TrimSuffix(data, []byte("\x1a"))
	}
	decoded, err := enc.NewDecoder().Bytes(data)
	if err != nil {
		return "", "", fmt.Errorf("the file is not in %s: %w", how, err)
	}
	text = strings.TrimRight(strings.TrimLeft(string(decoded), "\uFEFF"), "\x1a\x00")
	switch {
	case isBinary(text):
		return "", "", errors.New("the file is binary, not Algol text")
	case strings.TrimSpace(text) == "":
		return "", "", errors.New("the file is empty")
	}
	return lineEnds.Replace(text), how, nil
}

func firstInvalidLine(data []byte) int {
	return 1 + slices.IndexFunc(bytes.Split(data, []byte("\n")), func(line []byte) bool { return !utf8.Valid(line) })
}

// Knows reports whether name is that of an encoding.
func Knows(name string) bool { return namedEncoding(name) != nil }

// InDoubt reports whether data does not show its encoding.
func InDoubt(data []byte) bool {
	enc, _ := detectEncoding(data)
	return enc == charmap.Windows1252
}

func detectEncoding(data []byte) (encoding.Encoding, string) {
	little, big := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		return unicode.UTF8, "UTF-8, from its byte-order mark"
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "UTF-32, from its byte-order mark"
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return little, "UTF-16LE, from its byte-order mark"
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return big, "UTF-16BE, from its byte-order mark"
	case zeros[1] > len(data)/5 && zeros[0] <= zeros[1]/8:
		return little, "UTF-16LE, because every other byte is zero"
	case zeros[0] > len(data)/5 && zeros[1] <= zeros[0]/8:
		return big, "UTF-16BE, because every other byte is zero"
	case utf8.Valid(data):
		return unicode.UTF8, "UTF-8, because it is valid as such"
	}
	return charmap.Windows1252, "Windows-1252, because it is not valid UTF-8"
}

// hasParity reports whether data is the image of a paper tape, whose eighth hole makes the count of holes even.
func hasParity(data []byte) bool {
	const blankWithParity = ' ' | 0x80
	return bytes.IndexByte(data, blankWithParity) >= 0 && !utf8.Valid(data) &&
		!slices.ContainsFunc(data, func(b byte) bool { return bits.OnesCount8(b)%2 == 1 })
}

// withoutParity also drops blank tape and erased characters.
func withoutParity(data []byte) (ascii []byte) {
	const erased = 0x7f
	for _, b := range data {
		if b &= erased; b != 0 && b != erased {
			ascii = append(ascii, b)
		}
	}
	return ascii
}

// isBinary allows a few control characters, since old listings hold some.
func isBinary(text string) bool {
	controls := 0
	// A paper tape starts with a leader of NULs.
	for _, r := range strings.TrimLeft(text, "\x00") {
		if r < ' ' && !strings.ContainsRune("\t\n\v\f\r\x1a", r) {
			controls++
		}
	}
	return controls > len(text)/25
}
