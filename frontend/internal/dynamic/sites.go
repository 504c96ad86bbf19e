package dynamic

import (
	"iter"
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// Variables yields the variables and arrays that a program declares, with the formals that may be such.
// Those of a dialect's own procedures are not the program's.
func Variables(program *ast.Program) iter.Seq[*ast.Object] {
	return func(yield func(*ast.Object) bool) {
		more := true
		program.Walk(func(n ast.Node) bool {
			if proc, ok := n.(*ast.Proc); ok && (proc.Prelude || proc.Body == nil) {
				return false
			}
			for _, o := range variablesOf(n) {
				more = more && yield(o)
			}
			return more
		})
	}
}

func variablesOf(declaration ast.Node) []*ast.Object {
	objects := ast.Declared(declaration)
	if proc, ok := declaration.(*ast.Proc); ok {
		objects = slices.Concat(proc.Formals, proc.Locals)
	}
	return slices.DeleteFunc(slices.Clone(objects), func(o *ast.Object) bool { return !o.MayBeVariable() })
}

// locals are the variables of one block or heading, and of those around it in the same procedure.
type locals struct {
	objects []*ast.Object
	outer   *locals
}

func (l *locals) named(name string) *ast.Object {
	for ; l != nil; l = l.outer {
		if i := slices.IndexFunc(l.objects, func(o *ast.Object) bool { return o.Name == name }); i >= 0 {
			return l.objects[i]
		}
	}
	return nil
}

func (l *locals) hold(o *ast.Object) bool {
	return l != nil && (slices.Contains(l.objects, o) || l.outer.hold(o))
}

// A context says where a node stands.
type context struct {
	proc   *ast.Proc
	locals *locals
	// globals are the variables of the main program around a procedure.
	globals *locals
	// heading holds the formals that a default or a stated bound may use. What it calls does not see them.
	heading *locals
	// static is set in a dialect's own procedures, which only hand on what they inherit.
	static bool
}

// A site is a name that calls a procedure, may do so, or under deep binding passes one.
type site struct {
	context
	name *ast.Ident
	// called is set if it has actuals or is a statement, and certain if its callee surely inherits from here.
	called, certain bool
}

func (b *binder) visit(root ast.Node, at context) {
	ast.Walk(root, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Proc:
			b.procedure(n, at)
		case *ast.Block:
			b.block(n, at)
		case *ast.Assign:
			for _, left := range n.Left {
				if ast.Named(left) == nil || ast.Named(left).Kind != ast.Procedure {
					b.visit(left, at)
				}
			}
			b.visit(n.Value, at)
		case *ast.Call:
			b.call(n, at)
		case *ast.Ident:
			b.name(n, at, false)
		default:
			return true
		}
		return false
	})
}

func (b *binder) procedure(proc *ast.Proc, outside context) {
	if proc.Body == nil {
		return
	}
	formals := &locals{objects: variablesOf(proc)}
	body := context{proc: proc, globals: outside.globals, static: outside.static || proc.Prelude}
	if outside.proc == nil {
		body.globals = outside.locals
	}
	heading := body
	heading.heading = formals
	for _, f := range proc.Formals {
		b.actual(f.Default, f, heading)
		for _, bound := range f.Bounds {
			b.visit(bound.Lower, heading)
			b.visit(bound.Upper, heading)
		}
	}
	if !body.static {
		body.locals = formals
	}
	b.visit(proc.Body, body)
}

func (b *binder) block(block *ast.Block, outside context) {
	inside := outside
	if block.Decls != nil && !outside.static {
		inside.locals = &locals{outer: outside.locals}
		for _, d := range block.Decls {
			if _, isProc := d.(*ast.Proc); !isProc {
				inside.locals.objects = append(inside.locals.objects, variablesOf(d)...)
			}
		}
	}
	for _, s := range slices.Concat(block.Decls, block.Stmts) {
		if _, hasBounds := s.(*ast.ArrayDecl); hasBounds {
			b.visit(s, outside)
		} else {
			b.visit(s, inside)
		}
	}
}

func (b *binder) call(c *ast.Call, at context) {
	b.name(c.Name, at, true)
	for _, a := range c.Args {
		f := &ast.Object{Shape: ast.Shape{Kind: ast.Unspecified}}
		if heading := c.Name.Object.Proc; heading != nil && a.Index < len(heading.Formals) {
			f = heading.Formals[a.Index]
		} else if heading != nil {
			f.Kind = ast.Simple
		}
		b.actual(a.Value, f, at)
	}
}

func (b *binder) actual(e ast.Expr, f *ast.Object, at context) {
	id, bare := e.(*ast.Ident)
	if b.Deep || !bare || id.Object.Kind != ast.Procedure || id.Object.IsFormal() || f.Kind == ast.Simple {
		b.visit(e, at)
		return
	}
	b.passed = append(b.passed, id.Object.Proc)
	if f.Kind != ast.Procedure && isExpression(id.Object.Proc) {
		// The formal's mode or type may yet make a call of it.
		b.sites = append(b.sites, &site{context: at, name: id})
	}
}

func (b *binder) name(id *ast.Ident, at context, called bool) {
	if o := id.Object; o.MayBeVariable() && at.proc != nil && !at.static && !at.locals.hold(o) && !at.heading.hold(o) && !b.isGlobal(o, at) {
		id.Object = b.inherit(at.proc, o)
	}
	switch o := id.Object; {
	case o.Kind == ast.Procedure && !o.IsFormal():
		b.sites = append(b.sites, &site{context: at, name: id, certain: true})
	case !b.Deep && (o.Kind == ast.Procedure || o.Kind == ast.Unspecified):
		b.sites = append(b.sites, &site{context: at, name: id, called: called})
	}
}

// isGlobal reports whether o is the one variable of its name, and is declared in the main program around the procedure.
// Then both kinds of scope find it.
func (b *binder) isGlobal(o *ast.Object, at context) bool {
	return b.declarations[o.Name] == 1 && at.globals.hold(o)
}
