package originals

import (
	"slices"
	"testing"

	"github.com/alg2go/alg2go/frontend"
)

func TestWarnings(t *testing.T) {
	for _, c := range []struct {
		dialect, statements string
		// places are the texts that are warned of.
		places []string
	}{
		{"marst", "outreal(99, 1); outreal(99, 2); outreal(98, 1); outreal(15, 1); outreal(i + 99, 1); inreal(16, x)", []string{"99", "16"}},
		{"marst", `output(61, "ZD", 1); output(62, "ZD", 1); x := 1 / 2`, []string{"62"}},
		{"kdf9", "output(30, read(20)); output(80, 1)", []string{"80"}},
		{"jff", "x := i / 2; x := x / 2; i := sign(x)", []string{"/", "sign(x)"}},
		{"jff", "if i > 0 & x < 1 / 2.0 then; if i > 0 & a[i] > 0 then", []string{"&"}},
		{"racket", "printn(6 / 2); printn(6 / 2.0); printn(abs(-i)); printn(i + 1)", []string{"6 / 2", "abs(-i)"}},
	} {
		text := "begin integer i; real x; array a[1:2]; " + c.statements + " end"
		program, diags := frontend.Check(frontend.Input{Name: "test.alg", Data: []byte(text)}, frontend.Options{Dialect: c.dialect})
		if program == nil {
			t.Fatal(diags.Render(false))
		}
		var places []string
		for _, d := range Check(program, map[int]string{98: "-"}) {
			places = append(places, text[d.Pos.Offset:d.End.Offset])
		}
		if !slices.Equal(places, c.places) {
			t.Errorf("%s in %s is warned of at %q, want %q", c.statements, c.dialect, places, c.places)
		}
	}
}
