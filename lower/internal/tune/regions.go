package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Statements that repeat by a goto become the body of a loop that runs once. The passes for loops then
// keep their variables in registers and their bounds at hand, as they do for a for statement:
//
//	again: S; if c { goto again }        for { again: S; if c { goto again }; break }
//
// A region has one entrance, so it grows until nothing outside it names a label or a variable in it.

// FindRegions makes the loops.
func FindRegions(p *ir.Program) {
	p.EachFunc(func(f *ir.Func) {
		if !anyShallow(f.Body, func(n *ir.Node) bool { return n.Op == ir.OpMark }) {
			return
		}
		gotos := countGotos(f.Body)
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node { return wrapRegions(list, gotos) })
	})
}

func countGotos(list []*ir.Node) map[*ir.Label]int {
	gotos := map[*ir.Label]int{}
	eachShallow(list, func(n *ir.Node) {
		if n.Op == ir.OpGoto {
			gotos[n.Label]++
		}
	})
	return gotos
}

// An extent is a range of statements in a list, with both ends.
type extent struct{ first, last int }

func wrapRegions(list []*ir.Node, gotos map[*ir.Label]int) []*ir.Node {
	if !slices.ContainsFunc(list, func(n *ir.Node) bool { return n.Op == ir.OpMark }) {
		return list
	}
	reach := reaches(list)
	var out []*ir.Node
	done := 0
	for i, n := range list {
		if i < done || n.Op != ir.OpMark || reach[i].last == i {
			continue
		}
		e := closed(reach, i)
		if e.first >= done && canBeRegion(list[e.first:e.last+1], gotos) {
			region := ir.Loop(ir.Const(true), append(slices.Clone(list[e.first:e.last+1]), ir.Stmt(ir.OpBreak)), nil)
			region.Region = true
			out, done = append(append(out, list[done:e.first]...), region), e.last+1
		}
	}
	return append(out, list[done:]...)
}

// reaches gives, for each statement, the statements that name what it declares, or a label in it.
func reaches(list []*ir.Node) []extent {
	reach, declarer := make([]extent, len(list)), map[any]int{}
	for i, n := range list {
		reach[i] = extent{i, i}
		eachShallow(list[i:i+1], func(n *ir.Node) {
			if n.Op == ir.OpMark {
				declarer[n.Label] = i
			}
		})
		if n.Op == ir.OpDecl || n.Op == ir.OpDeclFunc {
			declarer[named(n)] = i
		}
	}
	for i := range list {
		ir.Each(list[i:i+1], func(n *ir.Node) {
			if d, found := declarer[named(n)]; found {
				reach[d] = extent{min(reach[d].first, i), max(reach[d].last, i)}
			}
		})
	}
	return reach
}

// named gives the variable, function or label of a node, or nil.
func named(n *ir.Node) any {
	switch {
	case n.Var != nil:
		return n.Var
	case n.Func != nil:
		return n.Func
	case n.Label != nil:
		return n.Label
	}
	return nil
}

// closed gives the least extent around a statement that holds the reach of each statement in it.
func closed(reach []extent, start int) extent {
	e, seen := reach[start], extent{start, start}
	for seen != e {
		next := seen.last + 1
		if seen.first > e.first {
			next = seen.first - 1
		}
		seen = extent{min(seen.first, next), max(seen.last, next)}
		e = extent{min(e.first, reach[next].first), max(e.last, reach[next].last)}
	}
	return e
}

func canBeRegion(list []*ir.Node, gotos map[*ir.Label]int) bool {
	inside, fits := countGotos(list), true
	ir.WalkList(list, func(n *ir.Node) bool {
		fits = fits && n.Op != ir.OpBreak && (n.Op != ir.OpMark || inside[n.Label] == gotos[n.Label])
		return !isLoop(n)
	})
	return fits
}
