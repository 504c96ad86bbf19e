package settle

import (
	"maps"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/hint"
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

type binder struct {
	scope, globals *scope
	// rests gives the block that arrange has split off the end of another, and constantNames what it took for constants.
	rests         map[*ast.Block]*ast.Block
	constantNames names
	// constants holds the literals that stand in for names.
	constants map[*ast.Object]ast.Expr
	// used holds what is named outside its own body, and usedAtTop what is named outside any.
	used, usedAtTop map[*ast.Object]bool
	// assigned holds the names that are left parts somewhere, and words all that are used.
	assigned, labels, words names
	// undeclared lists the variables that had to be made up.
	undeclared []*ast.Object
	// results holds the local that stands for a function's value, where its body reads that.
	results map[*ast.Proc]*ast.Object
	// passesProcedures is set if any formal may be one.
	passesProcedures bool
}

type scope struct {
	outer         *scope
	exact, folded map[string]*ast.Object
}

func (s *settler) open() (closeScope func()) {
	s.scope = &scope{s.scope, map[string]*ast.Object{}, map[string]*ast.Object{}}
	return func() { s.scope = s.scope.outer }
}

func (in *scope) add(o *ast.Object) { in.exact[o.Name], in.folded[strings.ToLower(o.Name)] = o, o }

func (s *settler) bindProgram() {
	s.constants, s.results, s.assigned, s.labels = map[*ast.Object]ast.Expr{}, map[*ast.Proc]*ast.Object{}, names{}, names{}
	s.used, s.usedAtTop = map[*ast.Object]bool{}, map[*ast.Object]bool{}
	s.words = names{}
	ast.Walk(s.Top, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Ident:
			s.words.add(n.Name)
		case *ast.Update:
			if id, ok := n.Target.(*ast.Ident); ok {
				s.assigned.add(id.Name)
			}
		case *ast.Proc:
			s.passesProcedures = s.passesProcedures || slices.ContainsFunc(n.Formals, func(f *ast.Object) bool { return f.Kind == ast.Procedure || f.Type == ast.Any })
		case *ast.Labeled:
			s.labels.add(n.Label.Name)
			if s.notation == draft.Pascal {
				n.Label.Name = strings.ToLower(n.Label.Name)
			}
		}
		return true
	})
	defer s.open()()
	s.globals = s.scope
	s.bindBlock(s.Top)
	var made []ast.Decl
	for _, o := range s.undeclared {
		remarks := ast.Remarks{At: ast.At{Pos: s.Top.Pos}}
		if o.Kind == ast.Array {
			made = append(made, &ast.ArrayDecl{Remarks: remarks, Segments: []*ast.Segment{{Objects: []*ast.Object{o}}}})
		} else {
			made = append(made, &ast.VarDecl{Remarks: remarks, Objects: []*ast.Object{o}})
		}
	}
	s.Top.Decls = append(made, s.Top.Decls...)
}

// bindBlock takes the main program before the other procedures, so that its undeclared names are known in them.
func (s *settler) bindBlock(b *ast.Block) {
	defer s.open()()
	s.linkExterns(b)
	for _, d := range b.Decls {
		o := ast.Declared(d)[0]
		o.Owner = s.owner
		if other := s.scope.exact[o.Name]; other != nil && overloads(o, other) {
			draft.Refuse(&s.Diagnostics, o, "overloading")
		}
		s.scope.add(o)
	}
	s.takeConstants(b)
	var procs []*ast.Proc
	for _, d := range b.Decls {
		if proc, ok := d.(*ast.Proc); ok && proc == s.Main {
			procs = slices.Insert(procs, 0, proc)
		} else if ok {
			procs = append(procs, proc)
		} else {
			s.bindParts(d)
			s.refuseLateBounds(d)
		}
	}
	for i := range b.Stmts {
		s.bindStatement(&b.Stmts[i])
	}
	for _, proc := range procs {
		s.bindProcedure(proc)
	}
}

// overloads reports whether two procedures of one name differ in the number or the types of their formals.
func overloads(a, b *ast.Object) bool {
	return a.Proc != nil && b.Proc != nil && !slices.EqualFunc(a.Proc.Formals, b.Proc.Formals, func(f, g *ast.Object) bool { return f.Shape == g.Shape })
}

// linkExterns has each name that a block calls extern mean the variable of the top level, if there is one.
func (s *settler) linkExterns(b *ast.Block) {
	outermost := slices.Clone(s.Top.Decls)
	b.Decls = slices.DeleteFunc(b.Decls, func(d ast.Decl) bool {
		o := ast.Declared(d)[0]
		if !s.Is(o, draft.Extern) {
			return false
		}
		for _, other := range outermost {
			if global := ast.Declared(other)[0]; global.Name == o.Name && !s.Is(global, draft.Extern) {
				s.scope.add(global)
				return true
			}
		}
		return b != s.Top
	})
	if len(b.Decls) == 0 {
		b.Decls = nil
	}
}

// refuseLateBounds reports a bound that uses a name of its own block, which arrange has left there since it comes later.
func (s *settler) refuseLateBounds(d ast.Decl) {
	eachName(d, func(id *ast.Ident) {
		if id.Object != nil && s.scope.exact[id.Name] == id.Object {
			s.errorf(code.LocalBound, id, "the size of an array cannot use %s, which is declared after it", id.Name).Note(id.Object, "%s is declared here", id.Name)
		}
	})
}

func (s *settler) bindProcedure(proc *ast.Proc) {
	defer s.open()()
	for _, f := range proc.Formals {
		s.bindExpr(&f.Default)
		f.Owner = proc
		s.scope.add(f)
	}
	outer := s.owner
	s.owner, s.procs = proc, append(s.procs, proc)
	s.bindStatement(&proc.Body)
	s.owner = outer
	s.declareResult(proc)
}

