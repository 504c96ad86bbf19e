package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Jensen's bound variable becomes a local of the callee, and the argument of the formals that depend on it:
//
//	sum(&i, 1, n, func() float64 { return a[i] })        sum(1, n, func(i int) float64 { return a[i] })
//
// For that the callee must set it before anything reads it, and no caller may read it afterwards.

// A device is a bound formal with those that depend on it.
type device struct {
	f          *ir.Func
	bound      *ir.Var
	dependents []*ir.Var
	calls      []*ir.Node
}

type binder struct {
	*sharing
	// ignored holds the actuals that will no longer name the caller's variable.
	ignored map[mention]bool
}

// BindVariables works from the callers inwards: a formal that is handed on is a variable in the next round.
func BindVariables(p *ir.Program) {
	for {
		b := &binder{sharing: newSharing(p)}
		devices := b.candidates(p)
		for count := -1; count != len(devices); {
			count, b.ignored = len(devices), map[mention]bool{}
			for _, d := range devices {
				b.ignore(d)
			}
			devices = slices.DeleteFunc(devices, func(d *device) bool {
				return slices.ContainsFunc(d.calls, func(call *ir.Node) bool { return !b.fits(d, call) })
			})
		}
		if len(devices) == 0 {
			return
		}
		for _, d := range devices {
			d.rewriteCallee()
			for _, call := range d.calls {
				d.rewriteCall(call)
			}
			i := slices.Index(d.f.Params, d.bound)
			d.f.Params = slices.Delete(d.f.Params, i, i+1)
		}
		rewriteAll(p, func(n *ir.Node) *ir.Node { return withoutWrapper(retyped(n)) })
	}
}

func (d *device) actual(call *ir.Node, formal *ir.Var) *ir.Node {
	return call.Args[1+slices.Index(d.f.Params, formal)]
}

func (b *binder) candidates(p *ir.Program) (devices []*device) {
	named := calledByName(p)
	p.EachFunc(func(f *ir.Func) {
		for _, v := range f.Params {
			way, chosen := p.Port.Choices[v]
			if !named[f] || v.Type.Kind != ir.KindPtr || v.Reassigned || chosen && way != ir.AsBound {
				continue
			}
			d := &device{f: f, bound: v, calls: b.ofFunc(f).calls}
			if f.Interface != nil && f.Interface.Bound[v] == nil {
				continue
			}
			for _, e := range f.Params {
				if f.Interface != nil && slices.Contains(f.Interface.Bound[v], e) || e.Type.Kind == ir.KindFunc && d.isNamedBy(e) {
					d.dependents = append(d.dependents, e)
				}
			}
			if d.dependents != nil && !b.readsFirst(f, append([]*ir.Var{v}, d.dependents...), map[*ir.Func]bool{}) {
				devices = append(devices, d)
			}
		}
	})
	return devices
}

// isNamedBy reports whether in some call the actual for e names the one for the bound formal.
func (d *device) isNamedBy(e *ir.Var) bool {
	return slices.ContainsFunc(d.calls, func(call *ir.Node) bool {
		v := d.actual(call, d.bound).Var
		return v != nil && d.actual(call, e).Op == ir.OpClosure && mentions(v, d.actual(call, e))
	})
}

// readsFirst reports whether f may use one of vars before it has set what the first points at.
func (b *binder) readsFirst(f *ir.Func, vars []*ir.Var, active map[*ir.Func]bool) bool {
	if active[f] {
		return false
	}
	active[f] = true
	defer delete(active, f)
	var uses func(n *ir.Node) bool
	uses = func(n *ir.Node) bool {
		callee := n.Callee()
		if callee != nil && slices.ContainsFunc(n.Args, func(x *ir.Node) bool { return x.Loads(vars[0]) }) {
			return b.handsOnEarly(n, vars, uses, active)
		}
		if n.Op == ir.OpFuncRef && b.owner[n.Func] != nil && b.isInside(n.Func, b.owner[vars[0]]) {
			return b.readsFirst(n.Func, vars, active)
		}
		if n.Op == ir.OpClosure {
			return b.readsFirst(n.Func, vars, active)
		}
		return slices.Contains(vars, n.Var) || slices.ContainsFunc(n.Args, uses) || slices.ContainsFunc(n.Body, uses) || slices.ContainsFunc(n.Else, uses)
	}
	g := b.graph(f)
	return g.liveAfter(vars[0], g.where(func(p *point) bool { return slices.ContainsFunc(p.operands(), uses) }))[g.entry]
}

// handsOnEarly is readsFirst for a call that is given the pointer.
func (b *binder) handsOnEarly(call *ir.Node, vars []*ir.Var, uses func(*ir.Node) bool, active map[*ir.Func]bool) bool {
	callee := call.Callee()
	first := slices.IndexFunc(call.Args, func(x *ir.Node) bool { return x.Loads(vars[0]) })
	theirs := []*ir.Var{callee.Params[first-1]}
	for i, x := range call.Args {
		if i == first || !uses(x) {
			continue
		}
		if i == 0 || x.Type.Kind != ir.KindFunc {
			return true
		}
		theirs = append(theirs, callee.Params[i-1])
	}
	return callee.External || b.readsFirst(callee, theirs, active)
}

