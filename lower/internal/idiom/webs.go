package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// A variable that is used for one thing after another becomes several, so that each can be declared where
// it is needed. A store that nothing reads goes, and so does a temporary that only the next statement reads:
//
//	i = 0; for i = 1; ...; for i = n; ...        for i = 1; ...; for i' = n; ...
//	x = a + h; f1 = fx(x)                        f1 = fx(a + h)

// SplitVariables does that.
func SplitVariables(p *ir.Program) {
	for dropUnread(p) {
	}
	pinned := findPinned(p)
	for _, f := range allFuncs(p) {
		for range tidyRounds {
			newWebs(f, pinned).settle()
			for newWebs(f, pinned).dropDeadStores() {
			}
			tidy(f)
		}
		w := newWebs(f, pinned)
		w.split()
		newWebs(f, pinned).forward()
		tidy(f)
	}
	for dropUnread(p) {
	}
}

// discard gives what is left of an assignment whose value is not needed.
func discard(n *ir.Node) []*ir.Node {
	var left []*ir.Node
	ir.Walk(n.Args[1], func(x *ir.Node) bool {
		acts := x.Op == ir.OpCall || x.Op == ir.OpPrim && x.Prim.Does&^(ir.Allocates|ir.ReadsMemory) != 0
		if acts || (x.Op == ir.OpAndThen || x.Op == ir.OpOrElse) && calls(x.Args[1]) {
			left = append(left, ir.Do(x))
			return false
		}
		return true
	})
	return left
}

func dropStores(f *ir.Func, dead func(*ir.Node) bool) (changed bool) {
	f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
		if n.Assigned() == nil || !dead(n) {
			return ir.List(n)
		}
		changed = true
		return discard(n)
	})
	// A post statement is one at most.
	eachStatement(f.Body, func(n *ir.Node) {
		if len(n.Post) > 1 {
			n.Body, n.Post = append(n.Body, n.Post...), nil
		}
	})
	return changed
}

// dropUnread drops the variables that nothing reads but their own assignments, and the inner procedures that nothing calls.
func dropUnread(p *ir.Program) (changed bool) {
	read, own := map[any]bool{}, map[*ir.Node]bool{}
	var reach func(f *ir.Func)
	reach = func(f *ir.Func) {
		read[f] = true
		f.EachOwn(func(n *ir.Node) {
			if v := n.Assigned(); v != nil {
				own[n.Args[0]] = true
				shallow(n.Args[1:], func(x *ir.Node) { own[x] = x.Loads(v) && !calls(n.Args[1]) })
			}
			if n.Prim == prim.GoFailed {
				own[n.Args[len(n.Args)-1]] = true
			}
			if (n.Op == ir.OpLoad || n.Op == ir.OpAddr) && !own[n] {
				read[n.Var] = true
			} else if n.Op == ir.OpFuncRef && !read[n.Func] {
				reach(n.Func)
			}
		})
	}
	for _, f := range p.Roots() {
		if !read[f] && (f == p.Main || f.Interface != nil || f.External) {
			reach(f)
		}
	}
	p.Funcs = slices.DeleteFunc(p.Funcs, func(f *ir.Func) bool { return !read[f] })
	eachNode(p, func(n *ir.Node) {
		if n.Prim == prim.GoFailed && len(n.Args) == 2 && !read[n.Args[1].Var] {
			n.Args = n.Args[:1]
		}
	})
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			return slices.DeleteFunc(list, func(n *ir.Node) bool { return n.Op == ir.OpDeclFunc && !read[n.Func] })
		})
		changed = dropStores(f, func(n *ir.Node) bool { return !read[n.Assigned()] }) || changed
	})
	return changed
}

// webs looks at the scalar variables of a function that no other procedure names.
type webs struct {
	f          *ir.Func
	g          *graph
	vars       []*ir.Var
	uses, sets map[*ir.Var][]*point
	// lent holds those that a pointer or a literal reaches during some statement.
	lent map[*ir.Var]bool
}

