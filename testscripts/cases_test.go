package testscripts

import (
	"bytes"
	"context"
	"fmt"
	"go/format"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/testkit/cases"
)

// TestCases translates, vets and runs every case, example and benchmark in each form. A port has no faults of Algol's to show.
func TestCases(t *testing.T) {
	t.Parallel()
	runs := cases.Find(t, "testdata/cases/*/*", "../examples/*", "../bench/*")
	for _, form := range []string{"plain", "tuned", "ported"} {
		t.Run(form, func(t *testing.T) {
			t.Parallel()
			b := batch{files: emit.Files{}}
			for _, r := range runs {
				t.Run("translate/"+r.Name(), func(t *testing.T) { b.add(t, r, form) })
			}
			if testing.Short() || len(b.runs) == 0 {
				return
			}
			dir := b.write(t)
			goCommand(t, dir, nil, "vet", "-trimpath", "./...")
			goCommand(t, dir, nil, "build", "-trimpath", "-o", "cases.exe")
			b.run(t, filepath.Join(dir, "cases.exe"))
		})
	}
}

// A batch is a module with each run as a package, so that Go links only once.
type batch struct {
	files emit.Files
	runs  []cases.Run
}

var mainClause = regexp.MustCompile(`(?m)^package main$`)

func (b *batch) add(t *testing.T, r cases.Run, form string) {
	opts := r.Options()
	opts.Tune, opts.Port = form == "tuned", form == "ported"
	if opts.Port && r.Ending != "" {
		return
	}
	unit := r.Compile(t, opts)
	if unit == nil {
		return
	}
	layOut := func(unit *compile.Unit) (emit.Files, error) { return emit.Module(unit) }
	if opts.Port {
		layOut = b.port
	}
	files, err := layOut(unit)
	if err != nil {
		t.Fatal(err)
	}
	for name, source := range files {
		if strings.Contains(name, "/") || name == "go.mod" {
			b.files[name] = source
			continue
		}
		if formatted, err := format.Source(source); err != nil || !bytes.Equal(formatted, source) {
			t.Fatalf("gofmt would change %s (%v)", name, err)
		}
		b.files[r.Name()+"/"+name] = mainClause.ReplaceAll(source, []byte("package program"))
	}
	b.runs = append(b.runs, r)
	b.files[r.Name()+"/main.go"] = append(b.files[r.Name()+"/main.go"], "\nfunc RunTheCase() { main() }\n"...)
}

// port gives the ports of one dialect one package algol, so that Go compiles it once.
func (b *batch) port(unit *compile.Unit) (emit.Files, error) {
	files, ported, err := emit.Port(unit, "main", emit.ModulePath)
	if err != nil {
		return nil, err
	}
	delete(files, emit.CarriedFile)
	folder := "for" + strings.Join(slices.Sorted(maps.Keys(ported.Carried)), "-") + "/"
	for name, source := range files {
		files[name] = bytes.ReplaceAll(source, []byte(`"algol/algol"`), []byte(`"algol/`+folder+`algol"`))
	}
	files["go.mod"] = emit.GoMod(emit.ModulePath)
	if b.files[folder+emit.CarriedFile] == nil {
		files[folder+emit.CarriedFile], err = emit.AllCarried(ported.Carried)
	}
	return files, err
}

// write gives the folder of the module. Its program takes the number of a run as its argument.
func (b *batch) write(t *testing.T) string {
	var imports, calls string
	for number, r := range b.runs {
		imports += fmt.Sprintf("import p%d %q\n", number, emit.ModulePath+"/"+r.Name())
		calls += fmt.Sprintf("case \"%d\": p%[1]d.RunTheCase()\n", number)
	}
	b.files[emit.MainFile] = fmt.Appendf(nil, "package main\nimport \"os\"\n%sfunc main() { switch os.Args[1] {\n%s} }\n", imports, calls)
	dir := t.TempDir()
	if err := emit.Write(dir, b.files); err != nil {
		t.Fatal(err)
	}
	return dir
}

func goCommand(t *testing.T, dir string, environment []string, args ...string) {
	t.Helper()
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env = dir, slices.Concat(os.Environ(), []string{"GOWORK=off"}, environment)
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%s go %s: %v\n%s", strings.Join(environment, " "), args[0], err, output)
	}
}

// run starts the command once for each run, and judges it. These are no subtests, so that -run has only the translations to pick.
func (b *batch) run(t *testing.T, command ...string) {
	const patience = 3 * time.Minute
	for number, r := range b.runs {
		ctx, cancel := context.WithTimeout(t.Context(), patience)
		var stdout, stderr strings.Builder
		cmd := exec.CommandContext(ctx, command[0], slices.Concat(command[1:], []string{strconv.Itoa(number)})...)
		cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = r.Folder(t), bytes.NewReader(r.File(".in")), &stdout, &stderr
		err := cmd.Run()
		if cancel(); cmd.ProcessState == nil {
			t.Fatal(err)
		}
		r.Judge(t, cmd.ProcessState.ExitCode(), stdout.String(), stderr.String())
	}
}
