package settle

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// What has no type takes it from what reaches it: a variable from its assignments, a formal from its actuals,
// a function from what it returns. The program is walked until nothing changes. What is still open then is an
// integer, and a formal whose actuals disagree stays unspecified, as in Algol.

type inference struct {
	// isOpen holds what had no type, mixed the formals with actuals of several, and pinned those given a declared integer.
	isOpen, mixed, pinned map[*ast.Object]bool
	called                map[*ast.Object]bool
	// targets lists the procedures that a formal may stand for.
	targets map[*ast.Object][]*ast.Proc
	changed bool
}

// maxRounds bounds the walks. A type goes at least one call further in each.
const maxRounds = 60

func (s *settler) infer() {
	s.isOpen, s.mixed, s.pinned, s.called = map[*ast.Object]bool{}, map[*ast.Object]bool{}, map[*ast.Object]bool{}, map[*ast.Object]bool{}
	s.targets = map[*ast.Object][]*ast.Proc{}
	for _, proc := range s.procs {
		s.decideIfFunction(proc)
	}
	var open []*ast.Object
	ast.Walk(s.Top, func(n ast.Node) bool {
		for _, o := range ast.Declared(n) {
			if o.Type == ast.Any {
				open, s.isOpen[o] = append(open, o), true
			}
		}
		s.noteUse(n)
		return true
	})
	for _, variablesOnly := range []bool{true, false} {
		s.changed = true
		for round := 0; s.changed && round < maxRounds; round++ {
			s.changed = false
			s.spread(s.Top, nil)
		}
		for _, o := range open {
			if o.Type == ast.Any && (!variablesOnly || !o.IsFormal() && o.Kind != ast.Procedure) {
				s.giveDefault(o)
			}
		}
	}
	for _, o := range open {
		if s.mixed[o] {
			o.Shape = ast.Shape{Kind: ast.Unspecified, Type: ast.Any}
		} else if o.IsFormal() {
			o.SpecPos = o.Pos
		}
	}
}

func (s *settler) giveDefault(o *ast.Object) {
	o.Type = ast.Integer
	if o.IsFormal() && o.Kind == ast.Simple && s.called[o] {
		s.mixed[o] = true
	}
	if o.IsFormal() && o.Kind == ast.Procedure && len(s.targets[o]) > 0 {
		o.Type = ast.Void
	}
}

// decideIfFunction gives a procedure the type Void if its body gives it no value. main's value is of no use.
func (s *settler) decideIfFunction(proc *ast.Proc) {
	valued := s.results[proc] != nil || draft.Contains(proc.Body, func(n ast.Node) bool {
		u, ok := n.(*ast.Update)
		return ok && ast.Named(u.Target) == proc.Object
	})
	ast.Walk(proc.Body, func(n ast.Node) bool {
		if r, ok := n.(*ast.Return); ok && r.Value != nil {
			if proc == s.Main && !s.used[proc.Object] && !draft.HasEffect(r.Value) {
				r.Value = nil
			}
			valued = valued || r.Value != nil
		}
		_, nested := n.(*ast.Proc)
		return !nested
	})
	if !valued {
		proc.Object.Type = ast.Void
	}
}

// noteUse learns the kind of a formal from its body. C's "int *a" is an array if it has subscripts.
func (s *settler) noteUse(n ast.Node) {
	switch n := n.(type) {
	case *ast.Call:
		s.called[n.Name.Object] = true
	case *ast.Index:
		switch o := n.Name.Object; {
		case !o.IsFormal() || o.Kind != ast.Simple:
		case o.Type.IsPointer():
			o.Shape = ast.Shape{Kind: ast.Array, Type: o.Type.Target()}
		case o.Type == ast.Any:
			o.Kind = ast.Array
		}
	}
}

