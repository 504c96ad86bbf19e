// Package traps warns of the classic mistakes in passing parameters.
//
// It first records, for each procedure, where it reads and changes each name and whom it calls
// (events.go). From these it works out which formals are assigned or evaluated repeatedly, and which
// functions have side effects (summary.go). Then each call is held against five rules (rules.go).
// Calls through procedure formals are not followed: where the answer is unknown, nothing is said.
package traps

import (
	"github.com/alg2go/alg2go/internal/syntax/allow"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

type analysis struct {
	program *ast.Program
	bodies  map[*ast.Proc]*body
	// order lists the bodies as the source has them, so that the result does not depend on a map's.
	order []*body
	// assigned gives a place where a formal is assigned to, and overwritten one where that is not
	// done by a for clause. repeated gives one where a formal may be evaluated again.
	assigned, overwritten, repeated map[*ast.Object]source.Pos
	// counts marks the formals that a for clause controls.
	counts map[*ast.Object]source.Pos

	reaches map[procAndObject]source.Pos
	moves   map[move]source.Pos
	diags   source.Diagnostics
}

// Check warns of the traps in a checked program. Calls inside its libraries are not the user's to mend.
func Check(p *ast.Program) source.Diagnostics {
	a := &analysis{program: p, bodies: map[*ast.Proc]*body{}, reaches: map[procAndObject]source.Pos{}, moves: map[move]source.Pos{}}
	for _, proc := range p.Procs {
		a.record(proc, proc.Body, nil, proc.Linked && p.Main != nil)
	}
	a.record(nil, p.Main, nil, false)
	a.summarize()
	for _, b := range a.order {
		for _, c := range b.calls {
			if !b.foreign && c.callee.Builtin == nil {
				a.checkCall(c.call)
			}
		}
	}
	return allow.Filter(p, a.diags).Sorted()
}
