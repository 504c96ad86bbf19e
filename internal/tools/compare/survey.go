package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// An outline is what the text of a program says about a comparison of it.
type outline struct {
	warnings source.Diagnostics
	// open counts the formals that take the mode of a trial, and stated names those that keep their own.
	open   int
	stated []string
	// writes is set if the program may print.
	writes bool
}

// survey reads the program in the first mode that accepts it. A variable that only callers declare needs dynamic scope.
func survey(job capture.Job, passes []string) (_ *outline, first error) {
	given := job.Options.Options
	for _, scope := range []string{"", cmp.Or(given.Scope, "dynamic")} {
		for _, pass := range passes {
			job.Options.Options = Mode{Pass: pass, Scope: scope}.apply(given)
			program, err := capture.Translate(job)
			if err == nil {
				return outlineOf(program, given.Override), nil
			}
			if _, rejected := capture.Refusal(err); !rejected {
				return nil, err
			}
			first = cmp.Or(first, err)
		}
	}
	return nil, first
}

func outlineOf(program *capture.Program, override bool) *outline {
	o := &outline{warnings: program.Unit.Warnings}
	program.Unit.Tree.Walk(func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Ident:
			callee := n.Object.Proc
			o.writes = o.writes || callee != nil && (callee.Code || callee.Builtin != nil && callee.Builtin.Env && !callee.Builtin.Reads)
		case *ast.Proc:
			o.addFormals(n, override)
		}
		return true
	})
	return o
}

func (o *outline) addFormals(proc *ast.Proc, override bool) {
	for _, f := range proc.Formals {
		switch {
		case proc.Prelude || proc.Body == nil:
		case f.TakesPass(override && !proc.Linked):
			o.open++
		case f.TakesPass(true) && !proc.Linked:
			o.stated = append(o.stated, fmt.Sprintf("%s of %s (%s)", f.Name, proc.Object.Name, f.Mode))
		}
	}
}

func copiesBack(program *ast.Program) (found bool) {
	program.Walk(func(n ast.Node) bool {
		proc, ok := n.(*ast.Proc)
		found = found || ok && slices.ContainsFunc(proc.Formals, func(f *ast.Object) bool { return f.Mode.CopiesBack() })
		return !found
	})
	return found
}

func (c *Comparison) summary(program *outline) string {
	p, only := c.FirstDifference, c.Groups[0]
	switch {
	case p != nil:
		return fmt.Sprintf("%d different results. They first part at %s.", len(c.Groups), p.phrase())
	case program.open == 0 && program.stated != nil:
		return "Nothing was varied, since every formal states its mode."
	case program.open == 0:
		return "Nothing was varied, since no procedure has a variable or an array as a parameter."
	case only.Status == capture.TimeLimit:
		return "No mode finished in time."
	case only.Status != capture.Finished:
		return "No mode finished: all end in the same way."
	case only.Output == "" && only.Files == nil && only.Values == nil:
		return "There is nothing to compare: the program prints nothing, and has no variable to show."
	case len(c.passes) == 1:
		return "Only one mode was run."
	case len(c.passes) < len(ast.PassNames):
		return "These modes agree."
	}
	return "All modes agree."
}

func (c *Comparison) notes(program *outline, job capture.Job) (notes []string) {
	if names := program.stated; names != nil {
		const most = 4
		if len(names) > most {
			names = append(slices.Clone(names[:most-1]), fmt.Sprint(len(names)-most+1, " more"))
		}
		notes = append(notes, "Passed as the heading says in every row: "+strings.Join(names, ", ")+". --override varies these too.")
	}
	some := func(has func(Mode) bool) bool {
		return slices.ContainsFunc(c.Groups, func(g Group) bool { return slices.ContainsFunc(g.Modes, has) })
	}
	if job.Options.Watch.Outermost && slices.ContainsFunc(c.Groups, func(g Group) bool { return g.Values != nil }) {
		notes = append(notes, "The program prints nothing, so these are the final values. --show picks some.")
	}
	if some(func(m Mode) bool { return m.FreshCell }) {
		notes = append(notes, "In Algol it is a fault to assign to an expression passed by name. With a fresh cell, the value is lost.")
	}
	if some(func(m Mode) bool { return m.CopyBack != "" }) {
		notes = append(notes, "Results are copied back from left to right, unless a row says otherwise.")
	}
	if some(func(m Mode) bool { return m.Locate != "" }) {
		notes = append(notes, "Results go to the actuals as located at the call, unless a row says otherwise.")
	}
	return notes
}
