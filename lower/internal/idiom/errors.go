package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// A procedure that leaves by a label formal, or for a label outside it, returns an error:
//
//	procedure solve(a, singular); label singular;      func solve(a []float64) error {
//	  ... goto singular ...                                ... return errSingular ...
//	solve(a, giveUp)                                    if err := solve(a); err != nil { goto giveUp }
//
// That is right only if every function on the way is called by name, so that the jump ends in the latest
// activation. Other labels stay values, for the pass catch.

// An exit is a *ir.Label, or the *ir.Var of a label formal.
type exit any

type exitFinder struct {
	owner map[any]*ir.Func
	funcs []*ir.Func
	// named holds the functions that are only ever called by name.
	named map[*ir.Func]bool
	// kept holds the exits that stay as they are.
	kept  map[exit]bool
	exits map[*ir.Func][]exit
	// around holds the labels whose scope each call stands in.
	around   map[*ir.Node][]*ir.Label
	failures map[any]*ir.Failure
}

// ReturnErrors turns the jumps out of procedures into errors, where it can.
func ReturnErrors(p *ir.Program) {
	e := &exitFinder{
		owner: owners(p), funcs: allFuncs(p), named: calledByName(p),
		kept: map[exit]bool{}, around: map[*ir.Node][]*ir.Label{}, failures: map[any]*ir.Failure{},
	}
	for _, f := range e.funcs {
		e.noteScopes(f.Body, nil)
	}
	for known := -1; known != len(e.kept); {
		known = len(e.kept)
		e.keepValues()
		e.findExits()
	}
	for _, f := range e.funcs {
		f.Fails = len(e.exits[f]) > 0
	}
	for _, f := range e.funcs {
		ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node { return e.rewrite(n, f) })
	}
	for _, f := range e.funcs {
		f.Params = slices.DeleteFunc(f.Params, e.goes)
	}
	rewriteAll(p, retyped)
}

// calledByName finds the procedures that are no value of any variable.
func calledByName(p *ir.Program) map[*ir.Func]bool {
	named, called := map[*ir.Func]bool{}, map[*ir.Node]bool{}
	p.EachFunc(func(f *ir.Func) { named[f] = f.Name != "" && !f.External })
	eachNode(p, func(n *ir.Node) {
		if n.Op == ir.OpCall {
			called[n.Args[0]] = true
		} else if n.Op == ir.OpFuncRef && !called[n] {
			named[n.Func] = false
		}
	})
	return named
}

func (e *exitFinder) noteScopes(list []*ir.Node, labels []*ir.Label) {
	ir.WalkList(list, func(n *ir.Node) bool {
		switch n.Op {
		case ir.OpScope:
			e.noteScopes(n.Body, slices.Concat(labels, n.Labels))
		case ir.OpCall:
			e.around[n] = labels
		}
		return n.Op != ir.OpScope
	})
}

// goes reports whether v is a label formal that an error takes the place of.
func (e *exitFinder) goes(v *ir.Var) bool {
	f := e.owner[v]
	return v.Type == ir.LabelType && e.named[f] && slices.Contains(f.Params, v) && !v.Reassigned && !e.kept[v]
}

// exitOf gives the exit that a label expression names, or nil.
func (e *exitFinder) exitOf(x *ir.Node) exit {
	switch {
	case x.Op == ir.OpLabelRef:
		return x.Label
	case x.Op == ir.OpLoad && x.Type == ir.LabelType:
		return x.Var
	}
	return nil
}

// keepValues keeps the exits that are more than jumped to and handed on, or are given more than a name.
func (e *exitFinder) keepValues() {
	for to := range e.kept {
		if _, isLabel := to.(*ir.Label); isLabel {
			// Its block will be a literal, from which the procedure cannot return.
			e.named[e.owner[to]] = false
		}
	}
	for _, f := range e.funcs {
		shallow(f.Body, func(n *ir.Node) {
			for i, x := range n.Args {
				handed := i > 0 && n.Callee() != nil && !n.Callee().Variadic && e.goes(n.Callee().Params[i-1])
				if handed && e.exitOf(x) == nil {
					e.kept[n.Callee().Params[i-1]] = true
				} else if !handed && n.Op != ir.OpJump && e.exitOf(x) != nil {
					e.kept[e.exitOf(x)] = true
				}
			}
		})
	}
}

// leaves reports whether f would return an error to go to an exit.
func (e *exitFinder) leaves(f *ir.Func, to exit) bool {
	if v, formal := to.(*ir.Var); formal {
		return e.goes(v)
	}
	return e.owner[to] != f && !e.kept[to]
}

// targets gives, for each exit of a callee, where the caller goes on.
func (e *exitFinder) targets(call *ir.Node) []exit {
	callee := call.Callee()
	targets := slices.Clone(e.exits[callee])
	for i, to := range targets {
		if v, formal := to.(*ir.Var); formal && e.owner[v] == callee {
			targets[i] = e.exitOf(call.Args[1+slices.Index(callee.Params, v)])
		}
	}
	return targets
}

