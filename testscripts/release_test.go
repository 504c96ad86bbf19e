package testscripts

import (
	"bufio"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/txtar"
)

// These tests keep two promises to the users of release 7313775: their programs go on working, and what they
// stored still opens. testdata/release holds what that release declared, wrote and printed, so no history is
// needed. UPDATE=1 leaves it alone.

// TestReleaseRuntime lets rt's API only grow.
func TestReleaseRuntime(t *testing.T) {
	t.Parallel()
	archive, err := txtar.ParseFile(filepath.Join("testdata", "release", "rt.api"))
	if err != nil {
		t.Fatal(err)
	}
	current := loadPackages(t, "./rt/...", "bufio", "io", "os", "reflect", "sync", "sync/atomic", "time")
	released := importer{}
	for path, p := range current {
		if !strings.Contains(path, "/rt") {
			released[path] = p
		}
	}
	for _, file := range archive.Files {
		released[file.Name] = released.check(t, file)
		if current[file.Name] == nil {
			t.Errorf("the package %s is gone", file.Name)
			continue
		}
		for _, change := range apidiff.Changes(released[file.Name], current[file.Name]).Changes {
			if !change.Compatible {
				t.Errorf("%s: %s", file.Name, change.Message)
			}
		}
	}
}

type importer map[string]*types.Package

func (known importer) Import(path string) (*types.Package, error) {
	if known[path] == nil {
		return nil, fmt.Errorf("%s is not loaded", path)
	}
	return known[path], nil
}

func loadPackages(t *testing.T, patterns ...string) importer {
	t.Helper()
	list, err := packages.Load(&packages.Config{Dir: root, Mode: packages.NeedName | packages.NeedTypes}, patterns...)
	if err != nil || packages.PrintErrors(list) > 0 {
		t.Fatalf("cannot load the runtime: %v", err)
	}
	loaded := importer{}
	for _, p := range list {
		loaded[p.PkgPath] = p.Types
	}
	return loaded
}

// check makes a package of declarations whose functions have no bodies.
func (known importer) check(t *testing.T, file txtar.File) *types.Package {
	t.Helper()
	positions := token.NewFileSet()
	syntax, err := parser.ParseFile(positions, file.Name, file.Data, 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range syntax.Decls {
		if function, ok := d.(*ast.FuncDecl); ok {
			function.Body = &ast.BlockStmt{}
		}
	}
	config := types.Config{Importer: known, IgnoreFuncBodies: true}
	p, err := config.Check(file.Name, positions, []*ast.File{syntax}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// TestRelease runs scripts, which also have the commands below.
func TestRelease(t *testing.T) {
	t.Parallel()
	params := scriptParams(t, "release")
	params.Cmds["holds"], params.Cmds["serve"], params.Cmds["ask"] = holds, serve, ask
	testscript.Run(t, params)
}

// holds FILE wants the standard output to be JSON with all that the file has. An object may have more fields, and a list may be longer.
func holds(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 1 {
		ts.Fatalf("usage: holds FILE")
	}
	var got, want any
	ts.Check(json.Unmarshal([]byte(ts.ReadFile("stdout")), &got))
	ts.Check(json.Unmarshal([]byte(ts.ReadFile(args[0])), &want))
	ts.Check(includes(got, want, args[0]))
}

func includes(got, want any, path string) (err error) {
	gotFields, isObject := got.(map[string]any)
	gotItems, isList := got.([]any)
	var same bool
	switch want := want.(type) {
	case map[string]any:
		same = isObject
		for name, value := range want {
			if same && err == nil {
				err = includes(gotFields[name], value, path+"."+name)
			}
		}
	case []any:
		same = isList && len(gotItems) >= len(want)
		for i := 0; same && err == nil && i < len(want); i++ {
			err = includes(gotItems[i], want[i], fmt.Sprintf("%s[%d]", path, i))
		}
	default:
		same = got == want
	}
	if !same {
		return fmt.Errorf("%s is %v, but was %v", path, got, want)
	}
	return err
}

func TestIncludes(t *testing.T) {
	parse := func(text string) (value any) {
		if err := json.Unmarshal([]byte(text), &value); err != nil {
			t.Fatal(err)
		}
		return value
	}
	for got, fits := range map[string]bool{
		`{"a":[{"b":1,"c":2},3]}`: true, `{"a":[{"b":2}]}`: false, `{"a":[{"c":1}]}`: false, `{"a":[]}`: false, `{"a":{"b":1}}`: false, `[]`: false,
	} {
		if err := includes(parse(got), parse(`{"a":[{"b":1}]}`), ""); (err == nil) != fits {
			t.Errorf("%s: %v", got, err)
		}
	}
}

// serve starts alg2go serve for the rest of the script, and sets $PAGE to the URL that it prints.
func serve(ts *testscript.TestScript, _ bool, _ []string) {
	server := exec.Command(filepath.Join(ts.Getenv("BIN"), "alg2go"), "serve", "--open=false", "--timeout=5m")
	server.Dir, server.Env = ts.MkAbs("."), append(os.Environ(), "ALG2GO_CACHE="+ts.Getenv("ALG2GO_CACHE"), "TMPDIR="+ts.Getenv("TMPDIR"))
	output, err := server.StdoutPipe()
	ts.Check(err)
	ts.Check(server.Start())
	ts.Defer(func() {
		_ = server.Process.Kill()
		_ = server.Wait()
	})
	line, err := bufio.NewReader(output).ReadString('\n')
	ts.Check(err)
	ts.Setenv("PAGE", strings.TrimSpace(line))
}

// ask ROUTE [FILE] gets a route of the page's server, or posts the file to it, and prints the answer.
func ask(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) == 0 || len(args) > 2 {
		ts.Fatalf("usage: ask ROUTE [FILE]")
	}
	method, body := http.MethodGet, ""
	if len(args) == 2 {
		method, body = http.MethodPost, ts.ReadFile(args[1])
	}
	request, err := http.NewRequest(method, ts.Getenv("PAGE")+args[0], strings.NewReader(body))
	ts.Check(err)
	response, err := http.DefaultClient.Do(request)
	ts.Check(err)
	_, err = io.Copy(ts.Stdout(), response.Body)
	ts.Check(err)
	ts.Check(response.Body.Close())
}
