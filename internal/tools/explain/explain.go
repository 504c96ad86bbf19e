// Package explain applies the copy rule (Report 4.7.3) to one call: it puts the procedure's body in
// the call's place and the actuals in the formals', and renames the names that would clash.
//
//	procedure swap(a, b); integer a, b;
//	begin integer t; t := a; a := b; b := t end;
//	swap(t, u)
//
// becomes
//
//	begin integer t1; t1 := t; t := u; u := t1 end
//
// Modes other than name become local variables (modes.go). A call in an expression becomes a function
// without parameters, so that it is still evaluated when, and as often as, it was.
package explain

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/plain"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// An Expansion is the copy rule applied to one call.
type Expansion struct {
	// Program is the whole program with the call replaced.
	Program string

	// copy is the statement or the function that takes the call's place.
	call, copy string
	// function names that function, and is empty if the call is a statement.
	function string
	// notes say what became of each formal, and what was renamed.
	notes  []string
	callee *ast.Object
	// callLines are those of the statement or declaration that holds the call.
	callLines, calleeLines lineRange
}

type expander struct {
	program *ast.Program
	*site
	// callee belongs to a second reading of the file, so it is a copy that can be changed freely.
	callee *ast.Proc
	names  *names
	notes  []string

	// stands says what is put in for each formal.
	stands map[*ast.Object]*standIn
	// outer declares the locals that the modes need; entry and exit stand before and after the body.
	outer       []ast.Decl
	entry, exit []ast.Stmt
	// checks are the statements of entry that only test subscripts.
	checks []ast.Stmt
	// result is assigned the function's value, and exitLabel is where a return leads.
	result, exitLabel *ast.Object
	// nesting counts the inner procedures around the statement at hand, whose returns are their own.
	nesting int
	// returns is set if the body of an exercise has a return.
	returns bool
	// isAlgol is set unless pointers keep the program from being written in Algol.
	isAlgol bool
}

// A refusal unwinds an expansion that cannot be written in Algol.
type refusal struct {
	pos    source.Pos
	reason string
}

func refuse(pos source.Pos, format string, args ...any) {
	panic(refusal{pos, fmt.Sprintf(format, args...)})
}

// Expand expands the first call on a line, or the one at a column if that is not 0.
// The result is nil if the diagnostics hold an error.
func Expand(in frontend.Input, opts frontend.Options, line, column int) (_ *Expansion, diags source.Diagnostics) {
	program, diags := frontend.Check(in, opts)
	if program == nil {
		return nil, diags
	}
	s := findSite(program, line, column, &diags)
	if s == nil {
		return nil, diags
	}
	defer func() {
		if problem := recover(); problem != nil {
			r, ok := problem.(refusal)
			if !ok {
				panic(problem)
			}
			diags.Add(code.CannotExplain, s.call, "the copy rule cannot be written out for this call: %s", r.reason).Note(r.pos, "this is in the way")
		}
	}()
	second, _ := frontend.Check(in, opts)
	maps.Copy(program.Info.Shapes, second.Info.Shapes)
	x := &expander{program: program, site: s, callee: twin(second, s.call), stands: map[*ast.Object]*standIn{}}
	result := x.expand()
	x.refuseLostNames(second.Dynamic)
	// The copy may use extensions, and is plain Algol whatever the file was.
	opts.Dialect, opts.Encoding, opts.Strict = "", "", false
	if valid, problems := frontend.Check(frontend.Input{Name: in.Name, Data: []byte(result.Program)}, opts); valid == nil && x.isAlgol {
		for _, d := range problems {
			if d.Warning == "" {
				refuse(source.Pos{}, "with the actuals put in, %s", d.Message)
			}
		}
	}
	return result, diags
}

// twin finds the declaration of a call's procedure in another reading of the file.
func twin(second *ast.Program, call *ast.Call) (found *ast.Proc) {
	switch o := call.Name.Object; {
	case o.IsFormal():
		refuse(o.Pos, "%s is a formal, so its body is not known until the program runs", o.Name)
	case o.Proc.Code:
		refuse(o.Pos, "the body of %s is code", o.Name)
	case o.Proc.Linked, o.Pos == call.Pos:
		// C++'s swap is declared by its call, and has no text to copy.
		refuse(o.Pos, "%s comes from a library; copy its declaration into the program", o.Name)
	}
	second.Walk(func(n ast.Node) bool {
		proc, ok := n.(*ast.Proc)
		if ok && !proc.Linked && proc.Pos.Offset == call.Name.Object.Proc.Pos.Offset {
			found = proc
		}
		return found == nil && (!ok || !proc.Linked)
	})
	return found
}

