package difftest

import (
	"errors"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"

	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/analysis/suite/vet"
	"golang.org/x/tools/go/packages"

	"github.com/alg2go/alg2go/internal/driver/emit"
)

const (
	runtimePath = "github.com/alg2go/alg2go/rt"
	goVersion   = "go" + emit.GoVersion
)

// A library holds the compiled runtime and the standard packages that generated Go may import.
type library struct {
	archives map[string]string
	importer types.Importer
	// tools is the folder of the compiler that made the archives.
	tools string
}

func loadLibrary() (*library, error) {
	list := exec.Command("go", "list", "-export", "-deps", "-f", "{{.ImportPath}}={{.Export}}", runtimePath+"/...")
	list.Stderr = os.Stderr
	out, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("compiling the runtime: %w", err)
	}
	tools, err := exec.Command("go", "env", "GOTOOLDIR").Output()
	if err != nil {
		return nil, fmt.Errorf("finding the Go compiler: %w", err)
	}
	l := &library{archives: map[string]string{}, tools: strings.TrimSpace(string(tools))}
	for line := range strings.Lines(string(out)) {
		if path, archive, _ := strings.Cut(strings.TrimSpace(line), "="); archive != "" {
			l.archives[path] = archive
		}
	}
	l.importer = importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(l.archives[path]) })
	return l, nil
}

// typeCheck parses and checks one generated file.
func (l *library) typeCheck(source []byte) (*packages.Package, error) {
	p := &packages.Package{ID: "main", Name: "main", PkgPath: "main", Fset: token.NewFileSet(), TypesSizes: types.SizesFor("gc", runtime.GOARCH)}
	file, err := parser.ParseFile(p.Fset, "main.go", source, parser.ParseComments)
	if err != nil {
		return nil, err
	}
	p.Syntax = []*ast.File{file}
	p.TypesInfo = &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Instances: map[*ast.Ident]types.Instance{},
		Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}, Implicits: map[ast.Node]types.Object{},
		Selections: map[*ast.SelectorExpr]*types.Selection{}, Scopes: map[ast.Node]*types.Scope{}, FileVersions: map[*ast.File]string{},
	}
	config := types.Config{Importer: l.importer, GoVersion: goVersion, Sizes: p.TypesSizes}
	p.Types, err = config.Check("main", p.Fset, p.Syntax, p.TypesInfo)
	return p, err
}

// vetPackage runs the analyzers of go vet in this process, which costs far less than the command.
func vetPackage(p *packages.Package) error {
	graph, err := checker.Analyze(vet.Suite, []*packages.Package{p}, &checker.Options{Sequential: true})
	if err != nil {
		return err
	}
	for _, action := range graph.Roots {
		err = errors.Join(err, action.Err)
		for _, d := range action.Diagnostics {
			err = errors.Join(err, fmt.Errorf("%s: %s", p.Fset.Position(d.Pos), d.Message))
		}
	}
	return err
}
