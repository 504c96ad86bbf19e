package dialect

import (
	"fmt"
	"go/types"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// goSignature is what the generated code expects of a standard procedure's function.
func goSignature(o *ast.Object) string {
	goType := map[ast.Type]string{ast.Integer: "int64", ast.Real: "float64", ast.Boolean: "bool", ast.String: "string", ast.Any: "any"}
	b, formals, result := o.Proc.Builtin, o.Proc.Formals, goType[o.Type]
	if b.Reads {
		formals, result = formals[:len(formals)-1], goType[formals[len(formals)-1].Type]
	}
	var params []string
	if b.Env && b.Package != "" {
		params = append(params, "*Env")
	}
	for _, f := range formals {
		params = append(params, map[bool]string{true: "*"}[f.Mode == ast.ByRef]+goType[f.Type])
	}
	if b.Items {
		params = append(params, "[]any")
	}
	return fmt.Sprint(params, result)
}

func signatureText(f types.Object) string {
	signature := f.Type().(*types.Signature)
	var params []string
	for v := range signature.Params().Variables() {
		params = append(params, types.TypeString(v.Type(), func(*types.Package) string { return "" }))
	}
	return fmt.Sprint(params, strings.Trim(signature.Results().String(), "()"))
}

func TestEveryProcedureIsInTheRuntime(t *testing.T) {
	const root = "github.com/alg2go/alg2go/rt"
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, root+"/...")
	if err != nil {
		t.Fatal(err)
	}
	scopes := map[string]*types.Scope{}
	for _, p := range loaded {
		scopes[strings.Trim(strings.TrimPrefix(p.PkgPath, root), "/")] = p.Types.Scope()
	}
	for _, d := range All() {
		for _, p := range d.Procedures() {
			o := p.Declare()
			b := o.Proc.Builtin
			if b.Method {
				continue
			}
			f := scopes[b.Package].Lookup(b.Go)
			if b.Env && b.Package == "" {
				f, _, _ = types.LookupFieldOrMethod(scopes[""].Lookup("Env").Type(), true, nil, b.Go)
			}
			if f == nil {
				t.Errorf("%s: %s names %s, which does not exist", d.Name, p.Heading, p.Go)
			} else if got, want := signatureText(f), goSignature(o); got != want {
				t.Errorf("%s: %s is %s, but %s needs %s", d.Name, p.Go, got, p.Heading, want)
			}
		}
	}
}

func TestNamesAndRanksAreDistinct(t *testing.T) {
	for i, d := range All() {
		if Named(d.Name) != d || slices.IndexFunc(All(), func(other *Dialect) bool { return other.Rank == d.Rank }) != i {
			t.Errorf("%s shares its name or its rank", d.Name)
		}
	}
}
