package lower

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// With Options.Trace the translation is the usual one, with calls of rt/trace added.
// Procedures from libraries are not traced.

func (l *lowerer) traces() bool {
	for p := l.proc; p != nil; p = p.Object.Owner {
		if p.Linked {
			return false
		}
	}
	return l.tracing
}

func hook(p *ir.Prim, args ...*ir.Node) *ir.Node { return ir.Do(ir.Apply(p, args...)) }

func (l *lowerer) traceEntry() {
	if l.traces() {
		b := l.bindings[l.proc.Object]
		b.frame = ir.Temp("frame", ir.Int)
		l.emit(ir.Decl(b.frame, ir.Apply(prim.TraceCall, ir.Const(l.proc.Object.Name))))
		l.emit(hook(prim.TraceWithin, l.frameOf(l.proc.Object.Owner)))
	} else if l.tracing {
		l.emit(hook(prim.TraceUntraced))
	}
}

// frameOf gives the number of the activation of proc that is in scope.
func (l *lowerer) frameOf(proc *ast.Proc) *ir.Node {
	if proc == nil {
		return ir.IntConst(0)
	}
	return ir.Load(l.bindings[proc.Object].frame)
}

func (l *lowerer) traceFrame(event *ir.Prim) {
	if l.traces() {
		l.emit(hook(event, l.frameOf(l.proc)))
	}
}

func (l *lowerer) traceStatement(s ast.Stmt) {
	if !l.traces() {
		return
	}
	start := s.Position()
	switch s := s.(type) {
	case *ast.Labeled, *ast.Dummy:
	case *ast.Block:
		// A block of an exercise may start with its first statement, which must still be inside it.
		from := start.Offset
		if len(s.Stmts) > 0 && s.Stmts[0].Position() == start {
			from--
		}
		if s.Decls != nil {
			l.emit(hook(prim.TraceBlock, ir.IntConst(start.Line()), ir.IntConst(from), ir.IntConst(s.Close.Offset)))
		}
	default:
		l.emit(hook(prim.TraceAt, ir.IntConst(start.Line()), ir.IntConst(start.Offset)))
	}
}

// traceOutside follows a label or a block. The next statement would end the blocks that have been left too
// late, if the step of a for statement comes first.
func (l *lowerer) traceOutside(s ast.Stmt) {
	// The outermost block stays for the last picture.
	if l.traces() && s != l.program.Main && (l.proc == nil || s != l.proc.Body) {
		l.emit(hook(prim.TraceOutside, ir.IntConst(s.Position().Offset)))
	}
}

// located gives a hook the cell of a variable. A Go pointer is such a cell itself only if it is the program's own.
func located(v *ir.Var, direct bool) *ir.Node {
	if v.Type.IsScalar() || direct && v.Type.Kind == ir.KindPtr {
		return ir.Addr(v)
	}
	return ir.Load(v)
}

func (l *lowerer) traceDeclare(name string, v *ir.Var) {
	if l.traces() {
		l.emit(hook(prim.TraceDeclare, ir.Const(name), located(v, true)))
	}
}

// watch lets a tool read the variable after the run, traced or not.
func (l *lowerer) watch(o *ast.Object, v *ir.Var) {
	if name, watched := l.program.Watched[o]; watched && !o.Type.IsPointer() {
		l.emit(hook(prim.TraceWatch, ir.Const(name), located(v, true)))
	}
}

func (l *lowerer) traceBind(f *ast.Object, param *ir.Var) {
	if !l.traces() {
		return
	}
	l.emit(hook(prim.TraceBind, ir.Const(f.Name), ir.Const(l.info.Mode(f).String()), located(l.bindings[f].v, l.bindings[f].form == flow.Direct)))
	if l.info.Mode(f).CopiesBack() {
		l.emit(hook(prim.TraceCopiesTo, ir.Const(f.Name), ir.Load(param)))
	}
}

// traceStore follows an assignment to a pinned place. One in an adapter has no site, and gets the line 0.
func (l *lowerer) traceStore(p *place) {
	line, location := 0, p.locate()
	if p.form != flow.Tagged {
		location = l.address(p)
	}
	if p.site != nil {
		line = p.site.Line
	}
	l.emit(hook(prim.TraceStore, ir.IntConst(line), location))
}

func positionArgs(e ast.Node) []*ir.Node {
	return ir.List(ir.IntConst(e.Position().Line()), ir.IntConst(e.Position().Column()))
}

func (l *lowerer) tracePasses(e *ast.Call, formals []*ast.Object) {
	if !l.traces() || !e.Pos.IsValid() {
		return
	}
	l.emit(hook(prim.TracePrepare, ir.IntConst(e.Pos.Line())))
	for _, a := range e.Args {
		name := formals[a.Index].Name
		if e.Name.Object.IsFormal() {
			name = ""
		}
		l.emit(hook(prim.TracePass, append(ir.List(ir.Const(name), ir.Const(printer.AsWritten(l.program, a.Value))), positionArgs(a.Value)...)...))
		l.traceOrigin(a.Value)
	}
}

// traceOrigin says which activation an actual belongs to: for a bare formal, procedure, label or switch the
// one that has the name, and otherwise the one that makes the call.
func (l *lowerer) traceOrigin(actual ast.Expr) {
	home, formal := l.proc, ""
	if id, bare := actual.(*ast.Ident); bare {
		switch o := id.Object; {
		case o.IsFormal():
			home, formal = o.Owner, o.Name
		case o.Kind == ast.Procedure, o.Kind == ast.Label, o.Kind == ast.Switch:
			home = o.Owner
		}
	}
	l.emit(hook(prim.TraceOrigin, l.frameOf(home), ir.Const(formal)))
}

func (l *lowerer) traceEvaluate(actual ast.Expr, x *ir.Node) *ir.Node {
	if !l.traces() || !actual.Position().IsValid() {
		return x
	}
	t := ir.Temp("actual", x.Type)
	return ir.Seq(ir.List(hook(prim.TraceEvaluate, positionArgs(actual)...), ir.Decl(t, x), hook(prim.TraceEvaluated)), ir.Load(t))
}

// traceForce marks x as something that a look at a thunk must not run.
func (l *lowerer) traceForce(x *ir.Node) *ir.Node {
	if !l.tracing {
		return x
	}
	return ir.Seq(ir.List(hook(prim.TraceEffect)), x)
}

// traceUse reports the location that x, the call of a formal's thunk or the use of a need formal, gives.
func (l *lowerer) traceUse(o *ast.Object, at ast.Node, x *ir.Node) *ir.Node {
	if !l.traces() || !at.Position().IsValid() || o.Inherited {
		return x
	}
	t := ir.Temp("location", x.Type)
	use := hook(prim.TraceUse, l.frameOf(o.Owner), ir.Const(o.Name), ir.IntConst(at.Position().Line()), ir.Load(t))
	return ir.Seq(ir.List(ir.Decl(t, x), use), ir.Load(t))
}
