package serve

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/launcher"
	"github.com/go-rod/rod/lib/proto"
)

// launch starts the installed browser, which can reach only the loopback address. Rod's own launcher
// would download a browser, or take over one that is running.
func launch(t *testing.T) *rod.Browser {
	t.Helper()
	path, found := launcher.LookPath()
	if !found && os.Getenv("CI") == "" {
		t.Skip("Chromium is not installed")
	} else if !found {
		t.Fatal("Chromium is not installed")
	}
	profile := t.TempDir()
	cmd := exec.Command(path, "--headless", "--disable-gpu", "--disable-dev-shm-usage", "--no-first-run", "--no-startup-window",
		"--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--no-proxy-server",
		"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--remote-debugging-port=0", "--user-data-dir="+profile)
	if os.Geteuid() == 0 {
		cmd.Args = append(cmd.Args, "--no-sandbox")
	}
	// Wait returns when all the browser's processes have closed this, and so have finished with the profile.
	cmd.Stderr, cmd.WaitDelay = io.Discard, 10*time.Second
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})
	var address []string
	eventually(t, "the browser listens", func() bool {
		text, _ := os.ReadFile(filepath.Join(profile, "DevToolsActivePort"))
		address = strings.Fields(string(text))
		return len(address) == 2
	})
	browser := rod.New().ControlURL("ws://127.0.0.1:" + address[0] + address[1]).NoDefaultDevice().MustConnect()
	t.Cleanup(func() { _ = browser.Close() })
	return browser
}

// A visit is the page in a browser, as a user has it.
type visit struct {
	*rod.Page
	t *testing.T
}

// open fails the test if the page throws, logs an error, or asks for anything but its own server.
func open(t *testing.T, browser *rod.Browser, s *Server) visit {
	t.Helper()
	page := browser.MustPage().Context(t.Context()).Timeout(5 * time.Minute).WithPanic(func(problem any) { t.Fatal(problem) })
	page.MustSetViewport(1440, 900, 1, false)
	watch := page.EachEvent(
		func(e *proto.RuntimeExceptionThrown) {
			t.Errorf("the page threw %s", e.ExceptionDetails.Exception.Description)
		},
		func(e *proto.LogEntryAdded) {
			if e.Entry.Level == proto.LogLogEntryLevelError && e.Entry.Source != proto.LogLogEntrySourceNetwork {
				t.Errorf("the page logged %s", e.Entry.Text)
			}
		},
		func(e *proto.NetworkRequestWillBeSent) {
			if !strings.HasPrefix(e.Request.URL, s.URL()) {
				t.Errorf("the page asked for %s", e.Request.URL)
			}
		},
	)
	var watching sync.WaitGroup
	watching.Go(watch)
	t.Cleanup(func() {
		watching.Wait()
		_ = page.Context(browser.GetContext()).Close()
	})
	v := visit{page.MustNavigate(s.URL()), t}
	v.see("#go", "func")
	return v
}

// text joins the texts of the visible elements that a selector finds.
func (v visit) text(selector string) string {
	return v.MustEval(`s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility()).map(e => e.innerText).join("|")`, selector).Str()
}

// see waits for a text to show.
func (v visit) see(selector, want string) {
	v.t.Helper()
	for deadline := time.Now().Add(time.Minute); !strings.Contains(v.text(selector), want); time.Sleep(30 * time.Millisecond) {
		if time.Now().After(deadline) {
			v.t.Fatalf("%s shows %q, want %q; the notice is %q", selector, v.text(selector), want, v.text("#notice"))
		}
	}
}

func (v visit) click(selector string) { v.MustElement(selector).MustClick() }

func (v visit) pick(selector, option string) {
	v.t.Helper()
	if err := v.MustElement(selector).Select([]string{"^" + option + "$"}, true, rod.SelectorTypeRegex); err != nil {
		v.t.Fatal(err)
	}
}

func (v visit) control(key input.Key) { v.KeyActions().Press(input.ControlLeft).Type(key).MustDo() }

// write replaces the program.
func (v visit) write(program string) {
	v.MustElement("#algol .cm-content").MustFocus()
	v.control(input.KeyA)
	v.MustInsertText(program)
}

// arrows names the boxes in which the arrows end, found by where they are drawn.
func (v visit) arrows() string {
	return v.MustEval(`() => [...document.querySelectorAll(".arrow polygon")].map(head => {
		const {left, width, top} = head.getBoundingClientRect();
		return document.elementFromPoint(left + width / 2, top - 6).dataset.name;
	}).join(" ")`).Str()
}
