// Package leftovers lists what is slow, and that the optimiser has had to leave in a loop or a recursion.
package leftovers

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// After is the pass whose result Find reads: the optimiser's last.
const After = "bounds"

// A Leftover is one kind of slow operation on one line.
type Leftover struct {
	File       string
	Line       int
	Proc, What string
}

func (l Leftover) String() string {
	return fmt.Sprintf("%s:%d: %s, in %s", l.File, l.Line, l.What, cmp.Or(l.Proc, "the main program"))
}

type finder struct {
	found []Leftover
	// repeated holds the declared functions that a loop or a recursion calls.
	repeated map[*ir.Func]bool
}

// Find lists them in the order of the source.
func Find(p *ir.Program) []Leftover {
	f := &finder{repeated: map[*ir.Func]bool{}}
	for _, root := range p.Roots() {
		f.visit(root.Body, mayRecurse(root), nil)
	}
	slices.SortFunc(f.found, func(a, b Leftover) int {
		return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, cmp.Compare(a.What, b.What), cmp.Compare(a.Proc, b.Proc))
	})
	return slices.Compact(f.found)
}

func (f *finder) visit(list []*ir.Node, repeats bool, around *ir.Site) {
	for _, n := range list {
		site := cmp.Or(n.Site, around)
		if what := slowPart(n); repeats && what != "" && site != nil {
			f.found = append(f.found, Leftover{site.File, site.Line, site.Proc, what})
		}
		for _, part := range n.Parts() {
			f.visit(part, repeats || n.Op == ir.OpLoop || n.Op == ir.OpEach, site)
		}
		switch {
		case n.Defines():
			f.visit(n.Func.Body, repeats || mayRecurse(n.Func), site)
		case n.Op == ir.OpFuncRef && repeats && !f.repeated[n.Func]:
			f.repeated[n.Func] = true
			f.visit(n.Func.Body, true, nil)
		}
	}
}

// mayRecurse also holds for a tagged procedure that calls another, since it can be given itself.
func mayRecurse(f *ir.Func) bool {
	return f.Recursive || f.Variadic && ir.Any(f.Body, func(n *ir.Node) bool {
		return n.Op == ir.OpCall && n.Callee() == nil && n.Args[0].Type.Variadic
	})
}

func slowPart(n *ir.Node) string {
	isTagged := func(x *ir.Node) bool { return x.Type == ir.Value }
	switch {
	case n.Fallback:
		// It runs only where a fault is near.
	case n.Op == ir.OpPrim && (isTagged(n) || slices.ContainsFunc(n.Args, isTagged)):
		return "a tagged value"
	case n.Prim == prim.Goto || n.Prim == prim.Catch:
		return "a jump by panic"
	case n.Does(ir.Allocates) && n.Prim != prim.Reuse && n.Prim != prim.ReuseCopy:
		return "an allocation"
	case n.Op == ir.OpCall && n.Callee() == nil && len(n.Args) == 1:
		return "a call of a thunk"
	case n.Op == ir.OpCall && n.Callee() == nil:
		return "an indirect call"
	}
	return ""
}
