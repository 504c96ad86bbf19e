package lower

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// call lowers a call. Its type is that of the Go function, which the caller converts.
func (l *lowerer) call(e *ast.Call) *ir.Node {
	o, site := e.Name.Object, l.siteOf(e)
	switch shape := l.info.Shape(o); {
	case !o.IsFormal() && o.Proc.Builtin != nil:
		return l.builtin(e, o.Proc)
	case !o.IsFormal():
		return l.callWith(l.procedureName(o), e, o.Proc.Formals, l.bindings[o].fn != nil)
	case shape.Kind != ast.Procedure && shape.Kind != ast.Unspecified:
		return misfit(ir.Value, site, "the actual is %s, but a procedure is needed", shape.Article())
	}
	class := l.info.Class(o)
	if !class.Tagged && len(e.Args) != len(class.Formals) {
		// Only a name by itself, whose value is wanted, can have too few actuals here.
		return misfit(ir.Value, site, "the actual is a procedure with parameters, but a value is needed")
	}
	return l.callWith(l.procedureValue(e.Name, class), e, class.Formals[:len(e.Args)], false)
}

func (l *lowerer) procedureName(o *ast.Object) *ir.Node {
	if b := l.bindings[o]; b.fn != nil {
		return ir.FuncRef(b.fn)
	}
	return ir.Load(l.bindings[o].v)
}

// callWith passes the actuals in the order in which they are written, also when keywords reorder them.
func (l *lowerer) callWith(callee *ir.Node, e *ast.Call, formals []*ast.Object, withFlags bool) *ir.Node {
	reordered := !slices.IsSortedFunc(e.Args, func(a, b *ast.Actual) int { return a.Index - b.Index })
	published := l.publish(e.Name)
	args := make([]*ir.Node, len(formals))
	before := l.collect(func() {
		if published != nil && callee.Op != ir.OpLoad {
			callee = l.hold("callee", callee)()
		}
		l.tracePasses(e, formals)
		for _, a := range e.Args {
			f := formals[a.Index]
			args[a.Index] = l.actual(a.Value, f)
			if (reordered || published != nil) && args[a.Index].Op != ir.OpClosure {
				args[a.Index] = l.hold(f.Name+"Actual", args[a.Index])()
			}
		}
	})
	for i, f := range formals {
		given := args[i] != nil
		if !given {
			args[i] = ir.Zero(l.paramType(f))
		}
		if f.Default != nil && withFlags {
			args = append(args, ir.Const(given))
		}
	}
	if !e.Name.Object.IsFormal() {
		args = append(args, l.bequests(e.Name, e.Name.Object.Proc.Inherits)...)
	}
	return ir.Seq(append(before, published...), ir.Call(callee, args...).At(l.siteOf(e)))
}

// builtin calls a standard procedure. One that reads becomes an assignment: n = env.InInteger(0).
func (l *lowerer) builtin(e *ast.Call, proc *ast.Proc) *ir.Node {
	b, site := proc.Builtin, l.siteOf(e)
	function := prim.Standard(b.Package, b.Go)
	var args []*ir.Node
	for i, a := range e.Args {
		switch {
		case b.Reads && i == len(e.Args)-1:
			return l.readInto(a.Value, ir.Apply(function, args...).At(site))
		case i < len(proc.Formals) && proc.Formals[i].Kind == ast.Array:
			args = append(args, l.array(a.Value))
		case i < len(proc.Formals) && proc.Formals[i].Mode == ast.ByRef:
			args = append(args, l.pointer(a.Value, scalarTypes[proc.Formals[i].Type], ast.ByRef, ""))
		case i < len(proc.Formals) && proc.Formals[i].Type != ast.Any:
			args = append(args, l.as(a.Value, scalarTypes[proc.Formals[i].Type]))
		case b.Named:
			args = append(args, ir.Const(itemName(a.Value)), l.item(a.Value))
		default:
			args = append(args, l.item(a.Value))
		}
	}
	x := ir.Apply(prim.For(function, args), args...).At(site)
	if b.Env || x.Type == ir.Void {
		return l.traceForce(x)
	}
	return x
}

func itemName(e ast.Expr) string {
	if id, ok := e.(*ast.Ident); ok && id.Object.Kind != ast.Procedure && id.Pos.IsValid() {
		return id.Name
	}
	return ""
}

// readInto evaluates the other actuals, locates the variable, and then reads.
func (l *lowerer) readInto(target ast.Expr, input *ir.Node) *ir.Node {
	var assign func(e ast.Expr)
	assign = func(e ast.Expr) {
		if c, ok := e.(*ast.Cond); ok {
			l.emit(ir.If(l.as(c.If, ir.Bool), l.collect(func() { assign(ast.Branch(c.Then)) }), l.collect(func() { assign(ast.Branch(c.Else)) })))
		} else if p := l.place(e); p != nil {
			l.write(p, l.traceForce(ir.Copy(input)))
		} else {
			l.emit(ir.Do(misfit(ir.Void, input.Site, "an input procedure needs a variable to read into")))
		}
	}
	return ir.Seq(l.collect(func() {
		for i, arg := range input.Args {
			if _, simple := target.(*ast.Ident); !simple || ast.Named(target).IsFormal() {
				input.Args[i] = l.hold("channel", arg)()
			}
		}
		assign(target)
	}), ir.Zero(ir.Void))
}
