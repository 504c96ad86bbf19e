package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// A by-name formal gets the weakest form that no call can tell from a thunk:
//
//	p(n + 1)                 only read, and the call leaves n alone
//	q(&a[i])                 assigned, and the call leaves i alone
//	r(func() T { ... })      only read
//
// The procedures that a formal may stand for share one heading, so they decide together.
// Where Go calls, assume.go says what its actuals are taken to be.

// A slot is one position in the heading of a class of functions.
type slot struct {
	class   *class
	index   int
	formals []*ir.Var
	// located is set if the pointer that the thunk gives is used for more than one read.
	located bool
	// strict is set if no call returns without evaluating it.
	strict bool
	way    ir.Passing
}

type weakener struct {
	*survey
	slots  []*slot
	of     map[*ir.Var]*slot
	at     map[*class][]*slot
	graphs map[*ir.Func]*graph
	called map[*ir.Node]*touches
}

// WeakenNames starts from the weakest way for all, and backs off until every call agrees.
func WeakenNames(p *ir.Program) {
	w := &weakener{survey: newSurvey(p), of: map[*ir.Var]*slot{}, at: map[*class][]*slot{}, graphs: map[*ir.Func]*graph{}}
	p.EachFunc(func(f *ir.Func) { w.addSlots(w.ofFunc(f)) })
	w.findLocated(p)
	w.findStrict()
	p.EachFunc(func(f *ir.Func) { w.assume(f, p.Port.Choices) })
	for changed := true; changed; {
		changed, w.called = false, map[*ir.Node]*touches{}
		for _, s := range w.slots {
			for !w.allows(s) {
				s.way, changed = s.way+1, true
			}
			for _, v := range s.formals {
				w.steady[v] = s.way <= ir.AsPointer
			}
		}
	}
	p.EachFunc(w.describe)
	w.rewrite(p)
}

func (w *weakener) addSlots(c *class) {
	c = c.root()
	if w.at[c] != nil || c.foreign || slices.ContainsFunc(c.funcs, func(f *ir.Func) bool { return f.External }) {
		return
	}
	w.at[c] = make([]*slot, len(c.params))
	for i, param := range c.params {
		w.addSlots(param)
		if !param.root().typ.IsThunk() || !param.root().typ.Elem.Elem.IsScalar() {
			continue
		}
		s := &slot{class: c, index: i, strict: len(c.funcs) > 0}
		for _, f := range c.funcs {
			s.formals, w.of[f.Params[i]] = append(s.formals, f.Params[i]), s
		}
		w.slots, w.at[c][i] = append(w.slots, s), s
	}
}

// slotAt gives the slot of a call's operand, or nil.
func (w *weakener) slotAt(call *ir.Node, i int) *slot {
	if call.Op != ir.OpCall || i == 0 || len(w.at[w.ofNode(call.Args[0])]) < i {
		return nil
	}
	return w.at[w.ofNode(call.Args[0])][i-1]
}

func (s *slot) passing() ir.Passing {
	if s == nil {
		return ir.AsThunk
	}
	return s.way
}

// evaluated gives the formal whose thunk x calls, if x is such a call.
func evaluated(x *ir.Node) *ir.Var {
	if x.Op == ir.OpCall && len(x.Args) == 1 && x.Type.Kind == ir.KindPtr && x.Args[0].Op == ir.OpLoad {
		return x.Args[0].Var
	}
	return nil
}

// location gives the pointer that an actual's thunk returns, or nil if that is not known.
func location(actual *ir.Node) *ir.Node {
	if actual.Op == ir.OpLoad {
		return ir.Call(actual)
	}
	return goform.Yields(actual)
}

