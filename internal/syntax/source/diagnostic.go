package source

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/code"
)

// A Diagnostic is an error or a warning about a program.
type Diagnostic struct {
	// Code tells which it is. Its method Kind gives the subject.
	Code code.Code
	// Pos is where its range starts, and End the first place after that.
	Pos, End Pos
	// WholeFile means that Pos names only the file.
	WholeFile bool
	Message   string
	// Warning is the code of a warning, and empty for an error.
	Warning    string
	Suggestion string
	// Fix carries out the suggestion, if that is certain enough.
	Fix   *Edit
	Notes []Note
}

// A Note points at a second place that explains a diagnostic.
type Note struct {
	Pos, End Pos
	Message  string
}

// An Edit puts a text in the place of a span.
type Edit struct {
	Span
	NewText string
}

// Note adds a note, unless its place is nowhere.
func (d *Diagnostic) Note(at Place, format string, args ...any) *Diagnostic {
	if span := at.Span(); span.Start.IsValid() {
		d.Notes = append(d.Notes, Note{span.Start, span.End, fmt.Sprintf(format, args...)})
	}
	return d
}

// Suggest says what would mend the fault. It replaces an earlier suggestion and its fix.
func (d *Diagnostic) Suggest(format string, args ...any) *Diagnostic {
	d.Suggestion, d.Fix = fmt.Sprintf(format, args...), nil
	return d
}

// Replace gives the suggestion its fix.
func (d *Diagnostic) Replace(at Place, text string) *Diagnostic {
	d.Fix = &Edit{at.Span(), text}
	return d
}

// Insert gives the suggestion a fix that only adds text.
func (d *Diagnostic) Insert(at Pos, text string) *Diagnostic { return d.Replace(Span{at, at}, text) }

// Diagnostics collects what the stages have to say.
type Diagnostics []*Diagnostic

// Add adds an error or a warning, whichever the code names.
func (l *Diagnostics) Add(c code.Code, at Place, format string, args ...any) *Diagnostic {
	span := at.Span()
	d := &Diagnostic{Code: c, Pos: span.Start, End: span.End, Message: fmt.Sprintf(format, args...)}
	if c.IsWarning() {
		d.Warning = string(c)
	}
	*l = append(*l, d)
	return d
}

// AddForFile adds a message about a file as a whole.
func (l *Diagnostics) AddForFile(c code.Code, name, format string, args ...any) *Diagnostic {
	d := l.Add(c, NewFile(name, "").At(0), format, args...)
	d.WholeFile = true
	return d
}

// BadOption tells the caller of a stage that what it has given is not valid.
func BadOption(file, format string, args ...any) (l Diagnostics) {
	l.AddForFile(code.BadOption, cmp.Or(file, "alg2go"), format, args...)
	return l
}

// Has reports whether any of the diagnostics has the code.
func (l Diagnostics) Has(c code.Code) bool {
	return slices.ContainsFunc(l, func(d *Diagnostic) bool { return d.Code == c })
}

// Errors counts the diagnostics that are not warnings.
func (l Diagnostics) Errors() int {
	n := 0
	for _, d := range l {
		if d.Warning == "" {
			n++
		}
	}
	return n
}

// Sorted returns the diagnostics in order of position, without repeats.
func (l Diagnostics) Sorted() Diagnostics {
	sorted := slices.Clone(l)
	slices.SortStableFunc(sorted, func(a, b *Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Pos.File.Name, b.Pos.File.Name), cmp.Compare(a.Pos.Offset, b.Pos.Offset),
			cmp.Compare(a.Message, b.Message))
	})
	return slices.CompactFunc(sorted, func(a, b *Diagnostic) bool { return a.Pos == b.Pos && a.Message == b.Message })
}

// Count writes a number with its noun: "1 subscript", "2 subscripts".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
