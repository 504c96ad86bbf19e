package lower

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// A place is a simple variable, an element or a formal that stands for one, ready to be read,
// written or handed on. The modes differ only in the expression that locates it:
//
//	Direct    x          a Go variable
//	Pointer   x()        a *T: from a ref formal, a thunk or an array
//	Lazy      x          a *rt.Lazy[T]
//	Tagged    x()        an rt.Value, which may be no variable at all
type place struct {
	form flow.Form
	// locate gives the expression; each call makes a new one.
	locate func() *ir.Node
	typ    *ir.Type
	// slot is set if the pointer may be that of a thunk's slot.
	slot bool
	// follow is set for an element that may move during a call. It gives a tagged value, which follows it.
	follow func() *ir.Node
	site   *ir.Site
	// object and at say what is used where, for a trace.
	object *ast.Object
	at     ast.Node
}

// place returns nil if e is no variable.
func (l *lowerer) place(e ast.Expr) *place {
	if d, ok := e.(*ast.Deref); ok {
		return l.pointedAt(d)
	}
	o := ast.Named(e)
	if o == nil {
		return nil
	}
	shape, b := l.info.Shape(o), l.bindings[o]
	index, subscripted := e.(*ast.Index)
	if shape.Kind != ast.Unspecified && shape.Kind != map[bool]ast.Kind{false: ast.Simple, true: ast.Array}[subscripted] {
		return nil
	}
	p := &place{form: b.form, typ: scalarTypes[shape.Type], site: l.siteOf(e), object: o, at: e}
	p.locate = func() *ir.Node { return l.use(o, e) }
	switch {
	case subscripted:
		if p.form != flow.Tagged {
			p.form = flow.Pointer
		}
		p.locate = func() *ir.Node { return element(l.whole(o, e), l.subscripts(index), p.site) }
		if l.info.Moves(o) {
			p.follow = func() *ir.Node { return element(tagArray(l.whole(o, e)), l.subscripts(index), p.site) }
		}
	case b.form == flow.Thunk:
		p.form, p.slot = flow.Pointer, !l.info.AlwaysVariable(o)
	}
	return p
}

// lasting gives p in a form that stays right across calls.
func (p *place) lasting() *place {
	if p.follow == nil {
		return p
	}
	tagged := *p
	tagged.form, tagged.locate, tagged.follow = flow.Tagged, p.follow, nil
	return &tagged
}

// use gives the Go variable of an object, and calls it if it is a thunk.
func (l *lowerer) use(o *ast.Object, at ast.Node) *ir.Node {
	b := l.bindings[o]
	if b.v == nil {
		return misfit(ir.Value, l.siteOf(at), "%s is used before its bounds are known", o.Name)
	}
	if b.form != flow.Thunk && b.form != flow.Tagged {
		return ir.Load(b.v)
	}
	x := l.traceUse(o, at, ir.Call(ir.Load(b.v)).At(l.siteOf(at)))
	if published := l.publish(at); published != nil && l.info.Shape(o).Kind == ast.Unspecified {
		// The value may be a function, which rt will call.
		t := ir.Temp("actual", x.Type)
		return ir.Seq(append(ir.List(ir.Decl(t, x)), published...), ir.Load(t))
	}
	return x
}

// whole gives an array: an *rt.Array, or a tagged value.
func (l *lowerer) whole(o *ast.Object, at ast.Node) *ir.Node {
	x := l.use(o, at)
	if x.Type.Kind == ir.KindLazy {
		return ir.Apply(prim.LazyGet, x).At(l.siteOf(at))
	}
	return x
}

func (l *lowerer) subscripts(e *ast.Index) []*ir.Node {
	var list []*ir.Node
	for _, s := range e.Subscripts {
		list = append(list, l.as(s, ir.Int))
	}
	return list
}

func element(array *ir.Node, subscripts []*ir.Node, site *ir.Site) *ir.Node {
	args := append(ir.List(array), subscripts...)
	if array.Type == ir.Value {
		return ir.Apply(prim.Element, args...).At(site)
	}
	return ir.Expr(ir.OpElem, ir.Of(ir.KindPtr, array.Type.Elem), args...).At(site)
}

func (l *lowerer) read(p *place) *ir.Node {
	switch p.form {
	case flow.Pointer:
		return ir.Deref(p.locate())
	case flow.Lazy:
		if l.traces() {
			return ir.Deref(l.traceUse(p.object, p.at, l.address(p)))
		}
		return ir.Apply(prim.LazyGet, p.locate()).At(p.site)
	case flow.Tagged:
		return convert(ir.Apply(prim.Load, p.locate()).At(p.site), p.typ, p.site)
	}
	return p.locate()
}

// store locates p and then assigns x, which it converts.
func (l *lowerer) store(p *place, x *ir.Node) *ir.Node {
	x = convert(x, p.typ, p.site)
	if p.follow != nil && ir.Any(ir.List(x), runsCode) {
		p = p.lasting()
	}
	switch p.form {
	case flow.Lazy:
		return ir.Do(ir.Apply(prim.LazySet, p.locate(), x).At(p.site))
	case flow.Tagged:
		return ir.Do(l.storeTagged(p.locate(), convert(x, ir.Value, p.site), p.site))
	}
	return ir.Assign(l.read(p), x).At(p.site)
}

func runsCode(n *ir.Node) bool {
	return n.Op == ir.OpCall || n.Does(ir.CallsBack)
}

func (l *lowerer) storeTagged(target, x *ir.Node, site *ir.Site) *ir.Node {
	if l.program.Indirect {
		return ir.Apply(prim.StoreShared, target, x).At(site)
	}
	return ir.Apply(prim.Store, target, x).At(site)
}

// write emits an assignment.
func (l *lowerer) write(p *place, x *ir.Node) {
	if !l.traces() || p.typ.Kind == ir.KindPtr {
		l.emit(l.store(p, x))
		return
	}
	p = l.pin(p)
	l.emit(l.store(p, x))
	l.traceStore(p)
}

// pin locates p now, so that later uses find the same place.
func (l *lowerer) pin(p *place) *place {
	p = p.lasting()
	x := p.locate()
	if x.Op == ir.OpLoad && p.object != nil || p.form == flow.Direct {
		return p
	}
	pinned := *p
	pinned.locate = l.hold("target", x)
	return &pinned
}

// address gives the pointer to a place that is not tagged.
func (l *lowerer) address(p *place) *ir.Node {
	switch p.form {
	case flow.Direct:
		return ir.Addr(p.locate().Var)
	case flow.Lazy:
		return ir.Apply(prim.LazyCell, p.locate()).At(p.site)
	}
	return p.locate()
}

// tag gives a place as a tagged value.
func (l *lowerer) tag(p *place) *ir.Node {
	switch p = p.lasting(); {
	case p.form == flow.Tagged:
		return p.locate()
	case p.form == flow.Lazy:
		return ir.Apply(prim.LazyVariable, p.locate())
	case p.slot:
		return convert(l.read(p), ir.Value, p.site)
	}
	return ir.Apply(prim.Variable, l.address(p))
}
