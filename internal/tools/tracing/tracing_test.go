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

func traced(t *testing.T, program string) *tracing.Trace {
	t.Helper()
	job := capture.Job{
		Source: frontend.Input{Name: "p.alg", Data: []byte(program)},
		Limits: capture.Limits{Time: time.Minute, Output: 1 << 20},
	}
	result, err := tracing.Run(t.Context(), job, trace.Settings{Limit: 2000, Scenes: true})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// standings lists what a formal stands for as the program goes on.
func standings(result *tracing.Trace, formal string) (list []string) {
	for _, step := range result.Steps {
		names := map[int64]string{}
		for _, frame := range step.Scene.Frames {
			for _, m := range frame.Members {
				names[m.ID] = m.Name
				switch {
				case m.Name != formal:
				case m.Target == nil:
					list = append(list, m.Note+strings.Join(m.Values, " "))
				case m.Target.Index < 0:
					list = append(list, names[m.Target.ID])
				default:
					list = append(list, fmt.Sprintf("%s@%d", names[m.Target.ID], m.Target.Index))
				}
			}
		}
	}
	return slices.Compact(list)
}

func TestWhatFormalsStandFor(t *testing.T) {
	result := traced(t, `begin
		integer i, calls; integer array x[1:3]; real array m[0:1, 0:2];
		integer procedure next; next := calls := calls + 1;
		procedure p(moving, fixed, sum, effect, reading, lazy, whole, matrix, loose);
			ref fixed; need lazy; integer moving, fixed, sum, effect, reading, lazy; integer array whole; real matrix;
		begin i := 2; i := 4; i := lazy end;
		i := 1;
		p(x[i], x[i], i + 10, next, x[next], 2, x, m[1, i], if i = 1 then calls else 0.5);
		outinteger(1, calls)
	end`)
	if result.Output != "0 " {
		t.Errorf("got %+v, want no call of next", result.Outcome)
	}
	for formal, want := range map[string]string{
		"moving":  "x@0, x@1, a fault if used now, x@1",
		"fixed":   "x@0",
		"sum":     "gives 11, gives 12, gives 14, gives 12",
		"effect":  "known only when used",
		"reading": "known only when used",
		"lazy":    "not evaluated yet, 2",
		"whole":   "x",
		"matrix":  "m@4, m@5, a fault if used now, m@5",
	} {
		if got := strings.Join(standings(result, formal), ", "); got != want {
			t.Errorf("%s: got %s, want %s", formal, got, want)
		}
	}
}

func TestEvents(t *testing.T) {
	for _, c := range []struct{ name, program, want string }{
		{
			"hidden names",
			`begin integer i; procedure p(a); integer a; begin integer i; i := 1; a := 2 end; p(i) end`,
			"call p(i); i := 1; a → i of the program = 0; i of the program := 2; return from p",
		},
		{
			"inner block",
			`begin integer i; procedure p(a); ref a; integer a; a := 2; begin integer i; i := 1 end; p(i) end`,
			"i := 1; call p(i); i := 2; return from p",
		},
		{
			"jump out of a recursion",
			`begin procedure p(n); value n; integer n; if n = 0 then goto out else p(n - 1); p(1); out: end`,
			"call p(1); call p#2(n - 1); jump out of p#2; jump out of p",
		},
		{
			"calls among actuals",
			`begin real procedure id(x); value x; real x; id := x;
			 procedure p(f); real procedure f; id(f(0));
			 p(sin); p(id) end`,
			"call p(sin); call id(f(0)); id := 0; return from id; return from p; " +
				"call p(id); call id(0); id := 0; return from id; call id(f(0)); id := 0; return from id; return from p",
		},
		{
			"whole arrays",
			`begin integer array u, v[-1:0]; procedure p(a); value result a; integer array a; a[0] := 3; p(u); v := u end`,
			"call p(u); a[0] := 3; copy a back: u := [0, 3]; return from p; v := [0, 3]",
		},
		{
			"a block that has ended hides nothing",
			`begin integer i; procedure p(a); integer a; begin begin integer i; goto on end; on: a := 2 end; p(i) end`,
			"call p(i); a → i = 0; i := 2; return from p",
		},
		{
			"a formal that is passed on",
			`begin integer i;
			 procedure p(a, n); value n; integer a, n;
			 begin procedure inner; p(a, 0); if n = 0 then a := 2 else inner end;
			 p(i, 1) end`,
			"call p(i, 1); call inner; call p#2(a, 0); a of p → i = 0; a → i = 0; i := 2; return from p#2; return from inner; return from p",
		},
		{
			"a need formal is its own cell",
			`begin integer i; procedure p(a); need a; integer a; i := a + a; p(i + 1) end`,
			"call p(i + 1); a = 1; a = 1; i := 2; return from p",
		},
		{
			"converting formal",
			`begin integer i; procedure p(x); real x; x := 1.75; p(i) end`,
			"call p(i); x → i = 0; i := 2; return from p",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			var texts []string
			for _, step := range traced(t, c.program).Steps {
				texts = append(texts, step.Text)
			}
			if got := strings.Join(texts, "; "); got != c.want {
				t.Errorf("\n got %s\nwant %s", got, c.want)
			}
		})
	}
}

func TestUnusedExponentialThunkIsNotPeekedToItsEnd(t *testing.T) {
	result := traced(t, `begin
		procedure p(n, x); value n; integer n; real x; if n > 0 then p(n - 1, x + x);
		p(60, 1)
	end`)
	if result.Status != capture.Finished || !slices.Contains(standings(result, "x"), "known only when used") {
		t.Errorf("got %+v", result.Outcome)
	}
}
