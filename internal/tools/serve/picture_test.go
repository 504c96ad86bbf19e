package serve

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
)

func (v visit) wantArrows(want string) {
	v.t.Helper()
	for _, width := range []int{1280, 390} {
		v.MustSetViewport(width, 800, 1, false).MustEval(`async () => { for (const _ of "123") await new Promise(requestAnimationFrame) }`)
		if got := v.arrows(); got != want {
			v.t.Errorf("at %d pixels the arrows end in %s, want %s", width, got, want)
		}
		if crossed := v.crossings(); crossed != "" {
			v.t.Errorf("at %d pixels arrows cut through %s", width, crossed)
		}
	}
	v.MustSetViewport(1280, 800, 1, false)
}

func testPictureAtAFault(v visit) {
	v.write("begin integer i; begin integer k; k := 4 end;\nbegin integer i; integer array q[1:2];\nq[3] := 1 end end")
	v.stepTo("fault")
	v.see("#algol .executing", "q[3] := 1")
	v.see("#picture title", "The main program|i (hidden) holds 0|The block at line 2|i holds 0|q: [1] 0 [2] 0")
	v.miss(`#picture [data-name="k"]`)
}

func testManOrBoy(v visit) {
	v.pick("#example", "man-or-boy.alg")
	v.stepTo("call A#4")
	v.see("#picture title", "x2, by name, for x1, made in A#2 as B")
	v.see("#picture title", "declared in A#3")
	if *screenshots != "" {
		_, text := v.download("#save-picture")
		if err := os.WriteFile(filepath.Join(*screenshots, "man-or-boy.svg"), []byte(text), 0o600); err != nil {
			v.t.Error(err)
		}
	}
	v.wantArrows("A#3 A#2 A")
	v.miss(`#picture .tab[data-name="B#2"]`)

	v.MustElement("#picture .omitted").MustFocus().MustType(' ')
	v.see("#picture .tab", "program|A|B|A#2|B#2|A#3|B#3|A#4")
	v.wantArrows("A#3 A#2 A")
	v.click("#next")
	v.miss("#picture .omitted")
	v.click("#fold")
	v.see("#picture .omitted", "more call")
}

func testArrows(v visit) {
	v.write(`begin integer array m[1:3, 1:3], long[1:200]; integer i;
		procedure p(back, both, whole, corner, far); result back; value result both; integer back, both, corner, far; integer array whole;
		back := 1; p(i, m[2, 2], m, m[1, 1], long[150]) end`)
	v.stepTo("back := 1")
	v.wantArrows("i m[2,2] m m[1,1] long[150]")
	if got := v.MustEval(`() => [".arrow.back", ".arrow.whole", ".outline"].map(s => picture.querySelectorAll(s).length).join()`).Str(); got != "2,1,1" {
		v.t.Errorf("there are %s arrows back, arrows to a whole array and outlines", got)
	}

	v.pick("#example", "arrays.alg")
	v.pick("#arrays", "indirect")
	v.stepTo("u now shares")
	v.see("#caption", "u now shares the elements of v: nothing is copied")
	v.wantArrows("v")
}

func testSavedPicture(v visit) {
	v.stepTo("x[5] := 2")
	name, text := v.download("#save-picture")
	var svg struct {
		XMLName xml.Name `xml:"http://www.w3.org/2000/svg svg"`
		Title   string   `xml:"title"`
	}
	if err := xml.Unmarshal([]byte(text), &svg); err != nil || name != "swap-10.svg" || !strings.Contains(svg.Title, "x[5] becomes 2") {
		v.t.Errorf("%s has the title %q (%v)", name, svg.Title, err)
	}
	if !strings.Contains(text, `stroke="rgb(29, 85, 196)"`) {
		v.t.Error("the file lacks its colours")
	}
}