func (b *binder) ignore(d *device) {
	for _, call := range d.calls {
		v := d.actual(call, d.bound).Var
		b.ignored[mention{d.actual(call, d.bound), v}] = true
		for _, e := range d.dependents {
			b.ignored[mention{d.actual(call, e), v}] = true
		}
	}
}

// fits reports whether the variable that a call gives matters only to the actuals of the dependents.
func (b *binder) fits(d *device, call *ir.Node) bool {
	actual := d.actual(call, d.bound)
	v, at := actual.Var, b.pointOf[call]
	if actual.Op != ir.OpAddr && v != d.bound || b.pinned[v] || at.point == nil {
		return false
	}
	for _, e := range d.dependents {
		x, done := d.actual(call, e), newTouches()
		b.reach(x, runs, done)
		if x.Op != ir.OpClosure && x.Op != ir.OpLoad && x.Op != ir.OpFuncRef || done.has(writes, v) && x.Op != ir.OpLoad {
			return false
		}
		// The address of a parameter would not outlive the literal.
		if x.Op == ir.OpClosure && ir.Any(x.Func.Body, func(n *ir.Node) bool { return n.Op == ir.OpAddr && n.Var == v }) {
			return false
		}
	}
	uses := b.uses(at.f, v, b.ignored)
	if v == d.bound {
		// A call of itself: evaluating a dependent reads it too.
		for _, e := range d.dependents {
			uses = append(uses, b.uses(at.f, e, b.allActuals(d))...)
		}
	}
	if slices.Contains(uses, at.point) || b.graph(at.f).liveAfter(v, uses)[at.point] {
		return false
	}
	if v == d.bound {
		return at.f == d.f
	}
	during := b.direct(call)
	return !during.remotely(reads, v) && !during.remotely(writes, v) && b.separable(v, b.ignored)
}

func (b *binder) allActuals(d *device) map[mention]bool {
	all := map[mention]bool{}
	for _, call := range d.calls {
		for _, e := range d.dependents {
			all[mention{d.actual(call, e), e}] = true
		}
	}
	return all
}

// rewriteCallee makes the bound formal a local, and gives it to each evaluation of a dependent.
func (d *device) rewriteCallee() {
	local := &ir.Var{Name: d.bound.Name, Type: d.bound.Type.Elem, Pos: d.bound.Pos, Ported: ir.Ported{Bound: true}}
	before := map[*ir.Var]*ir.Type{}
	for _, e := range d.dependents {
		before[e] = e.Type
		e.Type, e.Arguments = ir.FuncOf(e.Type.Elem, append(slices.Clone(e.Type.Params), local.Type)...), append(e.Arguments, local.Name)
	}
	ir.RewriteAll(d.f.Body, func(n *ir.Node) *ir.Node {
		switch {
		case n.Loads(d.bound):
			return ir.Addr(local)
		case n.Op == ir.OpDeref:
			return ir.Follow(n.Args[0])
		case n.Op == ir.OpLoad && before[n.Var] != nil:
			literal := wrapper(ir.Load(n.Var), before[n.Var])
			call := literal.Func.Body[0].Args[0]
			call.Args = append(call.Args, ir.Load(local))
			return literal
		case n.Op == ir.OpCall && n.Args[0].Op == ir.OpClosure && n.Args[0].Func.Invented:
			// The dependent is called here, so it needs no literal after all.
			n.Args = append(slices.Replace(n.Args, 0, 1, n.Args[0].Func.Body[0].Args[0].Args[0]), ir.Load(local))
		}
		return n
	})
	d.f.Body = append(ir.List(ir.Decl(local)), d.f.Body...)
}

// wrapper makes a literal of a type that hands its parameters to f.
func wrapper(f *ir.Node, t *ir.Type) *ir.Node {
	literal, call := &ir.Func{Result: t.Elem, Invented: true}, ir.Expr(ir.OpCall, t.Elem, f)
	for _, param := range t.Params {
		v := ir.Temp("x", param)
		literal.Params, call.Args = append(literal.Params, v), append(call.Args, ir.Load(v))
	}
	literal.Body = ir.List(ir.Stmt(ir.OpReturn, call))
	if t.Elem == ir.Void {
		literal.Body[0].Op = ir.OpDo
	}
	return ir.Closure(literal)
}

func (d *device) rewriteCall(call *ir.Node) {
	v := d.actual(call, d.bound).Var
	for _, e := range d.dependents {
		i := 1 + slices.Index(d.f.Params, e)
		if x := call.Args[i]; x.Op != ir.OpClosure {
			call.Args[i] = wrapper(x, ir.FuncOf(e.Type.Elem, e.Type.Params[:len(e.Type.Params)-1]...))
		}
		literal, param := call.Args[i].Func, &ir.Var{Name: v.Name, Type: v.Type, Pos: v.Pos}
		literal.Params, literal.Invented = append(literal.Params, param), false
		ir.Each(literal.Body, func(n *ir.Node) {
			if n.Var == v {
				n.Var = param
			}
		})
	}
	i := 1 + slices.Index(d.f.Params, d.bound)
	call.Args = slices.Delete(call.Args, i, i+1)
}