// findLocated looks at how each thunk is used. One that goes where it cannot be followed stays a thunk.
func (w *weakener) findLocated(p *ir.Program) {
	targets, read, explained := map[*ir.Node]bool{}, map[*ir.Node]bool{}, map[*ir.Node]bool{}
	var handed [][2]*slot
	// A node comes before its parts, so the maps say how the one at hand is used.
	eachNode(p, func(n *ir.Node) {
		switch {
		case n.Op == ir.OpAssign:
			targets[n.Args[0]] = true
		case n.Op == ir.OpDeref && !targets[n]:
			read[n.Args[0]] = true
		case n.Op == ir.OpLoad && w.of[n.Var] != nil && !explained[n]:
			w.of[n.Var].way, w.of[n.Var].located = ir.AsThunk, true
		case evaluated(n) != nil && w.of[evaluated(n)] != nil:
			s := w.of[evaluated(n)]
			explained[n.Args[0]], s.located = true, s.located || !read[n]
		}
		for i, x := range n.Args {
			if to := w.slotAt(n, i); to != nil && location(x) == nil {
				to.way = ir.AsThunk
			} else if to != nil {
				for _, y := range alternatives(location(x)) {
					if from := w.of[evaluated(y)]; from != nil {
						explained[y.Args[0]], read[y], handed = true, true, append(handed, [2]*slot{from, to})
					}
				}
			}
		}
	})
	for changed := true; changed; {
		changed = false
		for _, pair := range handed {
			if from, to := pair[0], pair[1]; !from.located && (to.located || to.way == ir.AsThunk) {
				from.located, changed = true, true
			}
		}
	}
}

func alternatives(x *ir.Node) []*ir.Node {
	if x.Op == ir.OpCond {
		return slices.Concat(alternatives(x.Args[1]), alternatives(x.Args[2]))
	}
	return ir.List(x)
}

func (w *weakener) graph(f *ir.Func) *graph {
	if w.graphs[f] == nil {
		w.graphs[f] = newGraph(f)
	}
	return w.graphs[f]
}

func (w *weakener) findStrict() {
	for changed := true; changed; {
		changed = false
		for _, s := range w.slots {
			if s.strict && slices.ContainsFunc(s.formals, w.maySkip) {
				s.strict, changed = false, true
			}
		}
	}
}

// maySkip reports whether a formal's procedure can be left before the formal is evaluated.
func (w *weakener) maySkip(v *ir.Var) bool {
	g := w.graph(w.owner[v])
	evaluates := func(p *point) bool { return w.surelyEvaluates(v, p.work) }
	for p := range spread([]*point{g.entry}, forwards, evaluates) {
		leaves := ir.Any(p.work, func(n *ir.Node) bool { return n.Failure() != nil })
		if p == g.exit || !evaluates(p) && (leaves || w.direct(p.work...).jumps) {
			return true
		}
	}
	return false
}

func (w *weakener) surelyEvaluates(v *ir.Var, list []*ir.Node) bool {
	return slices.ContainsFunc(list, func(n *ir.Node) bool {
		if n.Op == ir.OpCond || n.Op == ir.OpAndThen || n.Op == ir.OpOrElse {
			return w.surelyEvaluates(v, n.Args[:1])
		}
		for i, x := range n.Args {
			if s := w.slotAt(n, i); s != nil && s.strict && location(x) != nil && w.surelyEvaluates(v, ir.List(location(x))) {
				return true
			}
		}
		return evaluated(n) == v || w.surelyEvaluates(v, n.Args)
	})
}

func (w *weakener) allows(s *slot) bool {
	everyCall := func(test func(call, location *ir.Node) bool) bool {
		return !slices.ContainsFunc(s.class.calls, func(call *ir.Node) bool { return !test(call, location(call.Args[s.index+1])) })
	}
	switch s.way {
	case ir.AsValue:
		return !s.located && everyCall(func(call, x *ir.Node) bool { return w.isSteady(ir.Follow(x), call, s.strict) })
	case ir.AsPointer:
		// An element that Go is promised a pointer to is taken to exist.
		return everyCall(func(call, x *ir.Node) bool {
			return w.isPlace(x, s) && w.isSteady(x, call, s.strict || s.class.open && s.located)
		})
	case ir.AsFunc:
		return !s.located
	}
	return true
}

func (w *weakener) isPlace(x *ir.Node, s *slot) bool {
	return !slices.ContainsFunc(alternatives(x), func(y *ir.Node) bool {
		if v := evaluated(y); v != nil {
			return w.of[v].passing() != ir.AsPointer
		}
		return y.Op != ir.OpAddr && y.Op != ir.OpLoad && (y.Op != ir.OpElem || !s.located)
	})
}

