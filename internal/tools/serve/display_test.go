package serve

import (
	"os"
	"testing"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

func testDisplay(t *testing.T, browser *rod.Browser, url string) {
	v := open(t, newProfile(t, browser), url)
	v.see("#algol", "swap")
	looks := func() string {
		return v.MustEval(`() => [getComputedStyle(document.body).backgroundColor, getComputedStyle(document.body).fontSize,
			results.offsetWidth, go.checkVisibility()].join(" ")`).Str()
	}
	for what, change := range map[string]func(){
		"the theme":    func() { v.click("#theme") },
		"the size":     func() { v.click("#larger") },
		"the Go":       func() { v.click("#go-toggle") },
		"an arrow key": func() { v.MustElement("#split-results").MustType(input.ArrowRight) },
		"dragging": func() {
			at := v.MustElement("#split-results").MustShape().OnePointInside()
			v.Mouse.MustMoveTo(at.X, at.Y).MustDown(proto.InputMouseButtonLeft).MustMoveTo(400, 400).MustUp(proto.InputMouseButtonLeft)
		},
	} {
		before := looks()
		if change(); looks() == before {
			t.Errorf("%s changes nothing", what)
		}
	}
	chosen := looks()
	v.MustClose()
	v = open(t, v.profile, url)
	if v.see("#algol", "swap"); looks() != chosen {
		t.Errorf("a new tab has %s, want %s", looks(), chosen)
	}

	v.MustElement("#algol .cm-content").MustFocus().MustType(input.Tab)
	if v.MustHas("#algol .cm-content:focus") {
		t.Error("Tab does not leave the editor")
	}
	v.click("#smaller")
	v.MustSetViewport(360, 700, 1, false).MustEval(`() => variants.open = true`)
	if v.MustEval(`() => document.documentElement.scrollWidth > innerWidth || variants.lastElementChild.getBoundingClientRect().left < 0`).Bool() {
		t.Error("a narrow page scrolls sideways")
	}
	if v.MustEval(`() => [...document.querySelectorAll(".card")].some(card => card.scrollWidth > card.clientWidth)`).Bool() {
		t.Error("a narrow page cuts off buttons")
	}
}

func testAccessibility(v visit) {
	axe, err := os.ReadFile("web/node_modules/axe-core/axe.min.js")
	if err != nil && os.Getenv("CI") == "" {
		v.t.Skip("axe-core is not installed: make lint does that")
	} else if err != nil {
		v.t.Fatal(err)
	}
	if _, err := (proto.RuntimeEvaluate{Expression: string(axe)}).Call(v); err != nil {
		v.t.Fatal(err)
	}
	check := func(state string) {
		v.settle()
		const violations = `async () => (await axe.run()).violations.map(v => v.id + ": " + v.nodes.map(n => n.target + " " + n.failureSummary)).join("\n")`
		if found := v.MustEval(violations).Str(); found != "" {
			v.t.Errorf("%s:\n%s", state, found)
		}
	}
	for _, theme := range []string{"light", "dark"} {
		v.pick("#example", "swap.alg")
		v.click("#compare-tab")
		v.click("#variants summary")
		check(theme + ", a comparison and a menu")
		v.write("begin procedure p(n); value n; integer n; if n < 6 then p(n + 1) else n := 1 % 0;\n p(0) end")
		v.stepTo("fault")
		check(theme + ", a picture at a fault")
		v.click("#theme")
	}
	v.click("#share")
	v.see("#sharing", "Nothing is uploaded")
	check("the dialog")
	v.click("#close")
}
