package detect

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/link"
	"github.com/alg2go/alg2go/frontend/internal/notation"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
)

var readOrWrite = regexp.MustCompile(`(?i)\b(read|write)\s*\(`)

// ReadProgram is Read for a text that may also be an exercise. Any reading as valid Algol 60 comes first.
func ReadProgram(text *decode.Text, libs *link.Libraries, opts Options) *Reading {
	t := &detector{Text: text, opts: opts, libs: libs}
	if slices.Contains(ast.NotationNames, opts.Dialect) {
		return t.exercise(notation.Read(text, opts.Dialect))
	}
	algol := Read(text, libs, opts)
	_, formatted := pragma(text.Stripped)
	if opts.Dialect != "" || formatted || algol.Diagnostics.Errors() == 0 && algol.Program.Main != nil && !algol.merelyFits() || len(text.Stripped) > notation.MaxBytes {
		return algol
	}
	read := notation.Read(text, "")
	if algol.Diagnostics.Has(code.ForeignLanguage) && !read.Likely {
		return algol
	}
	if readOrWrite.MatchString(text.Stripped) {
		opts.Dialect = dialect.Exercise.Name
		if r := Read(text, libs, opts); r.Diagnostics.Errors() == 0 && r.Program.Main != nil {
			for i, line := range r.Program.Detection {
				r.Program.Detection[i] = strings.Replace(line, "from --dialect", "since it calls read or write", 1)
			}
			return r
		}
	}
	if !read.Permitted || !read.Marked && !read.Runs {
		return algol
	}
	r := t.exercise(read)
	switch {
	case r.Diagnostics.Errors() == 0:
	case !read.Marked, algol.Diagnostics.Errors() == 0, algol.Diagnostics.Has(code.ForeignLanguage) && read.OneBlock, read.OneBlock && r.firstSyntaxError() < algol.firstSyntaxError():
		return algol
	}
	return r
}

func (t *detector) exercise(read *notation.Reading) *Reading {
	r := t.checked(read.Result, candidate{Representation: scan.PlainWith(dialect.Exercise)})
	r.symbols = []scan.Symbol{{}}
	if t.opts.Strict {
		r.Diagnostics = nil
		r.Diagnostics.Add(code.Extension, t.File.At(len(t.Stripped)-len(strings.TrimLeftFunc(t.Stripped, decode.IsBlank))),
			"this is %s, not Algol 60, so --strict refuses it", r.Program.NotationTitle())
		r.Syntax, r.Program.Info.Valid = r.Diagnostics, false
	}
	notation.Reword(r.Diagnostics[min(len(r.Syntax), len(r.Diagnostics)):], r.Program.Notation)
	r.Program.Detection = []string{"encoding: " + t.Encoding}
	skipped := slices.DeleteFunc(slices.Clone(t.Skipped), func(what string) bool { return what == "job cards" })
	if len(read.Prose) > 0 {
		skipped = append(skipped, "prose on lines "+read.ProseLines())
	}
	if len(skipped) > 0 {
		r.Program.Detection = append(r.Program.Detection, "skipped: "+strings.Join(skipped, "; "))
	}
	r.Program.Detection = append(r.Program.Detection, "dialect: "+r.Program.Notation+", "+read.Reason)
	return r
}
