// Package format is the command fmt.
package format

import (
	"regexp"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/plain"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// grouping matches the lines of an outline that a rewritten tree need not share with its text.
var grouping = regexp.MustCompile(`\n\*ast\.(Paren|Dummy|Block|Call 0).*`)

// File prints a file of any dialect as plain Algol. It reads its own output back, and gives an
// error sooner than a text that means something else.
func File(in frontend.Input, opts frontend.Options) (string, source.Diagnostics) {
	// Of the options, only these say how to read the text.
	opts = frontend.Options{Dialect: opts.Dialect, Encoding: opts.Encoding, Report: opts.Report, Libraries: opts.Libraries}
	program, diags := frontend.Parse(in, opts)
	if program == nil {
		return "", diags
	}
	outline := printer.Outline
	if program.Info.Valid && plain.Needed(program) {
		if pointer := plain.Rewrite(program); pointer != nil {
			diags.Add(code.CannotFormat, pointer, "this is a pointer, so the program cannot be written in Algol")
			return "", diags
		}
		outline = func(p *ast.Program) string { return grouping.ReplaceAllString(printer.Outline(p), "") }
	}
	want := outline(program)
	// The words of a comment can suggest another dialect, which the pragma then overrules.
	for _, withPragma := range []bool{printer.NeedsPragma(program), true} {
		text := printer.File(program, withPragma)
		again, problems := frontend.Parse(frontend.Input{Name: in.Name, Data: []byte(text)}, frontend.Options{Libraries: opts.Libraries})
		if again != nil && !Loses(problems) && outline(again) == want {
			return printer.File(again, false), diags
		}
	}
	diags.AddForFile(code.CannotFormat, in.Name, "the file cannot be written in plain Algol without a change of meaning")
	return "", diags
}

// Loses reports whether the diagnostics of File tell of text that its result does not hold as it was.
func Loses(diags source.Diagnostics) bool {
	return diags.Has(code.SkippedText) || diags.Has(code.TextAfterProgram)
}
