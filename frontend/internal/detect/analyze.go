package detect

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/check"
	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/link"
	"github.com/alg2go/alg2go/frontend/internal/notation"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Analyze is Read for an editor, which may also have opened a listing.
func Analyze(text *decode.Text, libs *link.Libraries, opts Options) (*ast.Analysis, source.Diagnostics) {
	r := readListing(text, libs, opts)
	if r == nil {
		r = ReadProgram(text, libs, opts)
	}
	if r.Program.Notation != "" && len(text.Stripped) <= notation.MaxBytes {
		return (&detector{Text: text, opts: opts, libs: libs}).salvage(r.Program), r.Diagnostics
	}
	if r.derailed {
		// This is for the names and scopes. The errors would be noise.
		check.Program(r.Program, r.Representation, nil, libs, opts.Options)
	}
	a := &ast.Analysis{Program: r.Program, Lexemes: make([]ast.Lexeme, 0, len(r.symbols))}
	sample := ""
	for _, s := range r.symbols {
		if s.End > s.Start {
			l := ast.Lexeme{Kind: s.Kind, Start: s.Start, End: s.End, Word: s.Soft}
			if s.Kind == token.Name {
				l.Name = s.Text
			}
			a.Lexemes = append(a.Lexemes, l)
		}
		if sample == "" && s.Kind >= token.Begin {
			sample = text.File.Text[s.Start:s.End]
		}
	}
	a.Keywords = r.Keywords(sample)
	a.Undeclared, a.Resolve = link.Offered(r.Representation, libs, r.FoldsCase && sample == strings.ToUpper(sample))
	return a, r.Diagnostics
}

// salvage reads an exercise again, since its own reading has no symbols, and after an error no tree.
func (t *detector) salvage(read *ast.Program) *ast.Analysis {
	salvaged := notation.Salvage(t.Text, read.Notation)
	r := t.exercise(&salvaged.Reading)
	a := &ast.Analysis{Program: r.Program, Lexemes: salvaged.Lexemes, Keywords: notation.Keywords(read.Notation)}
	a.Info.Valid = read.Info.Valid
	for o := range salvaged.Constants {
		if scope := a.Info.ScopeAt(o.Pos); scope.Names[o.Name] == nil {
			scope.Names[o.Name] = o
		}
	}
	a.Undeclared, a.Resolve = link.Offered(r.Representation, t.libs, false)
	return a
}

// readListing checks all procedures of a listing, and returns nil for any other text.
func readListing(text *decode.Text, libs *link.Libraries, opts Options) *Reading {
	listed := link.NewLibraries()
	// A single unit is as well read as a file of procedures.
	if !listed.AddListing(text) || len(listed.Names()) == 1 {
		return nil
	}
	names := slices.Clone(listed.Names())
	r := &Reading{Program: &ast.Program{File: text.File}}
	r.symbols, r.Representation = listed.Symbols()
	listed.AddAll(libs)
	_, r.Diagnostics = check.Package(r.Program, names, listed, opts.Options)
	r.Program.Dialect, r.Program.Info.Valid = r.Name, r.Diagnostics.Errors() == 0
	return r
}
