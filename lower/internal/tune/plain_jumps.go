package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// A panic suits a jump that ends the work, but costs as much as fifty calls. So the plain form also has
// checked returns, if a jump can be taken again and again, and no check would stand inside an expression:
//
//	again: search(r); ...               again: search(r); if pending != nil { goto arrive }; ...
//	found: ...; goto again              found: ...; goto again

// CatchRareJumps gives such a program checked returns, and any other rt.Catch.
func CatchRareJumps(p *ir.Program) {
	r := newJumpResolver(p)
	if r == nil || p.Package || len(r.far.InLoops) > 0 || !r.leavesOnlyStatements(p) || !r.anyRepeats(p) {
		goform.CatchJumps(p)
		return
	}
	r.pending.Doc = []string{"pending is the label of a jump out of a procedure, while the procedures on its way return."}
	r.resolve(p)
}

func (r *jumpResolver) leavesOnlyStatements(p *ir.Program) bool {
	statements := map[*ir.Node]bool{}
	return !ir.Any(p.Main.Body, func(n *ir.Node) bool {
		if n.Op == ir.OpDo {
			statements[n.Args[0]] = true
		}
		return r.mayJump(n) && !statements[n]
	})
}

// anyRepeats reports whether the block of a far label is itself repeated, or may go on to another jump after one.
func (r *jumpResolver) anyRepeats(p *ir.Program) (repeats bool) {
	m := ir.FindMentions(p)
	heat := findHeat(p, m)
	for _, f := range m.Funcs {
		eachWithHeat(f.Body, heat[f], func(n *ir.Node, heat float64) {
			if n.Op == ir.OpScope {
				repeats = repeats || slices.ContainsFunc(r.far.Of(n), func(l *ir.Label) bool { return heat >= oftenRun || r.leadsBack(l, n) })
			}
		})
	}
	return repeats
}

// leadsBack reports whether the text after a label has a call that may jump, or a goto to a place before one.
func (r *jumpResolver) leadsBack(l *ir.Label, scope *ir.Node) bool {
	var marked []*ir.Label
	beforeCall, passed := 0, false
	return anyShallow(scope.Body, func(n *ir.Node) bool {
		switch {
		case passed:
			return r.mayJump(n) || n.Op == ir.OpGoto && slices.Contains(marked[:beforeCall], n.Label)
		case n.Op == ir.OpMark:
			marked, passed = append(marked, n.Label), n.Label == l
		case r.mayJump(n):
			beforeCall = len(marked)
		}
		return false
	})
}
