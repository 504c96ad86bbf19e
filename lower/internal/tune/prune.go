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
	for changed := true; changed; {
		used := findUsed(p)
		changed = false
		p.EachFunc(func(f *ir.Func) {
			f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
				if !used.needs(n) {
					changed = changed || n.Op == ir.OpDecl && len(n.Args) > 0 && !goform.IsToken(n) && n.Args[0].Op != ir.OpConst
					return nil
				}
				if n.Op == ir.OpScope {
					n.Labels = slices.DeleteFunc(n.Labels, func(l *ir.Label) bool { return !used.labels[l] })
					if len(n.Labels) == 0 {
						return n.Body
					}
				}
				return ir.List(n)
			})
		})
	}
}

type usage struct {
	funcs  map[*ir.Func]bool
	vars   map[*ir.Var]bool
	labels map[*ir.Label]bool
}

// findUsed follows the names from the program, or from the entries of a package.
func findUsed(p *ir.Program) usage {
	used := usage{map[*ir.Func]bool{}, map[*ir.Var]bool{}, map[*ir.Label]bool{}}
	var reach func(f *ir.Func)
	reach = func(f *ir.Func) {
		if used.funcs[f] {
			return
		}
		used.funcs[f] = true
		f.EachOwn(func(n *ir.Node) {
			switch {
			case n.Op == ir.OpLoad || n.Op == ir.OpAddr:
				used.vars[n.Var] = true
			case n.Op == ir.OpGoto || n.Op == ir.OpLabelRef:
				used.labels[n.Label], used.vars[n.Label.Token] = true, true
			case n.Op == ir.OpFuncRef || n.Op == ir.OpDeclFunc && facesGo(n):
				reach(n.Func)
			}
		})
	}
	reach(p.Main)
	return used
}

// facesGo reports whether a declaration is of an entry, or holds a procedure whose Go the user supplies.
func facesGo(decl *ir.Node) bool {
	return decl.Func.Export != nil || ir.Any(ir.List(decl), func(n *ir.Node) bool { return n.Op == ir.OpDeclFunc && n.Func.External })
}

func (used usage) needs(n *ir.Node) bool {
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
