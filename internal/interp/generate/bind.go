package main

import (
	"fmt"
	"go/types"
	"maps"
	"path"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

const runtimePath = "github.com/alg2go/alg2go/rt"

// An adapter is the generic function that calls the functions of rt with one form of signature.
type adapter struct {
	params           int
	variadic, result bool
}

// bindings writes a case for each row of package prim and each type that it can be given, and the adapters that they use.
func bindings() (string, error) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, runtimePath)
	if err != nil {
		return "", err
	}
	rt := loaded[0].Types
	imports, adapters := map[string]bool{}, map[string]adapter{}
	var cases []string
	for _, p := range prim.All() {
		if p.Compiled {
			continue
		}
		imports[fmt.Sprintf("%q\n", path.Join(runtimePath, p.Package))] = true
		a := adapter{len(p.Type.Params), p.Type.Variadic, p.Type.Elem != ir.Void}
		if p.Env {
			a.params++
		}
		name := prim.FullName(p)
		if p.Constant {
			cases = append(cases, fmt.Sprintf("case %q: return fixedValue(%s(%s))\n", name, p.Type.Elem, goName(p, name, "")))
			continue
		}
		adapters[a.name()] = a
		for key, argument := range instances(rt, p, name) {
			cases = append(cases, fmt.Sprintf("case %q: return %s(c, %s)\n", name+key, a.name(), goName(p, name, argument)))
		}
	}
	slices.Sort(cases)
	text := fmt.Sprintf("import (\n%s)\n\n// bind compiles a call of the function of rt that has a name, or returns nil.\n", strings.Join(slices.Sorted(maps.Keys(imports)), ""))
	text += fmt.Sprintf("func bind(c primCall, name string) code {\nswitch name {\n%s}\nreturn nil\n}\n", strings.Join(cases, ""))
	for _, name := range slices.Sorted(maps.Keys(adapters)) {
		text += adapters[name].text()
	}
	return text, nil
}

// instances gives the type arguments of a function as Go spells them, under the names of their classes.
func instances(rt *types.Package, p *ir.Prim, name string) map[string]string {
	declared, _, _ := strings.Cut(name, ".")
	o := rt.Scope().Lookup(declared)
	if o == nil || p.Package != "" {
		return map[string]string{"": ""}
	}
	generic, _ := o.Type().(interface{ TypeParams() *types.TypeParamList })
	if generic == nil || generic.TypeParams().Len() == 0 {
		return map[string]string{"": ""}
	}
	constraint, found := generic.TypeParams().At(0).Constraint().Underlying().(*types.Interface), map[string]string{}
	for _, kind := range []types.BasicKind{types.Int64, types.Float64, types.Bool, types.String} {
		if t := types.Typ[kind]; types.Satisfies(t, constraint) {
			found["["+t.Name()+"]"] = "[" + t.Name() + "]"
		}
	}
	if constraint.Empty() {
		found["[Value]"], found["[Pointer]"], found["[]"] = "[rt.Value]", "[word]", "[void]"
	}
	return found
}

func goName(p *ir.Prim, name, typeArgument string) string {
	qualifier, method, qualified := strings.Cut(name, ".")
	switch {
	case p.Package != "":
		return name
	case !qualified:
		return "rt." + name + typeArgument
	case qualifier == "Value":
		return "rt.Value." + method
	}
	return "(*rt." + qualifier + typeArgument + ")." + method
}

func (a adapter) name() string {
	return fmt.Sprint(map[bool]string{false: "do", true: "give"}[a.result], a.params, map[bool]string{true: "Variadic"}[a.variadic])
}

// text evaluates the arguments before it notes the call, since a fault in one of them is not inside it.
func (a adapter) text() string {
	var typeParams, params, args []string
	var compile, evaluate string
	for i := range a.params {
		t, value, compiler := string(rune('A'+i)), fmt.Sprint("v", i), "argument"
		compile, evaluate = compile+fmt.Sprintf("x%d := ", i), evaluate+fmt.Sprintf("%s := x%d()\n", value, i)
		typeParams, params, args = append(typeParams, t), append(params, t), append(args, value)
		if a.variadic && i == a.params-1 {
			compiler, params[i], args[i] = "remaining", "..."+t, value+"..."
		}
		compile += fmt.Sprintf("%s[%s](c, %d)\n", compiler, t, i)
	}
	declared, result, assign, value := "", "void", "", "void{}"
	if a.result {
		typeParams, declared, result, assign, value = append(typeParams, "R"), "R", "R", "result := ", "result"
	}
	generic := ""
	if typeParams != nil {
		generic = "[" + strings.Join(typeParams, ", ") + " any]"
	}
	return fmt.Sprintf("\nfunc %s%s(c primCall, f func(%s) %s) code {\nm, at := c.m, c.at\n%sreturn func() %s {\n%sdepth := m.enter(at)\n%sf(%s)\nm.leave(depth)\nreturn %s\n}\n}\n",
		a.name(), generic, strings.Join(params, ", "), declared, compile, result, evaluate, assign, strings.Join(args, ", "), value)
}
