package oracle_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/cases"
	"github.com/alg2go/alg2go/internal/testkit/oracle"
)

const folder = "../../../testscripts/testdata/cases/"

// beyond lists the cases that recurse too deeply for the oracle, or need what it does not model.
var beyond = []string{"endless-recursion", "man-or-boy-deep", "dynamic-callers-variable", "need-of-unknown-type-assigned"}

func TestAcceptanceCases(t *testing.T) {
	steps := 30_000_000
	if testing.Short() {
		steps /= 100
	}
	for _, r := range cases.Find(t, folder+"core/*", folder+"thunks/*", folder+"modes/*") {
		t.Run(r.Name(), func(t *testing.T) {
			unit := r.Compile(t, r.Options())
			if unit == nil {
				return
			}
			got, err := oracle.Run(unit.Tree, string(r.File(".in")), steps)
			switch excused := slices.Contains(beyond, filepath.Base(r.Path)); {
			case testing.Short() && got.Steps > steps:
				t.Skip("it runs long")
			case errors.Is(err, oracle.ErrNoVerdict) != excused:
				t.Fatalf("error %v, want one: %v", err, excused)
			case excused:
			case got.FaultLine != 0:
				r.Judge(t, 3, got.Output, fmt.Sprintf("%s:%d: %s", r.Input().Name, got.FaultLine, got.Fault))
			default:
				r.Judge(t, 0, got.Output, "")
			}
		})
	}
}
