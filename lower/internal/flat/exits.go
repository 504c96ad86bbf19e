// Package flat holds the passes that fit the IR to the interpreter, as goform's fit it to Go.
package flat

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// A closure can leave its caller only by returning, so the interpreter wants one kind of exit, a goto that
// stands in no expression. A function then has one return, at its end, and there is one kind of loop:
//
//	if b { return 1 }; return 2        if b { value = 1; goto end }; value = 2; end: return value
//	for c { ...; break }               for c { ...; goto after }; after:
//	x + { if b { goto L }; y }         t := x; if b { goto L }; t + y

// UnifyExits leaves the goto as the only statement that leaves another.
func UnifyExits(p *ir.Program) {
	p.EachFunc(func(f *ir.Func) {
		returnAtEnd(f)
		f.Body = ir.Expand(f.Body, plainLoop)
		f.Body = withoutIdleStatements(f.Body)
		if open := ir.Open(f.Body); len(open) > 0 {
			(&spiller{open}).function(f)
		}
	})
}

func returnAtEnd(f *ir.Func) {
	end, value, early := &ir.Label{Name: "end", Invented: true}, ir.Temp("value", f.Result), false
	for i, statement := range f.Body {
		ir.Walk(statement, func(n *ir.Node) bool {
			early = early || n.Op == ir.OpReturn && (n != statement || i < len(f.Body)-1)
			return !early
		})
	}
	if !early {
		return
	}
	f.Body = append(ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
		switch {
		case n.Op != ir.OpReturn:
			return ir.List(n)
		case f.Result == ir.Void:
			return ir.List(ir.Goto(end))
		}
		return ir.List(ir.Assign(ir.Load(value), n.Args[0]), ir.Goto(end))
	}), ir.Mark(end))
	if f.Result != ir.Void {
		f.Body = slices.Concat(ir.List(ir.Decl(value)), f.Body, ir.List(ir.Stmt(ir.OpReturn, ir.Load(value))))
	}
}

// plainLoop is called on inner loops first, so any break that it finds is this loop's.
func plainLoop(n *ir.Node) []*ir.Node {
	if n.Op != ir.OpLoop && n.Op != ir.OpEach {
		return ir.List(n)
	}
	after := &ir.Label{Name: "after", Invented: true}
	ir.WalkList(n.Body, func(n *ir.Node) bool {
		if n.Op == ir.OpBreak {
			*n = *ir.Goto(after)
		}
		return true
	})
	if n.Op == ir.OpLoop {
		return ir.List(n, ir.Mark(after))
	}
	list, index := ir.Temp("list", n.Args[0].Type), ir.Temp("index", ir.Int)
	element := ir.Decl(n.Var, ir.Expr(ir.OpItem, n.Var.Type, ir.Load(list), ir.Load(index)))
	more := ir.Expr(ir.OpLess, ir.Bool, ir.Load(index), ir.Expr(ir.OpLen, ir.Int, ir.Load(list)))
	next := ir.Assign(ir.Load(index), ir.Expr(ir.OpAdd, ir.Int, ir.Load(index), ir.IntConst(1)))
	loop := ir.Loop(more, append(ir.List(element), n.Body...), ir.List(next)).At(n.Site)
	return ir.List(ir.Decl(list, n.Args[0]), ir.Decl(index), loop, ir.Mark(after))
}

// withoutIdleStatements drops comments, and the labels that no goto names.
func withoutIdleStatements(body []*ir.Node) []*ir.Node {
	named := map[*ir.Label]bool{}
	ir.WalkList(body, func(n *ir.Node) bool {
		if n.Op == ir.OpGoto {
			named[n.Label] = true
		}
		return true
	})
	return ir.EditLists(body, func(list []*ir.Node) []*ir.Node {
		return slices.DeleteFunc(list, func(n *ir.Node) bool { return n.Op == ir.OpComment || n.Op == ir.OpMark && !named[n.Label] })
	})
}
