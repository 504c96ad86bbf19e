package serve

import (
	"bytes"
	"compress/gzip"
	"flag"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
)

var screenshots = flag.String("screenshots", "", "save the pictures of the docs in this `folder`")

// inOneTab are the tests that leave nothing in the way of the next, so that the WebAssembly is compiled once for all.
var inOneTab = map[string]func(visit){
	"edit": testEditing, "lines": testMatchingLines, "modes": testModes, "compare": testComparing, "text": testTextStaysText,
	"keyboard": testKeyboardAlone, "swap": testSteppingThroughSwap,
	"fault": testFaultIsSeen, "stop": testStopKeepsTheOutput, "hints": testHints, "stale": testTraceSaysItsLimits, "refused": testRefusedRequest,
	"blocks": testPictureAtAFault, "man-or-boy": testManOrBoy, "arrows": testArrows, "svg": testSavedPicture,
	"files": testNewOpenSave, "download": testDownloadedGoBuilds, "axe": testAccessibility,
}

var inOwnProfile = map[string]func(*testing.T, *rod.Browser, string){
	"kept": testWorkIsKept, "link": testLink, "display": testDisplay,
}

func testPageAt(t *testing.T, browser *rod.Browser, url string) {
	tab := open(t, newProfile(t, browser), url)
	for name, test := range inOneTab {
		t.Run(name, func(t *testing.T) { test(tab.in(t)) })
	}
	for name, test := range inOwnProfile {
		t.Run(name, func(t *testing.T) { test(t, browser, url) })
	}
}

func TestPageOfServe(t *testing.T) {
	browser := launch(t)
	s, _ := started(t, Config{Time: 5 * time.Minute})
	testPageAt(t, browser, s.URL())
	t.Run("busy", func(t *testing.T) { testBusyServer(open(t, newProfile(t, browser), s.URL()).in(t), s) })
	t.Run("restart", func(t *testing.T) { testRestart(t, newProfile(t, browser)) })
	t.Run("file", func(t *testing.T) { testFileIsFollowed(t, newProfile(t, browser)) })
}

func TestPageOfTheSite(t *testing.T) {
	browser, dir := launch(t), t.TempDir()
	if output, err := exec.Command("go", "run", "-C", "../../..", "./internal/testkit/dist", "-targets=", "-o", dir).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	var size int64
	_ = filepath.WalkDir(dir, func(path string, _ fs.DirEntry, _ error) error {
		size += int64(len(compressed(path)))
		return nil
	})
	if size > 5e6 {
		t.Errorf("the site takes %d bytes compressed", size)
	}
	// The plainest of hosts, with the site in a folder.
	var withholds atomic.Bool
	files := http.FileServerFS(os.DirFS(dir))
	host := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if withholds.Load() && strings.HasSuffix(r.URL.Path, ".gz") {
			http.NotFound(w, r)
			return
		}
		files.ServeHTTP(w, r)
	}))
	t.Cleanup(host.Close)
	testPageAt(t, browser, host.URL+"/site/")

	t.Run("unloaded", func(t *testing.T) {
		withholds.Store(true)
		v := open(t, newProfile(t, browser), host.URL+"/site/")
		v.see("#ending", "could not be loaded")
		v.see("#verdict", "not checked")
		withholds.Store(false)
		v.click("#start")
		v.see("#output", "x[5] = 2")
		v.write(endless)
		v.see("#ending", "not finished after 5s")
		// This runs, or is too deep for the browser's own stack. Either way the next program must run.
		v.write("begin integer x; x := 1" + strings.Repeat(" + x", 1900) + " end")
		v.settle()
		v.write("begin outinteger(1, 77) end")
		v.see("#output", "77")
	})
}

