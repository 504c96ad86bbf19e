package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Go's goto cannot enter a block or skip a declaration. An if statement with a label that is reached
// from outside is spelt out with gotos, and a declaration that is skipped moves to the top of its block:
//
//	if c { A; L: B } else { C }      if !c { goto otherwise }; A; L: B; goto done; otherwise: C; done:
//	goto L; t := f(); ...; L:        var t T; goto L; t = f(); ...; L:

// FitGotos makes every goto one that Go allows, and drops what none reaches.
func FitGotos(p *ir.Program) {
	p.EachFunc(func(f *ir.Func) {
		OpenBranches(f)
		f.Body = ir.EditLists(f.Body, hoistDeclarations)
		dropUnreachable(f)
	})
}

func countGotos(list []*ir.Node) map[*ir.Label]int {
	counts := map[*ir.Label]int{}
	ir.WalkList(list, func(n *ir.Node) bool {
		if n.Op == ir.OpGoto {
			counts[n.Label]++
		}
		return true
	})
	return counts
}

func isMark(n *ir.Node) bool { return n.Op == ir.OpMark }

// OpenBranches spells out the if statements that a goto enters.
func OpenBranches(f *ir.Func) {
	all := countGotos(f.Body)
	if len(all) == 0 {
		return
	}
	entered := func(branch []*ir.Node) bool {
		if !slices.ContainsFunc(branch, isMark) {
			return false
		}
		inside := countGotos(branch)
		return slices.ContainsFunc(branch, func(n *ir.Node) bool { return isMark(n) && inside[n.Label] < all[n.Label] })
	}
	f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
		if n.Op == ir.OpBlock && entered(n.Body) {
			return n.Body
		}
		if n.Op != ir.OpIf || !entered(n.Body) && !entered(n.Else) {
			return ir.List(n)
		}
		done, otherwise := &ir.Label{Name: "done", Invented: true}, &ir.Label{Name: "otherwise", Invented: true}
		if len(n.Else) == 0 {
			return slices.Concat(ir.List(ir.If(Negate(n.Args[0]), ir.List(ir.Goto(done)), nil).At(n.Site)), n.Body, ir.List(ir.Mark(done)))
		}
		return slices.Concat(ir.List(ir.If(Negate(n.Args[0]), ir.List(ir.Goto(otherwise)), nil).At(n.Site)), n.Body,
			ir.List(ir.Goto(done), ir.Mark(otherwise)), n.Else, ir.List(ir.Mark(done)))
	})
}

func hoistDeclarations(list []*ir.Node) []*ir.Node {
	marks := map[*ir.Label]int{}
	for i, n := range list {
		if isMark(n) {
			marks[n.Label] = i
		}
	}
	if len(marks) == 0 {
		return list
	}
	var hoisted, rest []*ir.Node
	skippedUntil, firstGoto := 0, -1
	for i, n := range list {
		if n.Op == ir.OpDecl && i < skippedUntil {
			hoisted = append(hoisted, ir.Decl(n.Var))
			if !n.Var.Slot {
				rest = append(rest, asAssignment(n))
			}
			continue
		}
		rest = append(rest, n)
		for label := range countGotos(list[i : i+1]) {
			skippedUntil = max(skippedUntil, marks[label])
		}
		if firstGoto < 0 && (skippedUntil > 0 || isMark(n)) {
			firstGoto = i
		}
	}
	return slices.Insert(rest, max(firstGoto, 0), hoisted...)
}
