// Package format is the command fmt.
package format

import (
	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// File prints a file of any dialect as plain Algol. It reads its own output back, and gives an
// error sooner than a text that means something else.
func File(in frontend.Input, opts frontend.Options) (string, source.Diagnostics) {
	// Of the options, only these say how to read the text.
	opts = frontend.Options{Dialect: opts.Dialect, Encoding: opts.Encoding, Report: opts.Report, Libraries: opts.Libraries}
	program, diags := frontend.Parse(in, opts)
	if program == nil {
		return "", diags
	}
	want := printer.Outline(program)
	// The words of a comment can suggest another dialect, which the pragma then overrules.
	for _, withPragma := range []bool{printer.NeedsPragma(program), true} {
		text := printer.File(program, withPragma)
		again, problems := frontend.Parse(frontend.Input{Name: in.Name, Data: []byte(text)}, frontend.Options{Libraries: opts.Libraries})
		if again != nil && !Loses(problems) && printer.Outline(again) == want {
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
