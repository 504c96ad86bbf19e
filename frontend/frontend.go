// Package frontend turns the bytes of an Algol 60 file into a checked syntax tree.
//
// It decodes the bytes, blanks out wrappers such as job cards, and then scans, parses and checks
// the text in each dialect that it might be in, until one fits.
package frontend

import (
	"github.com/alg2go/alg2go/internal/syntax/allow"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// An Input is a file as it was read.
type Input struct {
	Name string
	Data []byte
}

// Options say how to read a program. The zero value detects what it can and follows the Reports.
type Options struct {
	// Dialect, Encoding, Report, Pass and Arrays take the values of the flags of those names.
	Dialect, Encoding, Report, Pass, Arrays string
	// Strict refuses every extension.
	Strict bool
	// Libraries supply the procedures that the program uses but does not declare.
	Libraries []Input

	// libraryDialect overrides detection for the files of a package.
	libraryDialect string
}

// Check reads a program. The result is nil if the diagnostics hold an error.
func Check(in Input, opts Options) (*ast.Program, source.Diagnostics) {
	libs, diags := loadLibraries(opts.Libraries, opts)
	if diags.Errors() > 0 {
		return nil, diags
	}
	r := read(in, opts, libs)
	if r.program != nil && r.program.Main == nil && r.diags.Errors() == 0 {
		r.diags.FileErrorf(in.Name, "the file declares procedures but holds no program; give it to --lib or --package")
	}
	return finish(r.program, r.diags)
}

// Parse reads a program or a file of procedures for printing: only errors of syntax count.
// A title becomes a comment; other text that the tree does not hold gets the warning SkippedText.
func Parse(in Input, opts Options) (*ast.Program, source.Diagnostics) {
	libs, diags := loadLibraries(opts.Libraries, opts)
	if diags.Errors() > 0 {
		return nil, diags
	}
	t, diags := open(in, opts)
	if t == nil {
		return nil, diags
	}
	r := t.detect(opts, libs)
	if r.syntax.Errors() == 0 {
		t.accountForSkipped(r)
	}
	return finish(r.program, r.syntax)
}

// CheckPackage reads files of procedure declarations. It returns the procedures that only names,
// or all if only is empty, in a program that also holds whatever they need.
func CheckPackage(files []Input, only []string, opts Options) (*ast.Program, []*ast.Proc, source.Diagnostics) {
	opts.libraryDialect = opts.Dialect
	libs, diags := loadLibraries(files, opts)
	if len(only) == 0 {
		only = libs.names
	}
	opts.libraryDialect = ""
	more, moreDiags := loadLibraries(opts.Libraries, opts)
	if diags = append(diags, moreDiags...); diags.Errors() > 0 {
		return nil, nil, diags
	}
	libs.addAll(more)
	c := newChecker(&ast.Program{File: source.NewFile(files[0].Name, "")}, opts, libs)
	var exported []*ast.Proc
	seen := map[*ast.Object]bool{}
	for _, name := range only {
		if o := c.export(name); o == nil {
			c.diags.FileErrorf(files[0].Name, "--only names %s, which no file declares", name)
		} else if !seen[o] {
			seen[o] = true
			exported = append(exported, o.Proc)
		}
	}
	c.checkLinked()
	program, diags := finish(c.program, c.diags)
	return program, exported, diags
}

func finish(program *ast.Program, diags source.Diagnostics) (*ast.Program, source.Diagnostics) {
	for _, d := range diags {
		if d.Warning == refusedExtension {
			d.Warning = ""
		}
	}
	if diags.Errors() > 0 {
		return nil, diags.Sorted()
	}
	return program, allow.Filter(program, diags).Sorted()
}
