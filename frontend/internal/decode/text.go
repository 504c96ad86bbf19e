// Package decode turns the bytes of a file into text, and blanks out what stood around the program,
// such as job cards.
package decode

import (
	"unicode"

	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// MaxBytes is the size of the largest file that is read.
const MaxBytes = 8 << 20

// A Text is a decoded file.
type Text struct {
	File *source.File
	// Stripped is the file's text with its wrappers blanked out, so that offsets are the same in both.
	Stripped string
	// Encoding says how the file was decoded, and Skipped names its wrappers.
	Encoding string
	Skipped  []string
}

// Open decodes a file, in the named encoding if there is one. The result is nil if there is an error.
func Open(name string, data []byte, encoding string) (*Text, source.Diagnostics) {
	var diags source.Diagnostics
	if len(data) > MaxBytes {
		diags.AddForFile(code.OverLimit, name, "the file is larger than %d MB, the limit on a source text", MaxBytes>>20)
		return nil, diags
	}
	decoded, how, err := decode(data, encoding)
	if err != nil {
		diags.AddForFile(code.Unreadable, name, "%v", err)
		return nil, diags
	}
	t := &Text{File: source.NewFile(name, decoded), Encoding: how}
	if straight, curled := straightened(decoded); curled {
		t.File = t.File.Respelled(straight)
	}
	t.stripWrappers()
	return t, nil
}

// IsBlank reports whether r takes no part in a program. On a tape, those are also the codes that stop the reader and an erased character.
func IsBlank(r rune) bool {
	return unicode.IsSpace(r) || r == 0 || r == '\x13' || r == '\x14' || r == '\x7f' || r == '\u200B' || r == '\uFEFF'
}
