package lower

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// exitMakers supply the actuals for the formals that Go has nothing to give for. A jump to one is an error there.
var exitMakers = map[ast.Kind]*ir.Prim{ast.Label: prim.Exit, ast.Switch: prim.Exits}

// export lowers the entry through which Go calls a procedure. It checks what Go may get wrong.
func (l *lowerer) export(entry *ast.Proc) *ir.Func {
	proc := entry.Object.Proc
	fn := &ir.Func{Name: proc.Object.Name, Pos: proc.Object.Pos, Result: scalarTypes[proc.Object.Type], Doc: doc(proc), Export: &ir.Export{}}
	if body, ok := proc.Body.(*ast.Block); ok && len(body.Decls)+len(body.Stmts) > 0 {
		fn.Doc = append(fn.Doc, append(append([]ast.Stmt(nil), body.Decls...), body.Stmts...)[0].Leading().Comments...)
	}
	fn.Body = l.collect(func() {
		for _, f := range entry.Formals {
			b := &binding{}
			if l.bindings[f] = b; f.IsFormal() {
				b.form, b.v = l.info.Form(f), l.param(f, false)
			} else {
				b.v = &ir.Var{Name: f.Name, Type: l.goType(f)}
			}
			if exit, leadsOut := exitMakers[f.Kind]; leadsOut {
				l.emit(ir.Decl(b.v, ir.Apply(exit, ir.Const(f.Name))))
				continue
			}
			fn.Params = append(fn.Params, b.v)
			switch name, t := ir.Const(f.Name), b.v.Type; t.Kind {
			case ir.KindArray:
				b.v.Reassigned = true
				l.emit(ir.Assign(ir.Load(b.v), ir.Apply(prim.Given, name, ir.Load(b.v)).At(l.site(fn.Pos))))
			case ir.KindPtr, ir.KindFunc:
				isNil := ir.Expr(ir.OpEqual, ir.Bool, ir.Load(b.v), ir.Zero(t))
				l.emit(ir.Do(ir.Apply(prim.NotNil, name, isNil).At(l.site(fn.Pos))))
			}
		}
		l.emit(returning(l.call(entry.Body.(*ast.CallStmt).Call), fn.Result)...)
	})
	return fn
}