func (x *expander) expand() *Expansion {
	result := &Expansion{
		call: x.quote(x.call), callLines: x.lines(),
		callee: x.callee.Object, calleeLines: linesOf(x.callee, true),
	}
	x.names = newNames(x)
	x.refuseOwn()
	x.makeResult()
	x.bindAll()
	written := ""
	if x.program.Notation != "" {
		written = x.writtenCopy()
	}
	x.substitute(&x.callee.Body)
	body := x.assemble()
	shown := body
	if x.isStatement() {
		x.replaceStatement(body)
	} else {
		function := &ast.Proc{Object: x.result, Body: body}
		x.replaceExpression(function)
		shown, result.function = function, x.result.Name
	}
	x.names.respell(x.program)
	result.copy = cmp.Or(written, x.withoutChecks(shown, body))
	if x.returns && x.isStatement() {
		x.notef("return leaves only this copy")
	}
	x.isAlgol = !plain.Needed(x.program) || plain.Rewrite(x.program) == nil
	result.Program, result.notes = printer.Program(x.program), x.notes
	return result
}

// withoutChecks prints the copy without the statements of its body that only test subscripts.
func (x *expander) withoutChecks(shown, body ast.Stmt) string {
	if block, ok := body.(*ast.Block); ok {
		all := block.Stmts
		block.Stmts = slices.DeleteFunc(slices.Clone(all), func(s ast.Stmt) bool { return slices.Contains(x.checks, s) })
		defer func() { block.Stmts = all }()
	}
	return printer.Statement(shown)
}

func (x *expander) quote(e ast.Expr) string { return printer.AsWritten(x.program, e) }

func (x *expander) notef(format string, args ...any) {
	x.notes = append(x.notes, fmt.Sprintf(format, args...))
}

func (x *expander) refuseOwn() {
	ast.Walk(x.callee.Body, func(n ast.Node) bool {
		for _, o := range ast.Declared(n) {
			if o.Own {
				refuse(o.Pos, "%s is own, and a copy of the body would not share it with the other calls", o.Name)
			}
		}
		return true
	})
}

func (x *expander) makeResult() {
	o := x.callee.Object
	switch {
	case !x.isStatement():
		x.result = &ast.Object{Name: x.names.fresh(o.Name), Shape: o.Shape}
	case o.Type != ast.Void:
		x.result = x.variable(x.names.fresh(o.Name), o.Type)
		x.notef("%s takes the value of %s, which is not used", x.result.Name, o.Name)
	}
}

// assemble puts the body in the block that the modes need, if they need one.
func (x *expander) assemble() ast.Stmt {
	for _, o := range x.callee.Locals {
		x.declare(o)
	}
	body := x.callee.Body
	inner, isBlock := body.(*ast.Block)
	if isBlock {
		inner.EndComment = ""
	}
	if x.exitLabel != nil {
		if len(x.exit) == 0 {
			x.exit = []ast.Stmt{&ast.Dummy{}}
		}
		x.exit[0] = &ast.Labeled{Label: x.exitLabel, Stmt: x.exit[0]}
	}
	if len(x.outer)+len(x.entry)+len(x.exit) == 0 {
		return body
	}
	stmts := []ast.Stmt{body}
	if isBlock && inner.Decls == nil {
		stmts = inner.Stmts
	}
	return &ast.Block{Decls: x.outer, Stmts: slices.Concat(x.entry, stmts, x.exit)}
}

func (x *expander) variable(name string, t ast.Type) *ast.Object {
	o := &ast.Object{Name: name, Shape: ast.Shape{Type: t}}
	x.declare(o)
	return o
}

func (x *expander) declare(o *ast.Object) {
	for _, d := range x.outer {
		if list, ok := d.(*ast.VarDecl); ok && list.Objects[0].Type == o.Type {
			list.Objects = append(list.Objects, o)
			return
		}
	}
	x.outer = append(x.outer, &ast.VarDecl{Objects: []*ast.Object{o}})
}

func ident(o *ast.Object) *ast.Ident { return ast.NewIdent(ast.At{}, o) }

func assignment(left, value ast.Expr) ast.Stmt {
	return &ast.Assign{Left: []ast.Expr{left}, Value: value}
}

// sequence makes one statement of several, and nil of none.
func sequence(stmts ...ast.Stmt) ast.Stmt {
	switch len(stmts) {
	case 0:
		return nil
	case 1:
		return stmts[0]
	}
	return &ast.Block{Stmts: stmts}
}

// closed lets a statement stand between then and else.
func closed(s ast.Stmt) ast.Stmt {
	switch s.(type) {
	case nil, *ast.Dummy:
		return &ast.Block{}
	case *ast.If, *ast.For, *ast.Labeled:
		return &ast.Block{Stmts: []ast.Stmt{s}}
	}
	return s
}
