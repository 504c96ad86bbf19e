// Package tune is the optimiser.
package tune

import (
	"github.com/alg2go/alg2go/internal/goform"
	"github.com/alg2go/alg2go/internal/ir"
)

// Program tunes a program.
func Program(p *ir.Program) {
	goform.GuardRecursion(p)
	goform.CatchJumps(p)
	goform.Lift(p)
}
