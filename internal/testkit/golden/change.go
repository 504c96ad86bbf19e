package golden

import (
	"bytes"
	"regexp"
	"slices"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/ir"
)

var hunkHeading = regexp.MustCompile(`(?m)^@@ .* @@$`)

// Change gives what the pass opts.Until does to a program, as the difference between two dumps, or nil.
// A text of procedures alone is taken as a package.
func Change(t testing.TB, source []byte, opts compile.Options) []byte {
	t.Helper()
	after := dump(t, source, opts)
	var before []byte
	switch index := slices.Index(opts.Passes(), opts.Until); {
	case index < 0:
		t.Fatalf("this form has no pass %s", opts.Until)
	case index > 0:
		opts.Until = opts.Passes()[index-1]
		before = dump(t, source, opts)
	}
	_, change, _ := bytes.Cut(hunkHeading.ReplaceAll(diff.Diff("before", before, "after", after), []byte("...")), []byte("...\n"))
	return change
}

func dump(t testing.TB, source []byte, opts compile.Options) []byte {
	t.Helper()
	unit, err := translation(frontend.Input{Name: "p.alg", Data: source}, opts)
	if err != nil {
		t.Fatal(err)
	}
	return []byte(ir.Dump(unit.IR()))
}

func translation(in frontend.Input, opts compile.Options) (*compile.Unit, error) {
	if tree, _ := frontend.Parse(in, opts.Options); tree != nil && tree.Main == nil {
		return compile.Package([]frontend.Input{in}, nil, opts)
	}
	return compile.Program(in, opts)
}
