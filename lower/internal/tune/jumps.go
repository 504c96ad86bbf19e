package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// A jump out of a function notes its label and returns. Each call that may have jumped is followed
// by a check, which passes the jump on until it comes to the label's block:
//
//	func p() { rt.Goto(out) }          func p() { pending = out; return }
//	rt.Catch(... p() ...)              p(); if pending != nil { goto arrive }
//	out: S                             out: S; ...
//	                                   arrive: if pending == out { pending = nil; goto out }; return
//
// The runtime and the user's Go make no such checks. If a jump may pass through them, or may have
// to be refused for entering a for statement, the program keeps rt.Goto and rt.Catch.

type jumpResolver struct {
	*effects.Analysis
	far     *goform.FarJumps
	pending *ir.Var
}

// ResolveJumps turns jumps out of functions into checked returns.
func ResolveJumps(p *ir.Program) {
	far := goform.FindFarJumps(p, false)
	if len(far.Labels) == 0 {
		goform.CatchJumps(p)
		return
	}
	r := &jumpResolver{effects.Analyze(p), far, &ir.Var{Name: "pending", Type: ir.LabelType, Invented: true, Static: true}}
	if far.InLoops || r.Escaped().Jumps {
		goform.CatchJumps(p)
		return
	}
	p.EachFunc(func(f *ir.Func) { r.check(f.Body, func() *ir.Node { return ir.ReturnZero(f.Result) }) })
	far.Resolve(p, func(scope *ir.Node) []*ir.Node { return scope.Body })
}

// check rewrites some nodes. From them, leave goes to where a pending jump is looked at next.
func (r *jumpResolver) check(list []*ir.Node, leave func() *ir.Node) {
	for i, n := range list {
		if n.Op == ir.OpScope && r.far.Of(n) != nil {
			r.receive(n, leave)
			continue
		}
		if n.Assigned() == nil && n.Op == ir.OpAssign {
			r.check(n.Args[0].Args, leave)
			r.check(n.Args[1:], leave)
			continue
		}
		readsThunk := n.Op == ir.OpDeref && n.Args[0].Op == ir.OpCall
		for _, part := range n.Parts() {
			r.check(part, leave)
		}
		switch {
		case r.far.Gotos[n]:
			list[i] = ir.Block(ir.Assign(ir.Load(r.pending), ir.Load(n.Label.Token)), leave())
		case n.Op == ir.OpJump:
			list[i] = ir.Block(ir.Assign(ir.Load(r.pending), n.Args[0]), r.ifPending(leave))
		case n.Op == ir.OpCall && r.Called(n).Jumps:
			list[i] = evaluateThen(n, r.ifPending(leave))
		case readsThunk && n.Args[0].Op == ir.OpSeq:
			// The next call of the thunk may change its slot.
			list[i] = evaluateThen(n)
		}
	}
}

// evaluateThen gives the value of x, after some more statements.
func evaluateThen(x *ir.Node, after ...*ir.Node) *ir.Node {
	if x.Type == ir.Void {
		return ir.Seq(append(ir.List(ir.Do(x)), after...), ir.Zero(ir.Void))
	}
	t := ir.Temp("t", x.Type)
	return ir.Seq(append(ir.List(ir.Decl(t, x)), after...), ir.Load(t))
}

func (r *jumpResolver) ifPending(leave func() *ir.Node) *ir.Node {
	return ir.If(ir.Expr(ir.OpNotEqual, ir.Bool, ir.Load(r.pending), ir.Zero(ir.LabelType)), ir.List(leave()), nil)
}

// receive ends a scope with the code that takes a pending jump to one of its labels.
func (r *jumpResolver) receive(scope *ir.Node, leave func() *ir.Node) {
	arrive, done := &ir.Label{Name: "arrive", Invented: true}, &ir.Label{Name: "done", Invented: true}
	r.check(scope.Body, func() *ir.Node { return ir.Goto(arrive) })
	var cases []*ir.Node
	for _, l := range r.far.Of(scope) {
		cases = append(cases, ir.Case(ir.Load(l.Token), ir.Assign(ir.Load(r.pending), ir.Zero(ir.LabelType)), ir.Goto(l)))
	}
	scope.Body = slices.Concat(scope.Body, ir.List(ir.Goto(done), ir.Mark(arrive), ir.Switch(ir.Load(r.pending), cases, nil), leave(), ir.Mark(done)))
}