// isSteady reports whether x can be evaluated once, before a call, without anyone noticing.
func (w *weakener) isSteady(x, call *ir.Node, needed bool) bool {
	if x.Op == ir.OpConst || x.Op == ir.OpAddr {
		return true
	}
	safe := !mayPanic(x)
	shallow(ir.List(x), func(n *ir.Node) {
		safe = safe && (w.of[evaluated(n)].passing() <= ir.AsPointer || n.Op != ir.OpCall && !n.Does(ir.Faults))
	})
	if !safe && !needed {
		return false
	}
	own := w.direct(x)
	for a := range own.set {
		if way := w.of[a.v].passing(); way == ir.AsValue || way == ir.AsPointer && a.use == runs {
			delete(own.set, a)
		}
	}
	if w.called[call] == nil {
		w.called[call] = w.all(call)
	}
	own = w.widen(own)
	return own.harmless() && !w.called[call].changes(own)
}

func (w *weakener) rewrite(p *ir.Program) {
	type actual struct {
		call  *ir.Node
		index int
	}
	ways := map[actual]ir.Passing{}
	// A formal that is handed on gets a literal, in which it is called like anywhere else.
	eachNode(p, func(n *ir.Node) {
		for i, x := range n.Args {
			if s := w.slotAt(n, i); s != nil {
				ways[actual{n, i}] = s.way
				if x.Op == ir.OpLoad && min(s.way, w.of[x.Var].passing()) != ir.AsThunk {
					n.Args[i] = ir.Lambda(ir.Call(x))
				}
			}
		}
	})
	rewriteAll(p, func(n *ir.Node) *ir.Node {
		for i, x := range n.Args {
			if way, weakened := ways[actual{n, i}]; weakened {
				n.Args[i] = weakActual(way, x)
			}
		}
		switch v := evaluated(n); w.of[v].passing() {
		case ir.AsValue:
			return ir.Expr(ir.OpCell, n.Type, &ir.Node{Op: ir.OpLoad, Type: n.Type.Elem, Var: v})
		case ir.AsPointer:
			return &ir.Node{Op: ir.OpLoad, Type: n.Type, Var: v}
		case ir.AsFunc:
			return ir.Expr(ir.OpCell, n.Type, ir.Expr(ir.OpCall, n.Type.Elem, n.Args[0]))
		}
		if n.Op == ir.OpDeref {
			return ir.Follow(n.Args[0])
		}
		return n
	})
	for _, s := range w.slots {
		pointer := s.class.params[s.index].root().typ.Elem
		c := newClass([...]*ir.Type{pointer.Elem, pointer, ir.FuncOf(pointer.Elem), ir.FuncOf(pointer)}[s.way])
		s.class.params[s.index] = c
		for _, v := range s.formals {
			w.links.of[v] = c
		}
	}
	w.retype(p)
	rewriteAll(p, withoutWrapper)
}

func weakActual(way ir.Passing, thunk *ir.Node) *ir.Node {
	switch way {
	case ir.AsValue:
		return ir.Follow(goform.Yields(thunk))
	case ir.AsPointer:
		return goform.Yields(thunk)
	case ir.AsFunc:
		return ir.Lambda(ir.Follow(goform.Yields(thunk)))
	}
	return thunk
}

// withoutWrapper gives the function to which a literal only hands its parameters, or else n.
func withoutWrapper(n *ir.Node) *ir.Node {
	if n.Op != ir.OpClosure || n.Func.Name != "" || len(n.Func.Body) == 0 || len(n.Func.Body[0].Args) != 1 {
		return n
	}
	body := n.Func.Body
	x := body[0].Args[0]
	only := body[0].Op == ir.OpReturn || body[0].Op == ir.OpDo && (len(body) == 1 || body[1].Op == ir.OpReturn)
	if !only || x.Op != ir.OpCall || !x.Args[0].Type.Equal(n.Type) || !slices.EqualFunc(x.Args[1:], n.Func.Params, (*ir.Node).Loads) {
		return n
	}
	if f := x.Args[0]; f.Op == ir.OpFuncRef || f.Op == ir.OpLoad && !f.Var.Reassigned {
		return f
	}
	return n
}
