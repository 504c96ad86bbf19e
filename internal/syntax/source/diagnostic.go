package source

import (
	"cmp"
	"fmt"
	"slices"
)

// A Diagnostic is an error or a warning about a program.
type Diagnostic struct {
	Pos Pos
	// WholeFile means that Pos names only the file.
	WholeFile bool
	Message   string
	// Warning is the stable name of a warning, and empty for an error.
	Warning    string
	Suggestion string
	Notes      []Note
}

// A Note points at a second place that explains a diagnostic.
type Note struct {
	Pos     Pos
	Message string
}

// Note adds a note, unless pos is nowhere.
func (d *Diagnostic) Note(pos Pos, format string, args ...any) *Diagnostic {
	if pos.IsValid() {
		d.Notes = append(d.Notes, Note{pos, fmt.Sprintf(format, args...)})
	}
	return d
}

// Suggest says what would mend the fault.
func (d *Diagnostic) Suggest(format string, args ...any) *Diagnostic {
	d.Suggestion = fmt.Sprintf(format, args...)
	return d
}

// Diagnostics collects what the stages have to say.
type Diagnostics []*Diagnostic

// Errorf adds an error.
func (l *Diagnostics) Errorf(pos Pos, format string, args ...any) *Diagnostic {
	return l.Warnf("", pos, format, args...)
}

// Warnf adds a warning under its stable name.
func (l *Diagnostics) Warnf(name string, pos Pos, format string, args ...any) *Diagnostic {
	d := &Diagnostic{Pos: pos, Warning: name, Message: fmt.Sprintf(format, args...)}
	*l = append(*l, d)
	return d
}

// FileErrorf adds an error about a file as a whole.
func (l *Diagnostics) FileErrorf(name, format string, args ...any) *Diagnostic {
	d := l.Errorf(NewFile(name, "").At(0), format, args...)
	d.WholeFile = true
	return d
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
