// Package traps warns of the classic mistakes in passing parameters.
package traps

import (
	"github.com/alg2go/alg2go/internal/ast"
	"github.com/alg2go/alg2go/internal/source"
)

// The stable names of this package's warnings.
const (
	movedSubscript     = "moved-subscript"
	aliasedRefs        = "aliased-refs"
	constAlias         = "const-alias"
	assignedExpression = "assigned-expression"
	repeatedEffect     = "repeated-effect"
)

// Names lists the stable names of all warnings, the front end's too.
var Names = []string{
	movedSubscript, aliasedRefs, constAlias, assignedExpression, repeatedEffect,
	"swallowed-statement", "specified-local", "text-after-program",
}

// Check warns of the traps in a checked program.
func Check(p *ast.Program) source.Diagnostics {
	return nil
}
