package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// What nothing names is dropped, so that later passes see who really uses a variable:
//
//	procedure unused; n := 0;
//	t := func() *int64 { return &i }        i = i + 1
//	L: i = i + 1

// Prune drops what nothing names.
func Prune(p *ir.Program) {
	used := findUsed(p)
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			list = slices.DeleteFunc(list, func(n *ir.Node) bool { return !used.needs(n) })
			for i := len(list) - 1; i >= 0; i-- {
				n := list[i]
				n.Labels = slices.DeleteFunc(n.Labels, func(l *ir.Label) bool { return !used.labels[l] })
				if n.Op == ir.OpScope && len(n.Labels) == 0 {
					list = slices.Concat(list[:i], n.Body, list[i+1:])
				}
			}
			return list
		})
	})
}

type usage struct {
	funcs  map[*ir.Func]bool
	vars   map[*ir.Var]bool
	labels map[*ir.Label]bool
	// dormant holds the first values of the variables that nothing has named yet.
	dormant map[*ir.Var]*ir.Node
	// external is set if the user supplies the Go of some procedure.
	external bool
}

// findUsed follows the names from the program, or from the entries of a package.
func findUsed(p *ir.Program) *usage {
	used := &usage{map[*ir.Func]bool{}, map[*ir.Var]bool{}, map[*ir.Label]bool{}, map[*ir.Var]*ir.Node{}, p.HasExternal}
	used.reach(p.Main)
	return used
}

func (used *usage) reach(f *ir.Func) {
	if !used.funcs[f] {
		used.funcs[f] = true
		ir.WalkList(f.Body, used.visit)
	}
}

func (used *usage) visit(n *ir.Node) bool {
	switch {
	case n.Op == ir.OpDecl && len(n.Args) > 0 && !used.needs(n):
		used.dormant[n.Var] = n.Args[0]
		return false
	case (n.Op == ir.OpLoad || n.Op == ir.OpAddr) && !used.vars[n.Var]:
		used.vars[n.Var] = true
		if value := used.dormant[n.Var]; value != nil {
			ir.Walk(value, used.visit)
		}
	case n.Op == ir.OpGoto || n.Op == ir.OpLabelRef:
		used.labels[n.Label], used.vars[n.Label.Token] = true, true
	case n.Op == ir.OpFuncRef || n.Op == ir.OpClosure:
		used.reach(n.Func)
	case n.Op == ir.OpDeclFunc && (n.Func.Export != nil || used.external && ir.Any(ir.List(n), declaresExternal)):
		used.reach(n.Func)
	}
	return true
}

func declaresExternal(n *ir.Node) bool { return n.Op == ir.OpDeclFunc && n.Func.External }

func (used *usage) needs(n *ir.Node) bool {
	switch n.Op {
	case ir.OpDeclFunc:
		return used.funcs[n.Func]
	case ir.OpDecl:
		return used.vars[n.Var] || len(n.Args) > 0 && !isInert(n.Args[0]) && !goform.IsToken(n)
	case ir.OpMark:
		return used.labels[n.Label]
	}
	return n.Op != ir.OpComment
}

// isInert reports whether x only names something.
func isInert(x *ir.Node) bool {
	switch x.Op {
	case ir.OpConst, ir.OpLoad, ir.OpAddr, ir.OpClosure, ir.OpFuncRef, ir.OpLabelRef:
		return true
	}
	return false
}
