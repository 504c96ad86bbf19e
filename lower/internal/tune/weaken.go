package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// A by-name formal is passed in a cheaper way where no call can tell:
//
//	p(func() *int64 { return &n })          p(n)                     only read, and the call leaves n alone
//	q(func() *int64 { return &n })          q(&n)                    every actual stays in its place
//	r(func() *int64 { return cell(e) })     r(func() int64 { e })    only read, so it needs no slot
//
// An actual that can fault, such as n - 1 or a[i], is evaluated by the caller only if that is the first thing that
// the procedure would do. It keeps the chain of sites that it would have had there. For the rest see likely.go.

// A passing is a way to pass a formal. The cheapest comes first.
type passing uint8

const (
	asValue passing = iota
	asPointer
	asLikelyValue
	asLikelyPointer
	asGetter
	asThunk
)

func (p passing) isLikely() bool { return p == asLikelyValue || p == asLikelyPointer }

func (p passing) isPointer() bool { return p == asPointer || p == asLikelyPointer }

type weakener struct {
	*effects.Analysis
	classes *classes.Analysis
	formals map[*ir.Var]*formal
	// exposed holds the variables that something other than their own function may assign to.
	exposed map[*ir.Var]bool
	called  map[*ir.Node]effects.Set
	// kept holds the actuals that are evaluated at most once.
	kept map[actual]bool
}

// Weaken starts from the cheapest way for all, and backs off until every call agrees.
func Weaken(p *ir.Program) {
	c := classes.Analyze(p)
	list := findFormals(p, c)
	if len(list) == 0 {
		return
	}
	w := &weakener{effects.AnalyzeWith(p, c), c, map[*ir.Var]*formal{}, map[*ir.Var]bool{}, map[*ir.Node]effects.Set{}, nil}
	for _, f := range list {
		for _, v := range f.vars() {
			w.formals[v] = f
		}
	}
	untilStable(list, func(f *formal) bool {
		was := f.located
		f.located = was || slices.ContainsFunc(f.passedTo, func(v *ir.Var) bool { return w.formals[v] == nil || w.formals[v].located })
		return f.located != was
	})
	w.uncheckCounting(list)
	w.findExposed(p, list)
	p.EachFunc(w.findOpening)
	untilStable(list, func(f *formal) bool {
		was := f.passing
		for !w.allows(f) {
			f.passing++
		}
		return f.passing != was
	})
	w.kept = w.findRemembered(list)
	list = slices.DeleteFunc(list, func(f *formal) bool { return f.passing == asThunk })
	w.rewrite(p, list)
	if slices.ContainsFunc(list, func(f *formal) bool { return f.passing.isLikely() }) {
		addSureVariants(p)
	}
}

// untilStable goes to and fro, since facts travel both with and against the order of the declarations.
func untilStable[T any](list []T, update func(T) (changed bool)) {
	list = slices.Clone(list)
	for changed := true; changed; slices.Reverse(list) {
		changed = false
		for _, item := range list {
			changed = update(item) || changed
		}
	}
}

func (w *weakener) findExposed(p *ir.Program, list []*formal) {
	onlyRead := map[*ir.Node]bool{}
	for _, f := range list {
		for _, call := range f.class.Calls {
			onlyRead[f.location(call)] = !f.located
		}
	}
	p.EachFunc(func(f *ir.Func) {
		eachShallow(f.Body, func(n *ir.Node) {
			if v := n.Assigned(); v != nil && w.Var(v).Owner != f {
				w.exposed[v] = true
			} else if n.Op == ir.OpAddr && !onlyRead[n] {
				w.exposed[n.Var] = true
			}
		})
	})
}

func (w *weakener) findOpening(fn *ir.Func) {
	if len(fn.Params) == 0 || len(w.classes.Func(fn).Funcs) > 1 {
		return
	}
	var vars []*ir.Var
	opening(fn.Body, w.Analysis, func(call *ir.Node) {
		v := evaluated(call)
		vars = append(vars, v)
		if f := w.formals[v]; f != nil && f.opening == nil && slices.Contains(fn.Params, v) {
			f.opening, f.use = vars, call.Site
		}
	})
}

func (w *weakener) passingOf(v *ir.Var) passing {
	if f := w.formals[v]; f != nil {
		return f.passing
	}
	return asThunk
}

func (w *weakener) allows(f *formal) bool {
	switch {
	case f.passing == asThunk:
		return true
	case f.located && !f.passing.isPointer():
		return false
	case f.passing == asGetter:
		return true
	case f.passing.isLikely() && !w.keepsItsCalls(f):
		return false
	}
	opens := f.opening != nil && !slices.ContainsFunc(f.opening, func(v *ir.Var) bool { return w.passingOf(v) > asPointer })
	return !slices.ContainsFunc(f.class.Calls, func(call *ir.Node) bool { return !w.staysTheSame(f, call, opens) })
}

// staysTheSame reports whether an actual can be evaluated or located once, before the call, without anyone noticing.
// If the procedure opens with it, it may fault, and call what changes nothing.
func (w *weakener) staysTheSame(f *formal, call *ir.Node, opens bool) bool {
	location := f.location(call)
	if sizeUpTo(ir.List(location), tinySize) > tinySize {
		return false
	}
	x, doubted := ir.List(ir.Copy(location)), false
	if !f.passing.isPointer() {
		x[0] = ir.Follow(x[0])
	}
	ir.Rewrite(x, func(n *ir.Node) *ir.Node {
		way := w.passingOf(evaluated(n))
		switch doubted = doubted || way.isLikely(); {
		case way.isPointer():
			return ir.Zero(n.Type)
		case way < asGetter:
			return ir.Expr(ir.OpCell, n.Type, ir.Zero(n.Type.Elem))
		case n.Op == ir.OpDeref:
			return ir.Follow(n.Args[0])
		case n.Op == ir.OpLoad && n.Type.IsScalar() && !n.Var.Static && !w.exposed[n.Var] && !assigns(call.Args, n.Var):
			// Only its own function assigns to it, and that activation waits for the call.
			return ir.Zero(n.Type)
		}
		return n
	})
	if anyShallow(x, func(n *ir.Node) bool {
		return n.Op == ir.OpCall && (!opens || f.passing != asValue) || n.IsStatement() || n.Does(ir.Allocates|ir.CallsBack) ||
			n.Op == ir.OpCell && f.located || f.passing.isLikely() && (mayFault(n) && !canBeDoubted(n) || n.Op == ir.OpCell)
	}) {
		return false
	}
	does := w.Of(x...)
	does.Faults = (does.Faults || doubted) && !opens && !f.passing.isLikely()
	return does.Pure() && !w.effectsOf(call).Changes(does)
}

func (w *weakener) effectsOf(call *ir.Node) effects.Set {
	if _, known := w.called[call]; !known {
		w.called[call] = w.Of(call)
	}
	return w.called[call]
}
