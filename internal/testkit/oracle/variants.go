package oracle

import "github.com/alg2go/alg2go/internal/syntax/ast"

// Dynamic scope is modelled as the textbooks put it: by a search along the chain of callers, by name.

// latest finds the variable with the name of o in the latest activation that declares one.
func (s *scope) latest(o *ast.Object) place {
	for s != nil {
		for declared, locate := range s.names {
			if declared.Name != o.Name || !declared.MayBeVariable() {
				continue
			}
			if declared.Kind != ast.Unspecified && o.Kind != ast.Unspecified && declared.Shape != o.Shape {
				panic(noVerdict("declarations that disagree in type"))
			}
			return locate()
		}
		if s.caller != nil {
			s = s.caller
		} else {
			s = s.outer
		}
	}
	panic(noVerdict("a name that nothing active declares"))
}

// activate makes the scope for the formals of a call, and the one for its defaults and stated bounds.
// A procedure that those call does not see the formals.
func (m *machine) activate(callee procedure, caller *scope) (formals, heading *scope) {
	formals = newScope(callee.scope)
	formals.proc, formals.result = callee.decl, &cell{zero(callee.decl.Object.Type)}
	if m.variants.Dynamic == nil {
		return formals, formals
	}
	if formals.caller = caller; callee.passedIn != nil {
		formals.caller = callee.passedIn
	}
	return formals, &scope{outer: formals, caller: formals.caller}
}

// passed gives what a formal gets for the name of a procedure or a switch.
func (m *machine) passed(name *ast.Ident, caller *scope) place {
	p := caller.find(name.Object)
	if name.Object.IsFormal() || m.variants.Dynamic == nil || !m.variants.Dynamic.Deep {
		return p
	}
	if callee, ok := p.get().(procedure); ok {
		callee.passedIn = caller
		return constant{callee}
	}
	return p
}

// passResult passes a result or value result formal.
func (m *machine) passResult(f *ast.Object, callee *scope, actual ast.Expr, caller *scope) entry {
	var target variable
	var isVariable bool
	locate := func() {
		p := m.locate(actual, caller)
		_, isVariable = p.(variable)
		target = m.fix(f, p, actual)
	}
	e := entry{bind: func() func() {
		if target == nil {
			locate()
		}
		local := &cell{m.initialResult(f, target, passing{actual})}
		callee.bind(f, local)
		return func() {
			if m.variants.LocateAtReturn && isVariable {
				locate()
			}
			m.store(target, local.value, passing{actual})
		}
	}}
	switch {
	case !m.variants.LocateAtReturn:
		locate()
	case f.Default == nil:
		e.locate = locate
	}
	return e
}
