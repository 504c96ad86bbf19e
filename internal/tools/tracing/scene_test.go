package tracing_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/tools/tracing"
	"github.com/alg2go/alg2go/rt/trace"
)

// sketch spells a scene: "|" parts frames, "." is a block, "@" a home, "→" a target and "⇢" where a result goes.
func sketch(scene *trace.Scene) string {
	names := map[int64]string{}
	for _, frame := range scene.Frames {
		for _, m := range frame.Members {
			names[m.ID] = m.Name
		}
	}
	arrow := func(mark string, to *trace.SceneSpot) string {
		if to == nil {
			return ""
		}
		return mark + names[to.ID] + strings.TrimPrefix(fmt.Sprint(to.Index), "-1")
	}
	var frames []string
	for _, frame := range scene.Frames {
		words := []string{frame.Procedure + ":"}
		if frame.Within != nil {
			words[0] = frame.Procedure + " in " + frame.Within.Procedure + ":"
		}
		for _, m := range frame.Members {
			word := strings.Repeat(".", m.Block) + m.Name + arrow("→", m.Target) + arrow("⇢", m.Back)
			if m.Home != nil {
				word += "@" + m.Home.Procedure + strings.TrimSuffix("/"+m.Home.Text, "/")
			}
			if m.Later != nil {
				word += fmt.Sprint(m.Later)
			}
			words = append(words, word)
		}
		frames = append(frames, strings.Join(words, " "))
	}
	return strings.Join(frames, " | ")
}

func TestScenes(t *testing.T) {
	for _, c := range []struct{ name, arrays, program, step, want string }{
		{"a fault", "", `begin integer i; begin integer k; k := 4 end; begin integer array q[1:2]; q[3] := 1 end end`, "", ": .i ..q"},
		{"a fault past the limit", "", `begin integer i; for i := 1 step 1 until 3000 do ; begin integer k; k := 1 % k end end`, "", ": .i ..k"},
		{"the step after a block", "", `begin integer i; for i := 1, 2 do begin integer k; k := 7 end end`, "i := 2", ": .i"},
		{"the step after a jump", "", `begin integer i; for i := 1, 2 do begin begin integer k; goto on end; on: end end`, "i := 2", ": .i"},
		{
			"two of one name", "", `begin integer i; procedure p; i := 1; begin integer i; p end end`,
			"i (outer) := 1", ": .i ..i | p:",
		},
		{
			"homes", "",
			`begin procedure take(f, l, x, n); value n; procedure f; label l; integer x, n;
			 begin procedure mine; n := 9; if n = 0 then take(mine, l, n + 1, 1) else f end;
			 procedure none; ; take(none, out, 5, 0); out: end`,
			"n of take := 9", ": | take: f@ l@ x@ n | take#2: f@take l@/out x@take n | mine in take:",
		},
		{
			"results", "", `begin integer array a[1:99]; procedure p(x, y); result x; value result y; integer x; integer array y; x := 1; p(a[70], a) end`,
			"x := 1", ": .amap[69:0] | p: x⇢a69 y⇢a",
		},
		{
			"pointers", "", "int g, a[2];\nvoid f(int *p) { int *q; p = &a[1]; q = &g; *p = 3; }\nint main() { f(&g); }",
			"a[1] := 3", ": .g .a | main: | f: p→a1 .q→g",
		},
		{"shared arrays", "indirect", `begin integer array u, v[1:2]; u := v end`, "u now shares the elements of v", ": .u→v .v"},
	} {
		job := capture.Job{Source: frontend.Input{Name: "p.alg", Data: []byte(c.program)}, Limits: capture.Limits{Time: time.Minute, Output: 1 << 20}}
		job.Options.Arrays = c.arrays
		result, err := tracing.Run(t.Context(), job, trace.Settings{Limit: 2000, Scenes: true})
		if err != nil {
			t.Fatal(err)
		}
		scene := result.Final
		if i := slices.IndexFunc(result.Steps, func(s tracing.Step) bool { return s.Text == c.step }); i >= 0 {
			scene = result.Steps[i].Scene
		} else if c.step != "" {
			t.Fatalf("%s: no step is %q", c.name, c.step)
		}
		if got := sketch(scene); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

func TestAWindowUnfoldsTheStackAndEndsTheRun(t *testing.T) {
	const endless = `begin procedure p(n); value n; integer n; if n < 9 then p(n + 1) else l: goto l; p(0) end`
	job := capture.Job{Source: frontend.Input{Name: "p.alg", Data: []byte(endless)}, Limits: capture.Limits{Time: time.Minute, Output: 1 << 20}}
	result, err := tracing.Run(t.Context(), job, trace.Settings{Scenes: true, Window: &trace.Window{From: 8, To: 9, Unfolded: true, Brief: true}})
	if err != nil {
		t.Fatal(err)
	}
	if result.Status != capture.Finished || len(result.Steps) != 9 || result.Steps[7].Scene != nil || len(result.Steps[8].Scene.Frames) != 10 {
		t.Errorf("got %+v", result)
	}
}

func TestALookAtAThunkDoesNotIncrement(t *testing.T) {
	const program = "int i;\nvoid f(int x) { int y; y = 1; y = x; }\nint main() { f(i++); f(i += 2); printf(\"%d\", i); }"
	job := capture.Job{Source: frontend.Input{Name: "p.alg", Data: []byte(program)}, Limits: capture.Limits{Time: time.Minute, Output: 1 << 20}}
	job.Options.Pass = "name"
	if result, err := tracing.Run(t.Context(), job, trace.Settings{Scenes: true}); err != nil || result.Output != "3" {
		t.Errorf("got %+v, %v", result, err)
	}
}
