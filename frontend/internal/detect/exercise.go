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
	foreign := algol.Diagnostics.Has(code.ForeignLanguage)
	ofAMachine := algol.isMarked() && algol.unrunnable() || foreign && text.OnCards()
	if opts.Dialect != "" || formatted || algol.isSound() || ofAMachine || len(text.Stripped) > notation.MaxBytes {
		return algol
	}
	read := notation.Read(text, "")
	if foreign && !read.Likely {
		return algol
	}
	if r := t.withReadAndWrite(text); r != nil {
		return r
	}
	if read.Code != text.Stripped {
		bare := *text
		bare.Stripped = read.Code
		r := Read(&bare, libs, opts)
		if !r.isSound() {
			if read.Asks && read.OneBlock {
				algol = r
			}
			r = t.withReadAndWrite(&bare)
		}
		if r != nil && (read.OneBlock || read.Asks) && !opts.Strict {
			return r.amid(read)
		}
	}
	if !read.Permitted || !read.Marked && !read.Runs {
		return algol
	}
	r := t.exercise(read)
	switch {
	case r.Diagnostics.Errors() == 0:
	case !read.Marked, algol.isMarked() && (algol.signed || foreign), algol.Diagnostics.Errors() == 0, algol.Diagnostics.Has(code.ForeignLanguage) && read.OneBlock, read.OneBlock && r.firstSyntaxError() < algol.firstSyntaxError():
		return algol
	}
	return r
}

// isSound reports whether a reading as Algol is a valid program, and not only by chance.
func (r *Reading) isSound() bool {
	return r.Diagnostics.Errors() == 0 && r.Program.Main != nil && !r.merelyFits() && !r.misreadsTextbook()
}

var makesLayout = regexp.MustCompile(`(?i)\b(format|layout)\b`)

// misreadsTextbook reports whether a text with bare keywords has got a read or write that cannot be meant:
// the write of KDF9 and GIER needs a layout, and a read that gives a value would lose it as a statement.
func (r *Reading) misreadsTextbook() (misread bool) {
	if r.Stropping > dialect.BareAnyCase || makesLayout.MatchString(r.Program.File.Text) {
		return false
	}
	ast.Walk(r.Program.Main, func(n ast.Node) bool {
		if s, ok := n.(*ast.CallStmt); ok && s.Call.Args != nil {
			if o := s.Call.Name.Object; o.Proc != nil && (o.Proc.Builtin != nil || o.Proc.Prelude) {
				name := strings.ToLower(o.Name)
				misread = misread || name == "read" && o.Type != ast.Void || name == "write" && (r.Name == "kdf9" || r.Name == "gier")
			}
		}
		return !misread
	})
	return misread
}

// withReadAndWrite reads a text as Algol with read and write, and gives nil unless it is a valid program then.
func (t *detector) withReadAndWrite(text *decode.Text) *Reading {
	if !readOrWrite.MatchString(text.Stripped) {
		return nil
	}
	opts := t.opts
	opts.Dialect = dialect.Exercise.Name
	r := Read(text, t.libs, opts)
	if r.Diagnostics.Errors() > 0 || r.Program.Main == nil {
		return nil
	}
	for i, line := range r.Program.Detection {
		r.Program.Detection[i] = strings.Replace(line, "from --dialect", "since it calls read or write", 1)
	}
	return r
}

// amid adds to a reading as Algol what there is to say of the prose around it.
func (r *Reading) amid(read *notation.Reading) *Reading {
	for _, d := range read.Diagnostics {
		if d.Code == code.TakenForProse {
			r.Diagnostics = append(r.Diagnostics, d)
		}
	}
	if len(read.Prose) > 0 {
		r.Program.Detection = slices.Insert(r.Program.Detection, 1, "skipped: prose on lines "+read.ProseLines())
		r.Syntax.Add(code.SkippedText, read.Prose[0], "this text is no part of the program, and is left out")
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
