package oracle

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// call gives the function's value, or nil if the procedure has no type.
func (m *machine) call(c *ast.Call, s *scope) value {
	return m.invoke(as[procedure](s.find(c.Name.Object).get(), c), c, s)
}

func (m *machine) invoke(callee procedure, c *ast.Call, caller *scope) value {
	proc := callee.decl
	if proc.Builtin != nil && proc.Builtin.Package == "exercise" {
		return m.exercise(proc.Builtin.Go, c, caller)
	}
	if proc.Body == nil && (proc.Builtin == nil || proc.Builtin.Items || proc.Builtin.Package != "") {
		panic(noVerdict("the procedure " + proc.Object.Name))
	}
	if len(c.Args) > len(proc.Formals) || len(c.Args) < proc.Required() {
		panic(failure(c, "wrong number of actuals"))
	}
	if m.depth++; m.depth > maxDepth {
		panic(noVerdict("deep recursion"))
	}
	defer func() { m.depth-- }()

	s, heading := m.activate(callee, caller)
	entries := make([]entry, len(proc.Formals))
	for _, a := range c.Args {
		entries[a.Index] = m.pass(proc.Formals[a.Index], s, a.Value, caller)
	}
	for _, e := range entries {
		if e.locate != nil {
			e.locate()
		}
	}
	var results []func()
	for i, f := range proc.Formals {
		if s.names[f] == nil && entries[i].bind == nil {
			entries[i] = m.pass(f, s, f.Default, heading)
		}
		if entries[i].bind != nil {
			results = append(results, entries[i].bind())
		}
	}
	if proc.Builtin != nil {
		return m.standard(proc, c, s)
	}
	for _, f := range proc.Formals {
		m.checkStatedBounds(f, heading)
	}
	for _, o := range proc.Locals {
		s.bind(o, &cell{zero(o.Type)})
	}
	catch(func() { m.sequence([]ast.Stmt{proc.Body}, proc.Labels, s) }, func(leave) bool { return true })
	if m.variants.RightToLeft {
		slices.Reverse(results)
	}
	for _, copyBack := range results {
		copyBack()
	}
	return s.result.value
}

func (m *machine) checkStatedBounds(f *ast.Object, s *scope) {
	if f.Bounds == nil || f.Cheat {
		return
	}
	at := ast.At{Pos: f.SpecPos}
	actual := as[*array](s.find(f).get(), at).bounds
	if len(actual) != len(f.Bounds) {
		panic(failure(at, "wrong rank"))
	}
	for d, b := range f.Bounds {
		if b.Lower != nil && m.integer(b.Lower, s) != actual[d].lower || b.Upper != nil && m.integer(b.Upper, s) != actual[d].upper {
			panic(failure(at, "the bounds are not those stated"))
		}
	}
}

// An entry is what is left to do for a result formal once all the actuals have been evaluated.
type entry struct {
	// locate is set if the actual is located then, before any formal is bound.
	locate func()
	// bind returns what a normal exit does.
	bind func() (copyBack func())
}

// pass binds the formal f in the scope callee, by the table of modes in docs/language.md.
// For a result formal it only locates the actual.
func (m *machine) pass(f *ast.Object, callee *scope, actual ast.Expr, caller *scope) entry {
	switch {
	case f.Cheat:
		m.passCheat(f, callee, actual, caller)
	case f.Kind == ast.Label || f.Kind == ast.Unspecified && f.Mode != ast.ByName && namesLabel(actual):
		target := computed(func() value { return m.designate(actual, caller) })
		if callee.bind(f, target); f.Mode == ast.ByValue {
			callee.bind(f, constant{target()})
		}
	case f.Kind == ast.Procedure || f.Kind == ast.Switch || f.Kind == ast.Unspecified && namesCode(actual, f.Mode, caller):
		name := as[*ast.Ident](actual, actual)
		callee.names[f] = func() place { return m.passed(name, caller) }
	case f.Mode == ast.ByName:
		callee.names[f] = func() place { return m.byName(f, actual, caller) }
	case f.Mode == ast.ByValue:
		callee.bind(f, &cell{m.copyOf(m.evaluate(actual, caller), f, passing{actual})})
	case f.Mode == ast.ByNeed:
		t := f.Type
		if t == ast.Any {
			t = staticType(actual)
		}
		callee.bind(f, &lazy{typ: t, compute: func() value { return m.copyOf(m.evaluate(actual, caller), f, passing{actual}) }})
	case f.Mode == ast.ByConst && f.Kind == ast.Simple && f.Type != ast.String:
		callee.bind(f, constant{convert(m.evaluate(actual, caller), f.Type, passing{actual})})
	case f.Mode == ast.ByConst:
		var p place = seenAs(m.locateOnce(f, actual, caller), f.Type, passing{actual})
		if f.Kind == ast.Unspecified && !isShared(p.get()) {
			p = constant{p.get()}
		}
		callee.bind(f, p)
	case f.Mode.CopiesBack():
		return m.passResult(f, callee, actual, caller)
	default:
		target := m.locateOnce(f, actual, caller)
		if _, converts := target.(converting); converts || f.Type != ast.Any && typeOfValue(target.get()) != f.Type {
			panic(failure(passing{actual}, "a %s formal needs a variable of its own type", f.Mode))
		}
		callee.bind(f, target)
	}
	return entry{}
}

