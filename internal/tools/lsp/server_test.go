package lsp

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/testkit/bigprogram"
	"github.com/alg2go/alg2go/internal/testkit/cases"
	"github.com/alg2go/alg2go/internal/testkit/seeds"
)

var requests = []string{
	"codeAction", "definition", "references", "documentHighlight", "documentSymbol", "prepareRename", "rename", "completion",
	"signatureHelp", "semanticTokens/full", "inlayHint", "hover", "formatting",
}

// askAll makes each request at a position. Only a refusal may be an error.
func (f *file) askAll(at position) {
	f.Helper()
	for _, method := range requests {
		if err := f.askAt(method, at, nil); err != nil && errorCode(err) != requestFailed {
			f.Fatalf("%s at %v: %v\n%.2000s", method, at, err, f.text)
		}
	}
}

// wantNoFailure looks for a message without a code, which tells of a bug.
func (f *file) wantNoFailure() {
	f.Helper()
	for _, d := range f.diagnostics() {
		if d.Code == "" {
			f.Fatalf("%s\n%.2000s", d.Message, f.text)
		}
	}
}

func TestPositions(t *testing.T) {
	for name, text := range map[string]string{
		"accents and astral letters": "begin comment é 😀; real größe, count; größe := 1; count := größe + 1; oops := count end",
		"underlined":                 "b̲e̲g̲i̲n̲ r̲e̲a̲l̲ count; count := 2 × 3 ↑ 2; oops := count e̲n̲d̲",
		"bold":                       "𝐛𝐞𝐠𝐢𝐧 𝐫𝐞𝐚𝐥 count; count := 1; oops := count 𝐞𝐧𝐝",
		"curled quotes":              "‘BEGIN’ ‘REAL’ count; count := 1; oops := count ‘END’",
		"byte-order mark":            "\uFEFFbegin real count; count := 1; oops := count end",
		"line ends":                  "begin\r\nreal count;\rcount := 1;\r\r\n\toops := count\nend\x1a",
		"no line ends for an editor": "begin\u2028real count;\u0085count := 1;\f oops := count end",
	} {
		t.Run(name, func(t *testing.T) {
			f := open(t, text)
			r := rule(text)
			f.want("the error", r.offset(f.diagnostics()[0].Range.Start), fmt.Sprint(f.offset("oops")))
			f.want("its range", r.cut(f.diagnostics()[0].Range), "oops")
			var edit workspaceEdit
			f.must(f.ask("rename", "oops := c‸ount", &edit, object{"newName": "número"}))
			f.apply(edit.Changes[f.uri])
			f.want("the text", f.text, strings.ReplaceAll(text, "count", "número"))
			f.replace("oops", "número")
			f.want("at last", f.shownDiagnostics(), "[]")
		})
	}
}

// decoded gives the text that an editor would show of a file, and whether it is a valid program.
func decoded(data []byte) (string, bool) {
	program, _ := frontend.Check(frontend.Input{Data: data}, frontend.Options{})
	if program == nil {
		return "", false
	}
	return program.File.Text, true
}

// TestEveryCase covers each dialect and notation that has a case.
func TestEveryCase(t *testing.T) {
	c := start(t, Config{})
	files := seeds.All(t)
	for _, run := range cases.Find(t, "../../../testscripts/testdata/cases/*/*") {
		files = append(files, run.File(".alg"))
	}
	for i, data := range slices.CompactFunc(files, bytes.Equal) {
		if text, ok := decoded(data); ok && (!testing.Short() || i%10 == 0) {
			c.open(fmt.Sprintf("/%d.alg", i), text).checkNames()
		}
	}
}

// checkNames wants the last name of a valid program to lead to its declaration, and to take another spelling.
func (f *file) checkNames() {
	var last coloured
	keywords := 0
	for _, c := range f.colours() {
		switch c.kind {
		case "variable", "parameter":
			last = c
		case "keyword", "type":
			keywords++
		}
	}
	if last.text == "" {
		return
	}
	var found []location
	var edit workspaceEdit
	f.askAll(last.Start)
	f.must(f.askAt("definition", last.Start, &found))
	if len(found) != 1 || keywords == 0 || !strings.Contains(folded(rule(f.text).cut(found[0].Range)), folded(last.text)) {
		f.Fatalf("%s leads to %v, with %d keywords, in:\n%s", f.show(last.span), found, keywords, f.text)
	}
	if err := f.askAt("rename", last.Start, &edit); err != nil {
		f.Fatalf("renaming %s: %v, in:\n%s", f.show(last.span), err, f.text)
	}
	f.apply(edit.Changes[f.uri])
	if _, ok := decoded([]byte(f.text)); !ok {
		f.Fatalf("the renaming has broken:\n%s", f.text)
	}
}

