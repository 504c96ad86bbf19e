package goform

import "github.com/alg2go/alg2go/internal/ir"

// Go has no nested declarations of functions, so one that stays nested becomes a variable.
// If it is named before its text ends, the variable is declared first:
//
//	var B func() int64
//	B = func() int64 { ... B ... }

// DeclareClosures makes a variable of each nested function.
func DeclareClosures(p *ir.Program) {
	for _, root := range p.Roots() {
		declareClosures(root)
	}
}

func declareClosures(root *ir.Func) {
	vars, early, defined := map[*ir.Func]*ir.Var{}, map[*ir.Func]bool{}, map[*ir.Func]bool{}
	ir.Each(root.Body, func(n *ir.Node) {
		if n.Op == ir.OpDeclFunc {
			vars[n.Func] = &ir.Var{Name: n.Func.Name, Type: n.Func.Type(), Invented: n.Func.Local}
		}
	})
	ir.RewriteAll(root.Body, func(n *ir.Node) *ir.Node {
		if n.Op == ir.OpFuncRef && vars[n.Func] != nil {
			early[n.Func] = early[n.Func] || !defined[n.Func]
			return ir.Load(vars[n.Func])
		}
		if n.Op == ir.OpDeclFunc {
			defined[n.Func] = true
		}
		return n
	})
	root.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			var out []*ir.Node
			announced := false
			for i, n := range list {
				if n.Op != ir.OpDeclFunc {
					out = append(out, n)
					continue
				}
				for j := i; j < len(list) && !announced; j++ {
					if list[j].Op == ir.OpDeclFunc && early[list[j].Func] {
						out = append(out, ir.Decl(vars[list[j].Func]))
					}
				}
				announced = true
				if early[n.Func] {
					out = append(out, ir.Assign(ir.Load(vars[n.Func]), ir.Closure(n.Func)).At(n.Site))
				} else {
					out = append(out, ir.Decl(vars[n.Func], ir.Closure(n.Func)).At(n.Site))
				}
			}
			return out
		})
	})
}
