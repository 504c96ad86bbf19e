package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Go puts a literal on the heap if an inner function passes it to the one around it, and with it every
// variable that it names. Written a level further out, it stays on the stack:
//
//	func a(x func() *T) {                           func a(x func() *T) {
//		b := func() { a(func() *T { ... }) }            var xThunk func() *T
//		                                                b := func() { a(xThunk) }
//		                                                xThunk = func() *T { ... }

// FloatLiterals moves such literals.
func FloatLiterals(p *ir.Program) {
	p.EachFunc(func(outer *ir.Func) {
		if outer.Name == "" || outer == p.Main {
			return
		}
		outer.Body = ir.EditLists(outer.Body, func(list []*ir.Node) []*ir.Node {
			// The variables come before every function of the block, since an earlier one may get a copy of a later one.
			first := slices.IndexFunc(list, func(n *ir.Node) bool { return n.Op == ir.OpDeclFunc })
			if first < 0 {
				return list
			}
			out, rest := slices.Clone(list[:first]), []*ir.Node(nil)
			for _, n := range list[first:] {
				if rest = append(rest, n); n.Op == ir.OpDeclFunc && !n.Func.Local {
					declarations, assignments := takeLiterals(n.Func, outer)
					out, rest = append(out, declarations...), append(rest, assignments...)
				}
			}
			return append(out, rest...)
		})
	})
}

// takeLiterals replaces by variables the literals that inner passes to outer, if they name nothing of inner's.
func takeLiterals(inner, outer *ir.Func) (declarations, assignments []*ir.Node) {
	ir.WalkList(inner.Body, func(call *ir.Node) bool {
		for i, x := range call.Args {
			if call.Callee() == outer && x.Op == ir.OpClosure && !names(x, inner) && names(ir.DeclFunc(inner), outer) {
				v := ir.Temp(outer.Params[i-1].Name+"Thunk", x.Type)
				declarations, assignments = append(declarations, ir.Decl(v)), append(assignments, ir.Assign(ir.Load(v), x))
				call.Args[i] = ir.Load(v)
			}
		}
		return true
	})
	return declarations, assignments
}

// names reports whether n names a variable or a label of f itself, or a function that f declares other than n's.
func names(n *ir.Node, f *ir.Func) bool {
	own := map[any]bool{}
	for _, v := range f.Params {
		own[v] = true
	}
	ir.WalkList(f.Body, func(d *ir.Node) bool {
		switch d.Op {
		case ir.OpDecl, ir.OpEach:
			own[d.Var] = true
		case ir.OpMark:
			own[d.Label] = true
		case ir.OpDeclFunc:
			own[d.Func] = d.Func != n.Func
		}
		return true
	})
	return ir.Any(ir.List(n), func(n *ir.Node) bool { return own[n.Var] || own[n.Label] || own[n.Func] })
}
