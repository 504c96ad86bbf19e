package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Half the calls of a recursion are often leaves. A literal that only one branch uses is made in that branch:
//
//	thunk = func() int64 { ... }              if k <= 0 { ... } else {
//	if k <= 0 { ... } else { a(thunk) }           thunk = func() int64 { ... }; a(thunk) }

// SinkLiterals moves literals into the branches that use them.
func SinkLiterals(p *ir.Program) {
	p.EachFunc(func(f *ir.Func) {
		if !f.Recursive || sizeUpTo(f.Body, specialSize) > specialSize {
			return
		}
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			for i := len(list) - 2; i >= 0; i-- {
				if branch := onlyUser(f, list[i], list[i+1]); branch != nil {
					*branch = slices.Insert(*branch, 0, list[i])
					list = slices.Delete(list, i, i+1)
				}
			}
			return list
		})
	})
}

// onlyUser gives the branch of next that has all other uses of the literal that n assigns, or nil.
func onlyUser(f *ir.Func, n, next *ir.Node) *[]*ir.Node {
	v := n.Assigned()
	if v == nil || n.Args[1].Op != ir.OpClosure || v.Reassigned || next.Op != ir.OpIf {
		return nil
	}
	for _, branch := range []*[]*ir.Node{&next.Body, &next.Else} {
		if !hasLabel(*branch) && countLoads(f.Body, v) == countLoads(ir.List(n), v)+countLoads(*branch, v) {
			return branch
		}
	}
	return nil
}
