package plain

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A helperKey tells apart the functions that stand for updates.
type helperKey struct {
	op      token.Kind
	postfix bool
	typ     ast.Type
}

// update gives the call of a function that does as an update does. It declares that before the program.
func (r *rewriter) update(u *ast.Update) *ast.Call {
	key := helperKey{u.Op, u.Postfix, r.program.Info.TypeOf(u)}
	if r.helpers[key] == nil {
		r.helpers[key] = r.helper(key)
		r.program.Procs = append(r.program.Procs, r.helpers[key])
	}
	return &ast.Call{At: u.At, Name: ident(r.helpers[key].Object), Args: []*ast.Actual{{Value: u.Target}, {Value: u.Value, Index: 1}}}
}

// helper locates v once, and evaluates e after it has read v.
func (r *rewriter) helper(key helperKey) *ast.Proc {
	name := map[token.Kind]string{token.Assign: "assign", token.Plus: "add", token.Minus: "subtract", token.Times: "multiply"}[key.op]
	if key.postfix {
		name = "post" + name
	}
	start := r.program.File.At(0)
	formal := func(name string, param ast.Param) *ast.Object {
		param.SpecPos = r.program.File.At(1)
		return &ast.Object{Name: name, Shape: ast.Shape{Type: key.typ}, Param: &param}
	}
	v, e := formal("v", ast.Param{Mode: ast.ByRef, ModePos: start}), formal("e", ast.Param{})
	proc := &ast.Proc{Object: r.invent(name, ast.Shape{Kind: ast.Procedure, Type: key.typ}), Formals: []*ast.Object{v, e}}
	proc.Object.Proc = proc
	var value ast.Expr = ident(e)
	if key.op != token.Assign {
		value = &ast.Binary{Op: key.op, X: ident(v), Y: value}
	}
	proc.Body = &ast.Assign{Left: []ast.Expr{ident(proc.Object), ident(v)}, Value: value}
	if key.postfix {
		proc.Body = sequence(assign(ident(proc.Object), ident(v)), assign(ident(v), value))
	}
	return proc
}
