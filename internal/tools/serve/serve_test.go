package serve

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/tools/serve/answer"
)

const endless = `begin l: goto l end`

var patience = flag.Duration("patience", 2*time.Minute, "how long to wait for what should happen")

// started returns a running server, and a function that stops it and waits.
func started(t *testing.T, config Config) (*Server, func()) {
	t.Helper()
	s, err := Listen(config)
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan error)
	go func() { done <- s.Serve(ctx) }()
	stop := sync.OnceFunc(func() {
		cancel()
		if err := <-done; err != nil {
			t.Error(err)
		}
	})
	t.Cleanup(stop)
	return s, stop
}

func post(t *testing.T, url string, body any) *http.Request {
	t.Helper()
	text, err := json.Marshal(body)
	if err != nil {
		t.Fatal(err)
	}
	r, err := http.NewRequestWithContext(t.Context(), http.MethodPost, url, bytes.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// send gives the status 0 if there is no answer.
// client keeps no connection, since the next test's server has the same port.
var client = &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}

func send(r *http.Request) (status int, body string) {
	response, err := client.Do(r)
	if err != nil {
		return 0, err.Error()
	}
	defer response.Body.Close() //nolint:errcheck // It was only read.
	text, _ := io.ReadAll(response.Body)
	return response.StatusCode, string(text)
}

func program(source string) answer.Program { return answer.Program{Source: source} }

func TestGuard(t *testing.T) {
	s, _ := started(t, Config{Time: time.Minute})
	address := s.listener.Addr().(*net.TCPAddr)
	if !address.IP.IsLoopback() {
		t.Errorf("the server listens on %v", address)
	}
	own, good := address.String(), "/"+s.token
	_, port, _ := net.SplitHostPort(own)
	// Every request goes to the server under test; only its headers name other hosts.
	for _, c := range []struct{ name, prefix, host, origin, want string }{
		{"the page", good, own, "http://" + own, `"go":`},
		{"the page on localhost", good, "localhost:" + port, "http://localhost:" + port, `"go":`},
		{"no token", "", own, "http://" + own, "Refused: the token"},
		{"a wrong token", "/" + strings.Repeat("A", len(s.token)), own, "", "Refused: the token"},
		{"a longer token", good + "A", own, "", "Refused: the token"},
		{"a foreign origin", good, own, "http://site.example", "Refused: the request comes from another site"},
		{"an origin on another port", good, own, "http://127.0.0.1:1", "Refused: the request comes from another site"},
		{"an opaque origin", good, own, "null", "Refused: the request comes from another site"},
		{"a foreign host", good, "site.example:" + port, "http://site.example:" + port, "Refused: this server answers only"},
	} {
		r := post(t, "http://"+own+c.prefix+"/api/translate", program("begin end"))
		if r.Host = c.host; c.origin != "" {
			r.Header.Set("Origin", c.origin)
		}
		status, body := send(r)
		if !strings.Contains(body, c.want) || (status == http.StatusForbidden) != strings.HasPrefix(c.want, "Refused") {
			t.Errorf("%s: got %d %s", c.name, status, body)
		}
	}
	for path, want := range map[string]int{
		"/": http.StatusForbidden, "/js/main.js": http.StatusForbidden, "/api/start": http.StatusForbidden,
		good: http.StatusOK, good + "/third_party/LICENSES.txt": http.StatusOK,
	} {
		r, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, "http://"+own+path, nil)
		if status, _ := send(r); status != want {
			t.Errorf("GET %s: got %d, want %d", path, status, want)
		}
	}
	if other, _ := started(t, Config{}); other.token == s.token {
		t.Error("two servers have the same token")
	}
}

func TestBadRequests(t *testing.T) {
	s, _ := started(t, Config{Time: time.Minute})
	for want, body := range map[string]any{
		"is not the JSON":           []int{1},
		`unknown --pass "magic"`:    answer.Settings{Pass: "magic"},
		"programs of up to 256 KiB": program(strings.Repeat(" ", 256<<10+1)),
		"input of up to 1024 KiB":   answer.Program{Input: strings.Repeat(" ", 1<<20+1)},
	} {
		if status, got := send(post(t, s.URL()+"api/run", body)); status != http.StatusBadRequest || !strings.Contains(got, want) {
			t.Errorf("got %d %s, want %s", status, got, want)
		}
	}
}

