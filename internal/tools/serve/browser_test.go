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
	if testing.Short() {
		t.Skip("drives a browser")
	}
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
	t       *testing.T
	profile *rod.Browser
}

// newProfile has storage of its own.
func newProfile(t *testing.T, browser *rod.Browser) *rod.Browser {
	profile := browser.MustIncognito()
	t.Cleanup(func() { _ = profile.Close() })
	return profile
}

// open makes a tab. It fails the test if the page throws, logs an error, or asks for anything but its own files.
func open(t *testing.T, profile *rod.Browser, url string) visit {
	t.Helper()
	page := profile.MustPage().Context(t.Context()).WithPanic(func(problem any) { t.Fatal(problem) })
	page.MustSetViewport(1280, 800, 1, false)
	home := url[:strings.LastIndex(url, "/")+1]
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
			if !strings.HasPrefix(e.Request.URL, home) && !strings.HasSuffix(e.Request.URL, "/favicon.ico") {
				t.Errorf("the page asked for %s", e.Request.URL)
			}
		},
	)
	var watching sync.WaitGroup
	watching.Go(watch)
	t.Cleanup(func() {
		watching.Wait()
		_ = page.Context(profile.GetContext()).Close()
	})
	page.Timeout(*patience).MustNavigate(url).MustWaitLoad()
	return visit{page.Timeout(30 * *patience), t, profile}
}

// in gives the same tab to a subtest, as it was at first.
func (v visit) in(t *testing.T) visit {
	v.Page, v.t = v.Timeout(3**patience).WithPanic(func(problem any) { t.Fatal(problem) }), t
	v.see("#example", "swap.alg")
	v.MustSetViewport(1280, 800, 1, false)
	v.click("#run-tab")
	v.pick("#example", "value.alg")
	v.pick("#example", "swap.alg")
	v.see("#output", "x[5] = 2")
	return v
}

// text joins the texts of the visible elements that a selector finds.
func (v visit) text(selector string) string {
	return v.MustEval(`s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility() || e instanceof SVGTitleElement).map(e => e.innerText ?? e.textContent).join("|")`, selector).Str()
}

// see waits for a text to show.
func (v visit) see(selector, want string) {
	v.t.Helper()
	for deadline := time.Now().Add(*patience); !strings.Contains(v.text(selector), want); time.Sleep(30 * time.Millisecond) {
		if time.Now().After(deadline) {
			v.t.Fatalf("%s shows %q, want %q; the notice is %q", selector, v.text(selector), want, v.text(".notice, #ending"))
		}
	}
}

// miss fails if something shows that should not, once the page has nothing more to do.
func (v visit) miss(selector string) {
	v.t.Helper()
	if v.settle(); v.MustEval(`s => [...document.querySelectorAll(s)].some(e => e.checkVisibility())`, selector).Bool() {
		v.t.Errorf("%s shows, with %q", selector, v.text(selector))
	}
}

func (v visit) settle() {
	v.MustWait(`() => !document.querySelector("[aria-busy=true]") && !verdict.innerText.startsWith("checking")`)
}

// value gives what a field holds, or the label that a picker shows.
func (v visit) value(selector string) string {
	return v.MustEval(`s => { const e = document.querySelector(s); return e.selectedOptions?.[0].text ?? e.value }`, selector).Str()
}

func (v visit) holds(selector, want string) {
	v.t.Helper()
	eventually(v.t, selector+" holds "+want, func() bool { return v.value(selector) == want })
}

// download presses a button, and gives the file that the browser saves.
func (v visit) download(selector string) (name, text string) {
	dir := v.t.TempDir()
	wait := v.profile.WaitDownload(dir)
	v.click(selector)
	begun := wait()
	data, err := os.ReadFile(filepath.Join(dir, begun.GUID))
	if err != nil {
		v.t.Fatal(err)
	}
	return begun.SuggestedFilename, string(data)
}

// stepTo goes to the first event that starts with a text.
func (v visit) stepTo(event string) {
	v.t.Helper()
	v.click("#trace-tab")
	v.settle()
	v.MustEval(`s => [...events.children].find(li => li.lastChild.data.trim().startsWith(s)).click()`, event)
	v.settle()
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
	v.MustWait(`s => example.value.startsWith("program") && JSON.parse(localStorage["alg2go " + example.value]).source === s`, program)
}

// arrows names the boxes in which the arrows end, found by where they are drawn.
func (v visit) arrows() string {
	return v.MustEval(`() => [...document.querySelectorAll(".arrow .head")].map(head => {
		const {left, width, top} = head.getBoundingClientRect();
		return [...document.querySelectorAll("[data-name]")].find(box => {
			const r = box.getBoundingClientRect();
			return r.left < left + width / 2 && left + width / 2 < r.right && Math.abs(r.bottom - top) < 5;
		})?.dataset.name;
	}).join(" ")`).Str()
}

// crossings lists the words and boxes that an arrow runs through.
func (v visit) crossings() string {
	return v.MustEval(`() => {
		const parts = [...document.querySelectorAll(".drawing :is(text, [data-name] rect)")].map(e => [e, e.getBoundingClientRect()]);
		const hit = new Set();
		for (const line of document.querySelectorAll(".arrow .line")) {
			for (let along = 3; along < line.getTotalLength(); along += 2) {
				const {x, y} = line.getPointAtLength(along).matrixTransform(line.getScreenCTM());
				for (const [e, r] of parts) if (r.left < x && x < r.right && r.top < y && y < r.bottom) hit.add(e.parentNode.textContent);
			}
		}
		return [...hit].join("|");
	}`).Str()
}
