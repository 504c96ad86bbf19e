package frontend_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

func analyze(text string) (*frontend.Analysis, frontend.Diagnostics) {
	return frontend.Analyze(frontend.Input{Name: "test.alg", Data: []byte(text)}, frontend.Options{})
}

func TestTypesAreRecorded(t *testing.T) {
	for expression, want := range map[string]ast.Type{
		"i + 1": ast.Integer, "i / 1": ast.Real, "f": ast.Real, "a[i]": ast.Integer, "i < u": ast.Boolean,
		"u + 1": ast.Any, "u + 1.0": ast.Real, "(if i = 1 then i else f)": ast.Real,
	} {
		program, diags := analyze(`begin integer i; integer array a[1:2]; real procedure f; f := 1;
			procedure p(u); p(` + expression + `); end`)
		if !program.Info.Valid {
			t.Fatal(diags)
		}
		call := program.Main.(*ast.Block).Decls[3].(*ast.Proc).Body.(*ast.CallStmt).Call
		if got := program.Info.TypeOf(call.Args[0].Value); got != want {
			t.Errorf("%s is %s, want %s", expression, got, want)
		}
	}
}

func TestTreeWithErrorsIsKept(t *testing.T) {
	const text = "begin integer x;\nprocedure p(x); value x; real x; x := 1;\np(x := x);\n"
	for _, rest := range []string{"x := y end", "x := ; end", "begin x := "} {
		program, diags := analyze(text + rest)
		if diags.Errors() != 1 || program.Info.Valid {
			t.Fatalf("%q: valid is %v with:\n%s", rest, program.Info.Valid, diags)
		}
		var uses []string
		for _, use := range program.Uses() {
			if use.Start.Offset < len(text) {
				uses = append(uses, fmt.Sprintf("%s@%d", use.Text(), use.Object.Pos.Line()))
			}
		}
		if got, want := strings.Join(uses, " "), "x@1 p@2 x@2 x@2 x@2 x@2 x@2 p@2 x@1"; got != want {
			t.Errorf("%q: the uses are %s, want %s", rest, got, want)
		}
		for after, want := range map[string]ast.Type{"x := 1": ast.Real, "p(x := x)": ast.Integer} {
			if got := program.Info.ScopeAt(program.File.At(strings.Index(text, after))).Lookup("x").Type; got != want {
				t.Errorf("%q: at %s, x is %s, want %s", rest, after, got, want)
			}
		}
	}
}

func TestBadOptionsAreErrors(t *testing.T) {
	in := frontend.Input{Name: "test.alg", Data: []byte("begin end")}
	for _, opts := range []frontend.Options{{Dialect: "no"}, {Encoding: "no"}, {Report: "no"}, {Pass: "no"}, {Arrays: "no"}} {
		for _, read := range []func(frontend.Input, frontend.Options) (*frontend.Program, frontend.Diagnostics){frontend.Check, frontend.Parse} {
			if program, diags := read(in, opts); program != nil || !diags.Has(code.BadOption) {
				t.Errorf("%+v gives: %s", opts, diags)
			}
		}
		if analysis, diags := frontend.Analyze(in, opts); analysis != nil || !diags.Has(code.BadOption) {
			t.Errorf("%+v gives for an analysis: %s", opts, diags)
		}
		if _, _, diags := frontend.CheckPackage([]frontend.Input{in}, nil, opts); !diags.Has(code.BadOption) {
			t.Errorf("%+v gives for a package: %s", opts, diags)
		}
	}
	if _, _, diags := frontend.CheckPackage(nil, nil, frontend.Options{}); !diags.Has(code.BadOption) {
		t.Errorf("a package without files gives: %s", diags)
	}
}
