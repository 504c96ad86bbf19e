package serve

import (
	"context"
	"strings"

	"github.com/go-rod/rod/lib/input"
)

// These test that the page says what is so.

func testFaultIsSeen(v visit) {
	v.write("begin integer i;\n for i := 1 step 1 until 500 do outstring(1, \"line\\n\");\n i := 1 % (i - i)\nend")
	v.see("#ending", "division by zero")
	v.see("#verdict", "fault at line 3")
	v.see("#algol .faulty", "i := 1 %")
	if !v.MustEval(`() => ending.getBoundingClientRect().bottom < innerHeight`).Bool() {
		v.t.Error("the fault lies below the output")
	}
	if !strings.HasPrefix(v.text("#ending"), "Fault program") {
		v.t.Errorf("the program is named after the example: %s", v.text("#ending"))
	}

	// The verdict goes with the very edit, before anything has been asked.
	const afterEdit = `async () => { document.execCommand("insertText", false, "x"); await null; return verdict.innerText + document.querySelectorAll(".faulty").length }`
	if got := v.MustEval(afterEdit).Str(); got != "checking…0" {
		v.t.Errorf("text that has not been checked has %q", got)
	}
}

func testStopKeepsTheOutput(v visit) {
	v.write("begin outstring(1, \"so far\");\nl: goto l end")
	v.see("#output", "so far")
	// On the site a slow machine may reach the time limit first, and then the run is tried again.
	eventually(v.t, "Stop has ended a run", func() bool {
		v.MustEval(`() => (start.innerText === "Stop" || results.ariaBusy === "false") && start.click()`)
		return v.MustEval(`() => new Promise(done => setTimeout(() => done(/^Stopped\s+Show/.test(ending.innerText)), 500))`).Bool()
	})
	v.see("#output", "so far")
	v.see("#verdict", "stopped at line 2")
}

func testHints(v visit) {
	v.write("begin integer twice;\n real twice end")
	v.see("#problems", "1:15 note")

	v.write("begin integer count; cout := 1; outinteger(1, count) end")
	v.click("#problems .fix")
	v.see("#output", "1")

	v.write("'BEGIN' OUTINTEGER(1, 7); SYSACT(1, 14, 1) 'END'")
	v.holds("#dialect", "Algol 60, ibm (detected)")
	v.pick("#dialect", "Algol 60, marst")
	v.see("#verdict", "error")
	v.pick("#dialect", "Algol 60, ibm")
	v.see("#output", "+7")

	v.pick("#example", "value.alg")
	v.write("begin integer x; procedure show; outinteger(1, x);\n procedure p; begin integer x; x := 52; show end; x := 41; p end")
	v.see("#output", "41")
	v.MustEval(`async () => problems.append(...(await import("./js/settings.js")).withFlags("try --scope dynamic, or --stack"))`)
	v.see("#problems", "the command line's --stack")
	v.click("#problems button")
	v.see("#output", "52")
	v.see("#variants summary", "dynamic")
}

func testTraceSaysItsLimits(v visit) {
	v.write("begin procedure p(n); value n; integer n; if n < 2100 then p(n + 1) else n := 1 % 0;\np(0) end")
	v.stepTo("call p#1900")
	v.see("#ending", "Cut short after 2,000 of")
	v.see("#picture .tab", "p#1900")
	v.click("#last")
	v.see("#caption", "could not be shown")
	v.see("#ending", "division by zero")

	v.write("begin\nx := 1\nend")
	v.see("#ending", "2:1: x is not declared")
	v.see("#progress", "Out of date")
	v.MustElement("#first").MustClick().MustType(input.ArrowRight)
	v.miss(".executing")
	for _, tab := range []string{"#compare-tab", "#run-tab"} {
		v.click(tab)
		v.see("#ending", "2:1: x is not declared")
	}
}

func testRefusedRequest(v visit) {
	v.MustEval(`() => { input.value = "1 ".repeat(600000); input.dispatchEvent(new Event("input")) }`)
	v.see("#ending", "input of up to 1024 KiB")
	v.see("#verdict", "not checked")
	v.MustEval(`() => { input.value = ""; input.dispatchEvent(new Event("input")) }`)
	v.see("#verdict", "1 warning")
	v.miss("#ending > *")
}

// occupy starts as many endless programs as the server runs at once, and gives the function that leaves them.
func occupy(v visit, s *Server) (leave func()) {
	ctx, leave := context.WithCancel(v.t.Context())
	for range maxRuns {
		r := post(v.t, s.URL()+"api/run", program(endless)).WithContext(ctx)
		go send(r)
	}
	eventually(v.t, "the server is busy", func() bool { return len(s.runs) == maxRuns })
	return leave
}

func testBusyServer(v visit, s *Server) {
	leave := occupy(v, s)
	v.write("begin outinteger(1, 77) end")
	v.see("#verdict", "no errors")
	v.see("#ending", "The server is busy")
	v.see("#progress", "Out of date")
	leave()
	v.click("#start")
	v.see("#output", "77")
}