func newWebs(f *ir.Func, pinned map[*ir.Var]bool) *webs {
	w := &webs{f: f, g: newGraph(f), uses: map[*ir.Var][]*point{}, sets: map[*ir.Var][]*point{}, lent: map[*ir.Var]bool{}}
	shared, vars := map[*ir.Var]bool{}, slices.Clone(f.Params)
	shallow(f.Body, func(n *ir.Node) {
		switch n.Op {
		case ir.OpDecl:
			vars = append(vars, n.Var)
		case ir.OpAddr:
			w.lent[n.Var] = true
		case ir.OpDeclFunc:
			ir.Each(n.Func.Body, func(m *ir.Node) { shared[m.Var] = true })
		case ir.OpClosure:
			ir.Each(n.Func.Body, func(m *ir.Node) { w.lent[m.Var] = true })
		}
	})
	w.vars = slices.DeleteFunc(vars, func(v *ir.Var) bool { return !v.Type.IsScalar() || shared[v] || pinned[v] })
	for _, p := range w.g.points {
		if p.statement != nil && p.statement.Assigned() != nil {
			w.sets[p.statement.Assigned()] = append(w.sets[p.statement.Assigned()], p)
		}
		ir.Each(p.operands(), func(n *ir.Node) {
			if n.Var != nil {
				w.uses[n.Var] = append(w.uses[n.Var], p)
			}
		})
	}
	return w
}

func (w *webs) dropDeadStores() bool {
	dead := map[*ir.Node]bool{}
	for _, v := range w.vars {
		live := w.g.liveAfter(v, w.uses[v])
		for _, p := range w.sets[v] {
			dead[p.statement] = !live[p]
		}
	}
	return dropStores(w.f, func(n *ir.Node) bool { return dead[n] })
}

// split gives each set of stores and reads that meet a variable of its own.
func (w *webs) split() {
	var declarations []*ir.Node
	for _, v := range w.vars {
		if slices.Contains(w.f.Params, v) || len(w.sets[v]) < 2 {
			continue
		}
		t := &tracer{v: v, live: w.g.liveAfter(v, w.uses[v]), used: map[*point]bool{}, into: map[*point]*ir.Var{}, outOf: map[*point]*ir.Var{}}
		for _, p := range w.uses[v] {
			t.used[p] = true
		}
		for _, p := range w.sets[v] {
			if t.outOf[p] == nil {
				web := *v
				web.Origin, declarations = v, append(declarations, ir.Decl(&web))
				t.leave(p, &web)
			}
		}
		for _, p := range w.sets[v] {
			p.statement.Args[0].Var = t.outOf[p]
		}
		for _, p := range w.uses[v] {
			ir.Each(p.operands(), func(n *ir.Node) {
				if n.Var == v && t.into[p] != nil {
					n.Var = t.into[p]
				}
			})
		}
	}
	w.f.Body = append(declarations, w.f.Body...)
}

// A tracer follows the values of one variable, and notes the web of what goes into each point and comes out.
type tracer struct {
	v           *ir.Var
	live, used  map[*point]bool
	into, outOf map[*point]*ir.Var
}

// passes reports whether both are one web. What is worked out from its own old value stays one variable.
func (t *tracer) passes(p *point) bool { return t.live[p] && (!p.sets(t.v) || t.used[p]) }

func (t *tracer) enter(p *point, web *ir.Var) {
	if t.into[p] != nil || !t.used[p] && !t.passes(p) {
		return
	}
	t.into[p] = web
	for _, q := range p.previous {
		t.leave(q, web)
	}
	if t.passes(p) {
		t.leave(p, web)
	}
}

func (t *tracer) leave(p *point, web *ir.Var) {
	if t.outOf[p] != nil {
		return
	}
	t.outOf[p] = web
	for _, q := range p.next {
		t.enter(q, web)
	}
	if t.passes(p) {
		t.enter(p, web)
	}
}
