// Package marked runs tests whose programs carry their diagnostics in place.
//
// A test file is a txtar archive of programs. Under each faulty line stand its marks:
//
//	x := y
//	     ^ error undeclared: y is not declared
//
// The marks are taken out, made afresh from the diagnostics and compared, so that a missing one
// and a surplus one both fail. With UPDATE=1 in the environment the files are rewritten.
package marked

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

var markLine = regexp.MustCompile(`(?m)^ *\^ ((error|warning)[a-z -]*|hint|note): .*\n`)

// Run tests the archives that a pattern matches. A program's name may end in flags, as in "jump --strict".
func Run(t *testing.T, pattern string, check func(frontend.Input, frontend.Options) source.Diagnostics) {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no files match %s: %v", pattern, err)
	}
	update := os.Getenv("UPDATE") != ""
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for i, file := range archive.Files {
			t.Run(filepath.Base(path)+"/"+file.Name, func(t *testing.T) {
				text := markLine.ReplaceAllString(string(file.Data), "")
				_, flags, _ := strings.Cut(file.Name, " --")
				got := mark(text, check(frontend.Input{Name: "test.alg", Data: []byte(text)}, Options("--"+flags)))
				if archive.Files[i].Data = []byte(got); got != string(file.Data) && !update {
					t.Errorf("got:\n%s\nwant:\n%s", got, file.Data)
				}
			})
		}
		if update {
			if err := os.WriteFile(path, txtar.Format(archive), 0o600); err != nil {
				t.Fatal(err)
			}
		}
	}
}

// Options reads the flags that a test gives to the front end.
func Options(flags string) frontend.Options {
	opts := frontend.Options{Strict: strings.Contains(flags, "--strict"), Override: strings.Contains(flags, "--override")}
	fields := map[string]*string{
		"--pass": &opts.Pass, "--arrays": &opts.Arrays, "--report": &opts.Report, "--dialect": &opts.Dialect,
		"--scope": &opts.Scope, "--copy-back": &opts.CopyBack, "--locate": &opts.Locate,
	}
	words := strings.Fields(strings.ReplaceAll(flags, "=", " "))
	for i := 1; i < len(words); i++ {
		if field := fields[words[i-1]]; field != nil {
			*field = words[i]
		}
	}
	return opts
}

func mark(text string, diags source.Diagnostics) string {
	lines := strings.SplitAfter(text, "\n")
	add := func(pos source.Pos, kind, message string) {
		lines[pos.Line()-1] += fmt.Sprintf("%*s %s: %s\n", pos.Column(), "^", kind, message)
	}
	for _, d := range diags {
		kind := "error " + string(d.Code)
		if d.Warning != "" {
			kind = "warning " + d.Warning
		}
		add(d.Pos, kind, d.Message)
		if d.Suggestion != "" {
			add(d.Pos, "hint", d.Suggestion)
		}
		for _, n := range d.Notes {
			add(n.Pos, "note", n.Message)
		}
	}
	return strings.Join(lines, "")
}
