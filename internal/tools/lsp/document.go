package lsp

import (
	"context"
	"slices"
	"sync/atomic"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/alg2go/alg2go/frontend"
)

// A document is a file that the editor has open.
type document struct {
	uri uri.URI
	// name is its path, or its URI if it has none.
	name    string
	current atomic.Pointer[version]
	// changed wakes the goroutine that publishes its diagnostics, and is closed with the document.
	changed chan struct{}
	// turn is held by whoever makes or uses an analysis of it.
	turn      chan struct{}
	precedent precedent
}

// A version is a state of a document and of the libraries.
type version struct {
	number int32
	text   string
	// analysis is made when it is first needed.
	analysis *analysis
}

func (d *document) set(number int32, text string) {
	d.current.Store(&version{number: number, text: text})
	select {
	case d.changed <- struct{}{}:
	default:
	}
}

func (s *server) document(name uri.URI) *document {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.documents[name]
}

func (s *server) DidOpen(_ context.Context, params *protocol.DidOpenTextDocumentParams) error {
	item := params.TextDocument
	doc := s.document(item.URI)
	if doc == nil {
		doc = &document{uri: item.URI, name: string(item.URI), changed: make(chan struct{}, 1), turn: make(chan struct{}, 1)}
		if item.URI.IsFile() {
			doc.name = item.URI.FsPath()
		}
		go s.keepDiagnosed(doc)
	}
	s.mu.Lock()
	s.documents[item.URI] = doc
	doc.set(item.Version, item.Text)
	s.mu.Unlock()
	s.libraryMayHaveChanged(doc.uri)
	return nil
}

func (s *server) DidChange(_ context.Context, params *protocol.DidChangeTextDocumentParams) error {
	doc := s.document(params.TextDocument.URI)
	if doc == nil {
		return nil
	}
	text := doc.current.Load().text
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			text = change.Text
		case *protocol.TextDocumentContentChangePartial:
			from, to := offsetIn(text, change.Range.Start), offsetIn(text, change.Range.End)
			text = text[:min(from, to)] + change.Text + text[max(from, to):]
		}
	}
	doc.set(params.TextDocument.Version, text)
	s.libraryMayHaveChanged(doc.uri)
	return nil
}

// DidSave reads the libraries again, which another program may have changed.
func (s *server) DidSave(_ context.Context, params *protocol.DidSaveTextDocumentParams) error {
	if doc := s.document(params.TextDocument.URI); doc != nil && len(s.Options.Libraries) > 0 {
		doc.renew()
	}
	return nil
}

func (s *server) DidClose(_ context.Context, params *protocol.DidCloseTextDocumentParams) error {
	if doc := s.document(params.TextDocument.URI); doc != nil {
		s.mu.Lock()
		delete(s.documents, doc.uri)
		s.mu.Unlock()
		close(doc.changed)
		s.libraryMayHaveChanged(doc.uri)
	}
	return nil
}

// renew drops the analysis of a text that has not changed itself.
func (d *document) renew() {
	v := d.current.Load()
	d.set(v.number, v.text)
}

func (s *server) libraryMayHaveChanged(changed uri.URI) {
	if !slices.ContainsFunc(s.Options.Libraries, func(lib frontend.Input) bool { return uri.File(lib.Name) == changed }) {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, doc := range s.documents {
		if doc.uri != changed {
			doc.renew()
		}
	}
}

// libraries gives those of a document, each as the editor has it or else as it is on disk.
func (s *server) libraries(of *document) (inputs []frontend.Input, _ error) {
	for _, lib := range s.Options.Libraries {
		switch open := s.document(uri.File(lib.Name)); {
		case open == of:
		case open != nil:
			inputs = append(inputs, input(lib.Name, open.current.Load().text))
		default:
			in, err := s.Read(lib.Name)
			if err != nil {
				return inputs, err
			}
			inputs = append(inputs, in)
		}
	}
	return inputs, nil
}
