// Package settle turns a draft into the tree that Algol has, by deciding all that the text left unsaid:
//
//	blocks.go    moves declarations to the heads of blocks
//	bind.go      finds what each name means, and declares those that nothing does
//	infer.go     gives types to the variables, formals and functions that have none
//	arrays.go    gives arrays their bounds, and spells out lists of values
//	convert.go   spells out what C and Pascal do with types
//	library*.go  find their standard procedures, and fit the calls to Algol's
//
// Each of the other files spells out one construct that Algol lacks, such as characters.go and counters.go.
//
// A guess that could change an answer gets a warning. What is simply wrong is left to the checker.
package settle

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

type settler struct {
	*draft.Draft
	notation draft.Notation
	// procs lists all procedures, and owner is the one around the current place.
	procs []*ast.Proc
	owner *ast.Proc
	binder
	inference
	standards map[string]*ast.Object
	// streams holds the calls that stand for C++'s cout.
	streams map[*ast.Call]bool
	bounds  map[*ast.Object][]ast.Bound
	// knownFromZero holds the arrays that the text evidently counts from 0.
	knownFromZero map[*ast.Object]bool
	// readOutsideLoops holds the names that are used outside the loops that they count.
	readOutsideLoops names
	// keepsUpdates is set if locating an actual may have an effect, so that x += 1 is not x := x + 1.
	keepsUpdates bool
	// actualsAct is set if evaluating any actual may have an effect.
	actualsAct bool
}

// Program completes a draft, whose diagnostics it adds to.
func Program(d *draft.Draft, notation draft.Notation) *ast.Program {
	s := &settler{Draft: d, notation: notation, standards: map[string]*ast.Object{}, streams: map[*ast.Call]bool{}}
	program := &ast.Program{File: d.File, Notation: string(notation), Main: d.Top}
	s.flattenMainBlock()
	s.arrange(d.Top, nil)
	s.bindProgram()
	s.callMain()
	if d.Diagnostics.Errors() > 0 {
		return program
	}
	s.followReferences()
	s.infer()
	s.giveBounds()
	s.giveModes()
	s.convertProgram(&program.Main)
	s.tidy()
	s.unbindStandIns()
	program.Entry = s.entry()
	return program
}

func (s *settler) errorf(c code.Code, at source.Place, format string, args ...any) *source.Diagnostic {
	return s.Diagnostics.Add(c, at, format, args...)
}

func (s *settler) assume(at source.Place, format string, args ...any) *source.Diagnostic {
	return s.Diagnostics.Add(code.Assumed, at, format, args...)
}

// flattenMainBlock makes one block of the top level and its begin … end, unless both declare something.
func (s *settler) flattenMainBlock() {
	items := s.Top.Stmts
	if len(items) == 0 {
		return
	}
	main, ok := items[len(items)-1].(*ast.Block)
	if ok && (len(items) == 1 || !slices.ContainsFunc(main.Stmts, isDeclaration)) {
		if len(main.Stmts) > 0 {
			first := main.Stmts[0].Leading()
			first.Comments = append(main.Comments, first.Comments...)
		}
		s.Top.Stmts = append(items[:len(items)-1], main.Stmts...)
	}
	s.Top.Close = s.File.At(len(s.File.Text))
}

func isDeclaration(s ast.Stmt) bool {
	switch s.(type) {
	case *ast.VarDecl, *ast.ArrayDecl, *ast.Proc:
		return true
	}
	return false
}

// innermost gives the block that holds the last statements of b, where arrange has divided it.
func (s *settler) innermost(b *ast.Block) *ast.Block {
	for s.rests[b] != nil {
		b = s.rests[b]
	}
	return b
}

// callMain calls main, if nothing else does. Where nothing at all is called, a lone procedure that could be main is.
func (s *settler) callMain() {
	unused := slices.DeleteFunc(slices.Clone(s.procs), func(p *ast.Proc) bool { return p.Object.Owner != nil || s.used[p.Object] })
	runs := slices.ContainsFunc(s.procs, func(p *ast.Proc) bool { return s.usedAtTop[p.Object] })
	if s.Main == nil && !runs && len(s.procs) > 0 {
		candidates := slices.DeleteFunc(slices.Clone(unused), func(p *ast.Proc) bool { return len(p.Formals) > 0 })
		if len(candidates) != 1 && s.MainOptional {
			return
		}
		if len(candidates) != 1 {
			s.errorf(code.NoProgram, s.procs[0].Object, "nothing calls %s: the text has no main program", s.procs[0].Object.Name).
				Suggest("add the declarations and the call that the question speaks of, after the procedures")
			return
		}
		s.Main = candidates[0]
		if len(unused) > 1 || s.Top.Stmts != nil {
			s.assume(s.Main.Object, "nothing calls %s, so it is taken for the main program", s.Main.Object.Name)
		}
	}
	if s.Main == nil {
		return
	}
	if !s.usedAtTop[s.Main.Object] {
		at := ast.At{Pos: s.Main.Object.Pos}
		last := s.innermost(s.Top)
		last.Stmts = append(last.Stmts, &ast.CallStmt{Remarks: ast.Remarks{At: at}, Call: &ast.Call{At: at, Name: ast.NewIdent(at, s.Main.Object)}})
	}
}

// entry gives the block of the main program, if that is not the outermost one.
func (s *settler) entry() *ast.Block {
	if s.Main != nil {
		return s.Main.Body.(*ast.Block)
	}
	for _, last := range slices.Backward(s.Top.Stmts) {
		if b, ok := last.(*ast.Block); ok && b.Decls != nil {
			return b
		}
	}
	return nil
}

// giveModes gives each formal that states no mode that of the notation.
func (s *settler) giveModes() {
	for _, proc := range s.procs {
		for _, f := range proc.Formals {
			switch stated := f.ModePos.IsValid(); {
			case f.Kind == ast.Procedure:
				f.Mode, f.ModePos = ast.ByName, source.Pos{}
			case f.Mode == ast.ByVar && proc.Object.Type != ast.Void:
				f.Mode = ast.ByRef
			case stated || s.notation == draft.Pseudo && !f.Type.IsPointer():
			case f.Kind == ast.Array && s.notation == draft.C:
				f.Mode, f.Shared = ast.ByRef, true
			default:
				f.Mode = ast.ByValue
			}
		}
	}
}

// tidy joins the declarations that were written as one.
func (s *settler) tidy() {
	ast.Walk(s.Top, func(n ast.Node) bool {
		b, ok := n.(*ast.Block)
		if !ok {
			return true
		}
		var joined []ast.Decl
		var last *ast.VarDecl
		for _, d := range b.Decls {
			v, simple := d.(*ast.VarDecl)
			if simple && last != nil && last.Pos == v.Pos && last.Objects[0].Type == v.Objects[0].Type {
				last.Objects = append(last.Objects, v.Objects...)
				continue
			}
			joined, last = append(joined, d), v
		}
		b.Decls = joined
		return true
	})
}
