package idiom

import (
	"maps"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// Package effects tells pointers and elements apart only by their types, which is enough to order operands.
// To choose a parameter's type a port must know which variable and which array a call touches:
//
//	procedure scale(a, f, top); ... a[i] := f * a[i]; top := ...      writes what a and top stand for, runs f
//	scale(x, y, z)                                                   writes x and z, so y can be a value

type use uint8

const (
	reads use = iota
	writes
	runs
)

// A touch is a use of a scalar variable, or of what any other variable stands for.
type touch struct {
	use use
	v   *ir.Var
	// remote is set if it is in the text of a procedure that was called, and far if that was called
	// through a formal, so that v may belong to any activation.
	remote, far bool
}

// touches is what some code may do.
type touches struct {
	set map[touch]bool
	// world is set for input, output and the user's Go, and anything if the code cannot be followed.
	world, anything, jumps bool
}

func newTouches() *touches { return &touches{set: map[touch]bool{}} }

func (t *touches) has(u use, v *ir.Var) bool {
	return t.set[touch{u, v, false, false}] || t.remotely(u, v)
}

func (t *touches) remotely(u use, v *ir.Var) bool {
	return t.set[touch{u, v, true, false}] || t.set[touch{u, v, true, true}] || t.set[touch{u, v, false, true}]
}

func (t *touches) addFlags(more *touches) {
	t.world, t.anything, t.jumps = t.world || more.world, t.anything || more.anything, t.jumps || more.jumps
}

// harmless reports whether nothing could tell how often the code runs.
func (t *touches) harmless() bool {
	for a := range t.set {
		if a.use == writes {
			return false
		}
	}
	return !t.world && !t.anything && !t.jumps
}

// changes reports whether t may write what other reads.
func (t *touches) changes(other *touches) bool {
	for a := range other.set {
		if a.use == reads && (t.anything || t.has(writes, a.v)) {
			return true
		}
	}
	return other.anything || other.world
}

// A survey knows what each function of a program touches.
type survey struct {
	*links
	owner     map[any]*ir.Func
	summaries map[*ir.Func]*touches
	// steady holds the open formals whose actuals are taken to have no effects.
	steady map[*ir.Var]bool
}

func newSurvey(p *ir.Program) *survey {
	s := &survey{links: link(p, nil), owner: owners(p), summaries: map[*ir.Func]*touches{}, steady: map[*ir.Var]bool{}}
	// Callees are mostly declared first, and inner functions are needed first.
	var funcs []*ir.Func
	ir.RewriteAll(slices.Concat(declarations(p.Funcs), declarations([]*ir.Func{p.Main})), func(n *ir.Node) *ir.Node {
		if n.Defines() {
			funcs, s.summaries[n.Func] = append(funcs, n.Func), newTouches()
		}
		return n
	})
	for changed := true; changed; {
		changed = false
		for _, f := range funcs {
			old, now := s.summaries[f], s.summarize(f)
			changed = changed || len(old.set) != len(now.set) || old.world != now.world || old.anything != now.anything || old.jumps != now.jumps
			s.summaries[f] = now
		}
	}
	return s
}

// newOrdinarySurvey takes it that evaluating what Go gives for a by-name formal has no effects.
func newOrdinarySurvey(p *ir.Program) *survey {
	s := newSurvey(p)
	p.EachFunc(func(f *ir.Func) {
		if f.Interface != nil {
			for _, v := range f.Interface.Varying {
				s.steady[v] = true
			}
		}
	})
	return s
}

func declarations(funcs []*ir.Func) (list []*ir.Node) {
	for _, f := range funcs {
		list = append(list, ir.DeclFunc(f))
	}
	return list
}

func (s *survey) summarize(f *ir.Func) *touches {
	all, summary := s.direct(f.Body...), newTouches()
	summary.addFlags(all)
	for a := range all.set {
		if local := s.owner[a.v] == f && !a.far; !local || !s.isStorage(a.v) {
			a.remote = a.remote || f.Name != "" && !local
			summary.set[a] = true
		}
	}
	if f.External {
		summary.world = true
		for _, v := range f.Params {
			for _, u := range []use{reads, writes, runs} {
				summary.set[touch{use: u, v: v}] = true
			}
		}
	}
	return summary
}

// isStorage reports whether a variable is a place itself, and does not stand for another.
func (s *survey) isStorage(v *ir.Var) bool {
	values := s.bindings[v]
	return v.Type.IsScalar() || !slices.Contains(s.owner[v].Params, v) && len(values) == 1 && values[0].Does(ir.Allocates)
}

// direct gives what some nodes touch, in terms of the variables that they can name.
func (s *survey) direct(list ...*ir.Node) *touches {
	t := newTouches()
	s.evaluate(list, t)
	return t
}

func (s *survey) evaluate(list []*ir.Node, t *touches) {
	for _, n := range list {
		args := n.Args
		switch n.Op {
		case ir.OpLoad:
			if n.Type.IsScalar() || n.Var.Reassigned {
				t.set[touch{use: reads, v: n.Var}] = true
			}
		case ir.OpDeref, ir.OpItem:
			s.reach(args[0], reads, t)
		case ir.OpAssign:
			if args[0].Op == ir.OpLoad {
				t.set[touch{use: writes, v: args[0].Var}] = true
			} else {
				s.reach(args[0].Args[0], writes, t)
			}
			args = slices.Concat(args[0].Args, args[1:])
		case ir.OpCall:
			s.call(n, t)
		case ir.OpPrim:
			s.primitive(n, t)
		case ir.OpJump:
			t.jumps = true
		}
		for _, part := range [...][]*ir.Node{args, n.Body, n.Else, n.Post} {
			s.evaluate(part, t)
		}
	}
}

func (s *survey) primitive(n *ir.Node, t *touches) {
	t.world, t.jumps = t.world || n.Does(ir.UsesIO), t.jumps || n.Does(ir.Jumps) || n.Prim == prim.Stop
	t.anything = t.anything || n.Does(ir.CallsBack)
	for _, x := range n.Args {
		switch {
		case x.Type.IsScalar() || x.Type == ir.Void || x.Type == ir.LabelType:
		case n.Does(ir.RunsFirst):
			s.reach(x, runs, t)
		case n.Does(ir.WritesMemory | ir.WritesShape):
			s.reach(x, reads, t)
			s.reach(x, writes, t)
		case n.Does(ir.ReadsMemory | ir.ReadsShape):
			s.reach(x, reads, t)
		}
	}
}

// reach notes a use of what x stands for: the place of a pointer, an array or a thunk, or the code of a function.
func (s *survey) reach(x *ir.Node, u use, t *touches) {
	switch {
	case x.Op == ir.OpConst || x.Op == ir.OpCell || x.Op == ir.OpList || x.Type.IsScalar() || x.Does(ir.Allocates) && u != runs:
	case x.Op == ir.OpAddr || x.Op == ir.OpLoad:
		t.set[touch{use: u, v: x.Var}] = true
		t.anything = t.anything || x.Op == ir.OpLoad && (x.Var.Reassigned || x.Type == ir.Value)
	case x.Op == ir.OpElem || x.Op == ir.OpItem || x.Op == ir.OpSeq || x.Prim == prim.GoFrom || x.Prim == prim.GoView:
		s.reach(x.Args[0], u, t)
	case x.Op == ir.OpCond:
		s.reach(x.Args[1], u, t)
		s.reach(x.Args[2], u, t)
	case x.Op == ir.OpCall && x.Args[0].Op == ir.OpLoad && u != runs:
		s.reach(x.Args[0], u, t)
	case x.Func != nil && u == runs:
		s.apply(x.Func, nil, false, t)
	case goform.Yields(x) != nil:
		s.reach(goform.Yields(x), u, t)
	default:
		t.anything = true
	}
}

func (s *survey) call(n *ir.Node, t *touches) {
	callee, args := n.Args[0], n.Args[1:]
	c := s.ofNode(callee)
	switch {
	case c.typ.Variadic:
		t.anything = true
	case callee.Func != nil:
		s.apply(callee.Func, args, false, t)
	case len(args) == 0:
		s.reach(callee, runs, t)
	case c.foreign:
		t.anything = true
	default:
		for _, f := range c.funcs {
			s.apply(f, args, true, t)
		}
		for _, x := range args {
			if c.open && x.Type.Kind == ir.KindFunc {
				s.reach(x, runs, t)
			} else if c.open {
				s.reach(x, reads, t)
				s.reach(x, writes, t)
			}
		}
		t.world = t.world || c.open
	}
}

// apply adds the summary of a function, with the actuals of a call in place of its formals.
func (s *survey) apply(f *ir.Func, args []*ir.Node, far bool, t *touches) {
	summary := s.summaries[f]
	t.addFlags(summary)
	for a := range summary.set {
		if i := slices.Index(f.Params, a.v); i >= 0 && i < len(args) && !a.far {
			s.reach(args[i], a.use, t)
		} else {
			a.far = a.far || far
			t.set[a] = true
		}
	}
}

// all is direct, together with whatever any call may have bound those variables to.
func (s *survey) all(list ...*ir.Node) *touches { return s.widen(s.direct(list...)) }

func (s *survey) widen(t *touches) *touches {
	for work := slices.Collect(maps.Keys(t.set)); len(work) > 0; work = work[1:] {
		a, more := work[0], newTouches()
		if a.v.Type.IsScalar() {
			continue
		}
		for _, x := range s.bindings[a.v] {
			s.reach(x, a.use, more)
		}
		if f := s.owner[a.v]; a.use == runs && f != nil && slices.Contains(f.Params, a.v) {
			c := s.ofFunc(f)
			t.anything, t.world = t.anything || c.foreign, t.world || c.open && !s.steady[a.v]
		}
		t.addFlags(more)
		for b := range more.set {
			// It is in the text of some caller.
			b.remote = true
			if !t.set[b] {
				t.set[b], work = true, append(work, b)
			}
		}
	}
	return t
}
