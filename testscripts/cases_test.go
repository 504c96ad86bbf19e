package testscripts

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"go/format"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/spf13/pflag"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
)

// A testCase is the path of NAME.alg without its extension. Beside it may stand NAME.in, NAME.flags,
// the output in NAME.out or its digest in NAME.sha256, and NAME.err with "reject LINE" or "fault LINE".
type testCase string

func findCases(t *testing.T, patterns ...string) []testCase {
	t.Helper()
	var cases []testCase
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern + ".alg")
		if len(paths) == 0 {
			t.Fatalf("nothing matches %s.alg", pattern)
		}
		for _, path := range paths {
			cases = append(cases, testCase(strings.TrimSuffix(path, ".alg")))
		}
	}
	return cases
}

func (c testCase) name() string {
	return filepath.Base(filepath.Dir(string(c))) + "/" + filepath.Base(string(c))
}

func (c testCase) file(extension string) []byte {
	data, _ := os.ReadFile(string(c) + extension)
	return data
}

func (c testCase) compile(tune bool) (*compile.Unit, error) {
	opts := compile.Options{Tune: tune}
	var flags pflag.FlagSet
	for name, value := range map[string]*string{"pass": &opts.Pass, "arrays": &opts.Arrays, "report": &opts.Report, "dialect": &opts.Dialect} {
		flags.StringVar(value, name, "", "")
	}
	if err := flags.Parse(strings.Fields(string(c.file(".flags")))); err != nil {
		return nil, err
	}
	return compile.Program(frontend.Input{Name: filepath.Base(string(c)) + ".alg", Data: c.file(".alg")}, opts)
}

// judge compares how a case ended with how it should.
func (c testCase) judge(t *testing.T, status int, stdout, stderr string) {
	t.Helper()
	kind, line, _ := strings.Cut(strings.TrimSpace(string(c.file(".err"))), " ")
	if want := map[string]int{"reject": 1, "fault": 3}[kind]; status != want {
		t.Fatalf("the exit status is %d, want %d\n%s", status, want, stderr)
	}
	if place := regexp.MustCompile(`(?m)^[\w-]+\.alg:` + line + `:`); kind != "" && !place.MatchString(stderr) {
		t.Errorf("the message is not about line %s:\n%s", line, stderr)
	}
	want := string(c.file(".out"))
	if digest := c.file(".sha256"); digest != nil {
		stdout, want = fmt.Sprintf("%x\n", sha256.Sum256([]byte(stdout))), string(digest)
	}
	if stdout != want {
		t.Errorf("the output is\n%s\nwant\n%s", stdout, want)
	}
}

// TestCases translates, vets and runs every case, example and benchmark in both forms.
func TestCases(t *testing.T) {
	t.Parallel()
	cases := findCases(t, "testdata/cases/*/*", "../examples/*", "../bench/*")
	for form, tune := range map[string]bool{"plain": false, "tuned": true} {
		t.Run(form, func(t *testing.T) {
			t.Parallel()
			b := batch{files: emit.Files{}, numbers: map[testCase]int{}}
			for _, c := range cases {
				t.Run("translate/"+c.name(), func(t *testing.T) { b.add(t, c, tune) })
			}
			exe := b.build(t)
			for _, c := range cases {
				if number, ok := b.numbers[c]; ok {
					t.Run("run/"+c.name(), func(t *testing.T) { c.run(t, exe, number) })
				}
			}
		})
	}
}

// A batch is a module with each case as a package, so that Go links only once.
type batch struct {
	files   emit.Files
	numbers map[testCase]int
}

func (b batch) add(t *testing.T, c testCase, tune bool) {
	unit, err := c.compile(tune)
	if _, ok := errors.AsType[*compile.Rejection](err); ok {
		c.judge(t, 1, "", err.Error())
		return
	} else if err != nil {
		t.Fatal(err)
	}
	files, err := emit.Module(unit)
	if err != nil {
		t.Fatal(err)
	}
	source := files[emit.MainFile]
	if formatted, err := format.Source(source); err != nil || !bytes.Equal(formatted, source) {
		t.Fatalf("gofmt would change the Go (%v)", err)
	}
	maps.Copy(b.files, files)
	b.numbers[c] = len(b.numbers)
	source = regexp.MustCompile(`(?m)^package main$`).ReplaceAll(source, []byte("package program"))
	b.files[c.name()+"/main.go"] = append(source, "\nfunc RunTheCase() { main() }\n"...)
}

func (b batch) build(t *testing.T) string {
	var imports, calls string
	for c, number := range b.numbers {
		imports += fmt.Sprintf("import p%d %q\n", number, emit.ModulePath+"/"+c.name())
		calls += fmt.Sprintf("case \"%d\": p%[1]d.RunTheCase()\n", number)
	}
	b.files[emit.MainFile] = fmt.Appendf(nil, "package main\nimport \"os\"\n%sfunc main() { switch os.Args[1] {\n%s} }\n", imports, calls)
	dir := t.TempDir()
	if err := emit.Write(dir, b.files); err != nil {
		t.Fatal(err)
	}
	for _, args := range [][]string{{"vet", "-trimpath", "./..."}, {"build", "-trimpath", "-o", "cases.exe"}} {
		cmd := exec.Command("go", args...)
		cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOWORK=off")
		if output, err := cmd.CombinedOutput(); err != nil {
			t.Errorf("go %s: %v\n%s", args[0], err, output)
		}
	}
	exe := filepath.Join(dir, "cases.exe")
	if _, err := os.Stat(exe); err != nil {
		t.FailNow()
	}
	return exe
}

func (c testCase) run(t *testing.T, exe string, number int) {
	const patience = 3 * time.Minute
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	var stdout, stderr strings.Builder
	cmd := exec.CommandContext(ctx, exe, fmt.Sprint(number))
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = t.TempDir(), bytes.NewReader(c.file(".in")), &stdout, &stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	c.judge(t, cmd.ProcessState.ExitCode(), stdout.String(), stderr.String())
}
