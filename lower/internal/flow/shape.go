package flow

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

var (
	// dynamic is the shape of a formal that holds tagged values.
	dynamic = ast.Shape{Kind: ast.Unspecified, Type: ast.Any}
	// unknown is the shape of one that no actual has reached yet.
	unknown = ast.Shape{Kind: ast.Unspecified, Type: ast.Invalid}
	// procedure is the shape of one that stands for the procedures of its class.
	procedure = ast.Shape{Kind: ast.Procedure, Type: ast.Any}
	label     = ast.Shape{Kind: ast.Label}
)

// Shape gives what an object stands for. The kind is still unspecified if only a tagged value can tell.
func (in *Info) Shape(o *ast.Object) ast.Shape {
	if o.Kind == ast.Unspecified {
		return in.factsOf(o).shape
	}
	return ast.Shape{Kind: o.Kind, Type: o.Type.Seen()}
}

// widen makes room for one more shape of actual, and reports whether that changes anything.
func (f *facts) widen(shape ast.Shape) bool {
	if shape == unknown || shape == f.shape || f.shape == dynamic {
		return false
	}
	if f.shape != unknown {
		shape = dynamic
	}
	f.shape = shape
	return true
}

func (in *Info) inferShapes() {
	users := map[*facts][]pass{}
	var work []pass
	for _, p := range in.passes {
		if p.formal.Kind != ast.Unspecified {
			continue
		}
		work = append(work, p)
		ast.Walk(p.actual, func(n ast.Node) bool {
			if id, ok := n.(*ast.Ident); ok && id.Object.Kind == ast.Unspecified {
				users[in.factsOf(id.Object)] = append(users[in.factsOf(id.Object)], p)
			}
			return true
		})
	}
	var settle func(f *ast.Object, shape ast.Shape)
	settle = func(f *ast.Object, shape ast.Shape) {
		if in.factsOf(f).widen(shape) {
			for _, p := range users[in.factsOf(f)] {
				settle(p.formal, in.ActualShape(p.actual, p.formal))
			}
		}
	}
	all := append([]*ast.Object(nil), in.formals...)
	for _, c := range in.roots() {
		all = append(all, c.Formals...)
	}
	for _, f := range all {
		if f.Kind == ast.Unspecified && in.pinned[f] {
			settle(f, dynamic)
		}
	}
	for _, p := range work {
		settle(p.formal, in.ActualShape(p.actual, p.formal))
	}
	// What no actual reaches is never run, so any shape will do.
	for _, f := range all {
		if in.Shape(f) == unknown {
			settle(f, dynamic)
		}
	}
}

// Evaluates reports whether the actual of an unspecified formal is a function that the formal's mode calls.
func (in *Info) Evaluates(actual ast.Expr, f *ast.Object) bool {
	return in.EvaluatesIfFunction(actual, f) && in.ShapeOf(actual) == procedure
}

// EvaluatesIfFunction is Evaluates for an actual of which only a tagged value may tell the kind.
func (in *Info) EvaluatesIfFunction(actual ast.Expr, f *ast.Object) bool {
	id, ok := actual.(*ast.Ident)
	if !ok || f.Mode == ast.ByName || in.called[f] || !mayBeProcedure(id.Object) || id.Object.Type == ast.Void {
		return false
	}
	if !id.Object.IsFormal() {
		return !givesNoValue(id.Object.Proc)
	}
	c := in.Class(id.Object)
	return len(c.targets) > 0 && (len(c.calls) == 0 || !slices.ContainsFunc(c.targets, givesNoValue) || in.getsOnlyFunctions(id.Object, map[*facts]bool{}))
}

// getsOnlyFunctions follows the actuals of f back. Its class also has the procedures of the formals that f is handed on to.
func (in *Info) getsOnlyFunctions(f *ast.Object, seen map[*facts]bool) bool {
	if seen[in.factsOf(f)] {
		return true
	}
	seen[in.factsOf(f)] = true
	for _, p := range in.passes {
		id, named := p.actual.(*ast.Ident)
		switch {
		case !named || !mayBeProcedure(id.Object) || in.factsOf(p.formal) != in.factsOf(f):
		case id.Object.IsFormal() && !in.getsOnlyFunctions(id.Object, seen), !id.Object.IsFormal() && givesNoValue(id.Object.Proc):
			return false
		}
	}
	return true
}

