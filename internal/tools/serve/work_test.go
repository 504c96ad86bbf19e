package serve

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"

	"github.com/alg2go/alg2go/frontend"
)

// These test that no work is lost.

const doubling = "begin integer n; ininteger(0, n); outinteger(1, 2 * n) end"

func (v visit) writeWithInput() {
	v.see("#algol", "swap")
	v.write(doubling)
	v.click("#input-toggle")
	v.MustElement("#input").MustInput("21")
}

func testWorkIsKept(t *testing.T, browser *rod.Browser, url string) {
	v := open(t, newProfile(t, browser), url)
	v.see("#algol", "swap")
	v.MustElement("#algol .cm-content").MustFocus()
	v.control(input.KeyZ)
	v.see("#algol", "procedure swap")
	v.MustInsertText(" ")
	v.holds("#example", "my-swap.alg")

	v.writeWithInput()
	v.holds("#example", "program.alg")
	v.pick("#example", "swap.alg")
	v.see("#algol", "procedure swap")
	v.pick("#example", "program.alg")
	v.holds("#input", "21")

	// A second tab follows the first, so that neither writes over the other.
	other := open(t, v.profile, url)
	other.see("#algol", doubling)
	other.MustElement("#input").MustInput("0")
	v.MustActivate()
	v.holds("#input", "210")
	v.MustEval(`() => {
		localStorage["alg2go program later"] = '{"version": 2, "source": "of a later version"}';
		localStorage["alg2go program damaged"] = "{";
	}`)
	other.MustClose()
	v.MustClose()

	v = open(t, v.profile, url)
	v.see("#output", "420")
	v.MustEval(`() => sessionStorage["alg2go draft /token/"] = '{"name":"swap.alg","source":"begin comment old; end","input":"","pass":"ref","arrays":"direct"}'`)
	v.MustReload()
	v.see("#algol", "comment old")
	v.holds("#pass", "ref")
	if !v.MustEval(`() => "alg2go program later" in localStorage && example.firstElementChild.children.length === 2`).Bool() {
		t.Errorf("what cannot be read is not left alone: %s", v.text("#example"))
	}

	v.MustEval(`() => { window.setItem = Storage.prototype.setItem; Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError") } }`)
	v.MustElement("#algol .cm-content").MustInput(" ")
	v.see(".notice", "not being kept")
	v.MustEval(`() => { Storage.prototype.setItem = setItem }`)
	v.MustInsertText(" ")
	v.miss(".notice")
}

func testLink(t *testing.T, browser *rod.Browser, url string) {
	const shared = `begin comment <i id=made>é</i>; integer n; procedure p(x); integer x; x := 0; ininteger(0, n); p(n); outinteger(1, n) end`
	from := open(t, newProfile(t, browser), url)
	from.writeWithInput()
	from.write(shared)
	from.pick("#pass", "value")
	from.click("#share")
	from.see("#sharing", "Nothing is uploaded")
	link := from.value("#link")
	from.MustClose()

	to := open(t, newProfile(t, browser), url)
	to.writeWithInput()
	to.MustNavigate(link)
	to.see("#algol", "<i id=made>é</i>")
	to.holds("#pass", "value")
	to.see("#output", "21")
	to.holds("#example", "program-2.alg")
	to.miss("#made")
	to.pick("#example", "program.alg")
	to.see("#algol", doubling)

	to.MustNavigate(link[:len(link)-20])
	to.see(".notice", "damaged")
	to.MustNavigate(url + "#v2=AAAA")
	to.see(".notice", "later version")
	to.see("#algol", doubling)

	// A link that has been handed out must open for good.
	open(t, to.profile, url+"#v1="+firstLink).see("#output", "42")
}

const firstLink = "eJw1jEEKhDAQBL8y9MmFsKjsSV8TdQwBd5RkchL_7gT01N1FUyfE_xkDtq_fAhzyXtJcwcQhCkVRDpxIRqvPaFpH8hlpL_qSrhJiWcwQ5Shqgl9fdax2ChnDicNnSyRecTmon-oogusGRysqoA"

func testNewOpenSave(v visit) {
	v.click("#new")
	v.see("#algol", "Type or paste")
	v.miss("#verdict, #output")

	path := filepath.Join(v.t.TempDir(), "old.alg")
	if err := os.WriteFile(path, []byte("begin outstring(1, \"caf\xe9\")\r\nend"), 0o600); err != nil {
		v.t.Fatal(err)
	}
	v.MustElement("#file").MustSetFiles(path)
	v.see("#output", "café")

	v.click("#own summary")
	v.MustElement("#name").MustSelectAllText().MustInput("new.alg")
	if name, text := v.download("#save"); name != "new.alg" || text != "begin outstring(1, \"café\")\nend" {
		v.t.Errorf("saved %q as %s", text, name)
	}
	v.click("#own summary")
	v.click("#delete")
	v.holds("#example", "swap.alg")
	v.MustElementR(".notice button", "Undo").MustClick()
	v.see("#output", "café")
}

func testDownloadedGoBuilds(v visit) {
	name, text := v.download("#download")
	cmd := exec.Command("go", "run", "-trimpath", name)
	cmd.Dir = v.t.TempDir()
	if err := os.WriteFile(filepath.Join(cmd.Dir, name), []byte(text), 0o600); err != nil {
		v.t.Fatal(err)
	}
	if output, err := cmd.CombinedOutput(); err != nil || !strings.Contains(string(output), "x[5] = 2") {
		v.t.Errorf("go run %s: %v\n%s", name, err, output)
	}
}

func testRestart(t *testing.T, profile *rod.Browser) {
	first, stop := started(t, Config{Time: 200 * time.Millisecond})
	v := open(t, profile, first.URL())
	v.see("#algol", "swap")
	v.write(endless)
	v.see("#ending", "not finished after 200ms")
	v.pick("#example", "swap.alg")
	v.writeWithInput()
	v.see("#output", "42")
	stop()
	v.click("#start")
	v.see("#ending", "does not answer")

	second, _ := started(t, Config{Time: time.Minute, Port: first.Port()})
	v.click("#start")
	v.see("#ending", "has been restarted")
	v.MustReload()
	v.see("main", "Your programs are kept")
	open(t, profile, second.URL()).see("#output", "42")
}

func testFileIsFollowed(t *testing.T, profile *rod.Browser) {
	path := filepath.Join(t.TempDir(), "mine.alg")
	save := func(word string) {
		if err := os.WriteFile(path, []byte(`begin outstring(1, "`+word+`") end`), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	save("first")
	s, _ := started(t, Config{Time: time.Minute, Program: &frontend.Input{Name: path}, OnDisk: true})
	v := open(t, profile, s.URL())
	v.see("#output", "first")
	save("second")
	v.see("#output", "second")

	v.write(doubling)
	save("third")
	v.see(".notice", "mine.alg has changed on disk")
	v.see("#algol", doubling)
	v.MustElementR(".notice button", "Show the file").MustClick()
	v.see("#output", "third")
	v.pick("#example", `mine.alg \(your copy\)`)
	v.see("#algol", doubling)
}
