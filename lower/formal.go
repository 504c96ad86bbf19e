package lower

import (
	"cmp"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// This file is the callee's half of the passing modes; actual.go is the caller's. Most modes need
// only their parameter. These also have first lines, and the last two a last line:
//
//	need           x := rt.Need(xActual)
//	result         var x T         ...   *xActual = x
//	value result   x := *xActual   ...   *xActual = x
//
// Under --locate return their parameter is a thunk:
//
//	value result   xAtCall := xActual(); x := *xAtCall   ...   *xActual() = x

// param makes the Go parameter for a formal.
func (l *lowerer) param(f *ast.Object, hasBody bool) *ir.Var {
	v := &ir.Var{Name: f.Name, Type: l.paramType(f), Invented: f.Name == ""}
	if mode := l.info.Mode(f); hasBody && (mode.CopiesBack() || l.info.Form(f) == flow.Lazy || f.Cheat) {
		v.Name, v.Invented = f.Name+"Actual", true
	}
	if v.Name == "" {
		v.Name = "arg"
	}
	return v
}

// locateAtEntry locates the actuals that will be located again, before any of them is read.
// It gives the variables that hold the locations, with nil for the other formals.
func (l *lowerer) locateAtEntry(proc *ast.Proc, params []*ir.Var) []*ir.Var {
	located := make([]*ir.Var, len(proc.Formals))
	for i, f := range proc.Formals {
		if l.info.Relocates(f) && l.info.Form(f) != flow.Direct && f.Default == nil {
			located[i] = l.locateOnce(f, params[i])
		}
	}
	return located
}

func (l *lowerer) locateOnce(f *ast.Object, thunk *ir.Var) *ir.Var {
	site := l.site(f.Pos)
	x := ir.Call(ir.Load(thunk)).At(site)
	if x.Type == ir.Value {
		x = ir.Apply(prim.LocateFirst, x).At(site)
	}
	v := ir.Temp(f.Name+"AtCall", x.Type)
	l.emit(ir.Decl(v, x))
	return v
}

// receive binds a formal to its parameter, and returns what must be done on a normal exit, or nil.
func (l *lowerer) receive(f *ast.Object, param, located *ir.Var) (onExit func()) {
	b := &binding{form: l.info.Form(f), v: param}
	defer func() { l.bindings[f] = b }()
	local := func(form flow.Form, t *ir.Type, value ...*ir.Node) {
		b.form, b.v = form, &ir.Var{Name: f.Name, Type: t}
		l.emit(ir.Decl(b.v, value...))
	}
	switch {
	case f.Cheat:
		local(flow.Tagged, ir.Thunk, l.cheat(f, param))
	case b.form == flow.Lazy:
		lazy := ir.Apply(prim.Need, ir.Load(param))
		local(flow.Lazy, lazy.Type, lazy)
	case l.info.Mode(f).CopiesBack():
		if l.info.Relocates(f) && b.form != flow.Direct && located == nil {
			located = l.locateOnce(f, param)
		}
		form, first := b.form, l.firstValue(f, cmp.Or(located, param))
		if first.Op == ir.OpConst {
			local(flow.Direct, first.Type)
		} else if first.Type == ir.Value {
			local(flow.Tagged, ir.Thunk, fixed(first))
		} else {
			local(flow.Direct, first.Type, first)
		}
		return func() { l.copyBack(f, form, param, located) }
	}
	return nil
}

// firstValue gives what the local of a result or value result formal starts with.
func (l *lowerer) firstValue(f *ast.Object, param *ir.Var) *ir.Node {
	t, site, copiesIn := l.goType(f), l.site(f.Pos), f.Mode == ast.ByValueResult
	switch {
	case t.IsSimple() && !copiesIn:
		return ir.Zero(t)
	case param.Type.Kind == ir.KindPtr:
		return ir.Deref(ir.Load(param))
	case param.Type.Kind == ir.KindArray && !copiesIn:
		return ir.Apply(prim.BlankArray, ir.Load(param)).At(site)
	case param.Type.Kind == ir.KindArray:
		copier, _ := l.arrayCopiers()
		return ir.Apply(copier, ir.Load(param)).At(site)
	}
	x := ir.Load(param)
	if x.Type != ir.Value {
		x = ir.Call(x)
	}
	switch {
	case t.IsScalar():
		return convert(x, t, site)
	case copiesIn:
		x = ir.Apply(prim.Local, x, ir.Const(l.program.Indirect)).At(site)
	default:
		x = ir.Apply(prim.Blank, x).At(site)
	}
	if t == ir.Value {
		return x
	}
	return ir.ApplyAt(prim.ShareOf, t.Elem, x).At(site)
}

func (l *lowerer) copyBack(f *ast.Object, form flow.Form, param, located *ir.Var) {
	local, site := ir.Load(l.bindings[f].v), l.site(f.Pos)
	actual := func() *ir.Node { return ir.Load(param) }
	switch {
	case form == flow.Thunk:
		actual = func() *ir.Node { return ir.Call(ir.Load(param)).At(site) }
	case located != nil:
		actual = func() *ir.Node { return ir.Apply(prim.LocateAgain, ir.Load(located), ir.Load(param)).At(site) }
	case form == flow.Tagged:
		actual = func() *ir.Node { return ir.Call(ir.Load(param)) }
	}
	if located != nil && l.traces() {
		actual = l.hold("target", actual())
	}
	switch form {
	case flow.Pointer, flow.Thunk:
		l.emit(ir.Assign(ir.Deref(actual()), local).At(site))
	case flow.Direct:
		l.assignArray(actual(), local, site)
	default:
		switch local.Type.Kind {
		case ir.KindFunc:
			local = ir.Call(local)
		case ir.KindArray:
			local = tagArray(local)
		}
		args := ir.List(actual(), convert(local, ir.Value, site), ir.Const(l.program.Indirect))
		l.emit(ir.Do(ir.Apply(prim.CopyBack, args...).At(site)))
	}
	if l.traces() {
		l.emit(hook(prim.TraceCopyBack, ir.Const(f.Name), ir.IntConst(site.Line), actual()))
	}
}

func (l *lowerer) cheat(f *ast.Object, param *ir.Var) *ir.Node {
	seenAs := prim.Byte
	if f.Type != ast.Byte {
		seenAs = prim.Taggings[scalarTypes[f.Type]].Type
	}
	if f.Kind == ast.Simple {
		return ir.Apply(prim.Cheat, ir.Load(param), ir.Apply(seenAs))
	}
	args := append(ir.List(ir.Load(param), ir.Const(f.Name), ir.Apply(seenAs)), l.bounds(f.Bounds)...)
	return ir.Apply(prim.CheatArray, args...)
}

// conform checks the bounds that a specification states.
func (l *lowerer) conform(f *ast.Object) {
	if f.Bounds != nil && !f.Cheat {
		args := append(ir.List(l.whole(f, ast.At{Pos: f.SpecPos}), ir.Const(f.Name)), l.bounds(f.Bounds)...)
		l.emit(ir.Do(ir.Apply(prim.For(prim.Conform, args), args...).At(l.site(f.SpecPos))))
	}
}

func (l *lowerer) bounds(bounds []ast.Bound) []*ir.Node {
	var list []*ir.Node
	for _, b := range bounds {
		for _, e := range []ast.Expr{b.Lower, b.Upper} {
			if e == nil {
				list = append(list, ir.Apply(prim.Star))
			} else {
				list = append(list, l.as(e, ir.Int))
			}
		}
	}
	return list
}
