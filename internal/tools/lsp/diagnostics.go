package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/alg2go/alg2go/internal/syntax/source"
)

// maxDiagnostics keeps an editor quick when a file is wrong throughout.
const maxDiagnostics = 500

// keepDiagnosed publishes the diagnostics of each version that is still current when they are ready.
func (s *server) keepDiagnosed(doc *document) {
	for range doc.changed {
		doc.turn <- struct{}{}
		v := doc.current.Load()
		diagnostics := s.analysis(doc, v).diagnostics()
		<-doc.turn
		if doc.current.Load() == v {
			s.publish(doc, &protocol.PublishDiagnosticsParams{URI: doc.uri, Version: protocol.NewOptional(v.number), Diagnostics: diagnostics})
		}
	}
	s.publish(nil, &protocol.PublishDiagnosticsParams{URI: doc.uri, Diagnostics: []protocol.Diagnostic{}})
}

// publish sends diagnostics if their URI still belongs to doc, which is nil for a closed file.
func (s *server) publish(doc *document, params *protocol.PublishDiagnosticsParams) {
	s.publishing.Lock()
	defer s.publishing.Unlock()
	if s.document(params.URI) == doc {
		_ = s.client.PublishDiagnostics(context.Background(), params) // A broken connection ends Serve.
	}
}

func (a *analysis) diagnostics() []protocol.Diagnostic {
	list := []protocol.Diagnostic{}
	if a.failure != nil {
		list = append(list, newDiagnostic(a.failure.Error()))
	}
	// A file that has just been created is not yet wrong.
	if strings.TrimSpace(a.shown) == "" {
		return list
	}
	warningsLeft := maxDiagnostics - a.diags.Errors()
	for _, d := range a.diags {
		if d.Warning != "" {
			warningsLeft--
		}
		if len(list) < maxDiagnostics && (d.Warning == "" || warningsLeft >= 0) {
			list = append(list, a.diagnostic(d))
		}
	}
	return list
}

func newDiagnostic(message string) protocol.Diagnostic {
	return protocol.Diagnostic{Severity: protocol.DiagnosticSeverityError, Source: protocol.NewOptional("alg2go"), Message: protocol.String(valid(message))}
}

// valid makes a text fit for JSON. A message may have cut a character in two.
func valid(text string) string { return strings.ToValidUTF8(text, "\uFFFD") }

// diagnostic puts a message about the whole file, or about a library, at the start of the document.
func (a *analysis) diagnostic(d *source.Diagnostic) protocol.Diagnostic {
	message, notes := d.Message, d.Notes
	here, found := a.location(source.Span{Start: d.Pos, End: d.End})
	if d.Pos.File.Name != a.in.Name {
		message, notes = d.String(), slices.Concat([]source.Note{{Pos: d.Pos, End: d.End, Message: d.Message}}, notes)
	}
	if d.Suggestion != "" {
		message += "\nhint: " + d.Suggestion
	}
	result := newDiagnostic(message)
	result.Code = protocol.String(d.Code)
	if found && here.URI == a.uri {
		result.Range = here.Range
	}
	if d.Warning != "" {
		result.Severity = protocol.DiagnosticSeverityWarning
	}
	for _, note := range notes {
		if there, ok := a.location(source.Span{Start: note.Pos, End: note.End}); ok {
			result.RelatedInformation = append(result.RelatedInformation, protocol.DiagnosticRelatedInformation{Location: there, Message: valid(note.Message)})
		}
	}
	return result
}

func (s *server) CodeAction(ctx context.Context, params *protocol.CodeActionParams) ([]protocol.CommandOrCodeAction, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (actions []protocol.CommandOrCodeAction, _ error) {
		if only := params.Context.Only; len(only) > 0 && !slices.Contains(only, protocol.CodeActionKindQuickFix) {
			return nil, nil
		}
		for _, d := range a.diags {
			if d.Fix == nil || d.Fix.Start.File != a.File {
				continue
			}
			// The cursor may be anywhere on the line: a missing semicolon has no width to point at.
			diagnostic := a.diagnostic(d)
			if at := diagnostic.Range; at.End.Line < params.Range.Start.Line || at.Start.Line > params.Range.End.Line {
				continue
			}
			actions = append(actions, &protocol.CodeAction{
				Title: title(d.Fix), Kind: new(protocol.CodeActionKindQuickFix), IsPreferred: new(true), Diagnostics: []protocol.Diagnostic{diagnostic},
				Edit: a.edit(protocol.TextEdit{Range: a.rangeOf(d.Fix.Span), NewText: d.Fix.NewText}),
			})
		}
		return actions, nil
	})
}

func title(fix *source.Edit) string {
	old, text := strings.Join(strings.Fields(fix.Text()), " "), strings.TrimSpace(fix.NewText)
	switch {
	case old == "":
		return "Insert " + text
	case text == "":
		return "Remove " + old
	}
	return fmt.Sprintf("Change %s to %s", old, text)
}

func (a *analysis) edit(edits ...protocol.TextEdit) *protocol.WorkspaceEdit {
	return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{a.uri: edits}}
}
