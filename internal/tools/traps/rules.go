package traps

import (
	"cmp"
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A binding is a formal with its actual in one call.
type binding struct {
	*ast.Object
	actual ast.Expr
}

func (c call) bindings() []binding {
	var list []binding
	for _, a := range c.Args {
		if f := c.formal(a); f != nil {
			list = append(list, binding{f, a.Value})
		}
	}
	return list
}

func (a *analysis) checkCall(c call) {
	all := c.bindings()
	for i, b := range all {
		a.checkMovedSubscript(c, b, all)
		a.checkAliasedRefs(c, b, all[:i])
		a.checkConstAlias(c, b, all)
		a.checkAssignedExpression(c, b)
		a.checkRepeatedEffect(c, b, all)
	}
}

// checkMovedSubscript finds swap(i, x[i]).
func (a *analysis) checkMovedSubscript(c call, b binding, all []binding) {
	element, ok := b.actual.(*ast.Index)
	if !ok || b.Mode != ast.ByName || !a.assigns(b.Object).IsValid() {
		return
	}
	for _, index := range variablesIn(element.Subscripts...) {
		// The callee may know the variable by its own name, or by that of a formal.
		var names []*ast.Object
		if index.Own || a.depth(index.Owner) < a.depth(c.callee) {
			names = append(names, index)
		}
		for _, other := range all {
			if other != b && sharesActual(other.Object) && standsFor(other.actual, index, element) {
				names = append(names, other.Object)
			}
		}
		for _, name := range names {
			if pos := a.movedBeforeStore(move{c.callee, name, b.Object}); pos.IsValid() {
				a.diags.Add(code.MovedSubscript, element, "%s changes %s before it assigns to %s, so %s is then another element",
					c.Name.Name, index.Name, b.Name, printer.AsWritten(a.program, element)).
					Suggest("pass %s by ref, or copy the subscript to a variable first", b.Name).
					Note(pos, "%s is changed here", index.Name)
				return
			}
		}
	}
}

// standsFor reports whether an actual is a variable in an element's subscripts, as i or p[1] are in x[i + p[1]].
func standsFor(actual ast.Expr, index *ast.Object, element *ast.Index) (found bool) {
	if ast.Named(actual) != index {
		return false
	}
	for _, subscript := range element.Subscripts {
		ast.Walk(subscript, func(n ast.Node) bool {
			found = found || overlap(actual, n)
			_, indexed := n.(*ast.Index)
			return !indexed || ast.Named(n) != index
		})
	}
	return found
}

// A move asks whether a procedure changes an index before it stores through a formal.
type move struct {
	proc         *ast.Proc
	index, store *ast.Object
}

func (a *analysis) movedBeforeStore(m move) source.Pos {
	pos, known := a.moves[m]
	if b := a.bodies[m.proc]; !known && b != nil {
		a.moves[m] = source.Pos{} // for a recursive procedure
		pos = a.findMove(b, m)
		a.moves[m] = pos
	}
	return pos
}

func (a *analysis) findMove(b *body, m move) source.Pos {
	changes, stores := a.changesOf(b, m.index), a.changesOf(b, m.store)
	if b.stepsThrough(changes, stores) {
		return source.Pos{}
	}
	for _, change := range changes {
		for _, store := range stores {
			if change.time < store.time && change.leadsTo(store) {
				return change.pos
			}
			if change.in == nil || change.in != store.in {
				continue
			}
			inner := move{change.in.Name.Object.Proc, cmp.Or(change.formal, m.index), cmp.Or(store.formal, m.store)}
			if store.formal == nil || store.formal.Mode == ast.ByName {
				if pos := a.movedBeforeStore(inner); pos.IsValid() {
					return pos
				}
			}
		}
	}
	return source.Pos{}
}

// stepsThrough recognises Jensen's device: the index is moved and the element stored, time after time.
func (b *body) stepsThrough(changes, stores []event) bool {
	for i, change := range changes {
		for _, store := range stores {
			if loop := b.loopAt(change); loop > 0 && loop == b.loopAt(store) {
				return true
			}
			if i > 0 && changes[i-1].time < store.time && store.time < change.time && store.leadsTo(change) &&
				change.time < stores[len(stores)-1].time {
				return true
			}
		}
	}
	return false
}

// checkAliasedRefs finds swap(x, x).
func (a *analysis) checkAliasedRefs(c call, b binding, earlier []binding) {
	if !b.Mode.Locates() || !a.assigns(b.Object).IsValid() {
		return
	}
	for _, other := range earlier {
		if other.Mode.Locates() && a.assigns(other.Object).IsValid() && overlap(other.actual, b.actual) {
			a.diags.Add(code.AliasedRefs, b.actual, "%s is given for both %s and %s, and %s assigns to both",
				printer.AsWritten(a.program, b.actual), other.Name, b.Name, c.Name.Name).
				Note(a.assigns(other.Object), "%s is assigned here", other.Name).Note(a.assigns(b.Object), "%s is assigned here", b.Name)
			return
		}
	}
}

// checkConstAlias finds a const array or string that changes during the call.
func (a *analysis) checkConstAlias(c call, b binding, all []binding) {
	if b.Mode != ast.ByConst || !isVariable(b.actual) {
		return
	}
	o := ast.Named(b.actual)
	if _, whole := b.actual.(*ast.Ident); o.Type != ast.String && (!whole || o.Kind != ast.Array) {
		return
	}
	pos := a.changeIn(c.callee, o)
	for _, other := range all {
		if !pos.IsValid() && sharesActual(other.Object) && overlap(other.actual, b.actual) {
			pos = a.assigns(other.Object)
		}
	}
	if pos.IsValid() {
		a.diags.Add(code.ConstAlias, b.actual, "%s is const in %s, but is not a copy, and the call changes %s", b.Name, c.Name.Name, o.Name).
			Suggest("pass %s by value", b.Name).Note(pos, "%s is changed here", o.Name)
	}
}

// checkAssignedExpression finds increment(n + 1).
func (a *analysis) checkAssignedExpression(c call, b binding) {
	pos := a.assigns(b.Object)
	if !pos.IsValid() || b.FreshCell {
		return
	}
	alternatives := ast.Alternatives(b.actual)
	if i := slices.IndexFunc(alternatives, func(e ast.Expr) bool { return !isVariable(e) }); i >= 0 {
		outcome := "the value is lost"
		if b.Mode == ast.ByName {
			outcome = "that would be a fault"
		}
		a.diags.Add(code.AssignedExpression, alternatives[i], "%s assigns to %s, but this is no variable, so %s", c.Name.Name, b.Name, outcome).
			Suggest("give a variable, or pass %s by value", b.Name).Note(pos, "%s is assigned here", b.Name)
	}
}

// checkRepeatedEffect finds square(next). Under Jensen's device the repetition is what is wanted.
func (a *analysis) checkRepeatedEffect(c call, b binding, all []binding) {
	again := a.repeated[b.Object]
	// A bare name for an unspecified formal may be meant as a procedure.
	if _, bare := b.actual.(*ast.Ident); !again.IsValid() || b.Kind != ast.Simple && (b.Kind != ast.Unspecified || bare) {
		return
	}
	if slices.ContainsFunc(all, func(other binding) bool {
		return other != b && other.Mode == ast.ByName && other.Kind != ast.Array &&
			(a.counts[other.Object].IsValid() || a.assigned[other.Object].IsValid() && isIndex(c.Call, other.Object))
	}) {
		return
	}
	if inner, pos := a.sideEffect(b.actual); inner.Call != nil && !a.steers(c, b.actual) {
		a.diags.Add(code.RepeatedEffect, inner, "%s has a side effect, and %s may evaluate %s more than once", inner.Name.Name, c.Name.Name, b.Name).
			Suggest("pass %s by value or by need", b.Name).Note(again, "%s is evaluated again here", b.Name).Note(pos, "the side effect is here")
	}
}

// steers recognises Jensen's device without a formal for the index: the callee itself sets a variable
// that the actual names, or that a function in the actual does.
func (a *analysis) steers(c call, actual ast.Expr) bool {
	parts := []ast.Expr{actual}
	ast.Walk(actual, func(n ast.Node) bool {
		if inner, ok := callOf(n); ok && len(parts) < searchLimit {
			parts = append(parts, inner.callee.Body)
		}
		return true
	})
	b := a.bodies[c.callee]
	return slices.ContainsFunc(variablesIn(parts...), func(o *ast.Object) bool {
		return a.depth(o.Owner) < b.depth && slices.ContainsFunc(limited(b.changes[o]), a.isChange)
	})
}

// sideEffect finds a call in an expression that changes something, and where it does so.
func (a *analysis) sideEffect(e ast.Expr) (found call, pos source.Pos) {
	ast.Walk(e, func(n ast.Node) bool {
		c, ok := callOf(n)
		if !ok || found.Call != nil || c.callee.Object.Type == ast.Void {
			return found.Call == nil
		}
		if b := a.bodies[c.callee]; b != nil && b.effect.pos.IsValid() {
			found, pos = c, b.effect.pos
		} else if c.callee.Builtin != nil && c.callee.Builtin.Env {
			found = c
		}
		for _, b := range c.bindings() {
			if found.Call == nil && isVariable(b.actual) && a.overwrites(event{formal: b.Object, in: c.Call}) {
				found, pos = c, a.assigns(b.Object)
			}
		}
		return true
	})
	return found, pos
}
