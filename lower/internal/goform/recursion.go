package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/graph"
)

// Endless recursion must be a fault, so one function on every cycle checks the stack:
//
//	func down(n int64) int64 {          func down(n int64) int64 {
//		return down(n + 1)                  env.CheckStack()
//	}                                       return down(n + 1) }
//
// A cycle in the text is the only way to recurse without end, except through a tagged procedure, which
// can be given itself. But a recursion can also build a chain of thunks as long as itself, so the
// thunks that can form one check too.

// oneStack is the most that a goroutine can have. For more, a recursion moves on to other goroutines.
const oneStack = 1 << 30

// SpansGoroutines reports whether the program's limit on recursion needs more than one goroutine.
func SpansGoroutines(p *ir.Program) bool { return p.Stack > oneStack }

// GuardRecursion adds the checks.
func GuardRecursion(p *ir.Program) {
	mentions := ir.FindMentions(p)
	guarded := graph.Breakers(mentions.Funcs, mentions.Of)
	cyclic := map[*ir.Func]bool{}
	for _, component := range graph.Components(mentions.Funcs, mentions.Of) {
		for _, f := range component {
			cyclic[f] = len(component) > 1 || guarded[f]
		}
	}
	var list []*ir.Func
	var visit func(f *ir.Func, inRecursion bool)
	visit = func(f *ir.Func, inRecursion bool) {
		if guarded[f] || f.Variadic || inRecursion && !cyclic[f] && !f.Local && usesFormalFunction(f) {
			list = append(list, f)
		}
		ir.WalkList(f.Body, func(n *ir.Node) bool {
			if n.Defines() {
				visit(n.Func, inRecursion || cyclic[f])
			}
			return true
		})
	}
	visit(p.Main, false)
	for _, f := range withoutForwarders(list) {
		if SpansGoroutines(p) {
			continueOnNewStack(f)
		} else {
			f.Body = append(ir.List(ir.Do(ir.Apply(prim.CheckStack))), f.Body...)
		}
	}
}

// withoutForwarders drops the literals that call nothing but named functions of the list, which check for them.
func withoutForwarders(list []*ir.Func) []*ir.Func {
	checks := map[*ir.Func]bool{}
	for _, f := range list {
		checks[f] = true
	}
	return slices.DeleteFunc(list, func(f *ir.Func) bool {
		return f.Name == "" && !ir.Any(f.Body, func(n *ir.Node) bool {
			return n.Op == ir.OpCall && !checks[n.Callee()] || n.Does(ir.CallsBack|ir.RunsFirst)
		})
	})
}

func usesFormalFunction(f *ir.Func) (uses bool) {
	ir.WalkList(f.Body, func(n *ir.Node) bool {
		uses = uses || n.Op == ir.OpLoad && (n.Type.Kind == ir.KindFunc || n.Type.Kind == ir.KindLazy)
		return !uses
	})
	return uses
}

// continueOnNewStack makes f call itself on another goroutine when this one's stack is full.
func continueOnNewStack(f *ir.Func) {
	var before []*ir.Node
	self := f
	if f.Name == "" {
		// A literal has no name to call itself by, so its body moves into a function that has.
		self = &ir.Func{Name: "body", Invented: true, Local: true, Result: f.Result, Body: f.Body}
		f.Body = ir.List(ir.Do(ir.Call(ir.FuncRef(self))))
		if f.Result != ir.Void {
			f.Body[0].Op = ir.OpReturn
			declareSlots(&before, self)
		}
		before = append(before, ir.DeclFunc(self))
	}
	// The closure escapes, so it captures copies that are made only on this path.
	var full, args []*ir.Node
	for _, v := range self.Params {
		copied := ir.Temp(v.Name, v.Type)
		full, args = append(full, ir.Decl(copied, ir.Load(v))), append(args, ir.Load(copied))
	}
	call, leave := ir.Do(ir.Call(ir.FuncRef(self), args...)), ir.Stmt(ir.OpReturn)
	if f.Result != ir.Void {
		value := ir.Temp("value", f.Result)
		full, call, leave.Args = append(full, ir.Decl(value)), ir.Assign(ir.Load(value), call.Args[0]), ir.List(ir.Load(value))
	}
	move := ir.Apply(prim.OnNewStack, ir.Closure(&ir.Func{Result: ir.Void, Body: ir.List(call)}))
	check := ir.If(ir.Apply(prim.StackFull), append(full, ir.Do(move), leave), nil)
	f.Body = append(append(before, check), f.Body...)
}
