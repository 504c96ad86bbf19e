package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// A port gets the variants that untag makes, as a person would write one function for each type. It keeps
// its comments and its unused procedures, and loses only the originals that the variants have replaced:
//
//	procedure keepmax(best, x); ...        func keepmax(best *int, x int)
//	keepmax(i, 1); keepmax(y, 0.5)         func keepmax2(best *float64, x float64)

// Overload removes the tags that are known from a program that is ported.
func Overload(p *ir.Program) {
	if p.Package || p.HasExternal || !hasTags(p) {
		return
	}
	wasUsed, dispensable := findUsed(p).funcs, map[*ir.Func]bool{}
	for key, variant := range makeVariants(p).variants {
		dispensable[variant] = true
		dispensable[key.original] = dispensable[key.original] || wasUsed[key.original]
	}
	kept := map[*ir.Func]bool{}
	var keep func(f *ir.Func)
	keep = func(f *ir.Func) {
		kept[f] = true
		eachShallow(f.Body, func(n *ir.Node) {
			if n.Func != nil && !kept[n.Func] && (n.Op != ir.OpDeclFunc || !dispensable[n.Func]) {
				keep(n.Func)
			}
		})
	}
	keep(p.Main)
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			return slices.DeleteFunc(list, func(n *ir.Node) bool { return n.Op == ir.OpDeclFunc && !kept[n.Func] })
		})
	})
}
