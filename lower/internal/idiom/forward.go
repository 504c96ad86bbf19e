package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// forward puts the value of a temporary, of a bound variable or of an element of a for list in the one statement that reads it.
func (w *webs) forward() {
	private := map[*ir.Var]bool{}
	for _, v := range w.vars {
		private[v] = !w.lent[v]
	}
	// A copy of a variable that never changes is that variable.
	copies := map[*ir.Var]*ir.Node{}
	w.f.Body = ir.EditLists(w.f.Body, func(list []*ir.Node) []*ir.Node {
		for i := len(list) - 2; i >= 0; i-- {
			v, user := list[i].Assigned(), list[min(i+1, len(list)-1)]
			if !private[v] || !v.Invented && !v.Bound && !callsBody(user) || len(w.sets[v]) != 1 || slices.Contains(w.f.Params, v) || isLoop(user) || user == list[i] {
				continue
			}
			if x := list[i].Args[1]; (v.Invented || v.Bound) && x.Op == ir.OpLoad && private[x.Var] && w.isSetOnce(x.Var) && !slices.Contains(w.f.Params, x.Var) {
				copies[v] = x
				list = slices.Delete(list, i, i+1)
			} else if canForward(v, x, user, len(w.uses[v]), private) {
				substitute(user.Args, v, x)
				list = slices.Delete(list, i, i+1)
			}
		}
		return list
	})
	ir.Each(w.f.Body, func(n *ir.Node) {
		for n.Op == ir.OpLoad && copies[n.Var] != nil {
			n.Var = copies[n.Var].Var
		}
	})
}

// callsBody reports whether n runs the body that the elements of a for list share.
func callsBody(n *ir.Node) bool {
	return n.Op == ir.OpDo && n.Args[0].Callee() != nil && n.Args[0].Callee().Invented && n.Args[0].Callee().Local
}

// isSetOnce reports whether an author's variable has one assignment, which is in no loop.
// One that was split does not count, since the pass declare may make it one with its other parts again.
func (w *webs) isSetOnce(v *ir.Var) bool {
	return !v.Invented && !v.Bound && v.Origin == nil && len(w.sets[v]) == 1 && !spread(w.sets[v], forwards, never)[w.sets[v][0]]
}

func canForward(v *ir.Var, x, user *ir.Node, uses int, private map[*ir.Var]bool) bool {
	steady := !ir.Any(ir.List(x), func(n *ir.Node) bool {
		return n.Op == ir.OpDeref || n.Op == ir.OpItem || n.Op == ir.OpLoad && !private[n.Var]
	})
	// An argument is read before its call is made. Elsewhere Go may read it after any call of the statement.
	found, fits, called := 0, true, false
	var visit func(n, parent *ir.Node)
	visit = func(n, parent *ir.Node) {
		for _, operand := range n.Args {
			visit(operand, n)
		}
		if n.Loads(v) {
			found++
			whole := parent.Op == ir.OpCall || parent.IsStatement() && parent.Op != ir.OpSwitch
			fits = fits && (steady || !calls(user.Args...) || whole && !called && !calls(parent.Args...)) && (folded(x).Op != ir.OpConst || whole)
		}
		called = called || n.Op == ir.OpCall || n.Op == ir.OpPrim && n.Prim.Does != 0
	}
	for _, operand := range user.Args {
		visit(operand, user)
	}
	return fits && found == uses && !calls(x) && (uses == 1 || isAtom(x))
}
