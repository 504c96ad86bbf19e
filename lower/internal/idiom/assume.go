package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// The actuals that Go gives to an exported procedure are taken to be ordinary:
//
//	x := a; f0 := fx; x := b; f1 := fx      x only prepares fx, so it is bound: fx func(x float64) float64
//	root := x                               any other formal that is assigned is a pointer
//	x := x + h; if done then ...            done is evaluated again after an assignment: done func() bool
//	y := ya                                 any other is a value

// A plan looks at the order in which one procedure uses its formals.
type plan struct {
	*weakener
	f       *ir.Func
	g       *graph
	touched map[*point]*touches
}

func (w *weakener) assume(f *ir.Func, choices map[*ir.Var]ir.Passing) {
	var assigned, read []*ir.Var
	for _, v := range f.Params {
		way, chosen := choices[v]
		switch s := w.of[v]; {
		case s == nil:
		case s.located && s.way != ir.AsThunk:
			assigned, s.way = append(assigned, v), max(s.way, ir.AsPointer)
		case !s.located && (!chosen || way == ir.AsFunc):
			read = append(read, v)
		}
		if s := w.of[v]; s != nil && chosen && way != ir.AsBound {
			s.way = max(s.way, way)
		}
	}
	if f.Interface == nil || assigned == nil {
		return
	}
	p := &plan{w, f, w.graph(f), map[*point]*touches{}}
	for _, at := range p.g.points {
		p.touched[at] = w.direct(at.work...)
	}
	dependents := map[*ir.Var][]*ir.Var{}
	for _, b := range assigned {
		once := choices[b] == ir.AsBound || len(assigned) == 1 && f.Result != ir.Void && !p.reads(b)
		for _, e := range read {
			if (choices[e] == ir.AsFunc || !p.isSize(e)) && p.follows(e, b, once || choices[e] == ir.AsFunc) {
				dependents[b], w.of[e].way = append(dependents[b], e), max(w.of[e].way, ir.AsFunc)
			}
		}
	}
	f.Interface.Bound = map[*ir.Var][]*ir.Var{}
	// Where one of the reals that the others depend on is a result, as y of an integrator, they all are.
	results := slices.ContainsFunc(assigned, func(b *ir.Var) bool {
		return b.Type.Elem.Elem == ir.Real && dependents[b] != nil && !p.onlyPrepares(b, dependents[b]) && !p.isInOut(b)
	})
	for _, b := range assigned {
		way, chosen := choices[b]
		likely := dependents[b] != nil && p.onlyPrepares(b, dependents[b]) && (!results || b.Type.Elem.Elem != ir.Real)
		if way == ir.AsBound || !chosen && likely {
			f.Interface.Bound[b] = dependents[b]
		}
	}
}

func (p *plan) points(u use, v *ir.Var) []*point {
	return p.g.where(func(at *point) bool { return p.touched[at].has(u, v) })
}

// reads reports whether the procedure looks at a formal other than to count with it.
func (p *plan) reads(b *ir.Var) bool {
	return slices.ContainsFunc(p.points(reads, b), func(at *point) bool { return !at.control && at.statement.Op != ir.OpLoop })
}

// isInOut reports whether the value that a formal comes in with may be read.
func (p *plan) isInOut(b *ir.Var) bool {
	return spread(p.points(reads, b), backwards, func(at *point) bool { return p.touched[at].has(writes, b) })[p.g.entry]
}

// isSize reports whether a formal only bounds loops, or is an integer that is a bound or the actual for a value.
func (p *plan) isSize(e *ir.Var) bool {
	return e.Type.Elem.Elem == ir.Int && ir.Any(p.f.Body, func(n *ir.Node) bool {
		direct := slices.ContainsFunc(n.Args, func(x *ir.Node) bool { return x.Op == ir.OpDeref && evaluated(x.Args[0]) == e })
		return (n.Op == ir.OpLoop && len(n.Post) > 0 || n.Does(ir.Allocates)) && mentions(e, n.Args...) || n.Op == ir.OpCall && direct
	}) || e.Type.Elem.Elem == ir.Real && !slices.ContainsFunc(p.points(runs, e), func(at *point) bool {
		return !at.control && (at.statement.Op != ir.OpLoop || len(at.statement.Post) == 0)
	})
}

// follows reports whether e may be evaluated after b is assigned and, unless once is enough, before that too.
func (p *plan) follows(e, b *ir.Var, once bool) bool {
	evaluations := p.points(runs, e)
	after, before := spread(evaluations, forwards, never), spread(evaluations, backwards, never)
	return slices.ContainsFunc(p.points(writes, b), func(at *point) bool {
		return p.evaluatesWithin(at, b, e) || before[at] && (once || after[at])
	})
}

// evaluatesWithin reports whether a procedure that is called at a point both assigns b and evaluates e.
func (p *plan) evaluatesWithin(at *point, b, e *ir.Var) bool {
	return p.touched[at].has(runs, e) && p.direct(at.operands()...).has(writes, b)
}

// onlyPrepares reports whether no assignment to b can be meant for the caller.
func (p *plan) onlyPrepares(b *ir.Var, dependents []*ir.Var) bool {
	for _, v := range p.f.Params {
		// A procedure without parameters can learn anything only from the variables.
		if v.Type.Equal(ir.FuncOf(ir.Void)) {
			return false
		}
	}
	evaluates := func(at *point) bool {
		return slices.ContainsFunc(dependents, func(e *ir.Var) bool { return p.touched[at].has(runs, e) })
	}
	assignments := slices.DeleteFunc(p.points(writes, b), func(at *point) bool { return at.control || evaluates(at) })
	stop := func(at *point) bool { return evaluates(at) || at.statement != nil && at.statement.Failure() != nil }
	return !spread(assignments, forwards, stop)[p.g.exit]
}

// describe notes what the doc comment of an exported procedure must say.
func (w *weakener) describe(f *ir.Func) {
	for _, v := range f.Params {
		if f.Interface == nil {
			return
		}
		if w.of[v].passing() == ir.AsValue {
			f.Interface.Steady = append(f.Interface.Steady, v)
		}
		if w.of[v].passing() == ir.AsFunc {
			f.Interface.Varying = append(f.Interface.Varying, v)
		}
		if !v.Type.IsScalar() && w.summaries[f].has(writes, v) {
			f.Interface.Sets = append(f.Interface.Sets, v)
		}
	}
}
