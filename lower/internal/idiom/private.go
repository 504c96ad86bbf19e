package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// Old programs declare one i for all their procedures. If no value passes between them in it, each gets its own:
//
//	integer i;                                       func clear() {
//	procedure clear; for i := 1 step 1 ...               for i := 1; ...

// A mention is a variable inside an expression.
type mention struct {
	x *ir.Node
	v *ir.Var
}

// A position is a point of a declared function. What a literal does is done where the literal stands.
type position struct {
	f     *ir.Func
	point *point
}

// sharing knows who names each variable.
type sharing struct {
	*survey
	graphs  map[*ir.Func]*graph
	pointOf map[*ir.Node]position
	users   map[*ir.Var][]*ir.Func
	// pinned holds the variables that may be reached at any time.
	pinned  map[*ir.Var]bool
	touched map[*point]*touches
}

func newSharing(p *ir.Program) *sharing {
	s := &sharing{
		survey: newSurvey(p), graphs: map[*ir.Func]*graph{}, pointOf: map[*ir.Node]position{},
		users: map[*ir.Var][]*ir.Func{}, pinned: findPinned(p), touched: map[*point]*touches{},
	}
	p.EachFunc(func(f *ir.Func) {
		if f.Name == "" {
			// What a procedure inside a literal declares is not followed.
			return
		}
		for _, at := range s.graph(f).points {
			eachOwn(at.work, func(n *ir.Node) {
				if n.Op == ir.OpCall {
					s.pointOf[n] = position{f, at}
				}
				if users := s.users[n.Var]; n.Var != nil && (len(users) == 0 || users[len(users)-1] != f) {
					s.users[n.Var] = append(users, f)
				}
			})
		}
	})
	return s
}

// eachOwn visits some nodes and their literals.
func eachOwn(list []*ir.Node, visit func(*ir.Node)) { (&ir.Func{Body: list}).EachOwn(visit) }

// findPinned finds the variables whose address, or a literal that names them, may outlive its statement.
func findPinned(p *ir.Program) map[*ir.Var]bool {
	pinned, lent, owner := map[*ir.Var]bool{}, map[*ir.Node]bool{}, owners(p)
	// A program that has pointer variables may keep any pointer that it is lent.
	keeps := false
	eachNode(p, func(n *ir.Node) {
		keeps = keeps || n.Op == ir.OpAssign && n.Args[0].Type.Kind == ir.KindPtr ||
			n.Op == ir.OpDeclFunc && n.Func.Result.Kind == ir.KindPtr
	})
	eachNode(p, func(n *ir.Node) {
		switch {
		case n.Op == ir.OpCall && n.Type.IsScalar() || n.Op == ir.OpCall && n.Type == ir.Void || n.Op == ir.OpPrim && n.Type == ir.Void && n.Prim != prim.Catch:
			for _, x := range n.Args {
				lent[x] = true
			}
		case n.Op == ir.OpAddr && (keeps || !lent[n]) || n.Var != nil && (n.Var.Own || n.Var.Reassigned && n.Var.Type.Kind == ir.KindPtr):
			pinned[n.Var] = true
		case n.Op == ir.OpClosure && !lent[n]:
			inside := map[*ir.Func]bool{}
			n.Func.EachFunc(func(f *ir.Func) { inside[f] = true })
			ir.Each(n.Func.Body, func(m *ir.Node) { pinned[m.Var] = pinned[m.Var] || !inside[owner[m.Var]] })
		case goform.Yields(n) != nil:
			lent[goform.Yields(n)] = true
		}
	})
	return pinned
}

func (s *sharing) graph(f *ir.Func) *graph {
	if s.graphs[f] == nil {
		s.graphs[f] = newGraph(f)
	}
	return s.graphs[f]
}

func (s *sharing) isInside(f, outer *ir.Func) bool {
	for f = s.owner[f]; f != nil && f != outer; {
		f = s.owner[f]
	}
	return f != nil
}

// uses lists the points of f that may read v, other than inside the ignored expressions.
func (s *sharing) uses(f *ir.Func, v *ir.Var, ignored map[mention]bool) []*point {
	var names func(n *ir.Node) bool
	names = func(n *ir.Node) bool {
		if ignored[mention{n, v}] {
			return false
		}
		parts := n.Parts()
		return n.Var == v || n.Op == ir.OpClosure && slices.ContainsFunc(n.Func.Body, names) ||
			slices.ContainsFunc(parts[:], func(part []*ir.Node) bool { return slices.ContainsFunc(part, names) })
	}
	return s.graph(f).where(func(p *point) bool { return slices.ContainsFunc(p.operands(), names) })
}

// separable reports whether no value of v passes from one function to another.
func (s *sharing) separable(v *ir.Var, ignored map[mention]bool) bool {
	if s.pinned[v] || s.owner[v] == nil || s.owner[v].Name == "" {
		return false
	}
	if slices.Equal(s.users[v], []*ir.Func{s.owner[v]}) {
		return true
	}
	for _, f := range s.users[v] {
		uses := s.uses(f, v, ignored)
		live := s.graph(f).liveAfter(v, uses)
		if live[s.graph(f).entry] && f != s.owner[v] {
			return false
		}
		for p := range live {
			if !p.sets(v) {
				uses = append(uses, p)
			}
		}
		if slices.ContainsFunc(uses, func(p *point) bool { return s.othersWrite(p, v) }) {
			return false
		}
	}
	return true
}

// othersWrite reports whether a point may run another function that assigns to v.
func (s *sharing) othersWrite(p *point, v *ir.Var) bool {
	if !calls(p.work...) {
		return false
	}
	if s.touched[p] == nil {
		s.touched[p] = s.all(p.work...)
	}
	return s.touched[p].anything || s.touched[p].remotely(writes, v)
}

// Privatize gives each procedure its own copy of the variables that it only borrows.
func Privatize(p *ir.Program) {
	s := newSharing(p)
	var separate []*ir.Var
	consider := func(v *ir.Var) {
		if v.Type.IsScalar() && slices.ContainsFunc(s.users[v], func(f *ir.Func) bool { return f != s.owner[v] }) && s.separable(v, nil) {
			separate = append(separate, v)
		}
	}
	p.EachFunc(func(f *ir.Func) {
		shallow(f.Body, func(n *ir.Node) {
			if n.Op == ir.OpDecl {
				consider(n.Var)
			}
		})
	})
	for _, v := range separate {
		for _, f := range s.users[v] {
			if f == s.owner[v] {
				continue
			}
			own := *v
			f.EachOwn(func(n *ir.Node) {
				if n.Var == v {
					n.Var = &own
				}
			})
			f.Body = append(ir.List(ir.Decl(&own)), f.Body...)
		}
	}
}
