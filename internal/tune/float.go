package tune

import (
	"github.com/alg2go/alg2go/internal/effects"
	"github.com/alg2go/alg2go/internal/ir"
)

// Go puts a literal on the heap if an inner function passes it to the recursive one around it,
// and with it every variable that it names. Declared a level further out, it stays on the stack:
//
//	func a(x func() int64) {                        func a(x func() int64) {
//		b = func() int64 {                              actual := func() int64 { return b() }
//			a(func() int64 { return b() })              b = func() int64 { a(actual)

func floatLiterals(p *ir.Program) {
	a := effects.Analyze(p)
	p.EachFunc(func(outer *ir.Func) {
		if !a.Reentrant(outer) {
			return
		}
		outer.Body = ir.Expand(outer.Body, func(n *ir.Node) []*ir.Node {
			if n.Op != ir.OpDeclFunc {
				return ir.List(n)
			}
			return append(takeLiterals(n.Func, outer, a), n)
		})
	})
}

// takeLiterals declares the literals that inner passes to outer, if they name nothing of inner's.
func takeLiterals(inner, outer *ir.Func, a *effects.Analysis) (declarations []*ir.Node) {
	declared := map[*ir.Func]bool{}
	inner.EachFunc(func(f *ir.Func) { declared[f] = f != inner })
	tied := func(n *ir.Node) bool {
		return n.Var != nil && a.Var(n.Var).Owner == inner || n.Op == ir.OpFuncRef && declared[n.Func] || n.Label != nil
	}
	ir.WalkList(inner.Body, func(call *ir.Node) bool {
		for i, x := range call.Args {
			if call.Callee() == outer && x.Op == ir.OpClosure && !x.Type.IsThunk() && !ir.Any(x.Func.Body, tied) {
				x.Func.Name, x.Func.Invented, x.Func.Recursive = "actual", true, true
				declarations, call.Args[i] = append(declarations, ir.DeclFunc(x.Func)), ir.FuncRef(x.Func)
			}
		}
		return true
	})
	return declarations
}
