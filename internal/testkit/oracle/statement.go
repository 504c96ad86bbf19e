package oracle

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// sequence runs statements in the scope s, and catches jumps to their labels. Those of a round of a loop belong to the block around it.
func (m *machine) sequence(list []ast.Stmt, labels []*ast.Object, s *scope) {
	home := s
	for home.isRound {
		home = home.outer
	}
	s.statements = list
	for _, o := range labels {
		s.bind(o, constant{label{o, home}})
	}
	if len(labels) == 0 {
		m.statements(list, nil, s)
		return
	}
	defer func(before []*ast.Object) { home.running = before }(home.running)
	home.running = slices.Concat(home.running, labels)
	var from *ast.Object
	for {
		jump, jumped := catch(func() { m.statements(list, from, s) }, func(l label) bool { return l.scope == home && slices.Contains(labels, l.object) })
		if !jumped {
			return
		}
		from = jump.object
	}
}

// placesLabel reports whether a label stands anywhere among the statements of a block.
func (s *scope) placesLabel(o *ast.Object) (found bool) {
	for _, stmt := range s.statements {
		ast.Walk(stmt, func(n ast.Node) bool {
			labeled, ok := n.(*ast.Labeled)
			found = found || ok && labeled.Label == o
			return !found
		})
	}
	return found && !s.isRound
}

// catch runs f, and stops a panic with a T that is wanted.
func catch[T any](f func(), wanted func(T) bool) (thrown T, caught bool) {
	var other any
	func() {
		defer func() { other = recover() }()
		f()
	}()
	if thrown, caught = other.(T); other != nil && (!caught || !wanted(thrown)) {
		panic(other)
	}
	return thrown, caught
}

// statements runs a list from its start or, if from is not nil, from that label.
func (m *machine) statements(list []ast.Stmt, from *ast.Object, s *scope) {
	for _, stmt := range list {
		if from == nil || holds(stmt, from) {
			m.execute(stmt, from, s)
			from = nil
		}
	}
}

func holds(stmt ast.Stmt, target *ast.Object) bool {
	switch stmt := stmt.(type) {
	case *ast.Labeled:
		return stmt.Label == target || holds(stmt.Stmt, target)
	case *ast.Case:
		return slices.ContainsFunc(ast.InnerStatements(stmt), func(arm *ast.Stmt) bool { return holds(*arm, target) })
	case *ast.If:
		return holds(stmt.Then, target) || holds(stmt.Else, target)
	case *ast.Block:
		return slices.ContainsFunc(stmt.Stmts, func(inner ast.Stmt) bool { return holds(inner, target) })
	}
	return false
}

func (m *machine) execute(stmt ast.Stmt, from *ast.Object, s *scope) {
	m.tick()
	switch stmt := stmt.(type) {
	case *ast.Labeled:
		if from == stmt.Label {
			from = nil
		}
		m.execute(stmt.Stmt, from, s)
	case *ast.Block:
		m.block(stmt, from, s)
	case *ast.If:
		if from == nil && m.condition(stmt.Cond, s) || from != nil && holds(stmt.Then, from) {
			m.execute(stmt.Then, from, s)
		} else {
			m.execute(stmt.Else, from, s)
		}
	case *ast.Assign:
		m.assign(stmt.Left, s, func() value { return m.rightSide(stmt.Value, stmt.Left[0], s) })
	case *ast.CallStmt:
		m.call(stmt.Call, s)
	case *ast.For:
		for _, e := range stmt.Elements {
			if !m.forElement(stmt, e, s) {
				break
			}
		}
	case *ast.Loop:
		m.loop(stmt, s)
	case *ast.Case:
		m.execute(m.arm(stmt, from, s), from, s)
	case *ast.Break:
		panic(stmt)
	case *ast.Update:
		m.update(stmt, s)
	case *ast.Goto:
		if target := m.designate(stmt.Target, s); target.object != nil {
			if !slices.Contains(target.scope.running, target.object) {
				panic(failure(stmt.Target, "jump into a for statement from outside"))
			}
			panic(target)
		}
	case *ast.Return:
		if stmt.Value != nil {
			s.activation(nil).result.set(m.evaluate(stmt.Value, s), stmt.Value)
		}
		panic(leave{})
	case nil, *ast.Dummy:
	default:
		panic(ast.Unknown(stmt))
	}
}

