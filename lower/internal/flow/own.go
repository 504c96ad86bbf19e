package flow

import "github.com/alg2go/alg2go/internal/syntax/ast"

// An own array gets new storage when its block is entered with other bounds. If that can happen during
// a call, a plain pointer to one of its elements may go stale, so whatever keeps one holds a tagged value.

// Moves reports whether an array, or the one that a formal stands for, may get new storage during a call.
func (in *Info) Moves(o *ast.Object) bool {
	return in.moving[o] || o.IsFormal() && !o.Mode.CopiesBack() && in.factsOf(o).traits&moving != 0
}

func (in *Info) noteMoving(s *ast.Segment) {
	first := s.Objects[0]
	if !first.Own || first.Owner == nil || !hasComputedBound(s) || !mayReenter(first.Owner) {
		return
	}
	for _, o := range s.Objects {
		in.moving[o] = true
	}
}

func hasComputedBound(s *ast.Segment) (computed bool) {
	for _, b := range s.Bounds {
		for _, e := range []ast.Expr{b.Lower, b.Upper} {
			ast.Walk(e, func(n ast.Node) bool {
				computed = computed || ast.Named(n) != nil
				return !computed
			})
		}
	}
	return computed
}

// mayReenter reports whether a procedure may be called while it is active: by name from what it
// runs, from Go code, or from an actual of its own or of a procedure around it.
func mayReenter(proc *ast.Proc) (found bool) {
	around := map[*ast.Proc]bool{}
	for p := proc; p != nil; p = p.Object.Owner {
		around[p] = true
	}
	// As a left part, the name of a function is its result and no call.
	seen, results := map[*ast.Object]bool{}, map[ast.Expr]bool{}
	var visit func(n ast.Node) bool
	visit = func(n ast.Node) bool {
		if assign, ok := n.(*ast.Assign); ok {
			for _, left := range assign.Left {
				results[left] = ast.Named(left) == proc.Object
			}
		}
		id, ok := n.(*ast.Ident)
		if !ok || results[id] || seen[id.Object] {
			return !found
		}
		o := id.Object
		switch seen[o] = true; {
		case o.IsFormal():
			found = found || around[o.Owner] && (o.Mode == ast.ByName || o.Mode == ast.ByNeed || o.Kind != ast.Simple && o.Kind != ast.Array)
		case o.Switch != nil:
			ast.Walk(o.Switch, visit)
		case o.Proc != nil:
			found = found || o.Proc.Code || o.Proc == proc
			ast.Walk(o.Proc, visit)
		}
		return !found
	}
	ast.Walk(proc, visit)
	return found
}
