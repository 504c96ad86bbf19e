package handover

import (
	"io"
	"os"
	"testing"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/testkit/cases"
)

func try(t *testing.T, program string, stdin *os.File, patience time.Duration) *Trial {
	t.Helper()
	in := frontend.Input{Name: "p.alg", Data: []byte("begin integer i; " + program + " end")}
	unit, err := compile.Program(in, compile.Options{Interpret: true, Stack: 1 << 20})
	if err != nil {
		t.Fatal(err)
	}
	trial, err := Try(t.Context(), unit, stdin, patience)
	if err != nil {
		t.Fatal(err)
	}
	return trial
}

func TestWhatEndsATrial(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("FILE_2", []byte("5"), 0o600); err != nil {
		t.Fatal(err)
	}
	for program, finishes := range map[string]bool{
		"outinteger(1, 7)":                    true,
		"i := 1 % i":                          true,
		"ininteger(2, i)":                     true,
		"ininteger(3, i)":                     true,
		"outinteger(2, 7)":                    false,
		"procedure p; p; p":                   false,
		"array a[1:1000000000000]; a[1] := 1": false,
	} {
		if got := try(t, program, nil, time.Hour).Finished; got != finishes {
			t.Errorf("%s: finished is %v", program, got)
		}
	}
	if try(t, "L: goto L", nil, time.Millisecond).Finished {
		t.Error("an endless loop has finished")
	}
	if left, _ := os.ReadFile("FILE_2"); string(left) != "5" {
		t.Errorf("a trial has changed a file to %q", left)
	}
}

func TestTheInputIsThereAgain(t *testing.T) {
	t.Chdir(t.TempDir())
	const text = "1 2 3\n"
	pipe, w, _ := os.Pipe()
	go func() { _, _ = io.WriteString(w, text); _ = w.Close() }()
	// The program's input starts where the shell has left the file.
	file, _ := os.Create("input")
	_, _ = file.WriteString("skipped " + text)
	_, _ = file.Seek(int64(len("skipped ")), io.SeekStart)
	for _, stdin := range []*os.File{pipe, file} {
		again, err := try(t, "ininteger(0, i); outinteger(2, i)", stdin, time.Hour).Rewind()
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := io.ReadAll(again); string(got) != text {
			t.Errorf("%s now gives %q", stdin.Name(), got)
		}
		_ = stdin.Close()
	}
}

// The executable is made from the tree that the interpreter has had.
func TestATrialLeavesTheTreeAsItWas(t *testing.T) {
	for _, r := range cases.Find(t, "../../../examples/*", "../../../testscripts/testdata/cases/modes/*") {
		opts := r.Options()
		opts.Tune = true
		fresh, err := compile.Program(r.Input(), opts)
		if err != nil || r.Ending == cases.Warn {
			continue
		}
		opts.Interpret = true
		again, err := r.Compile(t, opts).ForGo(opts)
		if err != nil || ir.Dump(again.IR()) != ir.Dump(fresh.IR()) {
			t.Errorf("%s is lowered otherwise the second time (%v)", r.Name(), err)
		}
	}
}
