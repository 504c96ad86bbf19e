package tune

import (
	"maps"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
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
// A label in a for statement has a flag that says whether a goto from outside would find it running.
// The runtime and the user's Go make no such checks. If a jump may pass through them, or such a label
// is a value outside its for statement, the program keeps rt.Goto and rt.Catch.
// Where the runtime sees no label, each is a serial number, which costs no allocation.

type jumpResolver struct {
	classes *classes.Analysis
	far     *goform.FarJumps
	// jumping holds the classes of the functions that may be left by a jump.
	jumping map[*classes.Class]bool
	pending *ir.Var
	// running holds the flags, by the tokens of their labels.
	running map[*ir.Var]*ir.Var
	// exits is set if a label may lead out to Go.
	exits bool
}

// ResolveJumps turns jumps out of functions into checked returns.
func ResolveJumps(p *ir.Program) {
	ir.RewriteAll(p.Main.Body, madeOnce)
	r := newJumpResolver(p)
	if r == nil {
		goform.CatchJumps(p)
		return
	}
	r.resolve(p)
	numberLabels(p)
}

// newJumpResolver returns nil if the program has no far jumps, or needs rt.Catch for them.
func newJumpResolver(p *ir.Program) *jumpResolver {
	far := goform.FindFarJumps(p, false)
	if len(far.Labels) == 0 || slices.Contains(slices.Collect(maps.Values(far.InLoops)), true) {
		return nil
	}
	r := &jumpResolver{
		classes: classes.Analyze(p), far: far, jumping: map[*classes.Class]bool{}, running: map[*ir.Var]*ir.Var{},
		pending: &ir.Var{Name: "pending", Type: ir.LabelType, Invented: true, Static: true}, exits: p.Package,
	}
	r.findJumping(p)
	if r.passesThroughGo(p) {
		return nil
	}
	return r
}

func (r *jumpResolver) resolve(p *ir.Program) {
	for l := range r.far.InLoops {
		r.running[l.Token] = ir.Temp(l.Name+"Running", ir.Bool)
	}
	p.EachFunc(func(f *ir.Func) {
		r.check(f.Body, func() *ir.Node { return ir.ReturnZero(f.Result) })
		f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
			if goform.IsToken(n) && r.running[n.Var] != nil {
				return ir.List(n, ir.Decl(r.running[n.Var]))
			}
			return ir.List(n)
		})
	})
	r.far.Resolve(p, r.withFlags)
}

// withFlags gives the statements of a scope, and sets its labels' flags while they run.
func (r *jumpResolver) withFlags(scope *ir.Node) []*ir.Node {
	body := scope.Body
	for _, l := range scope.Labels {
		if flag := r.running[l.Token]; flag != nil {
			set := func(to bool) []*ir.Node { return ir.List(ir.Assign(ir.Load(flag), ir.Const(to))) }
			body = onEachExit(slices.Concat(set(true), body, set(false)))
		}
	}
	return body
}

// mayJump reports whether n is a call that may be left by a jump.
func (r *jumpResolver) mayJump(n *ir.Node) bool {
	return n.Op == ir.OpCall && r.jumping[r.classes.Of(n.Args[0])]
}

func (r *jumpResolver) findJumping(p *ir.Program) {
	var found []*classes.Class
	callers := map[*classes.Class][]*classes.Class{}
	p.EachFunc(func(f *ir.Func) {
		eachShallow(f.Body, func(n *ir.Node) {
			if r.far.Gotos[n] || n.Op == ir.OpJump {
				found = append(found, r.classes.Func(f))
			} else if n.Op == ir.OpCall && f.Export == nil {
				callee := r.classes.Of(n.Args[0])
				callers[callee] = append(callers[callee], r.classes.Func(f))
			}
		})
	})
	for i := 0; i < len(found); i++ {
		if c := found[i]; !r.jumping[c] {
			r.jumping[c], found = true, append(found, callers[c]...)
		}
	}
}

// passesThroughGo reports whether the runtime or the user's Go may call a function that jumps, or may jump itself.
func (r *jumpResolver) passesThroughGo(p *ir.Program) bool {
	for c := range r.jumping {
		if c.Foreign && c.Funcs[0].Export == nil {
			return true
		}
	}
	withGo := p.Package || p.HasExternal
	return ir.Any(p.Main.Body, func(n *ir.Node) bool {
		return n.Does(ir.Jumps) || withGo && n.Op == ir.OpCall && r.classes.Of(n.Args[0]).Foreign && slices.ContainsFunc(n.Args[0].Type.Params, mayLead)
	})
}

// mayLead reports whether a label can be had from a value of type t.
func mayLead(t *ir.Type) bool {
	return t == ir.LabelType || t == ir.Value || t.Elem != nil && mayLead(t.Elem)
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
			if flag := r.running[n.Label.Token]; flag != nil {
				list[i] = ir.If(ir.Load(flag), list[i].Body, ir.List(ir.Do(ir.Apply(prim.IntoLoop).At(n.Site))))
			}
		case n.Op == ir.OpJump && r.exits:
			list[i] = ir.Block(ir.Assign(ir.Load(r.pending), ir.Apply(prim.Inward, n.Args[0]).At(n.Site)), r.ifPending(leave))
		case n.Op == ir.OpJump:
			list[i] = ir.Block(ir.Assign(ir.Load(r.pending), n.Args[0]), r.ifPending(leave))
		case r.mayJump(n):
			list[i] = evaluateThen(n, r.ifPending(leave))
		case readsThunk && n.Args[0].Op == ir.OpSeq:
			// The next call of the thunk may change its slot.
			list[i] = evaluateThen(n)
		}
	}
}

// madeOnce keeps a label that leads out to Go for the next call, in which it would be allocated again.
func madeOnce(exit *ir.Node) *ir.Node {
	if exit.Prim != prim.Exit {
		return exit
	}
	kept := &ir.Var{Name: "exit", Type: ir.LabelType, Invented: true, Static: true}
	missing := compare(ir.OpEqual, ir.Load(kept), ir.Zero(ir.LabelType))
	return ir.Seq(ir.List(ir.If(missing, ir.List(ir.Assign(ir.Load(kept), exit)), nil)), ir.Load(kept))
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
