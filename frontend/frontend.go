// Package frontend turns the bytes of an Algol 60 file into a checked syntax tree.
//
// It decodes the bytes, blanks out wrappers such as job cards, and then scans, parses and checks
// the text in each dialect that it might be in, until one fits.
package frontend

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/check"
	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/detect"
	"github.com/alg2go/alg2go/frontend/internal/link"
	"github.com/alg2go/alg2go/internal/syntax/allow"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// MaxSourceBytes is the size of the largest file that is read.
const MaxSourceBytes = decode.MaxBytes

// SkippedText names the warning with which Parse marks text that is no part of the tree.
const SkippedText = "skipped-text"

type (
	// A Program is a syntax tree, with what the checker has found out about it.
	Program = ast.Program
	// A Proc is a procedure of a Program.
	Proc = ast.Proc
	// Diagnostics are errors and warnings. They print as the command shows them.
	Diagnostics = source.Diagnostics
	// A Diagnostic is one error or warning, with its code and its range.
	Diagnostic = source.Diagnostic
	// A Pos is a place in a file.
	Pos = source.Pos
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
	// Scope, CopyBack and Locate take the values of --scope, --copy-back and --locate.
	Scope, CopyBack, Locate string
	// Override lets Pass set the formals that state a mode too.
	Override bool
	// Strict refuses every extension.
	Strict bool
	// Libraries supply the procedures that the program uses but does not declare.
	Libraries []Input
}

// Check reads a program. The result is nil if the diagnostics hold an error.
func Check(in Input, opts Options) (*Program, Diagnostics) {
	text, libs, diags := open(in, opts)
	if text == nil {
		return nil, diags
	}
	r := detect.ReadProgram(text, libs, opts.reading())
	if r.Program.Main == nil && r.Diagnostics.Errors() == 0 {
		r.Diagnostics.AddForFile(code.NoProgram, in.Name, "the file declares procedures but holds no program; give it to --lib or --package")
	}
	return finish(r.Program, r.Diagnostics)
}

// Parse reads a program or a file of procedures for printing: only errors of syntax count.
// A title becomes a comment; other text that the tree does not hold gets the warning SkippedText.
func Parse(in Input, opts Options) (*Program, Diagnostics) {
	text, libs, diags := open(in, opts)
	if text == nil {
		return nil, diags
	}
	r := detect.ReadProgram(text, libs, opts.reading())
	if r.Program.Notation != "" {
		if r.Program.Prose != nil {
			r.Diagnostics.Add(code.SkippedText, r.Program.Prose[0], "this text is no part of the program, and is left out")
		} else if slices.Contains(text.Skipped, decode.Markdown) {
			r.Diagnostics.AddForFile(code.SkippedText, in.Name, "the text around the code is left out")
		}
		return finish(r.Program, r.Diagnostics)
	}
	if r.Syntax.Errors() == 0 {
		r.AccountForSkipped(text)
	}
	return finish(r.Program, r.Syntax)
}

// CheckPackage reads files of procedure declarations. It returns the procedures that only names,
// or all if only is empty, in a program that also holds whatever they need.
func CheckPackage(files []Input, only []string, opts Options) (*Program, []*Proc, Diagnostics) {
	if len(files) == 0 {
		return nil, nil, source.BadOption("", "a package needs at least one file")
	}
	if err := opts.unknownValues(); err != nil {
		return nil, nil, source.BadOption(files[0].Name, "%v", err)
	}
	libs, diags := loadLibraries(files, opts.Dialect, opts)
	if len(only) == 0 {
		only = libs.Names()
	}
	more, moreDiags := loadLibraries(opts.Libraries, "", opts)
	diags = append(diags, moreDiags...)
	if diags.Errors() > 0 {
		return nil, nil, diags
	}
	libs.AddAll(more)
	program := &Program{File: source.NewFile(files[0].Name, "")}
	exported, diags := check.Package(program, only, libs, opts.reading().Options)
	program.Info.Valid = true // or else finish drops it
	program, diags = finish(program, diags)
	return program, exported, diags
}

// open decodes a file and reads its libraries. The text is nil if there is an error.
func open(in Input, opts Options) (*decode.Text, *link.Libraries, Diagnostics) {
	if err := opts.unknownValues(); err != nil {
		return nil, nil, source.BadOption(in.Name, "%v", err)
	}
	libs, diags := loadLibraries(opts.Libraries, "", opts)
	if diags.Errors() > 0 {
		return nil, nil, diags
	}
	text, diags := decode.Open(in.Name, in.Data, opts.Encoding)
	return text, libs, diags
}

// loadLibraries reads files in a dialect, or detects that of each.
func loadLibraries(files []Input, dialect string, opts Options) (libs *link.Libraries, diags Diagnostics) {
	libs, opts.Dialect = link.NewLibraries(), dialect
	for _, in := range files {
		diags = append(diags, detect.AddLibrary(libs, in.Name, in.Data, opts.reading())...)
	}
	return libs, diags
}

func finish(program *Program, diags Diagnostics) (*Program, Diagnostics) {
	for _, d := range diags {
		if d.Code == code.Extension {
			d.Warning = ""
		}
	}
	if diags.Errors() > 0 {
		program.Info.Valid = false
		return nil, diags.Sorted()
	}
	return program, allow.Filter(program, diags).Sorted()
}
