// Package dynamic gives a checked program dynamic scope, by making parameters of the variables that are not local:
//
//	procedure show; outinteger(1, depth);                   show inherits depth
//	procedure relay; show;                                  so relay does, to hand it on
//	procedure inner; begin integer depth; relay end;        and inner gives its own
//
// Since that is all there is to it, a jump has nothing to undo, and a thunk keeps the variables of its caller.
// First the uses and the calls are found (sites.go), and then each need travels from callee to caller.
package dynamic

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

type binder struct {
	*ast.DynamicScope
	diags source.Diagnostics
	// declarations counts those of each variable's name.
	declarations map[string]int
	formals      map[key]*ast.Object
	sites        []*site
	// passed are the procedures that a formal may stand for.
	passed []*ast.Proc
}

type key struct {
	name  string
	shape ast.Shape
}

// Bind fills in program.Dynamic and each procedure's Inherits, and binds the names that are not local anew.
func Bind(program *ast.Program, deep bool) source.Diagnostics {
	program.Dynamic = &ast.DynamicScope{Deep: deep, Sites: map[*ast.Ident][]ast.Binding{}}
	b := &binder{DynamicScope: program.Dynamic, declarations: map[string]int{}, formals: map[key]*ast.Object{}}
	for o := range Variables(program) {
		b.declarations[o.Name]++
	}
	for _, proc := range program.Procs {
		b.visit(proc, context{})
	}
	b.visit(program.Main, context{})
	// A clash of types is an error only if the callee is known. Otherwise it is a fault, should the name be used.
	for b.spread(true) {
	}
	for b.spread(false) {
	}
	return b.diags
}

// inherit makes proc inherit a variable like o, and gives the formal.
func (b *binder) inherit(proc *ast.Proc, o *ast.Object) *ast.Object {
	k := key{o.Name, ast.Shape{Kind: o.Kind, Type: o.Type.Seen()}}
	f := b.formals[k]
	if f == nil {
		f = &ast.Object{Name: o.Name, Pos: o.Pos, Shape: k.shape, Param: &ast.Param{Inherited: true}}
		if f.Kind == ast.Simple {
			f.Mode = ast.ByRef
		}
		b.formals[k], b.Inherited = f, append(b.Inherited, f)
	}
	if !slices.Contains(proc.Inherits, f) {
		proc.Inherits = append(proc.Inherits, f)
	}
	return f
}

// spread gives each site the bindings that it lacks, and reports whether there were any.
func (b *binder) spread(certain bool) (changed bool) {
	bareCalls := slices.ContainsFunc(b.passed, isExpression)
	for _, proc := range b.passed {
		for _, f := range proc.Inherits {
			if !slices.Contains(b.Passed, f) {
				b.Passed, changed = append(b.Passed, f), true
			}
		}
	}
	for _, s := range b.sites {
		var needs []*ast.Object
		switch callee := s.name.Object; {
		case certain && !s.certain:
		case !callee.IsFormal():
			needs = callee.Proc.Inherits
		case callee.Kind == ast.Procedure || s.called || bareCalls:
			needs = b.Passed
		}
		// Needs are only ever appended.
		for _, f := range needs[min(len(b.Sites[s.name]), len(needs)):] {
			b.Sites[s.name], changed = append(b.Sites[s.name], b.bind(s, f, certain)), true
		}
	}
	return changed
}

func (b *binder) bind(s *site, f *ast.Object, certain bool) ast.Binding {
	to := s.locals.named(f.Name)
	switch {
	case to == nil && s.proc != nil:
		to = b.inherit(s.proc, f)
	case to != nil && !agree(to, f):
		if certain {
			b.diags.Add(code.DynamicType, s.name, "under dynamic scope %s would use this call's %s, which is %s, as %s", s.name.Name, f.Name, to.Article(), f.Article()).
				Note(to, "this declaration is active at the call").Note(f, "this one gives %s its type where it is used", f.Name)
		}
		to = nil
	}
	if to == nil || to != f && to.IsFormal() && !hasAddress(to) {
		f.Mode = ast.ByName
	}
	return ast.Binding{Formal: f, To: to}
}

func agree(o, f *ast.Object) bool {
	return o.Kind == ast.Unspecified || f.Kind == ast.Unspecified || o.Kind == f.Kind && o.Type.Seen() == f.Type
}

// hasAddress reports whether a formal is one variable throughout its call, so that a ref formal can stand for it.
func hasAddress(f *ast.Object) bool {
	return f.Kind == ast.Simple && !f.Cheat && (f.Mode == ast.ByValue || f.Mode.Locates())
}

// isExpression reports whether a procedure's name by itself has a value.
func isExpression(proc *ast.Proc) bool { return proc.Object.Type != ast.Void && proc.Required() == 0 }
