package tune

import (
	"slices"
	"sync"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// A tail recursion that changes nothing runs as a loop. A fault must name every call, so at the
// first doubt the function starts again, as the recursion that it was:
//
//	func gcd(a, b int64) int64 {                func gcd(a, b int64) int64 {
//		if b == 0 { return a }                      x, y := a, b
//		return gcd(b, rt.Remainder(a, b))           for ... { if y == 0 { return x }; if !rt.Exact(x) { break }; x, y = y, x%y }
//	}                                               return gcd2(a, b) }

// mostTailCalls ends the loop, so that an endless recursion still runs out of stack.
const mostTailCalls = 1 << 12

// A tailLoop is the loop for one function, while it is built.
type tailLoop struct {
	// current holds the arguments of the call that a round stands for.
	current     []*ir.Var
	next, doubt *ir.Label
	// rounded is set if a call's result passes through a real, which leaves it as it is only if it is exact.
	rounded bool
	returns []*ir.Node
}

// LoopTailCalls gives such functions their loops.
func LoopTailCalls(p *ir.Program) {
	analysis := sync.OnceValue(func() *effects.Analysis { return effects.Analyze(p) })
	p.EachFunc(func(outer *ir.Func) {
		outer.Body = ir.Expand(outer.Body, func(n *ir.Node) []*ir.Node {
			if n.Op != ir.OpDeclFunc || !callsOnlyItself(n.Func) {
				return ir.List(n)
			}
			if recursion := loopTailCalls(n.Func, analysis()); recursion != nil {
				return ir.List(ir.DeclFunc(recursion), n)
			}
			return ir.List(n)
		})
	})
}

func callsOnlyItself(f *ir.Func) bool {
	return f.Recursive && f.Result.IsScalar() && sizeUpTo(f.Body, smallSize) <= smallSize && f.Body[len(f.Body)-1].Op == ir.OpReturn &&
		!ir.Any(f.Body, func(n *ir.Node) bool {
			return n.Op == ir.OpCall && n.Callee() != f || n.Defines() || n.Label != nil || n.Op == ir.OpJump || n.Op == ir.OpAddr || n.Op == ir.OpCell
		})
}

// loopTailCalls gives the copy of f that stays a recursion, or nil if f stays as it is.
func loopTailCalls(f *ir.Func, a *effects.Analysis) *ir.Func {
	if a.Called(ir.Call(ir.FuncRef(f))).Writes() {
		return nil
	}
	round := cloneFunc(f, &ir.Cloner{})
	t := &tailLoop{current: round.Params, next: &ir.Label{Name: "next", Invented: true}, doubt: &ir.Label{Name: "doubt", Invented: true}}
	last := len(round.Body) - 1
	body := t.after(round.Body[:last], round.Body[last].Args[0])
	if !t.withoutFaults(body) {
		return nil
	}
	recursion := cloneFunc(f, &ir.Cloner{})
	recursion.Doc, f.Recursive = nil, false
	ir.Each(recursion.Body, func(n *ir.Node) {
		if n.Func == f {
			n.Func = recursion
		}
	})
	rounds, again := ir.Temp("rounds", ir.Int), ir.Call(ir.FuncRef(recursion))
	f.Body = ir.List(ir.Decl(rounds))
	for i, v := range f.Params {
		f.Body, again.Args = append(f.Body, ir.Decl(t.current[i], ir.Load(v))), append(again.Args, ir.Load(v))
	}
	goesOn := compare(ir.OpLess, ir.Load(rounds), ir.IntConst(mostTailCalls))
	loop := ir.Loop(goesOn, ir.List(ir.Block(body...), ir.Mark(t.next)), ir.List(increase(rounds, ir.IntConst(1))))
	f.Body = append(f.Body, loop, ir.Mark(t.doubt), ir.Stmt(ir.OpReturn, again))
	return recursion
}

// after gives statements that run a list and then return a value, or go to the next round for it.
func (t *tailLoop) after(list []*ir.Node, value *ir.Node) []*ir.Node {
	if len(list) == 0 {
		return t.returning(value)
	}
	rest, last := slices.Clip(list[:len(list)-1]), list[len(list)-1]
	switch {
	case last.Op == ir.OpDecl && len(last.Args) == 1 && t.passesOn(value, last.Var), last.Assigned() != nil && t.passesOn(value, last.Assigned()):
		return t.after(rest, last.Args[len(last.Args)-1])
	case !ir.Any(ir.List(last), func(n *ir.Node) bool { return n.Op == ir.OpCall }) || value.Op != ir.OpLoad && !isExactly(value):
	case last.Op == ir.OpBlock:
		return append(rest, ir.Block(t.after(last.Body, value)...))
	case last.Op == ir.OpIf:
		return append(rest, ir.If(last.Args[0], t.after(last.Body, value), t.after(last.Else, ir.Copy(value))))
	}
	return append(slices.Clip(list), t.returning(value)...)
}

// passesOn reports whether a value is that of v.
func (t *tailLoop) passesOn(value *ir.Node, v *ir.Var) bool {
	if isExactly(value) && value.Args[1].Loads(v) {
		t.rounded = true
		return true
	}
	return value.Loads(v)
}

// isExactly reports whether x is a variable that has been through a real.
func isExactly(x *ir.Node) bool {
	return x.Op == ir.OpCond && x.Args[2].Fallback && x.Args[0].Prim == prim.Exact && x.Args[1].Op == ir.OpLoad && ir.Same(x.Args[0].Args[0], x.Args[1])
}

func (t *tailLoop) returning(x *ir.Node) []*ir.Node {
	switch {
	case x.Op == ir.OpSeq:
		return t.after(x.Body, x.Args[0])
	case x.Op == ir.OpCond:
		return ir.List(ir.If(x.Args[0], t.returning(x.Args[1]), t.returning(x.Args[2])))
	case x.Fallback:
		return ir.List(ir.Goto(t.doubt))
	case x.Op != ir.OpCall:
		value := ir.Temp("value", x.Type)
		t.returns = append(t.returns, ir.Stmt(ir.OpReturn, ir.Load(value)))
		return ir.List(ir.Decl(value, x), t.returns[len(t.returns)-1])
	}
	var held, assignments []*ir.Node
	for i, v := range t.current {
		argument := ir.Temp(v.Name, v.Type)
		held, assignments = append(held, ir.Decl(argument, x.Args[i+1])), append(assignments, ir.Assign(ir.Load(v), ir.Load(argument)))
		v.Reassigned = !v.Type.IsScalar()
	}
	return slices.Concat(held, assignments, ir.List(ir.Goto(t.next)))
}

// withoutFaults makes what may fault leave the loop first, and reports whether that was all that could.
func (t *tailLoop) withoutFaults(body []*ir.Node) (all bool) {
	leave := func() *ir.Node { return ir.Goto(t.doubt) }
	ir.WalkList(body, func(n *ir.Node) bool {
		if n.Fallback {
			*n = *ir.Seq(ir.List(leave()), ir.Zero(n.Type))
		}
		return true
	})
	all = true
	ir.Rewrite(body, func(n *ir.Node) *ir.Node {
		switch {
		case canBeDoubted(n):
			return unlessSure(n, leave)
		case n.Op == ir.OpReturn && slices.Contains(t.returns, n):
			if t.rounded {
				return ir.Block(ir.If(ir.Not(ir.Apply(prim.Exact, ir.Copy(n.Args[0]))), ir.List(leave()), nil), n)
			}
		case mayFault(n) || n.Op == ir.OpCall || n.Op == ir.OpReturn:
			all = false
		}
		return n
	})
	return all
}