func (e *exitFinder) jumpOf(n *ir.Node) exit {
	switch n.Op {
	case ir.OpGoto:
		return n.Label
	case ir.OpJump:
		return e.exitOf(n.Args[0])
	}
	return nil
}

func (e *exitFinder) findExits() {
	e.exits = map[*ir.Func][]exit{}
	for changed := true; changed; {
		changed = false
		for _, f := range e.funcs {
			shallow(f.Body, func(n *ir.Node) {
				for _, to := range append(e.targets(n), e.jumpOf(n)) {
					label, _ := to.(*ir.Label)
					switch {
					case to == nil:
					case e.leaves(f, to) && !e.named[f]:
						e.kept[to] = true
					case e.leaves(f, to) && !slices.Contains(e.exits[f], to):
						e.exits[f], changed = append(e.exits[f], to), true
					case n.Op == ir.OpCall && e.owner[to] == f && label != nil && !slices.Contains(e.around[n], label):
						// From here the jump would enter a for statement.
						e.kept[to] = true
						for _, formal := range e.exits[n.Callee()] {
							e.kept[formal] = true
						}
					}
				}
			})
		}
	}
}

// failure gives an exit its error. Formals of one name share one, unless an inner function leaves by it.
func (e *exitFinder) failure(to exit) *ir.Failure {
	key, made := any(to), &ir.Failure{}
	if v, formal := to.(*ir.Var); formal {
		made.Label, made.Formal = v.Name, true
		if !slices.ContainsFunc(e.funcs, func(f *ir.Func) bool { return f != e.owner[v] && e.hasNamesake(f, v) }) {
			key = v.Name
		}
	} else {
		made.Label = to.(*ir.Label).Name
	}
	if e.failures[key] == nil {
		e.failures[key] = made
	}
	if failure := e.failures[key]; !slices.Contains(failure.Funcs, e.owner[to]) {
		failure.Funcs = append(failure.Funcs, e.owner[to])
	}
	return e.failures[key]
}

// hasNamesake reports whether f leaves both by v and by another formal of that name.
func (e *exitFinder) hasNamesake(f *ir.Func, v *ir.Var) bool {
	return slices.Contains(e.exits[f], exit(v)) && slices.ContainsFunc(e.exits[f], func(to exit) bool {
		other, formal := to.(*ir.Var)
		return formal && other != v && other.Name == v.Name
	})
}

func (e *exitFinder) jump(f *ir.Func, to exit) *ir.Node {
	if e.leaves(f, to) {
		leave := ir.ReturnZero(f.Result)
		leave.Value = e.failure(to)
		return leave
	}
	if label, ok := to.(*ir.Label); ok {
		return ir.Goto(label)
	}
	return ir.Stmt(ir.OpJump, ir.Load(to.(*ir.Var)))
}

func (e *exitFinder) rewrite(n *ir.Node, f *ir.Func) *ir.Node {
	if to := e.jumpOf(n); to != nil {
		return e.jump(f, to)
	}
	callee := n.Callee()
	if callee == nil {
		return n
	}
	handler := e.handler(n, f)
	for i, v := range slices.Backward(callee.Params) {
		if e.goes(v) {
			n.Args = slices.Delete(n.Args, i+1, i+2)
		}
	}
	switch {
	case handler == nil:
		return n
	case n.Type == ir.Void:
		return ir.Seq(ir.List(ir.If(ir.Apply(prim.GoFailed, n), handler, nil)), ir.Zero(ir.Void))
	}
	value := ir.Temp("v", n.Type)
	return ir.Seq(ir.List(ir.Decl(value), ir.If(ir.Apply(prim.GoFailed, n, ir.Addr(value)), handler, nil)), ir.Load(value))
}

// handler gives what f does if a call fails.
func (e *exitFinder) handler(call *ir.Node, f *ir.Func) []*ir.Node {
	var tests, passed []*ir.Node
	for i, to := range e.targets(call) {
		got, jump := e.failure(e.exits[call.Callee()][i]), e.jump(f, to)
		if jump.Failure() == got {
			jump.Value, passed = ir.PassedOn, ir.List(jump)
			continue
		}
		is := ir.Apply(prim.GoIs, &ir.Node{Op: ir.OpConst, Type: ir.LabelType, Value: got})
		tests = append(tests, ir.If(is, ir.List(jump), nil))
	}
	// What is left needs no test.
	for passed == nil && len(tests) > 0 || len(tests) > 0 && ir.Same(tests[len(tests)-1].Body[0], passed[0]) {
		tests, passed = tests[:len(tests)-1], tests[len(tests)-1].Body
	}
	for _, test := range slices.Backward(tests) {
		test.Else, passed = passed, ir.List(test)
	}
	return passed
}
