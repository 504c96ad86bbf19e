package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode/utf16"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/uri"

	"github.com/alg2go/alg2go/frontend"
)

// The client has types and a count of positions of its own, so that it shares no mistake with the server.

// patience is far beyond what a loaded machine needs. It only turns a stall into a message.
const patience = 2 * time.Minute

type (
	object   = map[string]any
	position struct {
		Line      int `json:"line"`
		Character int `json:"character"`
	}
	span struct {
		Start position `json:"start"`
		End   position `json:"end"`
	}
	location struct {
		URI   string
		Range span
	}
	textEdit struct {
		Range   span
		NewText string
	}
	workspaceEdit struct{ Changes map[string][]textEdit }
	diagnostic    struct {
		Range              span
		Severity           int
		Code, Message      string
		RelatedInformation []struct {
			Location location
			Message  string
		}
	}
	publication struct {
		URI         string
		Version     int
		Diagnostics []diagnostic
	}
)

type client struct {
	testing.TB
	conn   jsonrpc2.Conn
	served chan error

	mu        sync.Mutex
	published map[string]publication
	news      chan struct{}
}

func start(t testing.TB, config Config) *client {
	config.Read = func(path string) (frontend.Input, error) {
		data, err := os.ReadFile(path)
		return frontend.Input{Name: path, Data: data}, err
	}
	ours, theirs := net.Pipe()
	c := &client{
		TB: t, conn: jsonrpc2.NewConn(jsonrpc2.NewStream(ours)), served: make(chan error, 1),
		published: map[string]publication{}, news: make(chan struct{}, 1),
	}
	go func() { c.served <- Serve(context.Background(), theirs, config) }()
	c.conn.Go(context.Background(), c.receive)
	t.Cleanup(func() { _ = ours.Close() })
	c.must(c.call("initialize", object{"processId": nil, "rootUri": nil, "capabilities": object{}}, nil))
	c.notify("initialized", object{})
	return c
}

