package serve

import (
	"flag"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

var screenshot = flag.String("screenshot", "", "save a picture of the swap that goes wrong in this `file`")

func TestPage(t *testing.T) {
	browser := launch(t)
	s, _ := started(t, Config{Time: time.Minute})
	for name, test := range map[string]func(visit){
		"edit": testEditing, "lines": testMatchingLines, "modes": testModes, "swap": testSteppingThroughSwap,
		"compare": testComparing, "text": testTextStaysText, "display": testDisplay,
		"keyboard": testKeyboardAlone, "endings": testEndings,
	} {
		t.Run(name, func(t *testing.T) { test(open(t, browser, s)) })
	}
	t.Run("endless", func(t *testing.T) {
		hasty, stop := started(t, Config{Time: 200 * time.Millisecond})
		v := open(t, browser, hasty)
		v.write(endless)
		v.click("#start")
		v.see("#output", "stopped: not finished after 200ms")
		stop()
		v.click("#start")
		v.see("#notice", "does not answer")
	})
}

func testEditing(v visit) {
	v.write("begin integer total;\n  outstring(1, \"😀\"); ininteger(0, totl);\n  outinteger(1, total * 2)\nend")
	v.see("#verdict", "1 error")
	v.see("#algol .cm-lintRange-error", "totl")
	v.see("#outdated", "last text without errors")

	v.click("#problems button")
	v.Keyboard.MustType(input.ArrowRight, input.ArrowRight, input.ArrowRight, input.KeyA)
	v.see("#verdict", "no errors")
	v.see("#go", "total")
	if marks := v.text(".cm-lintRange, #problems li"); marks != "" {
		v.t.Errorf("the error is still shown: %s", marks)
	}

	v.click("#input-toggle")
	v.MustElement("#input").MustInput("21")
	v.control(input.Enter)
	v.see("#output", "😀42")

	v.MustReload()
	v.see("#algol", "total * 2")
}

func testMatchingLines(v visit) {
	v.MustElementR("#algol .cm-line", "temp := a").MustClick()
	v.see("#go .matching", "temp = *a()")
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
	v.see("#output", "0 8 3")
	v.pick("#arrays", "indirect")
	v.see("#output", "0 8 \n0 8")

	v.pick("#pass", "as declared")
	v.pick("#example", "jensen.alg")
	v.see("#go", "*term()")
	v.pick("#form", "tuned")
	eventually(v.t, "the thunk is specialised away", func() bool { return !strings.Contains(v.text("#go"), "*term()") })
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
	if *screenshot != "" {
		v.MustSetViewport(1280, 780, 1, false).MustWaitStable().MustEval(`() => {
			for (const line of document.querySelectorAll(".cm-line")) if (/^ *(procedure|func) swap/.test(line.innerText)) line.scrollIntoView();
		}`)
		v.MustWaitStable().MustScreenshot(*screenshot)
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

// The stepper shows what led up to a fault, and each tab says why a wrong program is not run.
func testEndings(v visit) {
	v.write("begin procedure p(n); value n; integer n; p(n + 1);\np(0) end")
	v.click("#trace-tab")
	v.see("#caption", "Call p(0).")
	v.click("#last")
	v.see("#caption", "could not be shown")
	v.see("#picture", "recursion too deep")

	v.write("begin x := 1 end")
	v.control(input.Enter)
	for _, tab := range [][2]string{{"#trace-tab", "#picture"}, {"#compare-tab", "#comparison"}, {"#run-tab", "#output"}} {
		v.click(tab[0])
		v.see(tab[1], "1:7: x is not declared")
	}
}

func testTextStaysText(v visit) {
	const markup = "<i id=made>x</i>"
	v.write(`begin comment ` + markup + `; procedure p(s); string s; outstring(1, s); p("` + markup + `") end`)
	for _, tab := range [][2]string{{"#run-tab", "#output"}, {"#compare-tab", "#comparison"}, {"#trace-tab", "#picture"}} {
		v.click(tab[0])
		v.see(tab[1], markup)
	}
	v.see("#go", markup)
	if v.MustHas("#made") {
		v.t.Error("the program's text became an element")
	}
}

func testDisplay(v visit) {
	style := func(property string) string {
		return v.MustEval(`p => getComputedStyle(document.body)[p]`, property).Str()
	}
	light, size := style("backgroundColor"), style("fontSize")
	dark := proto.EmulationSetEmulatedMedia{Features: []*proto.EmulationMediaFeature{{Name: "prefers-color-scheme", Value: "dark"}}}
	if err := dark.Call(v); err != nil || style("backgroundColor") == light {
		v.t.Errorf("the page does not follow the system's dark theme (%v)", err)
	}
	v.see("#theme", "Light")
	if v.click("#theme"); style("backgroundColor") != light {
		v.t.Error("the button does not bring the light theme back")
	}
	if v.click("#larger"); style("fontSize") == size {
		v.t.Error("the text does not grow")
	}

	v.MustElement("#go-toggle").MustType(input.Enter)
	if v.text("#go") != "" || v.MustEval(`() => results.offsetTop !== document.querySelector("#algol-pane").offsetTop`).Bool() {
		v.t.Error("the results do not take the place of the Go")
	}

	v.MustElement("#algol .cm-content").MustFocus().MustType(input.Tab)
	if v.MustHas("#algol .cm-content:focus") {
		v.t.Error("Tab does not leave the editor")
	}
	v.MustSetViewport(400, 800, 1, false)
	if v.MustEval(`() => document.documentElement.scrollWidth > innerWidth`).Bool() {
		v.t.Error("a narrow page scrolls sideways")
	}
	if v.MustEval(`() => results.scrollWidth > results.clientWidth`).Bool() {
		v.t.Error("a narrow page cuts off the buttons of the results")
	}
}
