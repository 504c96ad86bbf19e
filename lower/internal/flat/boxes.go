package flat

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// In Go a declaration makes a new variable each time that it is reached, where a frame has one. Only a pointer
// variable can tell, so in a program that assigns to one, the variables that it may point at live in boxes:
//
//	for ... { var x int64; p = &x }        for ... { var x *int64 = rt.Const(0)(); p = x }

// BoxVariables gives a cell of its own to each instance of a variable that a pointer may outlive.
func BoxVariables(p *ir.Program) {
	located, declared, assignsPointer := map[*ir.Var]bool{}, map[*ir.Var]bool{}, false
	ir.Each(p.Main.Body, func(n *ir.Node) {
		switch n.Op {
		case ir.OpAddr:
			located[n.Var] = true
		case ir.OpDecl:
			declared[n.Var] = true
		case ir.OpAssign:
			target := n.Args[0]
			assignsPointer = assignsPointer || target.Type.Kind == ir.KindPtr && (target.Var == nil || !target.Var.Invented)
		}
	})
	if !assignsPointer {
		return
	}
	boxes := map[*ir.Var]*ir.Var{}
	for v := range located {
		if declared[v] && v.Type.IsScalar() && !v.Invented {
			boxes[v] = ir.Temp(v.Name, ir.Of(ir.KindPtr, v.Type))
		}
	}
	ir.RewriteAll(p.Main.Body, func(n *ir.Node) *ir.Node {
		switch box := boxes[n.Var]; {
		case box == nil:
			return n
		case n.Op == ir.OpAddr:
			return ir.Load(box)
		case n.Op == ir.OpLoad:
			return ir.Deref(ir.Load(box))
		default:
			return ir.Decl(box, ir.Call(ir.Apply(prim.Const, append(n.Args, ir.Zero(n.Var.Type))[0]))).At(n.Site)
		}
	})
}
