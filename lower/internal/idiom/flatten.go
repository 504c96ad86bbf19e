package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// So that code can move, all that a function declares goes to its top, and each way out becomes a goto or a return:
//
//	{ var i int; t := f(); ... break ... }        var i, t int; i = 0; t = f(); ... goto done ...

// Flatten does that.
func Flatten(p *ir.Program) {
	for _, f := range allFuncs(p) {
		var variables, procedures []*ir.Node
		f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
			switch {
			case n.Op == ir.OpBlock:
				return n.Body
			case n.Op == ir.OpDeclFunc && !n.Func.Local:
				procedures = append(procedures, n)
				return nil
			case n.Op == ir.OpDecl:
				variables = append(variables, ir.Decl(n.Var))
				first := ir.Assign(ir.Load(n.Var), append(n.Args, ir.Zero(n.Var.Type))[0])
				first.Implied = len(n.Args) == 0
				return ir.List(first)
			case isLoop(n):
				return append(ir.List(n), breaksAsGotos(n)...)
			}
			return ir.List(n)
		})
		if f.Result == ir.Void && !f.External {
			f.Body = append(f.Body, ir.Stmt(ir.OpReturn))
		}
		goform.OpenBranches(f)
		f.Body = slices.Concat(variables, procedures, f.Body)
	}
}

// breaksAsGotos returns the mark that must follow the loop, if any. Inner loops have been done.
func breaksAsGotos(loop *ir.Node) (mark []*ir.Node) {
	done := &ir.Label{Name: "done", Invented: true}
	ir.Rewrite(loop.Body, func(n *ir.Node) *ir.Node {
		if n.Op != ir.OpBreak {
			return n
		}
		mark = ir.List(ir.Mark(done))
		return ir.Goto(done)
	})
	return mark
}

// prologue splits a flattened body into its declarations and its statements.
func prologue(f *ir.Func) (declarations, statements []*ir.Node) {
	i := 0
	for i < len(f.Body) && (f.Body[i].Op == ir.OpDecl || f.Body[i].Op == ir.OpDeclFunc && !f.Body[i].Func.Local) {
		i++
	}
	return slices.Clone(f.Body[:i]), f.Body[i:]
}
