// Package lsp is the language server.
//
// One goroutine reads the messages in order and applies the edits (document.go). A request takes the
// version of its document that is then current, and is answered on a goroutine of its own from the
// analysis of that version (analysis.go). So a slow analysis never holds up the edits, and versions
// that are overtaken are never analysed. Each other file answers one group of requests.
package lsp

import (
	"context"
	"errors"
	"io"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
)

// Config says how the server reads programs.
type Config struct {
	// Options hold for every document. Each of their libraries is named by its absolute path.
	Options compile.Options
	// Read gives a library as it now is on disk.
	Read func(path string) (frontend.Input, error)
	// Allowed lists the warnings to leave out.
	Allowed []string
	Version string
}

// ErrNoShutdown means that the client has left without the request to shut down.
var ErrNoShutdown = errors.New("the editor left without shutting the server down")

type server struct {
	protocol.UnimplementedServer
	Config
	client protocol.Client
	exit   func()

	mu        sync.Mutex
	documents map[uri.URI]*document
	shutDown  bool
	// publishing keeps the diagnostics of a closed document from overtaking those of its successor.
	publishing sync.Mutex
}

// Serve talks to one client until that says exit or closes the connection.
func Serve(ctx context.Context, connection io.ReadWriteCloser, config Config) error {
	conn := jsonrpc2.NewConn(jsonrpc2.NewStream(connection), jsonrpc2.WithCodec(codec{}))
	ctx, exit := context.WithCancel(ctx)
	defer exit()
	s := &server{Config: config, client: protocol.ClientDispatcher(conn), exit: exit, documents: map[uri.URI]*document{}}
	// protocol.NewServer would give each message a goroutine, and so lose the order of the edits.
	conn.Go(ctx, s.guarded(protocol.CancelHandler(protocol.ServerHandler(s, jsonrpc2.MethodNotFoundHandler))))
	select {
	case <-conn.Done():
		if err := conn.Err(); err != nil {
			return err
		}
	case <-ctx.Done():
	}
	if !s.isShutDown() {
		return ErrNoShutdown
	}
	return nil
}

type codec struct{}

func (codec) Marshal(v any) ([]byte, error)      { return protocol.Marshal(v) }
func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }

// guarded keeps the connection open after a panic or a faulty notification, each of which would close it.
func (s *server) guarded(handle jsonrpc2.Handler) jsonrpc2.Handler {
	return func(ctx context.Context, req *jsonrpc2.Request) (result any, err error) {
		isCall := req.IsCall()
		if isCall && s.isShutDown() {
			return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is shut down")
		}
		defer func() {
			if problem := recover(); problem != nil {
				err = jsonrpc2.NewError(jsonrpc2.InternalError, compile.Panicked("the request failed", problem).Error())
			}
			if !isCall {
				err = nil
			}
		}()
		// The library uses its context again after the reply, when one that is derived from it might still look at it.
		return handle(context.WithoutCancel(ctx), req)
	}
}

func (s *server) isShutDown() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.shutDown
}

func (s *server) Initialize(context.Context, *protocol.InitializeParams) (*protocol.InitializeResult, error) {
	const yes = protocol.Boolean(true)
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "alg2go", Version: protocol.NewOptional(s.Version)},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync: &protocol.TextDocumentSyncOptions{
				OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: yes,
			},
			CodeActionProvider:         yes,
			DefinitionProvider:         yes,
			ReferencesProvider:         yes,
			DocumentHighlightProvider:  yes,
			DocumentSymbolProvider:     yes,
			RenameProvider:             &protocol.RenameOptions{PrepareProvider: new(true)},
			CompletionProvider:         &protocol.CompletionOptions{},
			SignatureHelpProvider:      &protocol.SignatureHelpOptions{TriggerCharacters: []string{"(", ","}},
			SemanticTokensProvider:     &protocol.SemanticTokensOptions{Legend: legend, Full: yes},
			InlayHintProvider:          yes,
			HoverProvider:              yes,
			DocumentFormattingProvider: yes,
		},
	}, nil
}

func (s *server) Shutdown(context.Context) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.shutDown = true
	return nil
}

func (s *server) Exit(context.Context) error {
	s.exit()
	return nil
}

// answer works on a request. A document that is not open, or is no text, gives the zero result.
// It must be called at most once for a request, before anything that takes time.
func answer[R any](ctx context.Context, s *server, id protocol.TextDocumentIdentifier, work func(*analysis) (R, error)) (none R, _ error) {
	doc := s.document(id.URI)
	if doc == nil {
		return none, nil
	}
	asked := doc.current.Load()
	jsonrpc2.Async(ctx)
	select {
	case doc.turn <- struct{}{}:
		defer func() { <-doc.turn }()
	case <-ctx.Done():
		return none, protocol.ErrRequestCancelled
	}
	// A later version with the same text has newer libraries.
	v := doc.current.Load()
	if v.text != asked.text {
		return none, protocol.ErrContentModified
	}
	if a := s.analysis(doc, v); a.Analysis != nil {
		return work(a)
	}
	return none, nil
}

const requestFailed jsonrpc2.Code = -32803

// refusal tells the user why a request is not carried out.
func refusal(format string, args ...any) error {
	return jsonrpc2.Errorf(requestFailed, format, args...)
}
