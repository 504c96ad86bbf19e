// Package idiom holds the passes that lead to the ported form: Go as a person would write it.
// Each has a file that opens with an example. None changes what a run without a fault prints.
//
// The first passes choose types: errors for labels, values, pointers and functions for thunks, and slices
// for arrays. The later ones give a body its shape. For them every variable is declared at the top of its
// function and every jump is a goto, so that code can move freely; the last ones put both where they belong.
package idiom

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

func allFuncs(p *ir.Program) (funcs []*ir.Func) {
	p.EachFunc(func(f *ir.Func) { funcs = append(funcs, f) })
	return funcs
}

func eachNode(p *ir.Program, visit func(*ir.Node)) {
	for _, root := range p.Roots() {
		ir.Each(root.Body, visit)
	}
}

func rewriteAll(p *ir.Program, change func(*ir.Node) *ir.Node) {
	for _, root := range p.Roots() {
		ir.RewriteAll(root.Body, change)
	}
}

// shallow calls visit on the nodes of a list that are outside any nested function.
func shallow(list []*ir.Node, visit func(*ir.Node)) {
	ir.WalkList(list, func(n *ir.Node) bool {
		visit(n)
		return true
	})
}

// owners gives the function that declares each variable, label and function.
func owners(p *ir.Program) map[any]*ir.Func {
	owner := map[any]*ir.Func{}
	p.EachFunc(func(f *ir.Func) {
		for _, v := range f.Params {
			owner[v] = f
		}
		shallow(f.Body, func(n *ir.Node) {
			switch n.Op {
			case ir.OpDecl, ir.OpEach:
				owner[n.Var] = f
			case ir.OpMark:
				owner[n.Label] = f
			case ir.OpDeclFunc, ir.OpClosure:
				owner[n.Func] = f
			}
		})
	})
	return owner
}

func mentions(v *ir.Var, list ...*ir.Node) bool {
	return ir.Any(list, func(n *ir.Node) bool { return n.Var == v })
}

// calls reports whether some nodes run anything but arithmetic.
func calls(list ...*ir.Node) (found bool) {
	shallow(list, func(n *ir.Node) {
		found = found || n.Op == ir.OpCall || n.Op == ir.OpSeq || n.Op == ir.OpPrim && n.Prim.Does != 0
	})
	return found
}

// mayPanic reports whether evaluating x where Algol would not could stop the program.
func mayPanic(x *ir.Node) (found bool) {
	shallow(ir.List(x), func(n *ir.Node) {
		divides := (n.Op == ir.OpQuo || n.Op == ir.OpRem) && n.Type == ir.Int && n.Args[1].Op != ir.OpConst
		found = found || divides || n.Op == ir.OpElem || n.Op == ir.OpItem || n.Prim == prim.GoChar ||
			n.Op == ir.OpDeref && n.Args[0].Op == ir.OpLoad && n.Args[0].Var.Reassigned
	})
	return found
}

// isAtom reports whether x is as cheap to write again as to name.
func isAtom(x *ir.Node) bool {
	return x.Op == ir.OpConst || x.Op == ir.OpLoad || x.Op == ir.OpDeref && x.Args[0].Op == ir.OpLoad
}

// plus adds a constant to an integer, and merges it with one that x ends in.
func plus(x *ir.Node, k int64) *ir.Node {
	if x.Op == ir.OpAdd || x.Op == ir.OpSub {
		if c, known := x.Args[1].IntValue(); known && x.Op == ir.OpAdd {
			x, k = x.Args[0], k+c
		} else if known {
			x, k = x.Args[0], k-c
		}
	}
	switch {
	case k == 0:
		return x
	case k < 0:
		return ir.Fold(ir.Expr(ir.OpSub, ir.Int, x, ir.IntConst(-k)))
	}
	return ir.Fold(ir.Expr(ir.OpAdd, ir.Int, x, ir.IntConst(k)))
}

func isComment(n *ir.Node) bool { return n.Op == ir.OpComment }

// last gives the index of the last statement of a list that is no comment, or -1.
func last(list []*ir.Node) int {
	i := len(list) - 1
	for i >= 0 && isComment(list[i]) {
		i--
	}
	return i
}

// next gives the index of the first statement from i on that is no comment, or the length of the list.
func next(list []*ir.Node, i int) int {
	for i < len(list) && isComment(list[i]) {
		i++
	}
	return i
}

func isLoop(n *ir.Node) bool { return n.Op == ir.OpLoop || n.Op == ir.OpEach }

func isEndless(n *ir.Node) bool { return n.Op == ir.OpLoop && n.Args[0].Value == true }

// testsError reports whether a condition makes a call that may fail, or looks at its error.
func testsError(x *ir.Node) bool {
	return ir.Any(ir.List(x), func(n *ir.Node) bool { return n.Prim == prim.GoFailed || n.Prim == prim.GoIs })
}

// substitute puts a copy of x in place of each load of v.
func substitute(list []*ir.Node, v *ir.Var, x *ir.Node) {
	ir.RewriteAll(list, func(n *ir.Node) *ir.Node {
		if n.Loads(v) {
			return ir.Copy(x)
		}
		return n
	})
}
