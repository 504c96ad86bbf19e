package lsp

import (
	"cmp"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// An analysis is what is known about one version of a document.
type analysis struct {
	// Analysis is nil if the document is no text.
	*frontend.Analysis
	// lines is that of the document.
	*lines
	diags source.Diagnostics
	// failure is a library that cannot be read, or a bug.
	failure error

	uri  uri.URI
	in   frontend.Input
	opts compile.Options
	// shown is the editor's text.
	shown string
	// These are made when they are first needed.
	libraryLines map[*source.File]*lines
	index        []use
	mended       *analysis
}

// analysis is for the holder of the document's turn.
func (s *server) analysis(doc *document, v *version) *analysis {
	if v.analysis == nil {
		libraries, unreadable := s.libraries(doc)
		opts := s.Options
		opts.Libraries = libraries
		a := doc.precedent.steady(analyze(input(doc.name, v.text), opts))
		a.uri, a.shown, a.failure = doc.uri, v.text, cmp.Or(a.failure, unreadable)
		a.diags = slices.DeleteFunc(a.diags, func(d *source.Diagnostic) bool { return slices.Contains(s.Allowed, d.Warning) })
		v.analysis = a
	}
	return v.analysis
}

func analyze(in frontend.Input, opts compile.Options) *analysis {
	a := &analysis{in: in, opts: opts, libraryLines: map[*source.File]*lines{}}
	a.Analysis, a.diags, a.failure = compile.Analyze(in, opts)
	if a.Analysis != nil {
		a.lines = newLines(a.File, textOf(in))
	}
	return a
}

// location finds a place in the document or in a library. A standard procedure has none.
func (a *analysis) location(place source.Place) (_ protocol.Location, ok bool) {
	file := place.Span().Start.File
	switch {
	case file == nil:
		return protocol.Location{}, false
	case a.Analysis != nil && file == a.File:
		return protocol.Location{URI: a.uri, Range: a.rangeOf(place)}, true
	case !slices.ContainsFunc(a.opts.Libraries, func(lib frontend.Input) bool { return lib.Name == file.Name }):
		return protocol.Location{}, false
	case a.libraryLines[file] == nil:
		a.libraryLines[file] = newLines(file, file.Text)
	}
	return protocol.Location{URI: uri.File(file.Name), Range: a.libraryLines[file].rangeOf(place)}, true
}