func TestRunsAreLimited(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	t.Setenv("FILE_2", file)
	patient, _ := started(t, Config{Time: time.Minute})
	hasty, _ := started(t, Config{Time: 100 * time.Millisecond})
	for _, c := range []struct {
		name    string
		server  *Server
		source  string
		status  capture.Status
		message string
	}{
		{"time", hasty, endless, capture.TimeLimit, "not finished after 100ms"},
		{"output", patient, `begin l: outstring(1, "more"); goto l end`, capture.OutputLimit, "more than 256KiB"},
		{"memory", patient, `begin real array a[1:100000000]; a[1] := 1; outreal(1, a[1]) end`, capture.Fault, "too large"},
		{"stack", patient, `begin procedure p; begin p; p end; p end`, capture.Fault, "recursion too deep"},
		{"files", patient, `begin outinteger(2, 1) end`, capture.Fault, "files cannot be used here"},
		{"code", patient, `begin procedure p; code; p end`, capture.Rejected, "p has a code body"},
	} {
		var got capture.Outcome
		_, body := send(post(t, c.server.URL()+"api/run", program(c.source)))
		if err := json.Unmarshal([]byte(body), &got); err != nil {
			t.Fatalf("%s: %s", c.name, body)
		}
		if got.Status != c.status || !strings.Contains(got.Message, c.message) || len(got.Output) > 256<<10 {
			t.Errorf("%s: got %s, %q and %d bytes of output", c.name, got.Status, got.Message, len(got.Output))
		}
	}
	if _, err := os.Stat(file); err == nil {
		t.Error("the program wrote a file")
	}
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(*patience); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func TestRunsAreFewAndLeaveNothing(t *testing.T) {
	scratch := t.TempDir()
	t.Setenv("TMPDIR", scratch)
	s, stop := started(t, Config{Time: 5 * time.Minute})

	ctx, leavePage := context.WithCancel(t.Context())
	defer leavePage()
	ended := make(chan string, maxRuns)
	for _, r := range []*http.Request{post(t, s.URL()+"api/run", program(endless)).WithContext(ctx), post(t, s.URL()+"api/trace", program(endless))} {
		go func() {
			_, body := send(r)
			ended <- body
		}()
	}
	eventually(t, "both programs run", func() bool { return len(s.runs) == maxRuns || len(ended) > 0 })
	if len(ended) > 0 {
		t.Fatalf("an endless program has ended: %.500s", <-ended)
	}

	if status, body := send(post(t, s.URL()+"api/compare", program("begin end"))); status != http.StatusTooManyRequests {
		t.Errorf("one run too many: got %d %s", status, body)
	}
	if status, body := send(post(t, s.URL()+"api/translate", program("begin end"))); status != http.StatusOK {
		t.Errorf("a translation meanwhile: got %d %s", status, body)
	}
	leavePage()
	eventually(t, "the abandoned program is stopped", func() bool { return len(s.runs) == maxRuns-1 })

	stop()
	eventually(t, "the last program is stopped", func() bool { return len(s.runs) == 0 })
	if files, _ := os.ReadDir(scratch); len(files) > 0 {
		t.Errorf("left behind: %v", files)
	}
}

func TestOwnProgramComesFirst(t *testing.T) {
	for _, c := range []struct{ path, data, name, source string }{
		{"dir/mine.alg", "\uFEFFbegin wrong", "mine.alg", "begin wrong"},
		{"swap.alg", "begin comment \xe9; end", "./swap.alg", "begin comment é; end"},
		{"wide.alg", "\xff\xfeb\x00e\x00g\x00i\x00n\x00", "wide.alg", "begin"},
	} {
		s, _ := started(t, Config{Program: &frontend.Input{Name: c.path, Data: []byte(c.data)}})
		if got := s.currentStart().Examples; got[0].Name != c.name || strings.TrimSpace(got[0].Source) != c.source || got[1].Name != "swap.alg" {
			t.Errorf("%s: the menu starts with %+v and %s", c.path, got[0], got[1].Name)
		}
	}
}