// compressed gives a file as a host would send it, and nothing for a folder.
func compressed(path string) []byte {
	data, err := os.ReadFile(path)
	if err != nil || strings.HasSuffix(path, ".gz") {
		return data
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write(data)
	_ = w.Close()
	return packed.Bytes()
}

func testEditing(v visit) {
	v.write("begin integer total;\n  outstring(1, \"😀\"); ininteger(0, totl);\n  outinteger(1, total * 2)\nend")
	v.see("#verdict", "1 error")
	v.see("#algol .cm-lintRange-error", "totl")
	v.see("#outdated", "last text without errors")

	v.click("#problems .place")
	v.Keyboard.MustType(input.ArrowRight, input.ArrowRight, input.ArrowRight, input.KeyA)
	v.see("#ending", "Type what it is to read under Input")
	v.see("#go", "total")
	if marks := v.text(".cm-lintRange, #problems li"); marks != "" {
		v.t.Errorf("the error is still shown: %s", marks)
	}

	v.click("#input-toggle")
	v.MustElement("#input").MustInput("21")
	v.control(input.Enter)
	v.see("#output", "😀42")
	v.see("#verdict", "no errors")
}

func testMatchingLines(v visit) {
	v.MustElementR("#algol .cm-line", "temp := a").MustClick()
	v.see("#go .matching", "temp := *a()")
	v.MustElementR("#go .cm-line", `\*b\(\) = temp`).MustClick()
	v.see("#algol .matching", "b := temp")
	v.see("#algol .syntax-keyword", "begin")
	v.see("#go .syntax-keyword", "func")
}

func testModes(v visit) {
	v.click("#start")
	v.see("#output", "i = 5  x[2] = 5  x[5] = 2")
	v.pick("#pass", "ref")
	v.see("#go", "*a = *b")
	v.see("#output", "i = 5  x[2] = 2  x[5] = 0")

	v.pick("#example", "arrays.alg")
	v.holds("#pass", "as declared")
	v.see("#output", "0 8 3")
	v.pick("#arrays", "indirect")
	v.see("#output", "0 8 \n0 8")

	v.pick("#example", "jensen.alg")
	v.see("#go", "*term()")
	v.pick("#form", "tuned")
	if v.settle(); strings.Contains(v.text("#go"), "*term()") {
		v.t.Error("the thunk is not specialised away")
	}
}

func testSteppingThroughSwap(v visit) {
	v.MustElement("#run-tab").MustFocus().MustType(input.ArrowLeft)
	v.see("#caption", "Call swap(i, x[i]).")
	v.MustElement("#next").MustFocus()
	for _, step := range []struct{ caption, line, arrows string }{
		{"a now stands for i, which holds 2.", "temp := a", "i x[2]"},
		{"temp becomes 2.", "temp := a", "i x[2]"},
		{"a now stands for i, which holds 2.", "a := b", "i x[2]"},
		{"b now stands for x[2], which holds 5.", "a := b", "i x[2]"},
		{"i becomes 5.", "a := b", "i x[5]"},
		{"b now stands for x[5], which holds 0.", "b := temp", "i x[5]"},
		{"x[5] becomes 2.", "b := temp", "i x[5]"},
	} {
		v.Keyboard.MustType(input.ArrowRight)
		v.see("#caption", step.caption)
		v.see("#algol .executing", step.line)
		if got := v.arrows(); got != step.arrows {
			v.t.Errorf("at %q the arrows end in %s, want %s", step.caption, got, step.arrows)
		}
	}
	v.see(".array .box", "0|5|0|0|2")
	if *screenshots != "" {
		v.MustEval(`() => {
			for (const line of document.querySelectorAll(".cm-line")) if (/^ *(procedure|func) swap/.test(line.innerText)) line.scrollIntoView();
		}`)
		v.MustWaitStable().MustScreenshot(filepath.Join(*screenshots, "page.png"))
	}
	v.Keyboard.MustType(input.End)
	v.see("#caption", "The program has finished.")
	v.see("#picture tbody", "x[i]\tb of swap, by name\t1\t2")
}

func testComparing(v visit) {
	v.pick("#example", "six-ways.alg")
	v.click("#compare-tab")
	v.see("#comparison", "8 different results")
	v.see("#comparison mark", "120|110")
	v.MustElementR("#comparison button", "^value-result$").MustClick()
	v.see("#caption", "Call p(a[i]).")
	v.see("#events", "copy x back: a[1] := 110")
	v.holds("#pass", "value-result")

	// The mode was only tried.
	v.click("#compare-tab")
	v.holds("#pass", "as declared")
	v.settle()
	v.MustElementR("#comparison button", "^value$").MustClick()
	v.pick("#example", "jensen.alg")
	v.holds("#pass", "as declared")

	v.click("#compare-tab")
	v.write("begin integer n; procedure p(x); integer x; x := 71; p(n); outinteger(1, n) end")
	v.see("#comparison", "71")
	v.Keyboard.MustType(input.Home)
	v.MustInsertText("x")
	v.see("#ending", "Not run")
	v.see("#progress", "Out of date")
}

// tabTo presses Tab until an element has the focus.
func (v visit) tabTo(selector string) {
	v.t.Helper()
	for range 40 {
		if v.Keyboard.MustType(input.Tab); v.MustHas(selector + ":focus") {
			return
		}
	}
	v.t.Fatalf("Tab does not reach %s", selector)
}

func testKeyboardAlone(v visit) {
	v.MustElement("#example").MustFocus()
	v.tabTo("#pass")
	v.Keyboard.MustType(input.KeyR)
	v.see("#go", "*a = *b")
	v.tabTo("#algol .cm-content")
	v.tabTo("#run-tab")
	v.Keyboard.MustType(input.ArrowLeft)
	v.see("#caption", "Call swap(i, x[i]).")
	v.tabTo("#trace-panel")
	v.Keyboard.MustType(input.ArrowRight, input.ArrowRight, input.ArrowRight)
	v.see("#caption", "x[2] becomes 2.")
	if got := v.arrows(); got != "i x[2]" {
		v.t.Errorf("by ref the arrows end in %s, want i x[2]", got)
	}
	v.Keyboard.MustType(input.Home)
	v.see("#counter", "1 of ")
	v.Keyboard.MustType(input.KeyC)
	v.see("#counter", "3 of ")
}

func testTextStaysText(v visit) {
	const markup = "<i id=made>x</i>"
	v.write(`begin comment ` + markup + `; procedure p(s); string s; outstring(1, s); p("` + markup + `") end`)
	for _, tab := range [][2]string{{"#run-tab", "#output"}, {"#compare-tab", "#comparison"}, {"#trace-tab", "#picture"}} {
		v.click(tab[0])
		v.see(tab[1], markup[:12])
	}
	v.see("#go", markup)
	if v.MustHas("#made") {
		v.t.Error("the program's text became an element")
	}
}