// givesNoValue reports whether a procedure's name by itself is no expression.
func givesNoValue(p *ast.Proc) bool { return p.Object.Type == ast.Void || p.Required() > 0 }

// ActualShape gives the shape of an actual as f gets it: a function that its mode calls has become a value.
func (in *Info) ActualShape(actual ast.Expr, f *ast.Object) ast.Shape {
	if in.Evaluates(actual, f) {
		return in.valueShape(actual)
	}
	return in.ShapeOf(actual)
}

// ShapeOf gives the shape of an expression, in which a bare function is not yet called.
// It adds to what the checker has recorded only where that depends on what a formal is given.
func (in *Info) ShapeOf(e ast.Expr) ast.Shape {
	if t, ok := in.checked.Settled(e); ok && !mayBeLabel(e) {
		return ast.Shape{Type: t}
	}
	switch e := e.(type) {
	case *ast.Ident:
		if e.Object.Kind == ast.Procedure {
			return procedure
		}
		return in.Shape(e.Object)
	case *ast.IntLit:
		return dynamic
	case *ast.Paren:
		return in.calledShape(e.X)
	case *ast.Unary:
		return in.valueShape(e.X)
	case *ast.Binary:
		return in.binaryShape(e)
	case *ast.Cond:
		return joinAlternatives(in.calledShape(e.Then), in.calledShape(e.Else))
	case *ast.Index:
		return elementShape(in.Shape(e.Name.Object))
	case *ast.Update:
		return in.valueShape(e.Target)
	case *ast.Call:
		return in.resultShape(e.Name.Object)
	}
	panic(ast.Unknown(e))
}

// mayBeLabel reports whether only its use can tell an expression from an integer label.
func mayBeLabel(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.IntLit:
		return e.Label != nil
	case *ast.Cond:
		return mayBeLabel(e.Then) || mayBeLabel(e.Else)
	}
	return false
}

// TypeOf gives the type of an expression's value, which is Any if only a tagged value can tell.
func (in *Info) TypeOf(e ast.Expr) ast.Type {
	if t, ok := in.checked.Settled(e); ok {
		return t
	}
	return in.valueShape(e).Type
}

// calledShape is ShapeOf, except that a bare function is called.
func (in *Info) calledShape(e ast.Expr) ast.Shape {
	shape := in.ShapeOf(e)
	if shape.Kind == ast.Procedure {
		return in.resultShape(e.(*ast.Ident).Object)
	}
	return shape
}

func (in *Info) valueShape(e ast.Expr) ast.Shape {
	if _, number := ast.Unparen(e).(*ast.IntLit); number {
		return ast.Shape{Type: ast.Integer}
	}
	if shape := in.calledShape(e); shape.Kind == ast.Simple || shape == unknown {
		return shape
	}
	return dynamic
}

func typed(t ast.Type) ast.Shape {
	if t == ast.Any || t == ast.Void || t == ast.Invalid {
		return dynamic
	}
	return ast.Shape{Type: t}
}

func (in *Info) resultShape(callee *ast.Object) ast.Shape {
	switch shape := in.Shape(callee); {
	case shape == unknown:
		return unknown
	case shape == procedure && !in.Class(callee).Tagged:
		return typed(in.Class(callee).Result)
	case shape.Kind == ast.Procedure:
		return typed(shape.Type)
	}
	return dynamic
}

func elementShape(whole ast.Shape) ast.Shape {
	switch {
	case whole == unknown:
		return unknown
	case whole.Kind == ast.Array:
		return typed(whole.Type)
	case whole.Kind == ast.Switch:
		return label
	}
	return dynamic
}

func (in *Info) binaryShape(e *ast.Binary) ast.Shape {
	x, y := in.valueShape(e.X), in.valueShape(e.Y)
	if x == unknown || y == unknown {
		return unknown
	}
	return typed(e.ResultType(x.Type, y.Type))
}

func joinAlternatives(x, y ast.Shape) ast.Shape {
	switch {
	case x == unknown || y == unknown:
		return unknown
	case x == y && x.Kind != ast.Switch:
		return x
	case x.Kind == ast.Simple && y.Kind == ast.Simple:
		return typed(ast.CommonType(x.Type, y.Type))
	}
	return dynamic
}
