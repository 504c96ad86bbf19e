package tune

import "github.com/alg2go/alg2go/internal/ir"

// copyOf puts the body of f in place of a call, once improve has seen it, if that is not nil.
func copyOf(f *ir.Func, call *ir.Node, improve func(params, body []*ir.Node)) *ir.Node {
	cloner := &ir.Cloner{Site: func(s *ir.Site) *ir.Site { return s.Within(call.Site) }}
	var before []*ir.Node
	for i, v := range f.Params {
		before = append(before, ir.Decl(cloner.Fresh(v), call.Args[i+1]))
	}
	body := cloner.Clone(f.Body)
	if improve != nil {
		improve(before, body)
	}
	body, value := withoutReturns(body, f.Result)
	return ir.Seq(append(before, body...), value)
}

func countLoads(list []*ir.Node, v *ir.Var) (count int) {
	ir.Each(list, func(n *ir.Node) {
		if n.Loads(v) {
			count++
		}
	})
	return count
}

// withArity gives what the adapter of a tagged procedure does with a number of actuals, or nil if that is a fault.
func withArity(adapter *ir.Func, count int) *ir.Func {
	if adapter.Body[0].Op != ir.OpSwitch {
		return nil
	}
	for _, c := range adapter.Body[0].Body {
		if c.Args[0].Value != int64(count) {
			continue
		}
		f, instead := &ir.Func{Result: adapter.Result}, map[*ir.Node]*ir.Node{}
		for range count {
			f.Params = append(f.Params, ir.Temp("arg", ir.Thunk))
		}
		ir.Each(c.Body, func(n *ir.Node) {
			if n.Op == ir.OpItem && n.Args[0].Loads(adapter.Params[0]) {
				instead[n] = ir.Load(f.Params[n.Args[1].Value.(int64)])
			}
		})
		f.Body = (&ir.Cloner{Instead: instead}).Clone(c.Body)
		return f
	}
	return nil
}

// withoutReturns turns the body of a function into statements and the value after them.
func withoutReturns(body []*ir.Node, result *ir.Type) ([]*ir.Node, *ir.Node) {
	value := ir.Zero(result)
	if last := len(body) - 1; last >= 0 && body[last].Op == ir.OpReturn {
		body, value = body[:last], append(body[last].Args, value)[0]
	}
	if !anyShallow(body, func(n *ir.Node) bool { return n.Op == ir.OpReturn }) {
		return body, value
	}
	done, held := &ir.Label{Name: "done", Invented: true}, ir.Temp("value", result)
	held.Returned = true
	body = ir.Expand(append(body, ir.Stmt(ir.OpReturn, value)), func(n *ir.Node) []*ir.Node {
		switch {
		case n.Op != ir.OpReturn:
			return ir.List(n)
		case result == ir.Void:
			return ir.List(ir.Goto(done))
		}
		return ir.List(ir.Assign(ir.Load(held), n.Args[0]).At(n.Site), ir.Goto(done))
	})
	body = append(body, ir.Mark(done))
	if result == ir.Void {
		return body, value
	}
	return append(ir.List(ir.Decl(held)), body...), ir.Load(held)
}
