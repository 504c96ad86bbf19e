package decode

import (
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/alg2go/alg2go/internal/testkit/seeds"
)

// FuzzDecode wants any bytes refused or turned into clean text, which reads the same when it is saved again
// with a byte-order mark and another line end.
func FuzzDecode(f *testing.F) {
	names := []string{"", "utf-8", "utf-16le", "utf-16be", "windows-1252", "shift_jis"}
	for i, data := range seeds.All(f) {
		f.Add(data, byte(0))
		f.Add(data, byte(i))
	}
	savings := map[string]encoding.Encoding{
		"\n": unicode.UTF8BOM, "\r\n": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"\r": unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "\r\r\n": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	}
	f.Fuzz(func(t *testing.T, data []byte, choice byte) {
		text, _, err := decode(data, names[int(choice)%len(names)])
		if err != nil {
			return
		}
		if !utf8.ValidString(text) || strings.Contains(text, "\r") {
			t.Fatalf("the text is %q", text)
		}
		// A NUL after UTF-16's mark would make it UTF-32's, and shorter line ends raise the share of controls.
		if text[0] == 0 || isBinary(text) {
			return
		}
		for lineEnd, enc := range savings {
			saved, err := enc.NewEncoder().String(strings.ReplaceAll(text, "\n", lineEnd))
			if err != nil {
				t.Fatal(err)
			}
			if again, _, err := decode([]byte(saved), ""); again != text {
				t.Fatalf("%q saved as %v with %q is read as %q, %v", text, enc, lineEnd, again, err)
			}
		}
	})
}
