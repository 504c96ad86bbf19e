package tracing_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/testkit/difftest"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

var randomPrograms = flag.Int("programs", 100, "how many random programs to trace")

const cases = "../../../testscripts/testdata/cases/"

// tooLong names the cases that make millions of calls.
var tooLong = []string{"endless-recursion.alg", "man-or-boy-deep.alg"}

// Hooks alter the translation, and scenes call thunks behind the program's back. It must notice neither.
func TestTracingChangesNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	t.Parallel()
	type named struct {
		name string
		randprog.Program
	}
	var all []named
	for _, pattern := range []string{"../../../examples/*.alg", cases + "thunks/*.alg", cases + "modes/*.alg", cases + "core/*-actuals.alg"} {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Fatalf("nothing matches %s", pattern)
		}
		for _, path := range paths {
			if slices.Contains(tooLong, filepath.Base(path)) {
				continue
			}
			source, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			input, _ := os.ReadFile(strings.TrimSuffix(path, "alg") + "in")
			all = append(all, named{path, randprog.Program{Source: string(source), Input: string(input)}})
		}
	}
	for seed := range *randomPrograms {
		p := randprog.Seeded(seed)
		p.Library, p.Optimise = false, false
		all = append(all, named{fmt.Sprint("seed ", seed), p})
	}

	for _, p := range all {
		// The chain of calls after a fault may show the thunk of a formal that is passed on.
		plain, traced := difftest.Interpret(p.Program, compile.Options{}), difftest.Interpret(p.Program, compile.Options{Trace: true})
		plain.Fault, _, _ = strings.Cut(plain.Fault, "\n")
		traced.Fault, _, _ = strings.Cut(traced.Fault, "\n")
		if traced != plain || traced.Defect != "" {
			t.Errorf("%s:\nplain:  %s\ntraced: %s", p.name, plain, traced)
		}
	}
}
