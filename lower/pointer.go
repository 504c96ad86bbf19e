package lower

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// The pointers of Pascal and C are Go's, and so is what C does to a variable inside an expression:
//
//	*p = *p / 2       *p = *p / 2, or *rt.Follow(p) in a program that can make a null pointer
//	a[i++]            old := i; i = rt.Add(old, 1); *a.At(old)

func (l *lowerer) addressOf(e *ast.Address) *ir.Node {
	t := scalarTypes[l.info.TypeOf(e)]
	if e.X == nil {
		return ir.Zero(t)
	}
	return l.pointer(e.X, t.Elem, ast.ByRef, "")
}

func (l *lowerer) pointedAt(e *ast.Deref) *place {
	site := l.siteOf(e)
	return &place{form: flow.Pointer, typ: scalarTypes[l.info.TypeOf(e)], site: site, at: e, locate: func() *ir.Node {
		if l.nullPointers {
			return ir.Apply(prim.Follow, l.value(e.X)).At(site)
		}
		return l.value(e.X)
	}}
}

// makesNullPointers reports whether any pointer of a program may point at nothing.
func makesNullPointers(program *ast.Program) (found bool) {
	if !program.Pointers {
		return false
	}
	program.Walk(func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Address:
			found = found || n.X == nil
		case *ast.VarDecl:
			found = found || n.Objects[0].Type.IsPointer()
		case *ast.Proc:
			found = found || n.Object.Type.IsPointer() && !setsResult(n) ||
				slices.ContainsFunc(n.Formals, func(f *ast.Object) bool { return f.Type.IsPointer() && f.Mode == ast.ByResult })
		}
		return !found
	})
	return found
}

// setsResult reports whether a function runs straight to a statement that gives it a value.
func setsResult(function *ast.Proc) bool {
	list := []ast.Stmt{function.Body}
	if b, ok := function.Body.(*ast.Block); ok {
		list = b.Stmts
	}
	for _, s := range list {
		switch s := s.(type) {
		case *ast.Return:
			return s.Value != nil
		case *ast.Assign:
			if ast.Named(s.Left[0]) == function.Object {
				return true
			}
		case *ast.CallStmt, *ast.Update:
		default:
			return false
		}
	}
	return false
}

// update emits the assignment, and gives the value that it has as an expression, if that is wanted.
func (l *lowerer) update(e *ast.Update, wanted bool) (value *ir.Node) {
	if l.tracing && wanted {
		l.emit(hook(prim.TraceEffect))
	}
	p := l.leftPart(e.Target)
	if wanted || l.mayCall(e.Target) {
		p = l.pin(p)
	}
	old := func() *ir.Node { return l.read(p) }
	if wanted && e.Postfix {
		old = l.hold("old", old())
	}
	if e.Op == token.Assign {
		l.write(p, l.value(e.Value))
	} else {
		l.write(p, arithmetic(e.Op, old(), l.number(e.Value), p.site))
	}
	if !wanted {
		return nil
	}
	return old()
}
