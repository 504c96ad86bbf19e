package lower

import (
	"github.com/alg2go/alg2go/internal/ast"
	"github.com/alg2go/alg2go/internal/flow"
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/printer"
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

func (l *lowerer) hook(name string, args ...*ir.Node) *ir.Node {
	return ir.Do(hookCall(name, ir.Void, args...))
}

func hookCall(name string, result *ir.Type, args ...*ir.Node) *ir.Node {
	return ir.Apply(&ir.Prim{Package: "trace", Name: name, Env: true, Does: ir.UsesIO | ir.ReadsMemory}, result, args...)
}

func (l *lowerer) traceEntry() {
	if l.traces() {
		l.frame = ir.Temp("frame", ir.Int)
		l.emit(ir.Decl(l.frame, hookCall("Call", ir.Int, ir.Const(l.proc.Object.Name))))
	} else if l.tracing {
		l.emit(l.hook("Effect"))
	}
}

func (l *lowerer) traceFrame(hook string) {
	if !l.traces() {
		return
	}
	frame := ir.IntConst(0)
	if l.frame != nil {
		frame = ir.Load(l.frame)
	}
	l.emit(l.hook(hook, frame))
}

func (l *lowerer) traceStatement(s ast.Stmt) {
	switch s.(type) {
	case *ast.Block, *ast.Labeled, *ast.Dummy:
	default:
		if l.traces() {
			l.emit(l.hook("At", ir.IntConst(s.Position().Line())))
		}
	}
}

func located(v *ir.Var) *ir.Node {
	if v.Type.IsScalar() {
		return ir.Addr(v)
	}
	return ir.Load(v)
}

func (l *lowerer) traceDeclare(name string, v *ir.Var) {
	if l.traces() {
		l.emit(l.hook("Declare", ir.Const(name), located(v)))
	}
}

func (l *lowerer) traceBind(f *ast.Object) {
	if l.traces() {
		l.emit(l.hook("Bind", ir.Const(f.Name), ir.Const(l.info.Mode(f).String()), located(l.bindings[f].v)))
	}
}

func (l *lowerer) traceLocation(p *place) *ir.Node {
	if p.form == flow.Tagged {
		return p.locate()
	}
	return l.address(p)
}

func positionArgs(e ast.Node) []*ir.Node {
	return ir.List(ir.IntConst(e.Position().Line()), ir.IntConst(e.Position().Column()))
}

func (l *lowerer) tracePasses(e *ast.Call, formals []*ast.Object) {
	for _, a := range e.Args {
		if !l.traces() || !e.Pos.IsValid() || e.Name.Object.Proc != nil && e.Name.Object.Proc.Linked {
			return
		}
		name := formals[a.Index].Name
		if e.Name.Object.IsFormal() {
			name = ""
		}
		l.emit(l.hook("Pass", append(ir.List(ir.Const(name), ir.Const(printer.Expr(a.Value))), positionArgs(a.Value)...)...))
	}
}

func (l *lowerer) traceEvaluate(actual ast.Expr, x *ir.Node) *ir.Node {
	if !l.traces() || !actual.Position().IsValid() {
		return x
	}
	return ir.Seq(ir.List(l.hook("Evaluate", positionArgs(actual)...)), x)
}

// traceForce marks x as something that a look at a thunk must not run.
func (l *lowerer) traceForce(x *ir.Node) *ir.Node {
	if !l.tracing {
		return x
	}
	return ir.Seq(ir.List(l.hook("Effect")), x)
}

// traceUse reports the location that x, the call of a formal's thunk or the use of a need formal, gives.
func (l *lowerer) traceUse(o *ast.Object, at ast.Node, x *ir.Node) *ir.Node {
	if !l.traces() || !at.Position().IsValid() {
		return x
	}
	t := ir.Temp("location", x.Type)
	return ir.Seq(ir.List(ir.Decl(t, x), l.hook("Use", ir.Const(o.Name), ir.IntConst(at.Position().Line()), ir.Load(t))), ir.Load(t))
}
