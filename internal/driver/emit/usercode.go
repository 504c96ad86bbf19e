package emit

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A UserFile is Go that the user wrote, to stand in one package with the generated file.
type UserFile struct {
	Name string
	Data []byte
}

// userCode is what the user's files declare at package level.
type userCode struct {
	positions *token.FileSet
	// declared holds nil for a name that is not a function's.
	declared map[string]*ast.FuncDecl
	imported []string
}

func readUserCode(files []UserFile, pkg string) (*userCode, error) {
	code := &userCode{positions: token.NewFileSet(), declared: map[string]*ast.FuncDecl{}}
	pkg = cmp.Or(pkg, "main")
	for _, f := range files {
		parsed, err := parser.ParseFile(code.positions, f.Name, f.Data, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		if parsed.Name.Name != pkg {
			return nil, fmt.Errorf("%s is in package %s, but the generated Go is in package %s", f.Name, parsed.Name.Name, pkg)
		}
		code.imported = slices.AppendSeq(code.imported, maps.Keys(importsOf(parsed)))
		for _, decl := range parsed.Decls {
			function, _ := decl.(*ast.FuncDecl)
			for _, name := range declaredBy(decl) {
				code.declared[name] = function
			}
		}
	}
	return code, nil
}

func (c *userCode) names() []string {
	return append(slices.Sorted(maps.Keys(c.declared)), c.imported...)
}

// supplies reports each code procedure whose function is missing or has another type.
func (c *userCode) supplies(procs []gen.CodeProc) error {
	var diags source.Diagnostics
	for _, p := range procs {
		function, found := c.declared[p.Name]
		switch {
		case !found:
			diags.Add(code.CodeBody, p.Pos, "this procedure's body is code, and no Go file supplies it").
				Suggest("write %s, in a file beside the generated one or given to --go", p.Signature)
		case function != nil && c.differs(function.Type, p.Signature):
			diags.Add(code.CodeBody, p.Pos, "the Go function %s at %s has the wrong type for this procedure",
				p.Name, c.positions.Position(function.Pos())).Suggest("write %s", p.Signature)
		}
	}
	if len(diags) > 0 {
		return &compile.Rejection{Diagnostics: diags}
	}
	return nil
}

// differs compares a function with a signature. One that uses the user's own types, which may be
// aliases, is left to the Go compiler.
func (c *userCode) differs(function *ast.FuncType, signature string) bool {
	file, err := parser.ParseFile(token.NewFileSet(), "", "package p\n"+signature, parser.SkipObjectResolution)
	if err != nil || function.TypeParams != nil {
		return false
	}
	got := typeText(function)
	return !mentionsAny([]byte(got), slices.Collect(maps.Keys(c.declared))) &&
		got != typeText(file.Decls[0].(*ast.FuncDecl).Type)
}

var qualifier = regexp.MustCompile(`\w+\.\b`)

// typeText spells a type without parameter names or package names.
func typeText(t ast.Expr) string {
	function, ok := ast.Unparen(t).(*ast.FuncType)
	if !ok {
		return strings.ReplaceAll(qualifier.ReplaceAllString(types.ExprString(t), ""), "interface{}", "any")
	}
	list := func(fields *ast.FieldList) string {
		var each []string
		if fields != nil {
			for _, field := range fields.List {
				each = append(each, slices.Repeat([]string{typeText(field.Type)}, max(1, len(field.Names)))...)
			}
		}
		return "(" + strings.Join(each, ", ") + ")"
	}
	return "func" + list(function.Params) + list(function.Results)
}

// declaredBy lists the package-level names of a declaration. A method has none.
func declaredBy(decl ast.Decl) []string {
	var names []string
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		if decl.Recv == nil {
			names = append(names, decl.Name.Name)
		}
	case *ast.GenDecl:
		for _, spec := range decl.Specs {
			switch spec := spec.(type) {
			case *ast.TypeSpec:
				names = append(names, spec.Name.Name)
			case *ast.ValueSpec:
				for _, name := range spec.Names {
					names = append(names, name.Name)
				}
			}
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "_" })
}

// importsOf maps the names by which a file knows its imports to their paths.
func importsOf(file *ast.File) map[string]string {
	imports := map[string]string{}
	for _, spec := range file.Imports {
		importPath, _ := strconv.Unquote(spec.Path.Value)
		name := path.Base(importPath)
		if spec.Name != nil {
			name = spec.Name.Name
		}
		if name != "_" && name != "." {
			imports[name] = importPath
		}
	}
	return imports
}

// mentionsAny reports whether one of names is an identifier in a piece of Go.
func mentionsAny(text []byte, names []string) bool {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), text, nil, 0)
	for len(names) > 0 {
		switch _, kind, word := s.Scan(); {
		case kind == token.EOF:
			return false
		case kind == token.IDENT && slices.Contains(names, word):
			return true
		}
	}
	return false
}
