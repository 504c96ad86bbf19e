// Package tune is the optimiser. Each pass has a file that opens with an example.
// No pass changes the output of a program, its faults, or the calls that a fault reports.
package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// Lift makes top-level functions also of the procedures inside one that is never active twice.
// A package has no such procedure: any number of goroutines may call it.
func Lift(p *ir.Program) {
	if p.Package {
		goform.Lift(p)
		return
	}
	a := effects.Analyze(p)
	goform.LiftWith(p, a, func(owner *ir.Func) bool { return !a.Reentrant(owner) })
}