// namesCode reports whether e is the name of a switch, or of a procedure that the mode does not call.
func namesCode(e ast.Expr, mode ast.Mode, s *scope) bool {
	name, ok := e.(*ast.Ident)
	if !ok || name.Object.Kind != ast.Procedure {
		return ok && name.Object.Kind == ast.Switch
	}
	callee, ok := s.find(name.Object).get().(procedure)
	return !ok || mode == ast.ByName || name.Object.Type == ast.Void || callee.decl.Required() > 0
}

func namesLabel(e ast.Expr) bool { return ast.Named(e) != nil && ast.Named(e).Kind == ast.Label }

// isShared reports whether a const formal follows changes to v.
func isShared(v value) bool {
	_, whole := v.(*array)
	return whole || typeOfValue(v) == ast.String
}

func (m *machine) byName(f *ast.Object, actual ast.Expr, caller *scope) place {
	if c, ok := actual.(*ast.Cond); ok {
		m.tick()
		return m.byName(f, m.choose(c, caller), caller)
	}
	p := m.locate(actual, caller)
	if v, ok := p.(variable); ok {
		return seenAs(v, f.Type, passing{actual})
	}
	if f.Kind != ast.Unspecified {
		unconverted := p
		p = computed(func() value {
			v := unconverted.get()
			if callee, ok := v.(procedure); ok {
				v = m.invoke(callee, &ast.Call{At: ast.At{Pos: actual.Position()}}, caller)
			}
			return convert(v, f.Type, passing{actual})
		})
	} else if mayBeIntegerLabel(actual) {
		return numeral{p, func() label { return m.designate(actual, caller) }}
	}
	if f.FreshCell {
		return scratch{p}
	}
	return p
}

func seenAs(v variable, t ast.Type, actual ast.Node) variable {
	if t == ast.Any || t == typeOfVariable(v) {
		return v
	}
	if s, ok := v.(scratch); ok {
		return scratch{computed(func() value { return convert(s.get(), t, actual) })}
	}
	return converting{v, t, actual}
}

// locateOnce finds the variable that an actual is now. Anything else gets a fresh cell.
func (m *machine) locateOnce(f *ast.Object, actual ast.Expr, caller *scope) variable {
	return m.fix(f, m.locate(actual, caller), actual)
}

func (m *machine) fix(f *ast.Object, p place, actual ast.Expr) variable {
	v, isVariable := p.(variable)
	if _, lost := p.(scratch); isVariable && !lost {
		force(v)
		return v
	}
	if f.Mode == ast.ByVar {
		panic(failure(passing{actual}, "a var formal needs a variable"))
	}
	return &cell{convert(p.get(), f.Type, passing{actual})}
}

// force evaluates the need formal, if any, that v is.
func force(v variable) {
	switch v := v.(type) {
	case *lazy:
		v.get()
	case converting:
		force(v.variable)
	}
}

// copyOf gives what a value formal starts with. In the indirect model an array is shared, unless it must be converted.
func (m *machine) copyOf(v value, f *ast.Object, at ast.Node) value {
	converted := convert(v, f.Type, at)
	if a, whole := converted.(*array); whole && (!m.indirect || a.view) {
		return a.clone(at)
	}
	return converted
}

func (m *machine) initialResult(f *ast.Object, target variable, at ast.Node) value {
	if f.Mode == ast.ByValueResult {
		return m.copyOf(target.get(), f, at)
	}
	t := f.Type
	if t == ast.Any {
		t = typeOfVariable(target)
	}
	if f.Kind != ast.Simple {
		if a, whole := target.get().(*array); whole {
			return newArray(t, a.bounds, at)
		}
	}
	return zero(t)
}
