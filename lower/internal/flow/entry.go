package flow

import (
	"fmt"
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// entry makes the procedure through which Go calls an exported one. Its formals have fixed forms, and its
// body hands them on like any other actuals. In place of a procedure formal it has, where possible, a
// procedure with a heading of its own, which stands for the Go function.
func (in *Info) entry(proc *ast.Proc) *ast.Proc {
	entry := &ast.Proc{Remarks: proc.Remarks, HeadingComments: proc.HeadingComments}
	entry.Object = &ast.Object{Name: proc.Object.Name, Shape: proc.Object.Shape, Proc: proc}
	call := &ast.Call{Name: ast.NewIdent(ast.At{}, proc.Object)}
	for i, f := range proc.Formals {
		given := in.callback(f)
		if given == nil {
			given = in.pinnedFormal(f.Name, f.Shape, f.Mode)
			if f.Mode.CopiesBack() || f.Kind == ast.Array {
				given.Mode = ast.ByRef
			} else if f.Mode == ast.ByNeed {
				given.Mode = ast.ByName
			}
			if f.Type == ast.Byte {
				given.Shape = dynamic
			}
			if f.Kind == ast.Procedure {
				in.Class(given).Tagged = true
			}
		}
		entry.Formals = append(entry.Formals, given)
		call.Args = append(call.Args, &ast.Actual{Value: ast.NewIdent(ast.At{}, given), Index: i})
	}
	entry.Body = &ast.CallStmt{Call: call}
	return entry
}

func (in *Info) pinnedFormal(name string, shape ast.Shape, mode ast.Mode) *ast.Object {
	f := &ast.Object{Name: name, Shape: shape, Param: &ast.Param{Mode: mode}}
	in.addFormal(f, true)
	return f
}

// callback gives a procedure formal the heading that its signature or its calls show, or returns nil.
func (in *Info) callback(f *ast.Object) *ast.Object {
	if f.Kind != ast.Procedure {
		return nil
	}
	class := in.Class(f)
	heading := &ast.Proc{Code: true}
	for i := range class.params {
		name, shape, mode, ok := in.callbackFormal(f, class, i)
		if !ok {
			return nil
		}
		if slices.ContainsFunc(heading.Formals, func(o *ast.Object) bool { return o.Name == name }) || name == "" {
			name = fmt.Sprintf("arg%d", i+1)
		}
		heading.Formals = append(heading.Formals, in.pinnedFormal(name, shape, mode))
	}
	heading.Object = &ast.Object{Name: f.Name, Shape: f.Shape, Proc: heading}
	return heading.Object
}

// callbackFormal passes a number by value, but by reference if a procedure without a type always gets a variable.
func (in *Info) callbackFormal(f *ast.Object, class *Class, i int) (name string, shape ast.Shape, mode ast.Mode, ok bool) {
	if f.Proc != nil {
		if i >= len(f.Proc.Formals) {
			return "", shape, mode, false
		}
		stated := f.Proc.Formals[i]
		return stated.Name, stated.Shape, stated.Mode, stated.Kind != ast.Procedure
	}
	shape, variables := unknown, f.Type == ast.Void
	for _, call := range class.calls {
		if len(call.Args) != len(class.params) {
			return "", shape, mode, false
		}
		actual := call.Args[i].Value
		o, next := ast.Named(actual), in.specifiedShape(actual)
		variables = variables && o != nil && o.Kind <= ast.Array && (shape == unknown || shape == next)
		if o != nil && name == "" {
			name = o.Name
		}
		if shape != unknown {
			next = joinAlternatives(shape, next)
		}
		shape = next
	}
	switch {
	case shape.Kind == ast.Array:
		mode = ast.ByName
	case variables:
		mode = ast.ByRef
	default:
		mode = ast.ByValue
	}
	return name, shape, mode, shape.Kind <= ast.Array
}

// specifiedShape is the shape of an actual before any inference: unspecified formals count as dynamic.
func (in *Info) specifiedShape(actual ast.Expr) ast.Shape {
	in.facts = map[*ast.Object]*facts{}
	shape := in.ShapeOf(actual)
	if o := ast.Named(actual); shape == procedure && o.Proc != nil && o.Proc.Required() == 0 {
		shape = typed(o.Type)
	}
	if shape == unknown {
		return dynamic
	}
	return shape
}
