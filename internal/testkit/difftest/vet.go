package difftest

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"runtime"

	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/analysis/suite/vet"
	"golang.org/x/tools/go/packages"
)

// typeCheck parses and checks the generated files of one package.
func typeCheck(importer types.Importer, sources ...[]byte) (_ *packages.Package, err error) {
	p := &packages.Package{ID: "main", Name: "main", PkgPath: "main", Fset: token.NewFileSet(), TypesSizes: types.SizesFor("gc", runtime.GOARCH)}
	for _, source := range sources {
		file, err := parser.ParseFile(p.Fset, "main.go", source, parser.ParseComments)
		if err != nil {
			return nil, err
		}
		p.Syntax = append(p.Syntax, file)
	}
	p.TypesInfo = &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Instances: map[*ast.Ident]types.Instance{},
		Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}, Implicits: map[ast.Node]types.Object{},
		Selections: map[*ast.SelectorExpr]*types.Selection{}, Scopes: map[ast.Node]*types.Scope{}, FileVersions: map[*ast.File]string{},
	}
	config := types.Config{Importer: importer, GoVersion: goVersion, Sizes: p.TypesSizes}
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
