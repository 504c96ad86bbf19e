package explain

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/testkit/marked"
	"github.com/alg2go/alg2go/internal/testkit/oracle"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

const (
	golden   = "testdata/copies.txtar"
	maxSteps = 300_000
)

func TestCopies(t *testing.T) {
	archive, err := txtar.ParseFile(golden)
	if err != nil {
		t.Fatal(err)
	}
	update := os.Getenv("UPDATE") != ""
	for pair := range slices.Chunk(archive.Files, 2) {
		in := frontend.Input{Name: "test.alg", Data: pair[0].Data}
		before, _, _ := strings.Cut(string(in.Data), "end here")
		x, diags := Expand(in, frontend.Options{}, strings.Count(before, "\n")+1, 0)
		got := diags.Render(false)
		if x != nil {
			got += strings.Join(append(x.notes, x.copy), "\n") + "\n"
		}
		if got != string(pair[1].Data) && !update {
			t.Errorf("%s: got:\n%s\nwant:\n%s", pair[0].Name, got, pair[1].Data)
		}
		pair[1].Data = []byte(got)
		compareAll(t, in, frontend.Options{}, "")
	}
	if update {
		if err := os.WriteFile(golden, txtar.Format(archive), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

// TestMeaningIsKept expands each call of each example and acceptance case, under its own flags and,
// where the case is about passing, under each mode.
func TestMeaningIsKept(t *testing.T) {
	examples, _ := filepath.Glob("../../../examples/*.alg")
	cases, _ := filepath.Glob("../../../testscripts/testdata/cases/*/*.alg")
	if testing.Short() {
		t.Skip("it expands thousands of calls")
	}
	expanded, refused := 0, 0
	for _, path := range slices.Concat(examples, cases) {
		beside := func(suffix string) string {
			data, _ := os.ReadFile(strings.TrimSuffix(path, ".alg") + suffix) // Most cases have neither flags nor input.
			return string(data)
		}
		choices := []string{beside(".flags")}
		if folder := filepath.Base(filepath.Dir(path)); folder == "thunks" || strings.Contains(path, "name-") {
			for _, mode := range ast.PassNames[1:] {
				choices = append(choices, "--pass "+mode)
			}
		}
		for row := range strings.Lines(beside(".runs")) {
			flags, _, _ := strings.Cut(row, "=>")
			choices = append(choices, flags)
		}
		for _, flags := range choices {
			e, r := compareAll(t, frontend.Input{Name: path, Data: []byte(beside(".alg"))}, marked.Options(flags), beside(".in"))
			expanded, refused = expanded+e, refused+r
		}
	}
	if t.Logf("%d calls expanded, %d refused", expanded, refused); expanded < 500 || refused > expanded/3 {
		t.Error("too few calls were expanded")
	}
}

var programs = flag.Int("programs", 10, "the number of random programs to expand")

func TestMeaningOfRandomProgramsIsKept(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	total := 0
	for seed, tried := 0, 0; tried < *programs; seed++ {
		p := randprog.Seeded(seed)
		// Every other program has a variant.
		if hasVariant := p.Options.Scope+p.Options.CopyBack+p.Options.Locate != ""; hasVariant != (tried%2 == 0) {
			continue
		}
		tried++
		expanded, _ := compareAll(t, frontend.Input{Name: fmt.Sprint("seed", seed), Data: []byte(p.Source)}, p.Options, p.Input)
		total += expanded
	}
	if t.Logf("%d calls expanded", total); total < *programs {
		t.Error("too few calls were expanded")
	}
}

// FuzzExpand wants each call of any valid program either refused or expanded with its meaning.
func FuzzExpand(f *testing.F) {
	archive, err := txtar.ParseFile(golden)
	if err != nil {
		f.Fatal(err)
	}
	for pair := range slices.Chunk(archive.Files, 2) {
		f.Add(pair[0].Data, byte(0))
	}
	f.Fuzz(func(t *testing.T, data []byte, choice byte) {
		modes := append([]string{""}, ast.PassNames...)
		compareAll(t, frontend.Input{Name: "fuzz.alg", Data: data}, frontend.Options{Dialect: "marst", Pass: modes[int(choice)%len(modes)]}, "")
	})
}

// compareAll runs a program, and each program that comes of expanding one of its calls.
func compareAll(t *testing.T, in frontend.Input, opts frontend.Options, input string) (expanded, refused int) {
	t.Helper()
	program, _ := frontend.Check(in, opts)
	if program == nil {
		return 0, 0
	}
	want, err := oracle.Run(program, input, maxSteps)
	if err != nil {
		return 0, 0
	}
	eachCall(program, func(call *ast.Call, _ []ast.Node) {
		if !hasBody(call) {
			return
		}
		x, _ := Expand(in, opts, call.Pos.Line(), call.Pos.Column())
		if x == nil {
			refused++
			return
		}
		expanded++
		meaning := frontend.Options{Pass: opts.Pass, Arrays: opts.Arrays, Scope: opts.Scope, CopyBack: opts.CopyBack, Locate: opts.Locate}
		copied, diags := frontend.Check(frontend.Input{Name: "copy.alg", Data: []byte(x.Program)}, meaning)
		if copied == nil {
			t.Fatalf("%s: the expanded program is not valid:\n%s", call.Pos, diags.Render(false))
		}
		got, err := oracle.Run(copied, input, 10*maxSteps)
		if err != nil || got.Output != want.Output || (got.Fault == "") != (want.Fault == "") {
			t.Errorf("%s (--pass %s): the expanded program gives %+v, %v; want %+v\n%s", call.Pos, opts.Pass, got, err, want, x.copy)
		}
	})
	return expanded, refused
}
