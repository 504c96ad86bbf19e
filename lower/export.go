package lower

import (
	"slices"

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
	fn.Doc = slices.Concat(fn.Doc, openingComments(proc), l.describe(proc))
	site := l.site(fn.Pos)
	fn.Body = l.collect(func() {
		for _, f := range entry.Formals {
			b := &binding{}
			l.bindings[f] = b
			if f.IsFormal() {
				b.form, b.v = l.info.Form(f), l.param(f, false)
			} else {
				b.v = &ir.Var{Name: f.Name, Type: l.goType(f)}
			}
			if exit, leadsOut := exitMakers[f.Kind]; leadsOut {
				l.emit(ir.Decl(b.v, ir.Apply(exit, ir.Const(f.Name))))
				continue
			}
			fn.Params = append(fn.Params, b.v)
			l.checkGiven(f, b.v, site)
			if f.IsFormal() && f.Kind != ast.Array && l.info.AssignedItself(f) {
				fn.Export.Assigned = append(fn.Export.Assigned, b.v)
			}
		}
		l.returnToGo(fn, l.call(entry.Body.(*ast.CallStmt).Call), site)
	})
	return fn
}

func (l *lowerer) checkGiven(f *ast.Object, v *ir.Var, site *ir.Site) {
	check := func(p *ir.Prim, x *ir.Node) {
		l.emit(ir.Do(ir.Apply(p, ir.Const(f.Name), x).At(site)))
	}
	switch t := v.Type; t.Kind {
	case ir.KindArray:
		v.Reassigned = true
		given := prim.Viewed
		if l.program.Indirect {
			given = prim.Given
		}
		l.emit(ir.Assign(ir.Load(v), ir.Apply(given, ir.Const(f.Name), ir.Load(v)).At(site)))
	case ir.KindReal:
		check(prim.NotNaN, ir.Load(v))
	case ir.KindPtr, ir.KindFunc:
		check(prim.NotNil, ir.Expr(ir.OpEqual, ir.Bool, ir.Load(v), ir.Zero(t)))
		if t.IsThunk() && l.info.AssignedItself(f) {
			check(prim.Assignable, ir.Load(v))
		}
	}
}

// returnToGo makes the call, and lets no overflow out through its value or the variables that it assigns.
func (l *lowerer) returnToGo(fn *ir.Func, call *ir.Node, site *ir.Site) {
	finite := func(x *ir.Node) *ir.Node { return ir.Apply(prim.Finite, x).At(site) }
	var after []*ir.Node
	for _, v := range fn.Export.Assigned {
		switch pointer := ir.Of(ir.KindPtr, ir.Real); {
		case v.Type.Equal(pointer):
			after = append(after, ir.Do(finite(ir.Deref(ir.Load(v)))))
		case v.Type.Equal(ir.FuncOf(pointer)):
			after = append(after, ir.Do(ir.Apply(prim.FiniteVar, ir.Load(v)).At(site)))
		}
	}
	if fn.Result == ir.Void {
		l.emit(append(ir.List(ir.Do(call)), after...)...)
		return
	}
	if fn.Result == ir.Real {
		call = finite(call)
	}
	if after != nil {
		call = l.hold("result", call)()
	}
	l.emit(append(after, ir.Stmt(ir.OpReturn, call))...)
}

// describe gives what the listing that declares a procedure says of it.
func (l *lowerer) describe(proc *ast.Proc) []string {
	var formals []string
	for _, f := range proc.Formals {
		formals = append(formals, f.Name)
	}
	return l.manuals.Describe(proc.Object.Pos, proc.Object.Name, formals)
}

// openingComments gives the comments with which the body of a procedure starts.
func openingComments(proc *ast.Proc) []string {
	body, ok := proc.Body.(*ast.Block)
	if !ok || len(body.Decls)+len(body.Stmts) == 0 {
		return nil
	}
	return slices.Concat(body.Decls, body.Stmts)[0].Leading().Comments
}