func folded(name string) string { return strings.ToLower(withoutBlanks(name)) }

func TestHalfTypedPrograms(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	f := open(t, "")
	f.want("an empty file", f.shownDiagnostics(), "[]")
	for i, r := range sample {
		f.splice(i, i, string(r))
		f.wantNoFailure()
		f.askAll(positionIn(f.text, i+1))
	}
}

// FuzzRequests cuts a piece out of a program, and makes all requests at the cut.
func FuzzRequests(f *testing.F) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, data := range seeds.All(f) {
		f.Add(string(data), random.Uint(), uint8(random.UintN(40)))
	}
	for _, name := range slices.Sorted(maps.Keys(exercises)) {
		f.Add(exercises[name], random.Uint(), uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, at uint, length uint8) {
		from := int(at % uint(len(text)+1))
		before := string([]rune(text[:from]))
		doc := open(t, before+string([]rune(text[min(len(text), from+int(length)):])))
		doc.wantNoFailure()
		doc.colours()
		doc.askAll(positionIn(doc.text, len(before)))
	})
}

func TestHugeDocuments(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes seconds")
	}
	big := string(bigprogram.OfLines(20_000))
	for name, text := range map[string]string{
		"long":           big,
		"one line":       "begin real é; " + strings.Repeat("é := é + 1; ", 10_000) + "end",
		"wrong":          "begin " + strings.Repeat("1 := true;\n", 1000) + "end",
		"many errors":    "begin real x; " + strings.Repeat("x := true;\n", 2000) + "end",
		"deep":           strings.Repeat("begin real x; x := (", 10_000),
		"over the limit": strings.Repeat(" ", frontend.MaxSourceBytes) + sample,
		"binary":         strings.Repeat("\x00\x01\x02", 1000),
	} {
		t.Run(name, func(t *testing.T) {
			f := open(t, text)
			f.wantNoFailure()
			if n := len(f.diagnostics()); n > maxDiagnostics || (n == 0) != (name == "long" || name == "one line") {
				t.Errorf("there are %d diagnostics", n)
			}
			f.askAll(position{0, 11})
		})
	}
}

func TestRapidChanges(t *testing.T) {
	f := open(t, string(bigprogram.OfLines(2000)))
	at := f.offset("integer ‸total")
	var asking sync.WaitGroup
	for i := range 300 {
		f.splice(at, at, fmt.Sprintf("v%d, ", i))
		asking.Go(func() {
			err := f.call("textDocument/documentSymbol", object{"textDocument": object{"uri": f.uri}}, nil)
			if code := errorCode(err); err != nil && code != protocol.CodeContentModified && code != protocol.CodeRequestCancelled {
				t.Error(err)
			}
		})
		if i%3 == 0 {
			f.notify("$/cancelRequest", object{"id": i})
		}
	}
	f.replace("work0(5)", "work0(v0 + v299 + v300)")
	f.want("the last version", f.shownDiagnostics(), fmt.Sprintf("[%d:v300 1 undeclared]", positionIn(f.text, f.offset("v300")).Line+1))
	asking.Wait()
}

func TestWrongMessages(t *testing.T) {
	f := open(t, sample)
	f.notify("textDocument/didChange", object{"textDocument": 5})
	f.notify("textDocument/didChange", object{"textDocument": object{"uri": "file:///closed", "version": 2}, "contentChanges": []object{{"text": ""}}})
	f.notify("no/such", object{})
	f.want("an unknown request", errorCode(f.call("no/such", object{}, nil)), fmt.Sprint(jsonrpc2.MethodNotFound))
	f.must(f.call("textDocument/hover", object{"textDocument": object{"uri": "file:///closed"}, "position": position{}}, nil))
	f.askAll(position{1 << 30, 1 << 30})
	f.send(object{"range": span{position{99, 0}, position{13, 99}}, "text": "; x := 1"})
	f.want("after a range beyond the text", f.diagnostics()[0].Code, "algol-after-program")
	f.send(object{"text": sample})
	f.want("after a whole text", f.shownDiagnostics(), "[]")
}

func TestLifeCycle(t *testing.T) {
	c := start(t, Config{})
	c.must(c.call("shutdown", nil, nil))
	if err := c.call("shutdown", nil, nil); errorCode(err) != jsonrpc2.InvalidRequest {
		t.Errorf("a request after shutdown gives %v", err)
	}
	c.notify("exit", nil)
	c.must(<-c.served)

	c = start(t, Config{})
	c.notify("exit", nil)
	if err := <-c.served; !errors.Is(err, ErrNoShutdown) {
		t.Errorf("exit without shutdown gives %v", err)
	}
}
