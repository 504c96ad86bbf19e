package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// A by-name formal is passed in a cheaper way where no call can tell:
//
//	p(func() *int64 { return &n })          p(n)                     only read, and the call leaves n alone
//	q(func() *int64 { return &n })          q(&n)                    every actual is a simple variable
//	r(func() *int64 { return cell(e) })     r(func() int64 { e })    only read, so it needs no slot

// A passing is a way to pass a formal. The cheapest comes first.
type passing uint8

const (
	asValue passing = iota
	asPointer
	asGetter
	asThunk
)

type weakener struct {
	*effects.Analysis
	formals map[*ir.Var]*formal
}

// Weaken starts from the cheapest way for all, and backs off until every call agrees.
func Weaken(p *ir.Program) {
	list := findFormals(p)
	if len(list) == 0 {
		return
	}
	w := &weakener{effects.Analyze(p), map[*ir.Var]*formal{}}
	for _, f := range list {
		w.formals[f.Var] = f
	}
	for changed := true; changed; {
		changed = false
		for _, f := range list {
			if !f.located && slices.ContainsFunc(f.passedTo, func(v *ir.Var) bool { return w.formals[v] == nil || w.formals[v].located }) {
				f.located, changed = true, true
			}
			for !w.allows(f) {
				f.passing, changed = f.passing+1, true
			}
		}
	}
	w.rewrite(p, slices.DeleteFunc(list, func(f *formal) bool { return f.passing == asThunk }))
}

func (w *weakener) passingOf(v *ir.Var) passing {
	if f := w.formals[v]; f != nil {
		return f.passing
	}
	return asThunk
}

// evaluated gives the formal whose thunk x calls, if x is such a call.
func evaluated(x *ir.Node) *ir.Var {
	if x.Op == ir.OpCall && x.Type.Kind == ir.KindPtr && x.Args[0].Op == ir.OpLoad {
		return x.Args[0].Var
	}
	return nil
}

func (w *weakener) allows(f *formal) bool {
	everyCall := func(test func(call, location *ir.Node) bool) bool {
		return !slices.ContainsFunc(f.calls, func(call *ir.Node) bool { return !test(call, f.location(call)) })
	}
	switch f.passing {
	case asValue:
		return !f.located && everyCall(w.keepsItsValue)
	case asPointer:
		return everyCall(func(_, x *ir.Node) bool {
			return x.Op == ir.OpAddr || x.Op == ir.OpLoad && w.Var(x.Var).Fixed() || w.passingOf(evaluated(x)) <= asPointer
		})
	case asGetter:
		return !f.located
	}
	return true
}

// keepsItsValue reports whether an actual can be evaluated once, before the call, without anyone noticing.
func (w *weakener) keepsItsValue(call, location *ir.Node) bool {
	if sizeUpTo(ir.List(location), tinySize) > tinySize {
		return false
	}
	value := ir.List(follow(ir.Copy(location)))
	ir.Rewrite(value, func(n *ir.Node) *ir.Node {
		if n.Op == ir.OpDeref && w.passingOf(evaluated(n.Args[0])) == asValue {
			return ir.Zero(n.Type)
		}
		return n
	})
	if ir.Any(value, func(n *ir.Node) bool { return n.Op == ir.OpCall }) {
		return false
	}
	actual := w.Of(value...)
	return actual.Pure() && !w.Of(call).Changes(actual)
}

func (w *weakener) rewrite(p *ir.Program, weakened []*formal) {
	// A formal that is passed on gets a literal, in which it is called like anywhere else.
	ir.Each(p.Main.Body, func(n *ir.Node) {
		for i, x := range n.Args {
			if callee := n.Callee(); callee != nil && i > 0 && x.Op == ir.OpLoad && min(w.passingOf(x.Var), w.passingOf(callee.Params[i-1])) != asThunk {
				n.Args[i] = ir.Lambda(ir.Call(x))
			}
		}
	})
	for _, f := range weakened {
		f.Type = [...]*ir.Type{f.Type.Elem.Elem, f.Type.Elem, ir.FuncOf(f.Type.Elem.Elem)}[f.passing]
	}
	ir.RewriteAll(p.Main.Body, func(n *ir.Node) *ir.Node {
		if callee := n.Callee(); callee != nil {
			n.Args[0].Type = callee.Type()
			for i, v := range callee.Params {
				n.Args[i+1] = weakActual(w.passingOf(v), n.Args[i+1])
			}
		}
		switch v := evaluated(n); w.passingOf(v) {
		case asValue:
			return ir.Expr(ir.OpCell, n.Type, ir.Load(v))
		case asPointer:
			return ir.Load(v)
		case asGetter:
			return ir.Expr(ir.OpCell, n.Type, ir.Call(ir.Load(v)).At(n.Site))
		}
		return n
	})
}

func weakActual(way passing, thunk *ir.Node) *ir.Node {
	switch way {
	case asValue:
		return follow(goform.Yields(thunk))
	case asPointer:
		return goform.Yields(thunk)
	case asGetter:
		x := follow(goform.Yields(thunk))
		if x.Op == ir.OpCall && x.Site == nil && len(x.Args) == 1 && x.Args[0].Op == ir.OpLoad {
			return x.Args[0]
		}
		return ir.Lambda(x)
	}
	return thunk
}
