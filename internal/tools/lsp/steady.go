package lsp

import "cmp"

// Half a line can make a text seem to be in another dialect, or make an exercise seem to be wrong Algol. All its
// names and messages would then change until the line is done. So a document keeps the dialect of its last valid text.

// A precedent is a document's last text without errors.
type precedent struct{ text, dialect string }

func (a *analysis) dialect() string { return cmp.Or(a.Notation, a.Dialect) }

// steady gives the analysis to show, and notes a new precedent.
func (p *precedent) steady(a *analysis) *analysis {
	switch {
	case a.Analysis == nil || a.opts.Dialect != "":
	case a.Info.Valid:
		*p = precedent{a.text, a.dialect()}
	case p.dialect != "" && p.dialect != a.dialect() && resembles(a.text, p.text):
		opts := a.opts
		opts.Dialect = p.dialect
		// A valid reading would hide the errors that check reports.
		if kept := analyze(a.in, opts); kept.Analysis != nil && !kept.Info.Valid && kept.diags.Errors() <= a.diags.Errors() {
			return kept
		}
	}
	return a
}

// resembles reports whether most of a text is the start and the end of an earlier one.
func resembles(text, earlier string) bool {
	most, start, end := min(len(text), len(earlier)), 0, 0
	for start < most && text[start] == earlier[start] {
		start++
	}
	for start+end < most && text[len(text)-1-end] == earlier[len(earlier)-1-end] {
		end++
	}
	return 2*(start+end) > len(text)
}
