package passes_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
	"golang.org/x/tools/txtar"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/testkit/golden"
	"github.com/alg2go/alg2go/internal/testkit/marked"
)

// In testdata/PASS.txtar each program is followed by four dashes and by what that one pass does to its dump.
// Flags may follow its name. With UPDATE=1 in the environment the changes are rewritten.
func TestOnePassAtATime(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		pass := strings.TrimSuffix(filepath.Base(path), ".txtar")
		t.Run(pass, func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			update := os.Getenv("UPDATE") != ""
			for i, file := range archive.Files {
				source, _, _ := strings.Cut(string(file.Data), "----\n")
				opts := compile.Options{Options: marked.Options(file.Name), Tune: strings.Contains(file.Name, " -O"), Until: pass}
				opts.Interpret = strings.Contains(file.Name, " --engine interp")
				opts.Port = strings.Contains(file.Name, " --port")
				archive.Files[i].Data = append([]byte(source+"----\n"), golden.Change(t, []byte(source), opts)...)
				if difference := diff.Diff("golden", file.Data, "now", archive.Files[i].Data); difference != nil && !update {
					t.Errorf("%s: the pass does something else; if that is right, run make update\n%s", file.Name, difference)
				}
			}
			if update {
				if err := os.WriteFile(path, txtar.Format(archive), 0o600); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}
