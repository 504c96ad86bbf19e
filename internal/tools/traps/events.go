package traps

import (
	"slices"
	"sort"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A body holds what one procedure, or the main program, does by itself.
type body struct {
	proc *ast.Proc
	// depth counts the procedures around the body's statements.
	depth   int
	foreign bool
	// uses are the evaluations of formals. changes are the assignments to any name, and also the
	// places where a variable is given to a formal, which may or may not assign to it.
	uses, changes map[*ast.Object][]event
	changed, used []*ast.Object
	calls         []site
	loops         []loop
	// effect is the outermost thing that running the body changes.
	effect effect
}

// An event is a place in a body. Those of one simple statement share a time.
type event struct {
	pos    source.Pos
	time   int
	branch *branch
	// formal, if set, is the formal that is given the name, or an expression that holds it, in a call.
	formal *ast.Object
	in     *ast.Call
	// counting marks an assignment by a for clause.
	counting bool
	// polling marks what stands in a for statement with a while element.
	polling bool
}

// A call is one whose callee is known.
type call struct {
	*ast.Call
	callee *ast.Proc
}

type site struct {
	call
	event
}

// A loop is a range of times that may come round again.
type loop struct{ first, last int }

// A branch is one side of a condition, and nil outside any.
type branch struct {
	outer  *branch
	choice ast.Node
	depth  int
	// leaves is set if the branch ends in a jump or a return.
	leaves bool
}

func (b *branch) level() int {
	if b == nil {
		return 0
	}
	return b.depth
}

// leadsTo reports whether one pass through the body can meet both e and a later event.
func (e event) leadsTo(later event) bool {
	for x, y := e.branch, later.branch; x != y; {
		switch {
		case x.level() < y.level():
			y = y.outer
		case x.leaves || x.level() == y.level() && x.choice == y.choice:
			return false
		default:
			x = x.outer
		}
	}
	return e.time <= later.time
}

// loopAt numbers the outermost loop around an event from 1, and gives 0 if there is none.
func (b *body) loopAt(e event) int {
	i := sort.Search(len(b.loops), func(i int) bool { return b.loops[i].last >= e.time })
	if i == len(b.loops) || b.loops[i].first > e.time {
		return 0
	}
	return i + 1
}

// A recorder walks one body in the order of execution.
type recorder struct {
	*analysis
	*body
	now    event
	labels map[*ast.Object]int
}

func (a *analysis) record(proc *ast.Proc, s ast.Stmt, outer *body, foreign bool) {
	b := &body{proc: proc, foreign: foreign, uses: map[*ast.Object][]event{}, changes: map[*ast.Object][]event{}}
	if outer != nil {
		b.depth = outer.depth
	}
	if proc != nil {
		b.depth++
	}
	a.bodies[proc], a.order = b, append(a.order, b)
	r := &recorder{analysis: a, body: b, labels: map[*ast.Object]int{}}
	r.statement(s)
	b.loops = outermost(b.loops)
}

func outermost(loops []loop) (merged []loop) {
	slices.SortFunc(loops, func(a, b loop) int { return a.first - b.first })
	for _, l := range loops {
		if n := len(merged); n > 0 && l.first <= merged[n-1].last {
			merged[n-1].last = max(merged[n-1].last, l.last)
		} else {
			merged = append(merged, l)
		}
	}
	return merged
}

func (r *recorder) statement(s ast.Stmt) {
	r.now.time++
	switch s := s.(type) {
	case *ast.Block:
		for _, inner := range slices.Concat(s.Decls, s.Stmts) {
			r.statement(inner)
		}
	case *ast.Proc:
		r.record(s, s.Body, r.body, r.foreign)
	case *ast.Labeled:
		r.labels[s.Label] = r.now.time
		r.statement(s.Stmt)
	case *ast.If:
		r.expr(s.Cond)
		for _, side := range []ast.Stmt{s.Then, s.Else} {
			r.within(s, r.leaves(side), func() { r.statement(side) })
		}
	case *ast.For:
		r.forStatement(s)
	case *ast.Loop:
		first := r.now.time
		r.expr(s.Cond)
		r.statement(s.Body)
		r.statement(s.Post)
		r.loops = append(r.loops, loop{first, r.now.time})
	case *ast.Case:
		r.expr(s.Value)
		for _, arm := range ast.InnerStatements(s) {
			r.within(s, r.leaves(*arm), func() { r.statement(*arm) })
		}
	case *ast.Break:
	case *ast.Update:
		r.expr(s)
	case *ast.Assign:
		for _, left := range s.Left {
			r.change(left, r.now)
			r.expr(left)
		}
		r.expr(s.Value)
	case *ast.Goto:
		r.expr(s.Target)
		for _, first := range r.backTo(s) {
			r.loops = append(r.loops, loop{first, r.now.time})
		}
	case *ast.CallStmt:
		r.expr(s.Call)
	case nil, *ast.Return, *ast.Dummy, *ast.VarDecl, *ast.ArrayDecl, *ast.SwitchDecl:
		r.expr(s)
	default:
		panic(ast.Unknown(s))
	}
}

// backTo gives the times of the earlier labels that a jump may lead to. A switch may hold any.
func (r *recorder) backTo(s *ast.Goto) (times []int) {
	for _, target := range ast.Alternatives(s.Target) {
		label := ast.Named(target)
		if number, ok := target.(*ast.IntLit); ok {
			label = number.Label
		}
		if time, passed := r.labels[label]; passed {
			times = append(times, time)
		} else if label != nil && label.Kind == ast.Switch && len(r.labels) > 0 {
			times = append(times, 0)
		}
	}
	return times
}

func (r *recorder) leaves(s ast.Stmt) bool {
	switch s := s.(type) {
	case *ast.Block:
		return len(s.Stmts) > 0 && r.leaves(s.Stmts[len(s.Stmts)-1])
	case *ast.Goto:
		return r.backTo(s) == nil
	}
	_, returns := s.(*ast.Return)
	return returns
}

func (r *recorder) within(choice ast.Node, leaves bool, walk func()) {
	outer := r.now.branch
	r.now.branch = &branch{outer: outer, choice: choice, depth: outer.level() + 1, leaves: leaves}
	walk()
	r.now.branch = outer
}

func (r *recorder) forStatement(s *ast.For) {
	for _, e := range s.Elements {
		if e.While == nil {
			r.expr(e.Value)
		}
	}
	r.now.time++
	first, counting := r.now.time, r.now
	counting.counting = true
	r.change(s.Var, counting)
	r.expr(s.Var)
	for _, e := range s.Elements {
		if e.While != nil {
			r.now.polling = true
			r.expr(e.Value)
		}
		r.expr(e.Step)
		r.expr(e.Until)
		r.expr(e.While)
	}
	r.statement(s.Body)
	r.now.polling = counting.polling
	r.loops = append(r.loops, loop{first, r.now.time})
}

func (r *recorder) change(e ast.Expr, at event) {
	if o := ast.Named(e); o != nil {
		if r.changes[o] == nil {
			r.changed = append(r.changed, o)
		}
		at.pos = e.Position()
		r.changes[o] = append(r.changes[o], at)
	}
}

// expr records the uses and calls in a node that holds no statement.
func (r *recorder) expr(root ast.Node) {
	ast.Walk(root, func(n ast.Node) bool {
		r.now.pos = n.Position()
		switch n := n.(type) {
		case *ast.Ident:
			r.name(n)
		case *ast.Update:
			r.change(n.Target, r.now)
		case *ast.Cond:
			r.expr(n.If)
			r.within(n, false, func() { r.expr(n.Then) })
			r.within(n, false, func() { r.expr(n.Else) })
			return false
		case *ast.Call:
			r.visitCall(n)
			return false
		}
		return true
	})
}

func (r *recorder) name(id *ast.Ident) {
	o := id.Object
	if o.IsFormal() {
		if r.uses[o] == nil {
			r.used = append(r.used, o)
		}
		r.uses[o] = append(r.uses[o], r.now)
	} else if c, ok := callOf(id); ok && o.Proc != r.proc {
		r.calls = append(r.calls, site{c, r.now})
	}
}

func (r *recorder) visitCall(e *ast.Call) {
	c, known := callOf(e)
	if known {
		r.calls = append(r.calls, site{c, r.now})
	}
	formal, outer := r.now.formal, r.now.in
	for _, actual := range e.Args {
		if f := c.formal(actual); f != nil {
			given := r.now
			given.formal, given.in = f, e
			for _, alternative := range ast.Alternatives(actual.Value) {
				if isVariable(alternative) {
					r.change(alternative, given)
				}
			}
			if f.Mode == ast.ByName && c.callee.Builtin == nil {
				r.now.formal, r.now.in = f, e
			}
		}
		r.expr(actual.Value)
		r.now.formal, r.now.in = formal, outer
	}
}

// callOf recognises a call of a declared or a standard procedure, which a bare name can be too.
func callOf(n ast.Node) (call, bool) {
	e, ok := n.(*ast.Call)
	if id, bare := n.(*ast.Ident); bare && id.Object.Kind == ast.Procedure {
		e, ok = &ast.Call{At: id.At, Name: id}, id.Object.Proc != nil && id.Object.Proc.Required() == 0
	}
	if !ok || e.Name.Object.Proc == nil || e.Name.Object.IsFormal() {
		return call{}, false
	}
	return call{e, e.Name.Object.Proc}, true
}

// formal is nil if the callee is unknown, or takes any number of items.
func (c call) formal(a *ast.Actual) *ast.Object {
	if c.callee == nil || a.Index >= len(c.callee.Formals) {
		return nil
	}
	return c.callee.Formals[a.Index]
}

func isVariable(e ast.Expr) bool {
	o := ast.Named(e)
	return o != nil && (o.Kind <= ast.Array || o.Kind == ast.Unspecified)
}