func (s *settler) spread(root ast.Node, owner *ast.Proc) {
	ast.Walk(root, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Proc:
			for _, f := range n.Formals {
				if f.Default != nil {
					s.pass(f.Default, f)
				}
			}
			s.spread(n.Body, n)
			return false
		case *ast.Update:
			s.assign(n.Target, n.Value)
		case *ast.For:
			for _, e := range n.Elements {
				s.assign(n.Var, e.Value)
				s.assign(n.Var, e.Step)
			}
		case *ast.Return:
			if owner != nil && n.Value != nil {
				s.widen(owner.Object, s.typeOf(n.Value))
			}
		case *ast.Call:
			for _, proc := range s.callees(n.Name.Object) {
				for i, a := range n.Args[:min(len(n.Args), len(proc.Formals))] {
					s.pass(a.Value, proc.Formals[i])
				}
			}
		}
		return true
	})
}

func (s *settler) callees(o *ast.Object) []*ast.Proc {
	if o != nil && o.Proc != nil && o.Proc.Builtin == nil {
		return []*ast.Proc{o.Proc}
	}
	return s.targets[o]
}

func (s *settler) assign(target, value ast.Expr) {
	o := ast.Named(target)
	if o == nil || value == nil {
		return
	}
	if _, whole := target.(*ast.Ident); whole && s.kindOf(value) == ast.Array && s.isOpen[o] && o.Kind == ast.Simple {
		o.Kind, s.changed = ast.Array, true
	}
	// A formal takes its type from its actuals first.
	if t := s.typeOf(value); !o.IsFormal() || o.Type == ast.Integer && t == ast.Real && !s.pinned[o] {
		s.widen(o, t)
	}
	if o.Proc != nil && s.results[o.Proc] != nil {
		s.widen(s.results[o.Proc], o.Type)
	}
}

// widen makes room in what is open for a value of type t, and reports whether there is room.
func (s *settler) widen(o *ast.Object, t ast.Type) bool {
	switch {
	case !s.isOpen[o] || t == ast.Any || t == ast.Void || t == ast.Invalid || t == o.Type:
	case o.Type == ast.Any, o.Type == ast.Integer && t == ast.Real, o.Type == ast.Boolean && t == ast.Integer && !o.IsFormal():
		o.Type, s.changed = t, true
	default:
		return o.Type == ast.Real && t == ast.Integer
	}
	return true
}

func (s *settler) pass(actual ast.Expr, f *ast.Object) {
	o, kind, t := ast.Named(actual), s.kindOf(actual), s.typeOf(actual)
	if kind == ast.Procedure && f.Kind == ast.Simple && !s.called[f] && o.Type != ast.Void && !o.IsFormal() && len(o.Proc.Formals) == 0 {
		kind = ast.Simple
	}
	if s.isOpen[f] && f.Kind == ast.Simple && kind != ast.Simple && kind != ast.Unspecified {
		s.mixed[f] = s.mixed[f] || f.Type != ast.Any
		f.Kind, s.changed = kind, true
	}
	if kind == ast.Procedure {
		for _, proc := range s.callees(o) {
			if !slices.Contains(s.targets[f], proc) {
				s.targets[f], s.changed = append(s.targets[f], proc), true
			}
		}
	}
	variable := o != nil && o.Kind != ast.Procedure
	if variable && t == ast.Integer && (!s.isOpen[o] || s.pinned[o]) {
		s.pinned[f] = true
	}
	if s.isOpen[f] && (!s.widen(f, t) || s.pinned[f] && f.Type == ast.Real || s.mixed[o] || f.Kind == ast.Array && kind == ast.Simple && t != ast.Any) {
		s.mixed[f] = true
	}
	// So that it can be passed by reference, an open variable takes the type of its formal.
	if variable && f.Kind == kind && !s.pinned[o] && !s.mixed[f] && (!o.IsFormal() || o.Type != ast.Any) && !f.Type.IsPointer() {
		s.widen(o, f.Type)
	}
}

