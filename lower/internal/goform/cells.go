package goform

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// An expression has no address, so it gets a cell. A thunk's cell is a slot outside it, so that
// evaluating it allocates nothing:
//
//	func() *T { return cell(e) }     var slot T; func() *T { slot = e; return &slot }
//	func() *T { return cell(1) }     rt.Const[T](1)
//	p(cell(e))                       cell := e; p(&cell)

// cellName names a cell after its formal, where lower has noted that.
func cellName(cell *ir.Node, kind string) string {
	if formal, _ := cell.Value.(string); formal != "" {
		return formal + kind
	}
	return strings.ToLower(kind)
}

// PlaceCells gives each cell a variable.
func PlaceCells(p *ir.Program) {
	for _, root := range p.Roots() {
		root.EachFunc(placeCells)
		ir.RewriteAll(root.Body, floatSlots)
	}
}

func placeCells(f *ir.Func) {
	ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
		switch {
		case n.Op == ir.OpCell:
			cell := ir.Temp(cellName(n, "Cell"), n.Type.Elem)
			return ir.Seq(ir.List(ir.Decl(cell, n.Args[0])), ir.Addr(cell))
		case n.Op != ir.OpClosure || !n.Type.IsThunk():
			return n
		}
		if x := Yields(n); x != nil && x.Op == ir.OpCell && x.Args[0].Op == ir.OpConst {
			return ir.Apply(prim.Const, x.Args[0])
		}
		var slots []*ir.Node
		declareSlots(&slots, n.Func)
		return ir.Seq(slots, n)
	})
}

// floatSlots declares the slots of the thunks in a literal outside it too, if it has no variable of its own.
// Each evaluation of it then makes the same thunks, which may as well share a slot.
func floatSlots(n *ir.Node) *ir.Node {
	if n.Op != ir.OpClosure || len(n.Func.Params) > 0 {
		return n
	}
	var slots []*ir.Node
	ir.WalkList(n.Func.Body, func(n *ir.Node) bool {
		if n.Op == ir.OpDecl || n.Op == ir.OpEach {
			slots = append(slots, n)
		}
		return true
	})
	if slices.ContainsFunc(slots, func(decl *ir.Node) bool { return !decl.Var.Slot }) {
		return n
	}
	n.Func.Body = ir.EditLists(n.Func.Body, func(list []*ir.Node) []*ir.Node {
		return slices.DeleteFunc(list, func(n *ir.Node) bool { return n.Op == ir.OpDecl })
	})
	return ir.Seq(slots, n)
}

// Yields gives the expression that a function literal consists of, or nil.
func Yields(closure *ir.Node) *ir.Node {
	if closure.Op != ir.OpClosure || len(closure.Func.Body) != 1 || closure.Func.Body[0].Op != ir.OpReturn || closure.Func.Result == ir.Void {
		return nil
	}
	return closure.Func.Body[0].Args[0]
}

// declareSlots makes the cells that a thunk returns one slot, and adds its declaration to a list.
func declareSlots(list *[]*ir.Node, thunk *ir.Func) {
	var slot *ir.Var
	var returned func(x *ir.Node) *ir.Node
	returned = func(x *ir.Node) *ir.Node {
		switch x.Op {
		case ir.OpSeq:
			x.Args[0] = returned(x.Args[0])
		case ir.OpCond:
			x.Args[1], x.Args[2] = returned(x.Args[1]), returned(x.Args[2])
		case ir.OpCell:
			if slot == nil {
				slot = &ir.Var{Name: cellName(x, "Slot"), Type: x.Type.Elem, Invented: true, Slot: true}
				*list = append(*list, ir.Decl(slot))
			}
			return ir.Seq(ir.List(ir.Assign(ir.Load(slot), x.Args[0])), ir.Addr(slot))
		}
		return x
	}
	ir.WalkList(thunk.Body, func(n *ir.Node) bool {
		if n.Op == ir.OpReturn {
			n.Args[0] = returned(n.Args[0])
		}
		return true
	})
}
