// Package golden tests the plain Go of small programs against the Go that stands beside them.
//
// A test file is a txtar archive in which each NAME.alg is followed by NAME.go. Flags may follow the
// name, as in "copy.alg --arrays indirect". With UPDATE=1 in the environment the Go is rewritten.
package golden

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
	"golang.org/x/tools/txtar"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/testkit/marked"
)

// A Program is one of an archive, with its Go.
type Program struct {
	Name       string
	Source, Go []byte
	Options    frontend.Options
}

// Programs reads an archive.
func Programs(t testing.TB, path string) (programs []Program) {
	t.Helper()
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.Files {
		if strings.HasSuffix(file.Name, ".go") {
			programs[len(programs)-1].Go = file.Data
		} else {
			programs = append(programs, Program{Name: file.Name, Source: file.Data, Options: marked.Options(file.Name)})
		}
	}
	return programs
}

// Run tests the archives in testdata.
func Run(t *testing.T) {
	t.Helper()
	paths, _ := filepath.Glob("testdata/*.txtar")
	if len(paths) == 0 {
		t.Fatal("testdata has no archive")
	}
	update := os.Getenv("UPDATE") != ""
	for _, path := range paths {
		var current txtar.Archive
		for _, p := range Programs(t, path) {
			stem, _, _ := strings.Cut(p.Name, ".alg")
			got := p.translate(t)
			current.Files = append(current.Files, txtar.File{Name: p.Name, Data: p.Source}, txtar.File{Name: stem + ".go", Data: got})
			if difference := diff.Diff("golden", p.Go, "generated", got); difference != nil && !update {
				t.Errorf("%s: the Go of %s has changed; if that is right, run make update\n%s", path, p.Name, difference)
			}
		}
		if update {
			if err := os.WriteFile(path, txtar.Format(&current), 0o600); err != nil {
				t.Fatal(err)
			}
		}
	}
}

// translate gives what stands between the import and main, which are the same for every program.
func (p Program) translate(t *testing.T) []byte {
	t.Helper()
	unit, err := compile.Program(frontend.Input{Name: "p.alg", Data: p.Source}, compile.Options{Options: p.Options})
	if err != nil {
		t.Fatalf("%s: %v", p.Name, err)
	}
	out, err := unit.Go(gen.Options{Runtime: "rt"})
	if err != nil {
		t.Fatalf("%s: %v", p.Name, err)
	}
	_, text, _ := bytes.Cut(out.Source, []byte("import \"rt\"\n\n"))
	text, _, _ = bytes.Cut(text, []byte("\nfunc main() {"))
	return text
}
