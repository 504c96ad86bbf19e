package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// In a very large function Go inlines next to nothing, so that each check becomes a call.
// There each loop moves into a function of its own, and a jump out of it becomes a number:
//
//	for ... { ... goto L ... }        var exit int64
//	                                  rt.Apart(func() { for ... { ... exit = 1; return ... } })
//	                                  if exit == 1 { goto L }

// largeSize is about where Go finds a function large, in nodes, once its loops have their second forms.
const largeSize = 1000

// Outline moves the loops out of large functions.
func Outline(p *ir.Program) {
	var a *effects.Analysis
	p.EachFunc(func(f *ir.Func) {
		if shallowSize(f.Body) <= largeSize {
			return
		}
		if a == nil {
			a = effects.Analyze(p)
		}
		outlineLoops(f.Body, a)
	})
}

func shallowSize(list []*ir.Node) (size int) {
	eachShallow(list, func(*ir.Node) { size++ })
	return size
}

func outlineLoops(list []*ir.Node, a *effects.Analysis) {
	for i, n := range list {
		if isLoop(n) && shallowSize(ir.List(n)) <= largeSize {
			list[i] = apart(n, examine(a, n))
			continue
		}
		for _, part := range n.Parts() {
			outlineLoops(part, a)
		}
	}
}

func apart(loop *ir.Node, l *loopFacts) *ir.Node {
	exit, body := ir.Temp("exit", ir.Int), ir.List(loop)
	var after []*ir.Node
	ir.Rewrite(body, func(n *ir.Node) *ir.Node {
		if !l.isExit(n) {
			return n
		}
		number := len(after) + 1
		after = append(after, ir.If(compare(ir.OpEqual, ir.Load(exit), ir.IntConst(number)), ir.List(n), nil))
		return ir.Block(ir.Assign(ir.Load(exit), ir.IntConst(number)), ir.Stmt(ir.OpReturn))
	})
	run := ir.Apply(prim.Apart, ir.Closure(&ir.Func{Result: ir.Void, Body: body}))
	return ir.Block(append(ir.List(ir.Decl(exit), ir.Do(run)), after...)...)
}
