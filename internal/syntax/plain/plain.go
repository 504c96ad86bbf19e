// Package plain rewrites the nodes that Algol 60 lacks in those that it has, so that a tree can be printed as Algol.
//
//	while b do S                again: if b then begin S; goto again end
//	repeat S until b            again: S; if !b then goto again
//	case e of 1, 2: S end       begin integer choice; choice := e; if choice = 1 | choice = 2 then S end
//	for i := 1 to n do S        begin integer last; last := n; for i := 1 step 1 until last do S end
//	a[i++]                      a[postadd(i, 1)], with a function that does so
package plain

import (
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

type rewriter struct {
	program *ast.Program
	taken   map[string]bool
	// exits belong to the innermost loop.
	exits   *exits
	helpers map[helperKey]*ast.Proc
	// obstacle is the first node that Algol has no way to say.
	obstacle source.Place
}

// Needed reports whether a program holds anything that Rewrite would change.
func Needed(program *ast.Program) (needed bool) {
	program.Walk(func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Loop, *ast.Case, *ast.Break, *ast.Update:
			needed = true
		case *ast.For:
			needed = needed || n.Elements[0].Once
		}
		return !needed
	})
	return needed || program.Notation != ""
}

// Rewrite changes a checked program in place. It gives the place of a pointer, if one makes that impossible.
func Rewrite(program *ast.Program) (obstacle source.Place) {
	r := &rewriter{program: program, taken: map[string]bool{}, helpers: map[helperKey]*ast.Proc{}}
	program.Walk(func(n ast.Node) bool {
		for _, name := range printer.Names(n) {
			r.taken[strings.ToLower(name)] = true
		}
		return true
	})
	if program.Pointers {
		r.dropFixedPointers()
	}
	if program.Notation != "" {
		r.unhide()
	}
	program.Walk(func(n ast.Node) bool {
		r.notePointer(n)
		return true
	})
	if r.obstacle != nil {
		return r.obstacle
	}
	for _, proc := range slices.Clone(program.Procs) {
		if !proc.Linked {
			r.statement(&proc.Body)
		}
	}
	r.statement(&program.Main)
	return nil
}

func (r *rewriter) notePointer(n ast.Node) {
	if r.obstacle != nil {
		return
	}
	if _, ok := n.(*ast.Address); ok {
		r.obstacle = n
	}
	for _, o := range ast.Declared(n) {
		if o.Type.IsPointer() {
			r.obstacle = o
		}
	}
}

// invent makes an object with a name that the program does not have.
func (r *rewriter) invent(name string, shape ast.Shape) *ast.Object {
	fresh := name
	for i := 2; r.taken[strings.ToLower(fresh)]; i++ {
		fresh = name + strconv.Itoa(i)
	}
	r.taken[strings.ToLower(fresh)] = true
	return &ast.Object{Name: fresh, Shape: shape}
}

func ident(o *ast.Object) *ast.Ident { return ast.NewIdent(ast.At{}, o) }

func assign(left, value ast.Expr) ast.Stmt { return &ast.Assign{Left: []ast.Expr{left}, Value: value} }

func (r *rewriter) statement(slot *ast.Stmt) {
	if *slot == nil {
		return
	}
	remarks := (*slot).Leading()
	for i, comment := range remarks.Comments {
		remarks.Comments[i] = strings.ReplaceAll(comment, ";", ",")
	}
	switch s := (*slot).(type) {
	case *ast.CallStmt:
		r.expressions(s.Call)
	case *ast.Update:
		r.expressions(s)
		*slot = &ast.CallStmt{Remarks: s.Remarks, Call: r.update(s)}
	case *ast.Loop, *ast.For:
		r.expressions(s)
		r.replace(slot, r.loop(s))
	case *ast.Break:
		r.replace(slot, r.leave(s))
	case *ast.Block:
		r.block(s)
	default:
		r.expressions(s)
		for _, inner := range ast.InnerStatements(s) {
			r.statement(inner)
		}
	}
	switch s := (*slot).(type) {
	case *ast.Case:
		r.replace(slot, r.choice(s))
	case *ast.If:
		s.Then = closed(s.Then)
	case *ast.Proc:
		stateModes(s)
	}
}

func (r *rewriter) replace(slot *ast.Stmt, s ast.Stmt) {
	if old := *slot; s != old {
		if b, ok := s.(*ast.Block); ok && b.Decls == nil {
			b.Stmts[0].Leading().Comments = old.Leading().Comments
		} else {
			*s.Leading() = *old.Leading()
		}
		*slot = s
	}
}

// block takes into b the statements of the compound ones that have been made for it.
func (r *rewriter) block(b *ast.Block) {
	for i := range b.Decls {
		r.statement(&b.Decls[i])
	}
	var list []ast.Stmt
	for _, s := range countedLoops(b.Stmts, &r.program.Info) {
		r.statement(&s)
		if inner, ok := s.(*ast.Block); ok && inner.Decls == nil && !inner.Pos.IsValid() {
			list = append(list, inner.Stmts...)
		} else {
			list = append(list, s)
		}
	}
	b.Stmts = list
}

// closed lets a statement follow then.
func closed(s ast.Stmt) ast.Stmt {
	switch s.(type) {
	case *ast.If, *ast.For, *ast.Labeled, *ast.Dummy:
		return &ast.Block{Stmts: []ast.Stmt{s}}
	}
	return s
}

// stateModes has the heading say what the notation implied, before its specifications.
func stateModes(proc *ast.Proc) {
	for _, f := range proc.Formals {
		if proc.Written == "" {
			return
		}
		f.ModePos, f.Rank = source.Pos{}, 0
		if f.Mode != ast.ByName {
			f.ModePos = proc.Pos
		}
	}
}

func (r *rewriter) expressions(n ast.Node) {
	for _, slot := range ast.InnerExpressions(n) {
		r.expressions(*slot)
		if u, ok := (*slot).(*ast.Update); ok {
			*slot = r.update(u)
		}
	}
}
