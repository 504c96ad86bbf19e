package emit

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
)

func unit(t *testing.T, text string) *compile.Unit {
	t.Helper()
	u, err := compile.Program(frontend.Input{Name: "p.alg", Data: []byte(text)}, compile.Options{})
	must(t, err)
	return u
}

func parse(t *testing.T, name string, text []byte) *ast.File {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.SkipObjectResolution)
	must(t, err)
	return file
}

func TestPackageHoldsJustTheRuntimeThatItImports(t *testing.T) {
	files, err := Package(unit(t, "comment alg2go: library x1; begin FIXT(2, 1, 7) end"), "p", "example.com/p")
	must(t, err)
	present, imported := map[string]bool{}, map[string]bool{"example.com/p": true}
	for name, text := range files {
		if present[path.Join("example.com/p", path.Dir(name))] = true; strings.HasSuffix(name, "_test.go") {
			t.Errorf("%s is copied", name)
		}
		for _, importPath := range importsOf(parse(t, name, text)) {
			if strings.Contains(importPath, ".") {
				imported[importPath] = true
			}
		}
	}
	for importPath := range imported {
		if !present[importPath] {
			t.Errorf("%s is imported, but missing", importPath)
		}
	}
	if !present["example.com/p/rt/numeral"] || len(present) != len(imported) {
		t.Errorf("the packages are %v, but %v are imported", present, imported)
	}
}

func TestPackageFileMeansNothingToGo(t *testing.T) {
	for name, want := range map[string]string{"roots": "roots.alg.go", "my_test": "my-test.alg.go", "_for_linux": "for-linux.alg.go"} {
		if got := PackageFile(name); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestCodeProceduresMustBeSupplied(t *testing.T) {
	u := unit(t, "begin real procedure half(x); value x; real x; code; outreal(1, half(1)) end")
	for declarations, want := range map[string]string{
		"func half(y float64) float64 { return y / 2 }":                "",
		"type real = float64\nfunc half(y real) real { return y / 2 }": "",
		"func half(y int64) float64 { return 0 }":                      "has the wrong type",
		"type T int\nfunc (T) half(y float64) float64 { return 0 }":    "no Go file supplies it",
	} {
		files, err := Module(u, UserFile{"mine.go", []byte("package main\n" + declarations)})
		got := ""
		if rejection, ok := errors.AsType[*compile.Rejection](err); ok {
			got, err = rejection.Diagnostics.Render(false), nil
		}
		if must(t, err); files[MainFile] == nil || !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s: got %q, want %q", declarations, got, want)
		}
	}
	if _, err := Module(u, UserFile{"mine.go", []byte("package other")}); err == nil || !strings.Contains(err.Error(), "is in package other") {
		t.Errorf("a file of another package gives %v", err)
	}
}

func declaredIn(t *testing.T, text []byte) (names []string) {
	t.Helper()
	for _, d := range parse(t, MainFile, text).Decls {
		names = append(names, declaredBy(d)...)
	}
	return names
}

func TestGeneratedNamesGiveWayToTheUsers(t *testing.T) {
	u := unit(t, "begin procedure helper; outinteger(1, 1); helper end")
	for user, kept := range map[string]bool{"func other() {}": true, "func helper() {}": false, `import helper "os"`: false} {
		files, err := Module(u, UserFile{"mine.go", []byte("package main\n" + user)})
		if must(t, err); slices.Contains(declaredIn(t, files[MainFile]), "helper") != kept {
			t.Errorf("beside %s:\n%s", user, files[MainFile])
		}
	}
}

func TestSingleFileTakesWhatItNeedsUnderOtherNames(t *testing.T) {
	text, err := SingleFile(unit(t, "begin integer i; procedure Add; i := i + 1; Add; outinteger(1, i) end"))
	must(t, err)
	names := slices.DeleteFunc(declaredIn(t, text), func(name string) bool { return name == "init" })
	if slices.Sort(names); len(slices.Compact(slices.Clone(names))) != len(names) {
		t.Errorf("a name is declared twice: %v", names)
	}
	if !slices.Contains(names, "Add") || slices.Contains(names, "CheatArray") || strings.Contains(string(text), RuntimePath) {
		t.Errorf("it must have rt.Add, but neither rt.CheatArray nor an import of rt: %v", names)
	}
}
