// Package gocaller writes the block of a random library in Go, as a user of its package would.
//
// It takes nothing from lower or gen: it knows only the little Algol that randprog writes there, and it
// fits each actual to the Go type that the package asks for.
package gocaller

import (
	_ "embed"
	"fmt"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Support is a file of package main that every caller needs.
//
//go:embed testdata/support.go
var Support []byte

var (
	goTypes   = map[ast.Type]string{ast.Integer: "int64", ast.Real: "float64", ast.Boolean: "bool", ast.String: "string"}
	operators = map[token.Kind]string{token.Plus: "+", token.Minus: "-", token.Greater: ">"}
)

type writer struct {
	strings.Builder
	program *ast.Program
	pkg     *types.Package
	suffix  string
	// bounds holds the literal bounds of the caller's arrays, whose lower ones are 0.
	bounds map[*ast.Object][]int64
}

// unsupported is the panic for Algol that a caller cannot have, such as a shrunk program's.
type unsupported struct{ what any }

// Write gives a file of package main whose function "main"+suffix does what the program's block does.
// The program's other procedures are those of pkg, whose names have got the same suffix.
func Write(program *ast.Program, pkg *types.Package, suffix string) (_ []byte, err error) {
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case unsupported:
			err = fmt.Errorf("the caller cannot have %T %[1]v", problem.what)
		default:
			panic(problem)
		}
	}()
	w := &writer{program: program, pkg: pkg, suffix: suffix, bounds: map[*ast.Object][]int64{}}
	block := as[*ast.Block](program.Main)
	w.linef("package main\nimport \"algol/rt\"\nvar _ rt.Value\nfunc main%s() {", suffix)
	for _, d := range block.Decls {
		w.declare(d)
	}
	for _, d := range block.Decls {
		if proc, ok := d.(*ast.Proc); ok {
			w.define(proc)
		}
	}
	w.linef("attempt(func() {")
	for _, s := range block.Stmts {
		if _, ok := s.(*ast.Labeled); ok {
			w.linef("})\nattempt(func() {")
		} else {
			w.statement(s)
		}
	}
	w.linef("})\n}")
	return []byte(w.String()), nil
}

func as[T any](x any) T {
	t, ok := x.(T)
	if !ok {
		panic(unsupported{x})
	}
	return t
}

func (w *writer) linef(format string, args ...any) { fmt.Fprintf(&w.Builder, format+"\n", args...) }

func (w *writer) variable(name, goType string) { w.linef("var %s %s; _ = %[1]s", name, goType) }

func (w *writer) declare(d ast.Decl) {
	switch d := d.(type) {
	case *ast.VarDecl:
		for _, o := range d.Objects {
			w.variable(o.Name, goTypes[o.Type])
		}
	case *ast.ArrayDecl:
		for _, segment := range d.Segments {
			o, size := segment.Objects[0], int64(1)
			for _, b := range segment.Bounds {
				upper := as[*ast.IntLit](b.Upper).Value
				w.bounds[o], size = append(w.bounds[o], upper), size*(upper+1)
			}
			w.variable(o.Name, fmt.Sprintf("[%d]%s", size, goTypes[o.Type]))
		}
	default:
		proc := as[*ast.Proc](d)
		w.variable(proc.Object.Name, heading(proc))
	}
}

func heading(proc *ast.Proc) string {
	var list []string
	for _, f := range proc.Formals {
		if f.Mode == ast.ByRef {
			list = append(list, f.Name+" *"+goTypes[f.Type])
		} else {
			list = append(list, f.Name+" "+goTypes[f.Type])
		}
	}
	if proc.Object.Type == ast.Void {
		return "func(" + strings.Join(list, ", ") + ")"
	}
	return "func(" + strings.Join(list, ", ") + ") (result " + goTypes[proc.Object.Type] + ")"
}

func (w *writer) define(proc *ast.Proc) {
	w.linef("%s = %s {", proc.Object.Name, heading(proc))
	w.statement(proc.Body)
	w.linef("return\n}")
}

