package oracle_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/testkit/oracle"
)

const cases = "../../../testscripts/testdata/cases"

// beyond lists the cases that recurse too deeply for the oracle.
var beyond = []string{"endless-recursion", "man-or-boy-deep"}

func TestAcceptanceCases(t *testing.T) {
	for _, folder := range []string{"core", "thunks", "modes"} {
		paths, _ := filepath.Glob(filepath.Join(cases, folder, "*.alg"))
		if len(paths) == 0 {
			t.Fatalf("no cases in %s", folder)
		}
		for _, path := range paths {
			stem := strings.TrimSuffix(path, ".alg")
			if !strings.HasPrefix(beside(stem, ".err"), "reject") {
				t.Run(filepath.Base(stem), func(t *testing.T) { runCase(t, stem) })
			}
		}
	}
}

func beside(stem, suffix string) string {
	data, _ := os.ReadFile(stem + suffix)
	return string(data)
}

func runCase(t *testing.T, stem string) {
	flags := map[string]string{}
	for pair := range slices.Chunk(strings.Fields(beside(stem, ".flags")), 2) {
		flags[pair[0]] = pair[1]
	}
	program, diags := frontend.Check(frontend.Input{Name: stem, Data: []byte(beside(stem, ".alg"))},
		frontend.Options{Pass: flags["--pass"], Arrays: flags["--arrays"], Report: flags["--report"]})
	if program == nil {
		t.Fatal(diags[0].Message)
	}
	got, err := oracle.Run(program, beside(stem, ".in"), 30_000_000)
	if want := slices.Contains(beyond, filepath.Base(stem)); errors.Is(err, oracle.ErrNoVerdict) != want {
		t.Fatalf("error %v, want one: %v", err, want)
	} else if want {
		return
	}
	if want := beside(stem, ".out"); got.Output != want {
		t.Errorf("output %q, want %q", got.Output, want)
	}
	ending := ""
	if got.FaultLine != 0 {
		ending = fmt.Sprint("fault ", got.FaultLine)
	}
	if want := strings.TrimSpace(beside(stem, ".err")); ending != want {
		t.Errorf("ending %q (%s), want %q", ending, got.Fault, want)
	}
}
