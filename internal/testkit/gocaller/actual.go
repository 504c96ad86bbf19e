package gocaller

import (
	"fmt"
	"go/types"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

func spell(t types.Type) string { return types.TypeString(t, (*types.Package).Name) }

func isTagged(t types.Type) bool { return spell(t) == "rt.Value" }

// actual gives the Go for the actual e of the formal f, whose parameter has the type t.
func (w *writer) actual(e ast.Expr, f *ast.Object, t types.Type) string {
	name, _ := e.(*ast.Ident)
	function, isFunction := t.Underlying().(*types.Signature)
	_, isPointer := t.(*types.Pointer)
	switch {
	case isFunction && !function.Variadic() && function.Results().Len() == 1 && isTagged(function.Results().At(0).Type()):
		return "func() rt.Value { return " + w.tagged(e) + " }"
	case f.Kind == ast.Procedure:
		return w.callback(as[*ast.Ident](e).Object.Proc, function)
	case name != nil && name.Object.Kind == ast.Array:
		return w.array(name.Object)
	case isFunction:
		return w.thunk(e, goTypes[f.Type])
	case isPointer && isVariable(e):
		return w.address(e)
	case isPointer:
		return "fresh(" + spell(t)[1:] + "(" + w.value(e) + "))"
	}
	return spell(t) + "(" + w.value(e) + ")"
}

func (w *writer) array(o *ast.Object) string {
	switch upper := w.bounds[o]; len(upper) {
	case 1:
		return "rt.Vector(" + o.Name + "[:], 0)"
	case 2:
		return fmt.Sprintf("rt.Matrix(%s[:], %d, %d, 0)", o.Name, upper[0]+1, upper[1]+1)
	}
	panic(unsupported{o})
}

func (w *writer) thunk(e ast.Expr, goType string) string {
	switch e.(type) {
	case *ast.IntLit, *ast.RealLit, *ast.BoolLit, *ast.StringLit:
		return fmt.Sprintf("rt.Const(%s(%s))", goType, w.value(e))
	case *ast.Index:
		return fmt.Sprintf("func() *%s { return %s }", goType, w.address(e))
	}
	if isVariable(e) {
		return "rt.Var(" + w.address(e) + ")"
	}
	return fmt.Sprintf("rt.Func(func() %s { return %[1]s(%s) })", goType, w.value(e))
}

// tagged gives the rt.Value for an unspecified formal.
func (w *writer) tagged(e ast.Expr) string {
	if isVariable(e) {
		return "rt.Variable(" + w.address(e) + ")"
	}
	name, ok := e.(*ast.Ident)
	switch {
	case !ok:
		return "tagged(" + w.value(e) + ")"
	case name.Object.Kind == ast.Array:
		return "rt.ArrayValue(" + w.array(name.Object) + ")"
	case name.Object.Kind == ast.Label:
		return `rt.LabelValue(rt.Exit("out"))`
	}
	return "rt.ProcValue(" + taggedCallback(name.Object.Proc) + ")"
}

func taggedCallback(proc *ast.Proc) string {
	var args []string
	for i, f := range proc.Formals {
		if f.Mode == ast.ByRef {
			args = append(args, fmt.Sprintf("rt.Cell[%s](rt.Locate(args[%d]()))", goTypes[f.Type], i))
		} else {
			args = append(args, fmt.Sprintf("untagged[%s](args[%d])", goTypes[f.Type], i))
		}
	}
	call := proc.Object.Name + "(" + strings.Join(args, ", ") + ")"
	if proc.Object.Type == ast.Void {
		return "func(args ...rt.Thunk) rt.Value { " + call + "; return rt.Value{} }"
	}
	return "func(args ...rt.Thunk) rt.Value { return tagged(" + call + ") }"
}

// callback fits one of the caller's procedures to the function that the package asks for.
func (w *writer) callback(proc *ast.Proc, wanted *types.Signature) string {
	if wanted.Variadic() {
		return taggedCallback(proc)
	}
	var params, args []string
	for i := range wanted.Params().Len() {
		t, name := wanted.Params().At(i).Type(), fmt.Sprint("arg", i)
		params = append(params, name+" "+spell(t))
		if _, isPointer := t.(*types.Pointer); isPointer && i < len(proc.Formals) && proc.Formals[i].Mode != ast.ByRef {
			name = "*" + name
		}
		args = append(args, name)
	}
	body := proc.Object.Name + "(" + strings.Join(args, ", ") + ")"
	if len(args) != len(proc.Formals) {
		// Only calls show the parameters of a formal.
		body = `panic("a formal without calls is called")`
	} else if proc.Object.Type != ast.Void {
		body = "return " + body
	}
	return fmt.Sprintf("func(%s) %s { %s }", strings.Join(params, ", "), goTypes[proc.Object.Type], body)
}
