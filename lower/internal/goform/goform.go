// Package goform holds the passes that both forms need to fit the IR to Go's rules.
// None changes what a program means.
package goform

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// Finish takes a program whose jumps have been resolved to one that gen can write node for node.
func Finish(p *ir.Program) {
	markStateful(p)
	markDeep(p)
	for _, root := range p.Roots() {
		root.EachFunc(placeCells)
		ir.RewriteAll(root.Body, floatSlots)
	}
	a := effects.Analyze(p)
	for _, root := range p.Roots() {
		finishRoot(root, a)
	}
}

// finishRoot runs all the passes on one top-level function while it is in the CPU's cache.
func finishRoot(root *ir.Func, a *effects.Analysis) {
	root.EachFunc(func(f *ir.Func) {
		uncheckCounters(f, a)
		sequence(f, a)
	})
	declareClosures(root)
	root.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, spliceBlocks)
		ReturnEarly(f)
		f.Body = ir.Expand(f.Body, outdentElse)
		openBranches(f)
		f.Body = ir.EditLists(f.Body, hoistDeclarations)
		dropUnreachable(f)
	})
	satisfyUnused(root)
}