func (w *writer) statement(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.Dummy:
	case *ast.Block:
		for _, inner := range s.Stmts {
			w.statement(inner)
		}
	case *ast.If:
		w.linef("if %s {", w.value(s.Cond))
		w.statement(s.Then)
		w.linef("}")
	case *ast.Assign:
		if left := s.Left[0]; ast.Named(left).Kind == ast.Procedure {
			w.linef("result = %s(%s)", goTypes[ast.Named(left).Type], w.value(s.Value))
		} else {
			w.linef("*%s = %s(%s)", w.address(left), goTypes[ast.Named(left).Type], w.value(s.Value))
		}
	default:
		w.linef("%s", w.call(as[*ast.CallStmt](s).Call))
	}
}

func (w *writer) value(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.IntLit:
		return fmt.Sprintf("load(fresh[int64](%d))", e.Value)
	case *ast.RealLit:
		return fmt.Sprintf("load(fresh[float64](%v))", e.Value)
	case *ast.BoolLit:
		return fmt.Sprint(e.Value)
	case *ast.StringLit:
		return strconv.Quote(e.Value)
	case *ast.Paren:
		return "(" + w.value(e.X) + ")"
	case *ast.Unary:
		return operators[e.Op] + w.value(e.X)
	case *ast.Binary:
		return w.value(e.X) + " " + operators[e.Op] + " " + w.value(e.Y)
	case *ast.Call:
		if e.Name.Name == "sign" {
			return "signum(" + w.value(e.Args[0].Value) + ")"
		}
		return w.call(e)
	case *ast.Ident:
		if e.Object.Kind == ast.Procedure {
			return e.Name + "()"
		}
	}
	return "load(" + w.address(e) + ")"
}

func isVariable(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Ident:
		return e.Object.Kind == ast.Simple
	case *ast.Index:
		return true
	}
	return false
}

func (w *writer) address(e ast.Expr) string {
	if element, ok := e.(*ast.Index); ok {
		offset := "0"
		for d, subscript := range element.Subscripts {
			offset = fmt.Sprintf("(%s)*%d + %s", offset, w.bounds[element.Name.Object][d]+1, w.value(subscript))
		}
		return fmt.Sprintf("&%s[%s]", element.Name.Name, offset)
	}
	name := as[*ast.Ident](e)
	if name.Object.IsFormal() && name.Object.Mode == ast.ByRef {
		return name.Name
	}
	return "&" + name.Name
}

// call calls the package. Actuals that are written alike get one Go value, so even their thunks alias,
// but each cell for an expression is its own.
func (w *writer) call(c *ast.Call) string {
	proc := c.Name.Object.Proc
	function := w.exported(proc)
	var setUp string
	var written, args []string
	for _, a := range c.Args {
		if f := proc.Formals[a.Index]; f.Kind != ast.Label {
			text := w.actual(a.Value, f, function.Signature().Params().At(len(args)).Type())
			same := slices.Index(written, text)
			if same < 0 || strings.HasPrefix(text, "fresh(") {
				same = len(written)
				setUp, written = setUp+fmt.Sprintf("actual%d := %s; ", same, text), append(written, text)
			}
			args = append(args, fmt.Sprint("actual", same))
		}
	}
	call := function.Name() + w.suffix + "(" + strings.Join(args, ", ") + ")"
	if proc.Object.Type == ast.Void {
		return fmt.Sprintf("func() { %scheck(%s) }()", setUp, call)
	}
	return fmt.Sprintf("func() %s { %sreturn checked(%s) }()", goTypes[proc.Object.Type], setUp, call)
}

func (w *writer) exported(proc *ast.Proc) *types.Func {
	name := proc.Object.Name
	if !slices.Contains(w.program.Procs, proc) {
		panic(unsupported{"a call of " + name})
	}
	return as[*types.Func](w.pkg.Scope().Lookup(strings.ToUpper(name[:1]) + name[1:]))
}
