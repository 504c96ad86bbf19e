package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// An Algol function assigns its value and goes on. Where nothing follows, Go returns it:
//
//	var result T                                       if c {
//	if c { result = a } else { result = b }                return a
//	return result                                      }
//	                                                   return b

// ReturnEarly returns values where they are known, and drops needless braces.
func ReturnEarly(p *ir.Program) {
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, spliceBlocks)
		returnEarly(f)
		f.Body = ir.Expand(f.Body, outdentElse)
	})
}

// returnEarly turns a goto to the function's last return, and an assignment just before one, into returns.
func returnEarly(f *ir.Func) {
	end, exit := len(f.Body), ir.Stmt(ir.OpReturn)
	if end > 0 && f.Body[end-1].Op == ir.OpReturn {
		end, exit = end-1, f.Body[end-1]
	}
	if len(exit.Args) > 0 && (exit.Args[0].Op != ir.OpLoad || !exit.Args[0].Var.Result) {
		return
	}
	if end > 0 && f.Body[end-1].Op == ir.OpMark && f.Body[end-1].Label.Invented {
		label := f.Body[end-1].Label
		ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
			if n.Op == ir.OpGoto && n.Label == label {
				return ir.Copy(exit).At(n.Site)
			}
			return n
		})
		f.Body = spliceBlocks(slices.Delete(f.Body, end-1, end))
	}
	if len(exit.Args) == 0 {
		return
	}
	result := exit.Args[0].Var
	f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
		for i := len(list) - 1; i >= 0; i-- {
			if list[i].Op == ir.OpReturn && list[i].Args[0].Loads(result) {
				list = append(ReturnLast(slices.Clone(list[:i]), result), list[i:]...)
			}
		}
		return list
	})
	dropUnassigned(f, result)
}

// ReturnLast returns the value that the last statement of a list assigns to result.
func ReturnLast(list []*ir.Node, result *ir.Var) []*ir.Node {
	i := lastStatement(list)
	if i < 0 {
		return list
	}
	switch n := list[i]; {
	case n.Assigned() == result:
		list[i] = ir.Stmt(ir.OpReturn, n.Args[1]).At(n.Site)
	case n.Op == ir.OpBlock:
		n.Body = ReturnLast(n.Body, result)
	case n.Op == ir.OpIf:
		n.Body, n.Else = ReturnLast(n.Body, result), ReturnLast(n.Else, result)
	}
	return list
}

// outdentElse puts the else part after an if statement whose then part returns.
func outdentElse(n *ir.Node) []*ir.Node {
	list := ir.List(n)
	if last := lastStatement(n.Body); n.Op == ir.OpIf && last >= 0 && n.Body[last].Op == ir.OpReturn {
		list, n.Else = append(list, n.Else...), nil
	}
	return list
}

func lastStatement(list []*ir.Node) int {
	i := len(list) - 1
	for i >= 0 && list[i].Op == ir.OpComment {
		i--
	}
	return i
}

// dropUnassigned replaces a result variable that nothing assigns to any more by zero.
func dropUnassigned(f *ir.Func, result *ir.Var) {
	if result.Static || ir.Any(f.Body, func(n *ir.Node) bool { return n.Assigned() == result || n.Op == ir.OpAddr && n.Var == result }) {
		return
	}
	ir.RewriteAll(f.Body, func(n *ir.Node) *ir.Node {
		if n.Loads(result) {
			return ir.Zero(result.Type)
		}
		return n
	})
	f.Body = slices.DeleteFunc(f.Body, func(n *ir.Node) bool { return n.Op == ir.OpDecl && n.Var == result })
}

// spliceBlocks drops the braces of a block that declares nothing, and of a list's only block if it all but ends the list.
func spliceBlocks(list []*ir.Node) []*ir.Node {
	last := len(list) - 1
	for last > 0 && (list[last].Op == ir.OpComment || list[last].Op == ir.OpReturn || list[last].Op == ir.OpMark && list[last].Label.Invented) {
		last--
	}
	var out []*ir.Node
	only := true
	for i, n := range list {
		if n.Op == ir.OpBlock && (i == last && only || !slices.ContainsFunc(n.Body, func(n *ir.Node) bool { return n.Op == ir.OpDecl })) {
			out = append(out, n.Body...)
		} else {
			out, only = append(out, n), only && n.Op != ir.OpBlock
		}
	}
	return out
}
