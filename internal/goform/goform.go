// Package goform holds the passes that both forms need to fit the IR to Go's rules.
// None changes what a program means.
package goform

import (
	"github.com/alg2go/alg2go/internal/effects"
	"github.com/alg2go/alg2go/internal/ir"
)

// Finish takes a program whose jumps have been resolved to one that gen can write node for node.
func Finish(p *ir.Program) {
	markStateful(p)
	p.EachFunc(placeCells)
	for _, f := range p.Roots() {
		ir.RewriteAll(f.Body, floatSlots)
	}
	a := effects.Analyze(p)
	p.EachFunc(func(f *ir.Func) {
		uncheckCounters(f, a)
		sequence(f, a)
	})
	for _, f := range p.Roots() {
		declareClosures(f)
	}
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, spliceBlocks)
		ReturnEarly(f)
		f.Body = ir.Expand(f.Body, outdentElse)
		openBranches(f)
		f.Body = ir.EditLists(f.Body, hoistDeclarations)
		dropUnreachable(f)
	})
	for _, f := range p.Roots() {
		satisfyUnused(f)
	}
}
