package check

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// block declares all names before it checks any use, since a declaration may use a later one.
func (c *checker) block(b *ast.Block) {
	if b.Decls != nil {
		c.openScope(b)
		defer c.closeScope()
		for _, d := range b.Decls {
			c.declare(d)
		}
		for _, s := range b.Stmts {
			c.addLabels(s, false, &b.Labels)
		}
		for _, d := range b.Decls {
			c.declaration(d)
		}
	}
	for i := range b.Stmts {
		c.statement(&b.Stmts[i])
	}
}

// body checks a statement that acts as a block, and returns its labels.
func (c *checker) body(s *ast.Stmt) (labels []*ast.Object) {
	c.openScope(*s)
	defer c.closeScope()
	c.addLabels(*s, false, &labels)
	c.statement(s)
	return labels
}

func (c *checker) declare(d ast.Decl) {
	switch d := d.(type) {
	case *ast.VarDecl:
		c.addVariables(d.Objects)
	case *ast.ArrayDecl:
		for _, s := range d.Segments {
			c.addVariables(s.Objects)
		}
	case *ast.SwitchDecl:
		c.add(d.Object)
	case *ast.Proc:
		c.add(d.Object)
		c.applyPass(d, c.env.Prelude)
		if !d.Code {
			return
		}
		if o := c.linker.Supplied(c.env, d); o != nil {
			d.Supplied, c.scope.Names[d.Object.Name] = true, o
		}
	default:
		panic(ast.Unknown(d))
	}
}

func (c *checker) addVariables(objects []*ast.Object) {
	for _, o := range objects {
		c.add(o)
		if o.Type == ast.String {
			c.extension(o, "a string variable")
		}
	}
}

func (c *checker) declaration(d ast.Decl) {
	scope := c.scope
	switch d := d.(type) {
	case *ast.VarDecl:
	case *ast.ArrayDecl:
		scope.inBounds = true
		for _, s := range d.Segments {
			c.bounds(s.Bounds)
		}
	case *ast.SwitchDecl:
		scope.inDeclaration = true
		for _, e := range d.Elements {
			c.designational(e)
		}
	case *ast.Proc:
		scope.inDeclaration = true
		c.procedure(d)
	default:
		panic(ast.Unknown(d))
	}
	scope.inBounds, scope.inDeclaration = false, false
}

func (c *checker) bounds(bounds []ast.Bound) {
	for _, b := range bounds {
		for _, e := range []ast.Expr{b.Lower, b.Upper} {
			if e != nil {
				c.arithmetic(e, "a bound")
			}
		}
	}
}

// applyPass gives the mode of --pass to the variable and array formals that state none.
func (c *checker) applyPass(proc *ast.Proc, prelude bool) {
	mode, named := ast.ModeNamed(c.opts.Pass)
	if c.opts.Pass == "" || prelude || proc.Code {
		return
	}
	for _, f := range proc.Formals {
		if f.Proc != nil {
			c.applyPass(f.Proc, false)
		}
		if f.TakesPass(c.opts.Override && !proc.Linked) {
			f.Mode, f.FreshCell = mode, named
		}
	}
}

func (c *checker) procedure(proc *ast.Proc) {
	if proc.Supplied {
		return
	}
	if proc.Object.Type == ast.String {
		c.extension(proc.Pos, "a string procedure")
	}
	c.openScope(proc)
	defer c.closeScope()
	// A default sees the earlier formals, but is not in the body: it cannot set the function's value.
	for _, f := range proc.Formals {
		if f.Default != nil {
			c.extension(f.Default, "an optional parameter")
			c.actual(f.Default, f, proc)
		}
		c.add(f)
		f.Owner = proc
	}
	c.procs = append(c.procs, proc)
	defer func() { c.procs = c.procs[:len(c.procs)-1] }()
	for _, f := range proc.Formals {
		c.formal(f, proc)
	}
	for _, o := range proc.Locals {
		c.add(o)
		c.extension(o, "a specified name that is no formal")
		if !c.opts.Strict && !c.damaged[proc.Object.Name] {
			c.diags.Add(code.SpecifiedLocal, o, "%s is specified but is not a formal, so it is a local variable", o.Name).
				Suggest("declare it in the body of %s", proc.Object.Name)
		}
	}
	if proc.Body != nil {
		proc.Labels = c.body(&proc.Body)
	}
}

// valuePart holds a formal in the value part to the order of Report 5.4.1, and to 5.4.5.
func (c *checker) valuePart(f *ast.Object, proc *ast.Proc) {
	earlier := func(other *ast.Object) bool {
		return other.SpecPos.IsValid() && other.SpecPos.Offset < f.ModePos.Offset
	}
	switch {
	case !c.opts.Strict || proc.Object.IsFormal():
	case !f.SpecPos.IsValid():
		c.extension(f.ModePos, "a value formal without a specification")
	case slices.ContainsFunc(proc.Formals, earlier):
		c.extension(f.ModePos, "a value part after a specification")
	}
}

// formal checks that the mode of a formal suits its kind.
func (c *checker) formal(f *ast.Object, proc *ast.Proc) {
	if f.Shared && (f.Mode == ast.ByValue || f.Mode == ast.ByNeed) {
		f.Mode = ast.ByRef
	}
	if f.ModePos.IsValid() && f.Mode != ast.ByValue {
		c.extension(f.ModePos, "the mode "+f.Mode.String())
	}
	if f.Mode == ast.ByValue && f.ModePos.IsValid() {
		c.valuePart(f, proc)
	}
	for name, used := range map[string]bool{
		"cheat": f.Cheat, "register": f.Register, "a specification with bounds": f.Bounds != nil, "a signature": f.Proc != nil,
		"a string array": f.Shape == ast.Shape{Kind: ast.Array, Type: ast.String},
	} {
		if used {
			c.extension(f, name)
		}
	}
	variable := f.Kind <= ast.Array || f.Kind == ast.Unspecified
	switch {
	case !variable && f.Mode != ast.ByName && f.Mode != ast.ByConst && (f.Kind != ast.Label || f.Mode != ast.ByValue):
		c.diags.Add(code.WrongMode, f.ModePos, "%s cannot be passed by %s: it is %s", f.Name, f.Mode, f.Article())
	case f.Mode == ast.ByVar && proc.Object.Type != ast.Void:
		c.diags.Add(code.WrongMode, f.ModePos, "the function %s cannot have a var formal", proc.Object.Name).
			Suggest("use ref").Note(proc.Object, "%s is declared here", proc.Object.Name)
	case f.Cheat && (f.Kind > ast.Array || f.Mode == ast.ByNeed || f.Mode.CopiesBack()):
		c.diags.Add(code.WrongMode, f, "the cheat formal %s must be specified as a variable or an array, and not be passed by need or result", f.Name)
	case f.Type == ast.Byte && !f.Cheat:
		c.diags.Add(code.WrongMode, f.SpecPos, "only a cheat formal can be a byte array")
	case f.Cheat && f.Shape == ast.Shape{Kind: ast.Array, Type: ast.String}:
		c.diags.Add(code.WrongMode, f.SpecPos, "a cheat formal cannot be a string array")
	}
	c.bounds(f.Bounds)
	if f.Proc != nil {
		for _, inner := range f.Proc.Formals {
			inner.Owner = f.Proc
			c.formal(inner, f.Proc)
		}
	}
}