func (c *client) receive(_ context.Context, req *jsonrpc2.Request) (any, error) {
	var p publication
	if err := json.Unmarshal(req.Params(), &p); err != nil {
		return nil, err
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.published[p.URI] = p
	select {
	case c.news <- struct{}{}:
	default:
	}
	return nil, nil
}

func (c *client) must(err error) {
	c.Helper()
	if err != nil {
		c.Fatal(err)
	}
}

func (c *client) encode(params any) jsonrpc2.RawMessage {
	data, err := json.Marshal(params)
	c.must(err)
	return data
}

func (c *client) notify(method string, params any) {
	c.must(c.conn.Notify(c.Context(), method, c.encode(params)))
}

func (c *client) call(method string, params, result any) error {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	var raw jsonrpc2.RawMessage
	if _, err := c.conn.Call(ctx, method, c.encode(params), &raw); err != nil || result == nil || raw == nil {
		return err
	}
	return json.Unmarshal(raw, result)
}

// await waits for diagnostics that are as wanted.
func (c *client) await(uri string, wanted func(publication) bool) []diagnostic {
	c.Helper()
	for timeout := time.After(patience); ; {
		c.mu.Lock()
		p, ok := c.published[uri]
		c.mu.Unlock()
		if ok && wanted(p) {
			return p.Diagnostics
		}
		select {
		case <-c.news:
		case <-timeout:
			c.Fatalf("the diagnostics did not come; the last were %+v", p)
		}
	}
}

func errorCode(err error) jsonrpc2.Code {
	if e, ok := errors.AsType[*jsonrpc2.Error](err); ok {
		return e.Code
	}
	return 0
}

// A file is an open document.
type file struct {
	*client
	uri, text string
	version   int
}

func (c *client) open(path, text string) *file {
	f := &file{client: c, uri: string(uri.File(path)), text: text, version: 1}
	c.notify("textDocument/didOpen", object{"textDocument": object{"uri": f.uri, "languageId": "algol60", "version": 1, "text": text}})
	return f
}

func open(t testing.TB, text string) *file { return start(t, Config{}).open("/test.alg", text) }

func (f *file) send(change object) {
	f.version++
	f.notify("textDocument/didChange", object{"textDocument": object{"uri": f.uri, "version": f.version}, "contentChanges": []object{change}})
}

// splice replaces the text between two offsets.
func (f *file) splice(from, to int, text string) {
	f.send(object{"range": span{positionIn(f.text, from), positionIn(f.text, to)}, "text": text})
	f.text = f.text[:from] + text + f.text[to:]
}

func (f *file) replace(old, text string) {
	from := f.offset(old)
	f.splice(from, from+len(old), text)
}

func (f *file) diagnostics() []diagnostic {
	return f.await(f.uri, func(p publication) bool { return p.Version == f.version })
}

// offset finds a text, or the place of a ‸ in it.
func (f *file) offset(marked string) int {
	at := strings.Index(f.text, strings.Replace(marked, "‸", "", 1))
	if at < 0 {
		f.Fatalf("the document has no %q", marked)
	}
	return at + max(0, strings.Index(marked, "‸"))
}

// ask makes a request with all the parameters that any has, for the place of a marked text.
func (f *file) ask(method, marked string, result any, more ...object) error {
	return f.askAt(method, positionIn(f.text, f.offset(marked)), result, more...)
}

func (f *file) askAt(method string, at position, result any, more ...object) error {
	params := object{
		"textDocument": object{"uri": f.uri}, "position": at, "range": span{at, position{Line: 1 << 30}}, "newName": "zq9",
		"context": object{"includeDeclaration": true, "diagnostics": []object{}, "triggerKind": 1}, "options": object{"tabSize": 2},
	}
	for _, m := range more {
		for key, value := range m {
			params[key] = value
		}
	}
	return f.call("textDocument/"+method, params, result)
}

var lineEnd = regexp.MustCompile("\r\n|\r|\n")

func positionIn(text string, offset int) position {
	lines := lineEnd.Split(text[:offset], -1)
	return position{len(lines) - 1, len(utf16.Encode([]rune(lines[len(lines)-1])))}
}

// A ruler finds the offsets of many positions in one text.
type ruler struct {
	text   string
	starts []int
}

func rule(text string) ruler {
	r := ruler{text, []int{0}}
	for _, end := range lineEnd.FindAllStringIndex(text, -1) {
		r.starts = append(r.starts, end[1])
	}
	return r
}

func (r ruler) offset(at position) int {
	line := r.text[r.starts[at.Line]:]
	if end := strings.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	units := utf16.Encode([]rune(line))
	return r.starts[at.Line] + len(string(utf16.Decode(slices.Clip(units)[:at.Character])))
}

func (r ruler) cut(s span) string { return r.text[r.offset(s.Start):r.offset(s.End)] }

// show gives a line, counted from 1, and the text of a span.
func (f *file) show(s span) string { return fmt.Sprintf("%d:%s", s.Start.Line+1, rule(f.text).cut(s)) }

func (f *file) apply(edits []textEdit) {
	r := rule(f.text)
	slices.SortFunc(edits, func(a, b textEdit) int { return r.offset(b.Range.Start) - r.offset(a.Range.Start) })
	for _, e := range edits {
		f.splice(r.offset(e.Range.Start), r.offset(e.Range.End), e.NewText)
	}
}

type coloured struct {
	span
	text, kind string
	modifiers  int
}

func (f *file) colours() (list []coloured) {
	var tokens struct{ Data []int }
	f.must(f.ask("semanticTokens/full", "", &tokens))
	r, at := rule(f.text), position{}
	for t := range slices.Chunk(tokens.Data, 5) {
		if at.Line += t[0]; t[0] > 0 {
			at.Character = 0
		}
		at.Character += t[1]
		s := span{at, position{at.Line, at.Character + t[2]}}
		list = append(list, coloured{s, r.cut(s), legend.TokenTypes[t[3]], t[4]})
	}
	return list
}

func (f *file) want(what string, got any, want string) {
	f.Helper()
	if fmt.Sprint(got) != want {
		f.Errorf("%s:\n got %v\nwant %s", what, got, want)
	}
}