func (m *machine) block(b *ast.Block, from *ast.Object, s *scope) {
	if b.Decls == nil {
		m.statements(b.Stmts, from, s)
		return
	}
	s = newScope(s)
	for _, d := range b.Decls {
		m.declare(d, s)
	}
	m.sequence(b.Stmts, b.Labels, s)
}

func (m *machine) declare(d ast.Decl, s *scope) {
	switch d := d.(type) {
	case *ast.Proc:
		s.bind(d.Object, constant{procedure{decl: d, scope: s}})
	case *ast.SwitchDecl:
		s.bind(d.Object, constant{switchList{d.Elements, s}})
	case *ast.VarDecl:
		for _, o := range d.Objects {
			m.declareVariable(o, zero(o.Type), s)
		}
	case *ast.ArrayDecl:
		for _, segment := range d.Segments {
			var bounds []bound
			for _, b := range segment.Bounds {
				bounds = append(bounds, bound{m.integer(b.Lower, s.outer), m.integer(b.Upper, s.outer)})
			}
			for _, o := range segment.Objects {
				if old := m.own[o]; old != nil {
					old.value = old.value.(*array).rebound(o, bounds)
				}
				fresh := newArray(o.Type, bounds, ast.At{Pos: o.Pos})
				fresh.declared = o
				m.declareVariable(o, fresh, s)
			}
		}
	}
}

func (m *machine) declareVariable(o *ast.Object, initial value, s *scope) {
	c := m.own[o]
	if c == nil {
		c = &cell{initial}
	}
	if o.Own {
		m.own[o] = c
	}
	s.bind(o, c)
}

// assign locates the left parts, then evaluates the right side, and then stores it (Report 4.2.3).
func (m *machine) assign(left []ast.Expr, s *scope, right func() value) {
	var targets []variable
	for _, e := range left {
		targets = append(targets, m.leftPart(e, s))
	}
	v := right()
	for i, target := range targets {
		m.store(target, v, left[i])
	}
}

// rightSide rounds a real for an integer left part at once, so that a fault names the line of the real.
func (m *machine) rightSide(e, left ast.Expr, s *scope) value {
	v := m.evaluate(e, s)
	if _, isReal := v.(float64); isReal {
		return convert(v, staticType(left), e)
	}
	return v
}

func (m *machine) leftPart(e ast.Expr, s *scope) variable {
	if o := ast.Named(e); o != nil && o.Kind == ast.Procedure && !o.IsFormal() {
		return s.activation(o.Proc).result
	}
	// To locate an actual that is no variable is to evaluate it.
	switch p := m.locate(e, s).(type) {
	case scratch:
		p.get()
		return p
	case variable:
		return p
	default:
		return unassignable{constant{p.get()}}
	}
}

func (m *machine) store(target variable, v value, at ast.Node) {
	if a, whole := v.(*array); whole && !m.indirect {
		as[*array](target.get(), at).fill(a, at)
	} else {
		target.set(v, at)
	}
}

// forElement follows the expansions of ISO 1538, 4.6.4. It reports whether no break has ended the loop.
func (m *machine) forElement(f *ast.For, e *ast.ForElement, s *scope) bool {
	controlled := []ast.Expr{f.Var}
	first := func() { m.assign(controlled, s, func() value { return m.rightSide(e.Value, f.Var, s) }) }
	body := func() bool { return m.round(f.Body, f.Labels, s) }
	limit := func() value { return m.evaluate(e.Until, s) }
	if e.Once {
		start, last := m.rightSide(e.Value, f.Var, s), limit()
		first = func() { m.assign(controlled, s, func() value { return start }) }
		limit = func() value { return last }
	}
	first()
	switch {
	case e.While != nil:
		for ; m.condition(e.While, s); first() {
			if !body() {
				return false
			}
		}
	case e.Step != nil:
		step := m.evaluate(e.Step, s)
		for !exhausted(m.evaluate(f.Var, s), limit(), toReal(step, e.Step), f.Var) {
			if !body() {
				return false
			}
			step = m.evaluate(e.Step, s)
			m.assign(controlled, s, func() value { return arithmetic(token.Plus, m.evaluate(f.Var, s), step, f.Var) })
		}
	default:
		return body()
	}
	return true
}

func exhausted(v, limit value, step float64, at ast.Node) bool {
	return step > 0 && relation(token.Greater, v, limit, at) || step < 0 && relation(token.Less, v, limit, at)
}
