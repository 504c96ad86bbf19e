package interp_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/rt"
)

func lowered(t *testing.T, program string, tune bool) *compile.Unit {
	t.Helper()
	unit, err := compile.Program(frontend.Input{Name: "p.alg", Data: []byte(program)}, compile.Options{Interpret: true, Tune: tune})
	if err != nil {
		t.Fatal(err)
	}
	return unit
}

// execute gives the output, and the fault or an empty one.
func execute(ctx context.Context, t *testing.T, unit *compile.Unit, host rt.Host) (string, rt.Fault) {
	var output strings.Builder
	host.Stdout = &output
	run, err := unit.Load(host)
	if err != nil {
		t.Error(err)
		return "", rt.Fault{}
	}
	if fault, failed := errors.AsType[*rt.Fault](run.Execute(ctx)); failed {
		return output.String(), *fault
	}
	return output.String(), rt.Fault{}
}

func inBothForms(t *testing.T, name, program string, test func(*testing.T, *compile.Unit)) {
	for form, tune := range map[string]bool{"plain": false, "tuned": true} {
		t.Run(name+"/"+form, func(t *testing.T) { test(t, lowered(t, program, tune)) })
	}
}

func TestRunCanBeStoppedWhateverItDoes(t *testing.T) {
	doubling := "procedure p0; i := 1 - i;"
	for level := range 80 {
		doubling += fmt.Sprintf("procedure p%d; begin p%d; p%[2]d end;", level+1, level)
	}
	for name, statements := range map[string]string{
		"goto":                    "L: goto L",
		"a circle of gotos":       "L: goto M; M: goto N; N: goto L",
		"while":                   "for i := 0 while true do ",
		"a step of zero":          "for i := 1 step 0 until 2 do ",
		"a counter that is reset": "for i := 1 step 1 until 2 do i := 0",
		"a far jump":              "procedure p(l); goto l; L: p(L)",
		"recursion":               "procedure p(n); value n; integer n; if n > 0 then begin p(n - 1); p(n - 1) end; p(99)",
		"calls without a cycle":   doubling + "p80",
		"thunks":                  "procedure p(n, x); value n; integer n, x; if n > 0 then p(n - 1, x * x) else i := x; p(99, i)",
	} {
		inBothForms(t, name, "begin integer i; "+statements+" end", func(t *testing.T, unit *compile.Unit) {
			ctx, cancel := context.WithTimeout(t.Context(), 5*time.Millisecond)
			defer cancel()
			if _, fault := execute(ctx, t, unit, rt.Host{}); fault.Code != rt.CodeCancelled {
				t.Errorf("got %+v", fault)
			}
		})
	}
}

func TestRunKeepsItsLimits(t *testing.T) {
	variables := "v"
	for i := range 1500 {
		variables += fmt.Sprint(", v", i)
	}
	for name, c := range map[string]struct {
		program string
		want    rt.FaultCode
	}{
		"recursion":      {"procedure p; begin p; p end; p", rt.CodeTooDeep},
		"a formal":       {"procedure p(q); procedure q; q(q); p(p)", rt.CodeTooDeep},
		"large frames":   {"procedure p; begin real " + variables + "; p; " + strings.ReplaceAll(variables, ",", " := 1;") + " := 1 end; p", rt.CodeTooDeep},
		"one array":      {"array a[1:100000000]; a[1] := 1", rt.CodeNoMemory},
		"many arrays":    {"procedure p; begin array a[1:100000]; p; a[1] := 1 end; p", rt.CodeNoMemory},
		"arrays in turn": {strings.Repeat("begin array a[1:3000000]; a[1] := 1 end;", 8), ""},
	} {
		inBothForms(t, name, "begin "+c.program+" end", func(t *testing.T, unit *compile.Unit) {
			if _, fault := execute(t.Context(), t, unit, rt.Host{Stack: 4 << 20, Memory: 64 << 20}); fault.Code != c.want {
				t.Errorf("got %+v, want %q", fault, c.want)
			}
		})
	}
}

// A fused closure does the arithmetic itself only where nothing can go wrong.
func TestRunLeavesTheEdgesToTheRuntime(t *testing.T) {
	const prelude = `begin integer i, j, top, bottom; real x, y; integer array a[1:2], b[1:2, 1:2];
	  ininteger(0, top); bottom := -top - 1; x := top; x := x ^ 16;`
	for statement, want := range map[string]string{
		"i := top + 1":                                     "integer overflow in 9223372036854775807 + 1",
		"i := bottom - 1":                                  "integer overflow in -9223372036854775808 - 1",
		"i := top % 2; j := i * 3":                         "integer overflow in 4611686018427387903 * 3",
		"j := -1; i := bottom % j":                         "integer overflow",
		"i := top - top % j * j":                           "division by zero",
		"y := 1 / y":                                       "division by zero",
		"y := 1 / (x * x)":                                 "overflow",
		"y := abs(x * x)":                                  "overflow",
		"i := a[top + 1]":                                  "integer overflow",
		"i := b[1, bottom - 2]":                            "integer overflow",
		"i := 2; a[i + 1] := 0":                            "subscript 3 of a is outside 1:2",
		"i := b[j - 1, 1]":                                 "subscript -1 of b is outside 1:2 in dimension 1",
		"for i := top - 1 step 1 until top do ":            "integer overflow",
		"j := -1; for i := bottom step j until bottom do ": "integer overflow",
		"begin array c[bottom + 1:bottom + 2]; y := c[top + 2] end": "integer overflow",
	} {
		inBothForms(t, statement, prelude+"\n"+statement+" end", func(t *testing.T, unit *compile.Unit) {
			_, fault := execute(t.Context(), t, unit, rt.Host{Stdin: strings.NewReader("9223372036854775807")})
			if fault.Line != 3 || !strings.Contains(fault.Message, want) {
				t.Errorf("got %+v, want %q on line 3", fault, want)
			}
		})
	}
}

func TestRunsOfOneProgramShareNothing(t *testing.T) {
	unit := lowered(t, `begin integer n; own integer calls;
	  integer procedure sum(k); integer k; begin calls := calls + 1; sum := if k = 0 then 0 else k + sum(k - 1) end;
	  ininteger(0, n); outinteger(1, sum(n)); outinteger(1, calls)
	end`, true)
	var runs sync.WaitGroup
	for n := 200; n < 208; n++ {
		runs.Go(func() {
			got, _ := execute(t.Context(), t, unit, rt.Host{Stdin: strings.NewReader(fmt.Sprint(n))})
			if want := fmt.Sprintf("%d %d ", n*(n+1)/2, n+1); got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
	runs.Wait()
}
