package prim

import (
	"go/types"
	"path"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
)

// parameterName matches the name before a parameter's type, in a signature as go/types prints it.
var parameterName = regexp.MustCompile(`(\(|, )\w+ `)

// spelling gives the type of a function or a constant as a row has it.
func spelling(o types.Object) string {
	text := types.TypeString(types.Default(o.Type()), func(*types.Package) string { return "" })
	if _, isFunc := o.(*types.Func); isFunc {
		return parameterName.ReplaceAllString(text[strings.Index(text, "("):], "$1")
	}
	if text == "int" {
		return "int64"
	}
	return text
}

func TestEveryRowIsAsTheRuntimeDeclaresIt(t *testing.T) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, "github.com/alg2go/alg2go/rt/...")
	if err != nil {
		t.Fatal(err)
	}
	byName := map[string]*types.Package{}
	for _, p := range loaded {
		byName[path.Base(p.PkgPath)] = p.Types
	}
	rt, seen := byName["rt"], map[string]bool{}
	for _, r := range table {
		var o types.Object
		switch qualifier, _, qualified := strings.Cut(r.name, "."); {
		case !qualified:
			o = rt.Scope().Lookup(r.Name)
		case r.Package == "":
			o, _, _ = types.LookupFieldOrMethod(rt.Scope().Lookup(qualifier).Type(), true, rt, r.Name)
		case byName[r.Package] != nil:
			o = byName[r.Package].Scope().Lookup(r.Name)
		}
		switch {
		case seen[r.name]:
			t.Errorf("%s has two rows", r.name)
		case o == nil:
			t.Errorf("rt has no %s", r.name)
		case spelling(o) != r.signature:
			t.Errorf("%s is %s in rt, but %s in its row", r.name, spelling(o), r.signature)
		}
		seen[r.name] = true
	}
}

// typeFor gives the type that the calls of a standard procedure need its function to have.
func typeFor(proc *ast.Proc) *ir.Type {
	scalars := map[ast.Type]*ir.Type{
		ast.Void: ir.Void, ast.Integer: ir.Int, ast.Real: ir.Real, ast.Boolean: ir.Bool, ast.String: ir.String, ast.Any: ir.Anything,
	}
	t := ir.FuncOf(scalars[proc.Object.Type])
	for i, f := range proc.Formals {
		switch {
		case proc.Builtin.Reads && i == len(proc.Formals)-1:
			t.Elem = scalars[f.Type]
		case proc.Builtin.Method && i == 0:
			t.Params = append(t.Params, receivers["Array"])
		case f.Mode == ast.ByRef:
			t.Params = append(t.Params, ir.Of(ir.KindPtr, scalars[f.Type]))
		default:
			t.Params = append(t.Params, scalars[f.Type])
		}
	}
	if proc.Builtin.Items && !proc.Builtin.Reads {
		t.Params, t.Variadic = append(t.Params, ir.Of(ir.KindSlice, ir.Anything)), true
	}
	return t
}

func TestEveryStandardProcedureHasARowThatFits(t *testing.T) {
	for _, d := range dialect.All() {
		for _, procedure := range d.Procedures() {
			proc := procedure.Declare().Proc
			switch p := Standard(proc.Builtin.Package, proc.Builtin.Go); {
			case p == nil:
				t.Errorf("%s: %s names %s, which has no row", d.Name, procedure.Heading, procedure.Go)
			case !p.Type.Equal(typeFor(proc)) || p.Env != proc.Builtin.Env:
				t.Errorf("%s: the row of %s does not fit %s", d.Name, procedure.Go, procedure.Heading)
			case p.Env && p.Does&ir.UsesIO == 0:
				t.Errorf("%s takes the environment, but its row has no such effect", procedure.Go)
			}
		}
	}
}

func TestACallOfAGenericFunctionGetsItsType(t *testing.T) {
	reals := ir.ApplyAt(NewArray, ir.Real, ir.Const("a"))
	for want, call := range map[string]*ir.Node{
		"*Array[float64]": reals,
		"[]float64":       ir.Apply(Elements, reals),
		"*Lazy[bool]":     ir.Apply(Need, ir.Lambda(ir.Const(true))),
		"func() *string":  ir.Apply(Const, ir.Const("")),
	} {
		if got := call.Type.String(); got != want {
			t.Errorf("%s gives %s, want %s", FullName(call.Prim), got, want)
		}
	}
}
