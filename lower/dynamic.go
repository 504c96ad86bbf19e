package lower

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// Under dynamic scope a procedure's inherited formals are its last parameters. One that is passed as an
// actual is wrapped, so that it has the heading of any other:
//
//	deep      abroad(func() { charge(&tax) })        job()
//	shallow   abroad(func() { charge(taxLatest) })   taxLatest = &tax; job()
//
// taxLatest is set just before each call through a formal and read as that call starts, so nothing restores it.

// inheritedParams makes the parameters for some inherited formals.
func (l *lowerer) inheritedParams(formals []*ast.Object) (params []*ir.Var) {
	for _, f := range formals {
		params = append(params, l.param(f, false))
	}
	return params
}

// inherit binds inherited formals to the last of some variables, and returns the function that undoes that.
func (l *lowerer) inherit(formals []*ast.Object, vars []*ir.Var) (undo func()) {
	outer := map[*ast.Object]*binding{}
	for i, f := range formals {
		outer[f], l.bindings[f] = l.bindings[f], &binding{form: l.info.Form(f), v: vars[len(vars)-len(formals)+i]}
	}
	return func() {
		for _, f := range formals {
			l.bindings[f] = outer[f]
		}
	}
}

// bequests gives the arguments for the formals that a callee inherits at a site. A wrapper has no site, and hands on its own.
func (l *lowerer) bequests(site *ast.Ident, formals []*ast.Object) (args []*ir.Node) {
	for _, f := range formals {
		to, bindings := f, l.program.Dynamic.Sites[site]
		if i := slices.IndexFunc(bindings, func(b ast.Binding) bool { return b.Formal == f }); i >= 0 {
			to = bindings[i].To
		}
		switch to {
		case f:
			args = append(args, ir.Load(l.bindings[f].v))
		case nil:
			problem := misfit(l.paramType(f).Elem, nil, "no active block or procedure declares %s as %s", f.Name, f.Article())
			args = append(args, ir.Lambda(problem))
		default:
			args = append(args, l.actual(ast.NewIdent(ast.At{}, to), f))
		}
	}
	return args
}

// latest gives the variable through which a procedure that is called as a formal inherits f.
func (l *lowerer) latest(f *ast.Object) *ir.Var {
	if l.latests[f] == nil {
		l.latests[f] = &ir.Var{Name: f.Name + "Latest", Type: l.paramType(f), Invented: true, Static: true, Reassigned: true}
	}
	return l.latests[f]
}

// publish gives the statements that must directly precede a call through the formal at a site.
func (l *lowerer) publish(site ast.Node) (stores []*ir.Node) {
	name, _ := site.(*ast.Ident)
	if l.program.Dynamic == nil || name == nil || !name.Object.IsFormal() || !l.wrapping && l.program.Dynamic.Sites[name] == nil {
		return nil
	}
	for i, x := range l.bequests(name, l.program.Dynamic.Passed) {
		stores = append(stores, ir.Assign(ir.Load(l.latest(l.program.Dynamic.Passed[i])), x))
	}
	return stores
}

// wrapper gives the statements that build emits for the function that stands for a procedure as an actual.
// They have the variables that the procedure inherits.
func (l *lowerer) wrapper(actual *ast.Ident, build func()) []*ir.Node {
	scope := l.program.Dynamic
	if scope == nil {
		return l.collect(build)
	}
	formals, values := scope.Passed, ir.List()
	if scope.Deep {
		formals = actual.Object.Proc.Inherits
		values = l.bequests(actual, formals)
	}
	for _, f := range scope.Passed {
		values = append(values, ir.Load(l.latest(f)))
	}
	vars := l.inheritedParams(formals)
	defer l.inherit(formals, vars)()
	l.wrapping = true
	defer func() { l.wrapping = false }()
	return l.collect(func() {
		for i, v := range vars {
			l.emit(ir.Decl(v, values[i]))
		}
		build()
	})
}
