package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// The pass sequence holds an operand wherever a later call may change a variable of its kind. Mostly the call
// leaves this one alone:
//
//	t := h; if t < hmin() { ... }        if h < hmin() { ... }

// DropTemporaries puts such an operand back.
func DropTemporaries(p *ir.Program) {
	s, mentioned := newOrdinarySurvey(p), map[*ir.Var]int{}
	eachNode(p, func(n *ir.Node) { mentioned[n.Var]++ })
	for _, f := range allFuncs(p) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			for i, n := range slices.Backward(list) {
				for i+1 < len(list) && rejoin(n, list[i+1]) {
					list = slices.Delete(list, i+1, i+2)
					mentioned[n.Var] -= 2
				}
				held := n.Op == ir.OpDecl && n.Var.Invented && n.Var.Type.IsScalar() && len(n.Args) == 1 && folded(n.Args[0]).Op != ir.OpConst
				if held && mentioned[n.Var] == 2 && s.putBack(n.Var, n.Args[0], list[i+1:min(len(list), i+longestChain)], p.Package) {
					list = slices.Delete(list, i, i+1)
				}
			}
			return list
		})
	}
}

// rejoin gives a temporary the second operand of its condition again, which needs no statements now:
// t := a; if !t { t = b } becomes t := a || b.
func rejoin(held, n *ir.Node) bool {
	if held.Op != ir.OpDecl || !held.Var.Invented || len(held.Args) != 1 || !isGuard(n) || len(n.Body) != 1 || n.Body[0].Assigned() != held.Var {
		return false
	}
	test, joined := n.Args[0], ir.Expr(ir.OpAndThen, ir.Bool, held.Args[0], n.Body[0].Args[1])
	if test.Op == ir.OpNot {
		test, joined.Op = test.Args[0], ir.OpOrElse
	}
	if !test.Loads(held.Var) || mentions(held.Var, joined) || goform.LooksMistaken(joined) || held.Args[0].Op == ir.OpConst {
		return false
	}
	held.Args[0] = joined
	return true
}

// putBack replaces the one use of v, if that is an operand of one of some statements and x is still the same there.
func (s *survey) putBack(v *ir.Var, x *ir.Node, list []*ir.Node, fromGo bool) bool {
	end := slices.IndexFunc(list, func(n *ir.Node) bool { return isMark(n) || mentions(v, n) })
	if end < 0 || isLoop(list[end]) {
		return false
	}
	user, used := list[end], false
	shallow(user.Args, func(n *ir.Node) { used = used || n.Loads(v) })
	if !used || user.Assigned() == v {
		return false
	}
	value, meanwhile := s.all(x), s.all(slices.Concat(list[:end], user.Args)...)
	if !value.harmless() || meanwhile.changes(value) {
		return false
	}
	// Go may give one place for two formals, or change it in a callback.
	if fromGo && !meanwhile.harmless() && ir.Any(ir.List(x), func(n *ir.Node) bool { return !n.Type.IsScalar() }) {
		return false
	}
	substitute(user.Args, v, x)
	return true
}
