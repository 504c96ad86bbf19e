package lower

import (
	"cmp"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// declareProc makes the function of a procedure. After its formals come flags that say which
// optional ones were given, since a default is evaluated in the callee.
func (l *lowerer) declareProc(proc *ast.Proc) {
	if proc.Supplied {
		return
	}
	fn := &ir.Func{Name: proc.Object.Name, Pos: proc.Object.Pos, Result: scalarTypes[proc.Object.Type], External: proc.Code, Doc: doc(proc)}
	l.hasExternal = l.hasExternal || proc.Code
	for _, f := range proc.Formals {
		fn.Params = append(fn.Params, l.param(f, !proc.Code))
	}
	for _, f := range proc.Formals {
		if f.Default != nil {
			fn.Params = append(fn.Params, ir.Temp(f.Name+"Given", ir.Bool))
		}
	}
	fn.Params = append(fn.Params, l.inheritedParams(proc.Inherits)...)
	l.bindings[proc.Object] = &binding{fn: fn}
}

// doc gives the heading of a procedure, and then its comments.
func doc(proc *ast.Proc) []string {
	return slices.Concat([]string{cmp.Or(proc.Written, printer.Heading(proc))}, proc.Comments, proc.HeadingComments)
}

func (l *lowerer) defineProc(proc *ast.Proc) {
	if proc.Supplied {
		l.comments(proc.Comments)
		return
	}
	b := l.bindings[proc.Object]
	l.emit(ir.DeclFunc(b.fn).At(l.siteOf(proc)))
	if proc.Code {
		return
	}
	outer := l.activation
	l.activation = &activation{proc: proc, exit: &ir.Label{Name: "exit", Invented: true}}
	defer func() { l.activation = outer }()
	defer l.inherit(proc.Inherits, b.fn.Params)()
	b.fn.Body = l.collect(func() {
		l.traceEntry()
		l.variables(proc.Locals, nil)
		onExit := l.receiveAll(proc, b.fn.Params)
		if b.fn.Result != ir.Void {
			b.result = &ir.Var{Name: "result", Type: b.fn.Result, Invented: true, Result: true}
			l.emit(ir.Decl(b.result))
			l.traceDeclare(proc.Object.Name, b.result)
		}
		l.scope([]*ir.Label{l.exit}, l.collect(func() {
			l.body(proc.Body, proc.Labels)
			if last := len(l.out) - 1; onExit != nil && last >= 0 && l.out[last].Op == ir.OpBlock {
				// The copies back need not stand outside the body's braces.
				l.out = append(l.out[:last], l.out[last].Body...)
			}
			l.emit(ir.Mark(l.exit))
		}))
		if l.program.RightToLeft {
			slices.Reverse(onExit)
		}
		for _, copyBack := range onExit {
			copyBack()
		}
		l.traceFrame(prim.TraceReturn)
		if b.result != nil {
			l.emit(ir.Stmt(ir.OpReturn, ir.Load(b.result)))
		}
	})
}

func (l *lowerer) receiveAll(proc *ast.Proc, params []*ir.Var) (onExit []func()) {
	l.emit(l.token(l.exit))
	located := l.locateAtEntry(proc, params)
	receive := func(i int) {
		if copyBack := l.receive(proc.Formals[i], params[i], located[i]); copyBack != nil {
			onExit = append(onExit, copyBack)
		}
		l.traceBind(proc.Formals[i], params[i])
	}
	var waiting []int
	flags := params[len(proc.Formals):]
	for i, f := range proc.Formals {
		if f.Default != nil {
			l.emit(ir.If(ir.Not(ir.Load(flags[0])), ir.List(ir.Assign(ir.Load(params[i]), l.actual(f.Default, f))), nil))
			flags, params[i].Reassigned = flags[1:], true
		}
		if f.Cheat && namesAny(f.Bounds, proc.Formals[i:]) {
			// Its view must wait for those formals.
			l.bindings[f], waiting = &binding{form: flow.Tagged}, append(waiting, i)
		} else {
			receive(i)
		}
	}
	for _, i := range waiting {
		receive(i)
	}
	for _, f := range proc.Formals {
		l.conform(f)
	}
	return onExit
}

func namesAny(bounds []ast.Bound, objects []*ast.Object) (found bool) {
	for _, b := range bounds {
		for _, e := range []ast.Expr{b.Lower, b.Upper} {
			ast.Walk(e, func(n ast.Node) bool {
				id, ok := n.(*ast.Ident)
				found = found || ok && slices.Contains(objects, id.Object)
				return !found
			})
		}
	}
	return found
}
