package testscripts

import (
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/testkit/cases"
)

// goldenExtension keeps Go from taking the examples' translations for a package.
const goldenExtension = ".go.txt"

func TestExamplesShowTheirGo(t *testing.T) {
	for _, c := range cases.Find(t, "../examples/*") {
		t.Run(c.Name(), func(t *testing.T) {
			unit := c.Compile(t, c.Options())
			if unit == nil {
				return
			}
			out, err := emit.Source(unit)
			if err != nil {
				t.Fatal(err)
			}
			if update {
				if err := os.WriteFile(c.Path+goldenExtension, out.Source, 0o666); err != nil {
					t.Fatal(err)
				}
			}
			if difference := diff.Diff("golden", c.File(goldenExtension), "generated", out.Source); difference != nil {
				t.Errorf("the Go has changed; if that is right, run make update\n%s", difference)
			}
		})
	}
}

func TestExamplesHaveNoStrayFile(t *testing.T) {
	entries, err := os.ReadDir("../examples")
	if err != nil {
		t.Fatal(err)
	}
	index := string(mustRead(t, "../examples/README.md"))
	for _, entry := range entries {
		name, _, _ := strings.Cut(entry.Name(), ".")
		if name != "README" && !strings.Contains(index, "]("+name+".alg)") && !strings.Contains(index, "]("+name+")") {
			t.Errorf("examples/README.md lists nothing that %s belongs to", entry.Name())
		}
	}
}
