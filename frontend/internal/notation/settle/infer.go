package settle

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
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
	s.pointAtCharacters(o, value)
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
	if address, ok := actual.(*ast.Address); ok && f.Kind == ast.Procedure && address.X != nil {
		actual = address.X
	}
	s.pointAtCharacters(f, actual)
	if o := ast.Named(actual); isName(actual) && o.IsFormal() && o.Type.IsPointer() && f.Kind == ast.Array {
		// C's "int *a" is an array too if it is handed on as one.
		o.Shape, s.changed = ast.Shape{Kind: ast.Array, Type: o.Type.Target()}, true
	}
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
