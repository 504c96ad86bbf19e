package scan

import (
	"testing"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
	"github.com/alg2go/alg2go/internal/testkit/seeds"
)

// FuzzScan decodes any bytes and scans them in every dialect. The symbols must lie in the file, in order.
func FuzzScan(f *testing.F) {
	for _, data := range seeds.All(f) {
		f.Add(data)
	}
	f.Add([]byte("%BEGIN %INTEGERARRAY %GO %TO p(<a<b>>, ≮c≯) .END. _end_ !GO !TO"))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, diags := decode.Open("fuzz.alg", data, "")
		if text == nil {
			if diags.Errors() != 1 {
				t.Fatalf("a file that cannot be read gets %d errors, want 1", diags.Errors())
			}
			return
		}
		if len(text.Stripped) != len(text.File.Text) {
			t.Fatal("stripping the wrappers moved the text")
		}
		mixed := dialect.Combine(dialect.Mixtures(text.Stripped, dialect.Underlined)[0], dialect.Named("emas"))
		for _, d := range append([]*dialect.Dialect{mixed, dialect.Named("kdf9").Original}, dialect.All()...) {
			for _, stropping := range d.Stroppings {
				n := Representation{Dialect: d, Stropping: stropping}
				symbols, _ := Program(text, n)
				previous := 0
				for _, s := range symbols[:len(symbols)-1] {
					if s.Start < previous || s.End <= s.Start || s.End > len(text.Stripped) {
						t.Fatalf("%s: symbol %v at %d:%d follows one that ends at %d", d.Name, s.Kind, s.Start, s.End, previous)
					}
					previous = s.End
				}
				if last := symbols[len(symbols)-1]; last.Kind != token.EOF {
					t.Fatalf("%s: the last symbol is %v", d.Name, last.Kind)
				}
			}
		}
	})
}
