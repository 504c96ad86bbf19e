// Package parse builds the syntax tree from the symbols of Algol 60.
package parse

import (
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// The limits on a program. docs/limits.md states them for users.
const (
	maxNesting      = 500
	maxOperators    = 2000
	maxRank         = 32
	maxFormals      = 500
	maxSyntaxErrors = 100
)

// A Result is what a parser makes of a text, with errors or without.
type Result struct {
	Program     *ast.Program
	Diagnostics source.Diagnostics
	// Damaged holds the names in skipped text, which may have been declared there.
	Damaged map[string]bool
	// Derailed is set if the block structure is lost, so that checking would only add noise.
	Derailed bool
}

// File parses the symbols of a program, or of a list of procedures.
func File(file *source.File, symbols []scan.Symbol, d *dialect.Dialect) Result {
	p := &parser{file: file, symbols: symbols, sym: &symbols[0], dialect: d, liberties: d.Liberties, comments: symbols[0].Comments, damaged: map[string]bool{}}
	if d.Grammar != nil {
		p.scope, p.bytes = map[string]*declared{}, map[*ast.Object]bool{}
	}
	program := p.program()
	program.Data = symbols[len(symbols)-1].Text
	return Result{Program: program, Diagnostics: p.diags, Damaged: p.damaged, Derailed: p.derailed}
}