// kindOf tells whole arrays and procedures from values.
func (s *settler) kindOf(e ast.Expr) ast.Kind {
	if id, ok := e.(*ast.Ident); ok {
		return id.Object.Kind
	}
	if _, ok := draft.Operands(e, draft.List); ok {
		return ast.Array
	}
	return ast.Simple
}

// typeOf gives the type of a value or of an array's elements, as far as it is known: else Any.
func (s *settler) typeOf(e ast.Expr) ast.Type {
	switch e := e.(type) {
	case *ast.IntLit:
		return ast.Integer
	case *ast.RealLit:
		return ast.Real
	case *ast.BoolLit:
		return ast.Boolean
	case *ast.StringLit:
		return ast.String
	case *ast.Paren:
		return s.typeOf(e.X)
	case *ast.Unary:
		if e.Op == token.Not {
			return s.logicalType(e.X)
		}
		return wider(s.typeOf(e.X), ast.Integer)
	case *ast.Binary:
		return s.binaryType(e)
	case *ast.Cond:
		x, y := s.typeOf(e.Then), s.typeOf(e.Else)
		if x == y || x.IsPointer() {
			return x
		}
		return wider(x, y)
	case *ast.Update:
		return s.typeOf(e.Target)
	case *ast.Address:
		if e.X == nil {
			return e.Null.Pointer()
		}
		return known(s.typeOf(e.X).Pointer())
	case *ast.Deref:
		if s.kindOf(e.X) == ast.Array {
			return s.typeOf(e.X)
		}
		return known(s.typeOf(e.X).Target())
	case *ast.Call:
		return s.callType(e)
	}
	return ast.Named(e).Type
}

func known(t ast.Type) ast.Type {
	if t == ast.Invalid {
		return ast.Any
	}
	return t
}

// wider gives the type of arithmetic on two operands. One that is not yet known does not count.
func wider(x, y ast.Type) ast.Type {
	switch {
	case x == ast.String || y == ast.String:
		return ast.String
	case x == ast.Real || y == ast.Real:
		return ast.Real
	case x == ast.Any && y == ast.Any:
		return ast.Any
	}
	return ast.Integer
}

// logicalType gives that of and, or and not, which in Pascal also work on the bits of integers.
func (s *settler) logicalType(operands ...ast.Expr) ast.Type {
	if s.notation == draft.Pascal && !slices.ContainsFunc(operands, func(e ast.Expr) bool { return s.typeOf(e) != ast.Integer }) {
		return ast.Integer
	}
	return ast.Boolean
}

func (s *settler) binaryType(e *ast.Binary) ast.Type {
	switch {
	case e.Op.IsRelation():
		return ast.Boolean
	case e.Op.IsLogical():
		return s.logicalType(e.X, e.Y)
	case e.Op == token.Div || e.Op == token.Mod:
		return ast.Integer
	case e.Op == token.Slash && s.notation != draft.C:
		return ast.Real
	}
	return wider(s.typeOf(e.X), s.typeOf(e.Y))
}

func (s *settler) callType(e *ast.Call) ast.Type {
	o, args := e.Name.Object, actuals(e)
	switch {
	case o != nil && o.Proc != nil && o.Proc.Builtin != nil && variants[o.Name] != "" && s.allIntegers(args):
		return ast.Integer
	case o != nil:
		return o.Type
	}
	switch e.Name.Name {
	case draft.List:
		t := ast.Any
		for _, value := range args {
			if next := s.typeOf(value); t == ast.Any || next == ast.Real {
				t = next
			}
		}
		return t
	case draft.Field:
		return ast.String
	case draft.AndThen, draft.OrElse, draft.ToBoolean:
		return ast.Boolean
	case draft.ToReal:
		return ast.Real
	case draft.BitAnd, draft.BitOr, draft.BitXor:
		if s.typeOf(args[0]) == ast.Boolean && s.typeOf(args[1]) == ast.Boolean {
			return ast.Boolean
		}
	}
	return ast.Integer
}