func (s *settler) bindStatement(slot *ast.Stmt) {
	switch n := (*slot).(type) {
	case nil:
	case *ast.Block:
		s.bindBlock(n)
	case *ast.Goto:
		if id, ok := n.Target.(*ast.Ident); ok && s.notation == draft.Pascal {
			id.Name = strings.ToLower(id.Name)
		}
	case *ast.CallStmt:
		s.bindCallStatement(slot, n)
	default:
		s.bindParts(n)
		for _, inner := range ast.InnerStatements(n) {
			s.bindStatement(inner)
		}
	}
}

func (s *settler) bindParts(n ast.Node) {
	if u, ok := n.(*ast.Update); ok {
		s.bindTarget(u)
		s.bindExpr(&u.Value)
		return
	}
	for _, slot := range ast.InnerExpressions(n) {
		s.bindExpr(slot)
	}
}

func (s *settler) bindTarget(u *ast.Update) {
	id, bare := u.Target.(*ast.Ident)
	if bare && id.Object == nil {
		s.resolve(id, ast.Simple)
	}
	if bare && id.Object != nil && id.Object.Kind == ast.Procedure && u.Op == token.Assign {
		return
	}
	if bare && s.Constants[id.Object] && !s.Initialisers[u] {
		s.errorf(code.NotAssignable, id, "cannot assign to %s, which is a constant", id.Name).Note(id.Object, "%s is declared here", id.Name)
		return
	}
	s.bindExpr(&u.Target)
}

func (s *settler) bindExpr(slot *ast.Expr) {
	switch e := (*slot).(type) {
	case nil:
	case *ast.Ident:
		*slot = s.bindName(e)
	case *ast.Index:
		if s.resolve(e.Name, ast.Array) == nil {
			s.declare(e.Name, ast.Array).Rank = len(e.Subscripts)
		}
		s.bindParts(e)
	case *ast.Call:
		s.bindParts(e)
		*slot = s.bindCall(e)
		if call, ok := (*slot).(*ast.Call); ok && call != e && call.Name.Object != nil && call.Name.Object.Type == ast.Void {
			draft.Refuse(&s.Diagnostics, e.Name, "the value of "+e.Name.Name)
		}
	case *ast.Binary:
		if count := s.elementCount(e); count != nil {
			*slot = count
		} else {
			s.bindParts(e)
		}
	default:
		s.bindParts(e)
	}
}

func (s *settler) bindName(id *ast.Ident) ast.Expr {
	o := s.resolve(id, ast.Simple)
	switch name := strings.ToLower(id.Name); {
	case s.constants[o] != nil:
		return placed(s.constants[o], id.At)
	case o != nil && o.Proc != nil && s.within(o) && s.namesResult(o.Proc, id):
		return s.resultOf(o.Proc, id)
	case o != nil:
	case name == "result" && s.notation == draft.Pascal && s.owner != nil && s.owner.Object.Type != ast.Any:
		return s.resultOf(s.owner, id)
	case s.labels.has(name) && !s.assigned.has(name):
		s.errorf(code.WrongKind, id, "the label %s can be used only after goto", id.Name)
	case !s.assigned.has(name) && s.libraryValue(id) != nil:
		return s.libraryValue(id)
	default:
		s.declare(id, ast.Simple)
	}
	return id
}

func (s *settler) within(o *ast.Object) bool {
	for p := s.owner; p != nil; p = p.Object.Owner {
		if p.Object == o {
			return true
		}
	}
	return false
}

// resolve binds a name, unless nothing declares it. Outside Pascal, another letter case is only a last resort.
func (s *settler) resolve(id *ast.Ident, wanted ast.Kind) *ast.Object {
	folded := strings.ToLower(id.Name)
	for in := s.scope; in != nil && id.Object == nil; in = in.outer {
		if id.Object = in.exact[id.Name]; id.Object == nil && s.notation == draft.Pascal {
			id.Object = in.folded[folded]
		}
	}
	for in := s.scope; in != nil && id.Object == nil && !s.Marks.Has(draft.RealC); in = in.outer {
		if o := in.folded[folded]; o != nil && (o.Kind == wanted || o.IsFormal() && o.Type == ast.Any) {
			id.Object = o
			if wanted != ast.Procedure {
				s.assume(id, "%s is taken for %s", id.Name, o.Name).Note(o, "%s is declared here", o.Name)
			}
		}
	}
	if o := id.Object; o != nil {
		id.Name = o.Name
		s.used[o], s.usedAtTop[o] = s.used[o] || !s.within(o), s.usedAtTop[o] || s.owner == nil
	}
	return id.Object
}

// declare makes a global variable for a name that has no declaration.
func (s *settler) declare(id *ast.Ident, kind ast.Kind) *ast.Object {
	id.Object = &ast.Object{Name: id.Name, Pos: id.Pos, Shape: ast.Shape{Kind: kind, Type: ast.Any}}
	d := s.Diagnostics.Add(code.UndeclaredVariable, id, "%s is not declared, so it is taken for a global variable that starts at zero", id.Name)
	if near := s.nearest(id.Name, nil); near != "" {
		d.Suggest("did you mean %s?", near).Replace(id, near)
	}
	s.globals.add(id.Object)
	s.undeclared = append(s.undeclared, id.Object)
	return id.Object
}

// maxSpellingChecks bounds the searches for a near name, which are slow.
const maxSpellingChecks = 100

func (s *settler) nearest(name string, more []string) string {
	if len(s.Diagnostics) > maxSpellingChecks {
		return ""
	}
	var known []string
	for in := s.scope; in != s.globals; in = in.outer {
		known = append(known, slices.Sorted(maps.Keys(in.exact))...)
	}
	return hint.Nearest(name, append(known, more...))
}
