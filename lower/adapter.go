package lower

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// A procedure is passed as itself if it has the heading of the formal's class. Otherwise it is wrapped:
//
//	mean(cube)   mean(func(n int64) float64 { return float64(cube(n)) })           another result
//	apply(p)     apply(func(arg1 func() *int64) { p(*arg1()) })                    other modes
//	call(p)      call(func(args ...rt.Thunk) rt.Value { switch len(args) { ...     other counts

// procedureValue gives the actual for a formal of a class.
func (l *lowerer) procedureValue(e ast.Expr, class *flow.Class) *ir.Node {
	id, named := e.(*ast.Ident)
	switch kind := l.info.ShapeOf(e).Kind; {
	case !named || kind != ast.Procedure && kind != ast.Unspecified:
		return misfit(l.classType(class), l.siteOf(e), "the actual is %s, but a procedure is needed", l.info.ShapeOf(e).Article())
	case kind == ast.Unspecified:
		return ir.Apply(prim.ProcOf, l.use(id.Object, e)).At(l.siteOf(e))
	case id.Object.IsFormal():
		return ir.Load(l.bindings[id.Object].v)
	case class.Tagged:
		return l.taggedAdapter(id, class.Formals)
	case class.Agreed:
		return l.forwarder(id, class)
	}
	fn := &ir.Func{Result: scalarTypes[class.Result]}
	for _, f := range class.Formals {
		v := ir.Temp(f.Name, l.paramType(f))
		fn.Params, l.bindings[f] = append(fn.Params, v), &binding{form: l.info.Form(f), v: v}
	}
	fn.Body = l.wrapper(id, func() { l.emit(returning(l.call(handOn(id.Object, class.Formals)), fn.Result)...) })
	return ir.Closure(fn)
}

// taggedProcedure gives a procedure as an rt.Proc.
func (l *lowerer) taggedProcedure(id *ast.Ident) *ir.Node {
	class := l.info.ClassOf(id)
	if class == nil || !class.Tagged {
		return misfit(ir.Proc, l.siteOf(id), "the actual is a procedure, which is not wanted here")
	}
	return l.procedureValue(id, class)
}

// handOn makes the call of a procedure with formals as its actuals.
func handOn(callee *ast.Object, formals []*ast.Object) *ast.Call {
	call := &ast.Call{Name: ast.NewIdent(ast.At{}, callee)}
	for i, f := range formals {
		call.Args = append(call.Args, &ast.Actual{Value: ast.NewIdent(ast.At{}, f), Index: i})
	}
	return call
}

func returning(x *ir.Node, result *ir.Type) []*ir.Node {
	if result == ir.Void || result == ir.Value && x.Type == ir.Void {
		return ir.List(ir.Do(x), ir.ReturnZero(result))
	}
	return ir.List(ir.Stmt(ir.OpReturn, convert(x, result, nil)))
}

// forwarder passes a procedure whose formals are just those of the class.
func (l *lowerer) forwarder(id *ast.Ident, class *flow.Class) *ir.Node {
	o, b := id.Object, id.Object.Proc.Builtin
	if b == nil && o.Type == class.Result && o.Proc.Required() == len(o.Proc.Formals) && o.Proc.Inherits == nil {
		return l.procedureName(o)
	}
	fn := &ir.Func{Result: scalarTypes[class.Result]}
	var args, flags []*ir.Node
	for _, f := range o.Proc.Formals {
		v := ir.Temp(f.Name, l.paramType(f))
		fn.Params, args = append(fn.Params, v), append(args, ir.Load(v))
		if f.Default != nil {
			flags = append(flags, ir.Const(true))
		}
	}
	if b != nil {
		fn.Body = returning(ir.Apply(prim.Standard(b.Package, b.Go), args...), fn.Result)
	} else {
		fn.Body = l.wrapper(id, func() {
			l.emit(returning(ir.Call(l.procedureName(o), slices.Concat(args, flags, l.bequests(nil, o.Proc.Inherits))...), fn.Result)...)
		})
	}
	return ir.Closure(fn)
}

// taggedAdapter accepts each number of actuals that the procedure can be called with.
func (l *lowerer) taggedAdapter(id *ast.Ident, formals []*ast.Object) *ir.Node {
	o, args := id.Object, ir.Temp("args", ir.Proc.Params[0])
	least, most := len(o.Proc.Formals), len(o.Proc.Formals)
	for least > 0 && o.Proc.Formals[least-1].Default != nil {
		least--
	}
	if b := o.Proc.Builtin; b != nil && b.Items {
		most = len(formals)
	}
	var cases []*ir.Node
	for count := least; count <= most; count++ {
		cases = append(cases, ir.Case(ir.IntConst(count), l.wrapper(id, func() {
			for i, f := range formals[:count] {
				l.bindings[f] = &binding{form: flow.Tagged, v: ir.Temp(f.Name, ir.Thunk)}
				l.emit(ir.Decl(l.bindings[f].v, ir.Expr(ir.OpItem, ir.Thunk, ir.Load(args), ir.IntConst(i))))
			}
			l.emit(returning(l.call(handOn(o, formals[:count])), ir.Value)...)
		})...))
	}
	wrong := ir.Apply(prim.WrongCount, ir.Const(o.Name), ir.IntConst(len(o.Proc.Formals)), ir.Load(args))
	body := ir.List(ir.Switch(ir.Expr(ir.OpLen, ir.Int, ir.Load(args)), cases, nil), ir.Do(wrong), ir.ReturnZero(ir.Value))
	return ir.Closure(&ir.Func{Params: []*ir.Var{args}, Variadic: true, Result: ir.Value, Body: body})
}
