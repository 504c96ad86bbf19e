package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/alg2go/alg2go/internal/testkit/bigprogram"
)

const editsPerRound = 4

// timeEditor compares the wait for diagnostics after an edit with the time that check takes on the edited file.
func timeEditor(tool, work string, rounds int) error {
	source := filepath.Join(work, "edited.alg")
	head, tail, _ := strings.Cut(string(bigprogram.OfLines(smallLines)), "  outinteger")
	tail = "  outinteger" + tail
	e, err := startEditor(tool, source, head+"\n"+tail)
	if err != nil {
		return err
	}
	rows := [][]string{{"the edit leaves", "diagnostics", "check", "ratio"}}
	for _, edit := range [][2]string{
		{"no error", "total := %d;"}, {"an undeclared name", "totl := %d;"}, {"an error of syntax", "total := %d +;"}, {"a block open", "begin total := %d;"},
	} {
		var waits, checks []cost
		for i := range rounds * editsPerRound {
			line := fmt.Sprintf(edit[1], i) + "\n"
			wait, reported, err := e.replaceLine(strings.Count(head, "\n"), line)
			if err != nil {
				return err
			}
			if err := os.WriteFile(source, []byte(head+line+tail), 0o600); err != nil {
				return err
			}
			start := time.Now()
			rejected := exec.Command(tool, "check", source).Run() != nil
			waits, checks = append(waits, cost{wall: wait}), append(checks, cost{wall: time.Since(start)})
			if rejected != (reported > 0) {
				return fmt.Errorf("the server and check disagree on %q", line)
			}
		}
		wait, check := typical(waits).wall.Seconds(), typical(checks).wall.Seconds()
		rows = append(rows, []string{edit[0], fmt.Sprintf("%.0f ms", wait*1000), fmt.Sprintf("%.0f ms", check*1000), fmt.Sprintf("%.2f", wait/check)})
	}
	fmt.Print(table(fmt.Sprintf("Elapsed time after an edit in %d lines", smallLines), rows))
	return e.stop()
}

// An editor has one file open in a running server.
type editor struct {
	protocol.Server
	process   *exec.Cmd
	gone      <-chan struct{}
	file      protocol.VersionedTextDocumentIdentifier
	published chan int
}

func startEditor(tool, path, text string) (*editor, error) {
	e := &editor{process: exec.Command(tool, "lsp"), published: make(chan int, 1)}
	to, errIn := e.process.StdinPipe()
	from, errOut := e.process.StdoutPipe()
	if err := errors.Join(errIn, errOut, e.process.Start()); err != nil {
		return nil, err
	}
	ctx, conn, server := protocol.NewClient(context.Background(), listener{published: e.published}, jsonrpc2.NewStream(struct {
		io.Reader
		io.WriteCloser
	}{from, to}))
	e.Server, e.gone, e.file.URI = server, conn.Done(), uri.File(path)
	if _, err := e.Initialize(ctx, &protocol.InitializeParams{}); err != nil {
		return nil, err
	}
	_, err := e.await(e.DidOpen(ctx, &protocol.DidOpenTextDocumentParams{TextDocument: protocol.TextDocumentItem{URI: e.file.URI, Text: text}}))
	return e, err
}

type listener struct {
	protocol.UnimplementedClient
	published chan<- int
}

func (l listener) PublishDiagnostics(_ context.Context, params *protocol.PublishDiagnosticsParams) error {
	l.published <- len(params.Diagnostics)
	return nil
}

// await counts the diagnostics that follow a notification, given the outcome of sending it.
func (e *editor) await(sent error) (int, error) {
	if sent != nil {
		return 0, sent
	}
	select {
	case n := <-e.published:
		return n, nil
	case <-e.gone:
		return 0, errors.New("the language server has ended")
	}
}

func (e *editor) replaceLine(line int, text string) (wait time.Duration, diagnostics int, err error) {
	e.file.Version++
	whole := protocol.Range{Start: protocol.Position{Line: uint32(line)}, End: protocol.Position{Line: uint32(line + 1)}}
	start := time.Now()
	diagnostics, err = e.await(e.DidChange(context.Background(), &protocol.DidChangeTextDocumentParams{
		TextDocument:   e.file,
		ContentChanges: []protocol.TextDocumentContentChangeEvent{&protocol.TextDocumentContentChangePartial{Range: whole, Text: text}},
	}))
	return time.Since(start), diagnostics, err
}

func (e *editor) stop() error {
	return errors.Join(e.Shutdown(context.Background()), e.Exit(context.Background()), e.process.Wait())
}
