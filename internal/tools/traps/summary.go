package traps

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// searchLimit bounds the calls and events that one question looks at, which keeps the time linear.
const searchLimit = 200

// An effect is a change to a variable that is declared at some depth. Input and output have depth 0.
type effect struct {
	pos   source.Pos
	depth int
}

// A fact holds for a formal if an event says so by itself, or gives it to a formal for which it holds.
type fact struct {
	places map[*ast.Object]source.Pos
	givers map[*ast.Object][]*ast.Object
	queue  []*ast.Object
}

func newFact() *fact {
	return &fact{places: map[*ast.Object]source.Pos{}, givers: map[*ast.Object][]*ast.Object{}}
}

func (f *fact) holds(formal *ast.Object, pos source.Pos) {
	if !f.places[formal].IsValid() {
		f.places[formal], f.queue = pos, append(f.queue, formal)
	}
}

func (f *fact) follows(formal, givenTo *ast.Object) {
	f.givers[givenTo] = append(f.givers[givenTo], formal)
}

func (f *fact) solve() map[*ast.Object]source.Pos {
	for i := 0; i < len(f.queue); i++ {
		for _, giver := range f.givers[f.queue[i]] {
			f.holds(giver, f.places[f.queue[i]])
		}
	}
	return f.places
}

func (a *analysis) summarize() {
	assigned, overwritten, counts, repeated := newFact(), newFact(), newFact(), newFact()
	for _, b := range a.order {
		for _, o := range b.changed {
			for _, e := range b.changes[o] {
				switch {
				case e.counting:
					assigned.holds(o, e.pos)
					counts.holds(o, e.pos)
				case e.formal == nil || alwaysAssigns(e.formal):
					assigned.holds(o, e.pos)
					overwritten.holds(o, e.pos)
				case sharesActual(e.formal):
					assigned.follows(o, e.formal)
					overwritten.follows(o, e.formal)
					counts.follows(o, e.formal)
				}
			}
		}
		for _, f := range b.used {
			b.findRepeats(f, repeated)
		}
	}
	a.assigned, a.overwritten, a.counts, a.repeated = assigned.solve(), overwritten.solve(), counts.solve(), repeated.solve()
	a.findEffects()
}

// sharesActual reports whether assigning to a formal assigns to its actual there and then.
func sharesActual(f *ast.Object) bool {
	return f.Mode == ast.ByName || f.Mode == ast.ByRef || f.Mode == ast.ByVar
}

// alwaysAssigns reports whether a formal assigns to its actual whatever the body says.
func alwaysAssigns(f *ast.Object) bool {
	builtin := f.Owner.Builtin
	return f.Mode.CopiesBack() || builtin != nil && (f.Mode == ast.ByRef || builtin.Reads && f == f.Owner.Formals[len(f.Owner.Formals)-1])
}

// assigns gives a place where a formal assigns to its actual, or nowhere.
func (a *analysis) assigns(f *ast.Object) source.Pos {
	switch {
	case f.Mode.CopiesBack():
		return f.Pos
	case sharesActual(f):
		return a.assigned[f]
	}
	return source.Pos{}
}

func (a *analysis) isChange(e event) bool {
	return e.formal == nil || alwaysAssigns(e.formal) || a.assigns(e.formal).IsValid()
}

// findRepeats looks at one body at a time, since nothing tells how often an inner procedure is called.
// A formal in a while loop is meant to give something new each time.
func (b *body) findRepeats(f *ast.Object, repeated *fact) {
	uses := b.uses[f]
	if f.Mode != ast.ByName || slices.ContainsFunc(uses, func(e event) bool { return e.polling }) {
		return
	}
	for i, e := range uses {
		looped := b.loopAt(e) > 0 && (e.branch == nil || !e.branch.leaves)
		if looped || i > 0 && uses[i-1].leadsTo(e) {
			repeated.holds(f, e.pos)
		} else if e.formal != nil {
			repeated.follows(f, e.formal)
		}
	}
}

// findEffects gives each body the outermost of its own effects and its callees'. What a for clause
// counts with is scratch, and what is assigned through a formal is judged at each call.
func (a *analysis) findEffects() {
	callers := map[*ast.Proc][]*body{}
	var queue []*body
	note := func(b *body, e effect) {
		if e.depth < b.depth && (!b.effect.pos.IsValid() || e.depth < b.effect.depth) {
			b.effect, queue = e, append(queue, b)
		}
	}
	for _, b := range a.order {
		for _, o := range b.changed {
			i := slices.IndexFunc(b.changes[o], a.overwrites)
			switch {
			case i < 0 || o.Proc != nil && o.Proc == b.proc || o.IsFormal() && o.Owner == b.proc:
			case o.Own:
				note(b, effect{b.changes[o][i].pos, 0})
			case o.Proc != nil:
				note(b, effect{b.changes[o][i].pos, a.depth(o.Proc)})
			default:
				note(b, effect{b.changes[o][i].pos, a.depth(o.Owner)})
			}
		}
		for _, c := range b.calls {
			if callers[c.callee] = append(callers[c.callee], b); c.callee.Builtin != nil && c.callee.Builtin.Env {
				note(b, effect{c.pos, 0})
			}
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, caller := range callers[queue[i].proc] {
			note(caller, queue[i].effect)
		}
	}
}

func (a *analysis) depth(proc *ast.Proc) int {
	if b := a.bodies[proc]; b != nil {
		return b.depth
	}
	return 0
}

// overwrites reports whether a change is more than the stepping of an index.
func (a *analysis) overwrites(e event) bool {
	if e.formal == nil {
		return !e.counting
	}
	return alwaysAssigns(e.formal) || sharesActual(e.formal) && a.overwritten[e.formal].IsValid() && !isIndex(e.in, e.formal)
}

type procAndObject struct {
	proc   *ast.Proc
	object *ast.Object
}

// changeIn gives a place where a procedure, or one that it calls, changes a variable from outside it.
func (a *analysis) changeIn(proc *ast.Proc, o *ast.Object) source.Pos {
	key := procAndObject{proc, o}
	pos, known := a.reaches[key]
	if !known {
		pos = a.searchChange(proc, o)
		a.reaches[key] = pos
	}
	return pos
}

func (a *analysis) searchChange(proc *ast.Proc, o *ast.Object) source.Pos {
	if !a.assigned[o].IsValid() {
		return source.Pos{}
	}
	queue := []*ast.Proc{proc}
	for budget := searchLimit; len(queue) > 0; queue = queue[1:] {
		b := a.bodies[queue[0]]
		// A procedure that declares the variable has an instance of its own.
		if b == nil || !o.Own && b.depth <= a.depth(o.Owner) {
			continue
		}
		if i := slices.IndexFunc(limited(b.changes[o]), a.isChange); i >= 0 {
			return b.changes[o][i].pos
		}
		for _, c := range b.calls[:min(budget, len(b.calls))] {
			queue, budget = append(queue, c.callee), budget-1
		}
	}
	return source.Pos{}
}

func limited[T any](list []T) []T { return list[:min(len(list), searchLimit)] }

// changesOf lists in order where a body changes a name: by itself, through a formal or in a callee.
func (a *analysis) changesOf(b *body, o *ast.Object) []event {
	events := slices.DeleteFunc(slices.Clone(limited(b.changes[o])), func(e event) bool { return !a.isChange(e) })
	for _, c := range limited(b.calls) {
		if a.changeIn(c.callee, o).IsValid() {
			e := c.event
			e.formal, e.in = nil, c.Call
			events = append(events, e)
		}
	}
	slices.SortStableFunc(events, func(x, y event) int { return x.time - y.time })
	return events
}
