package capture_test

import (
	"context"
	"errors"
	"io"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
)

func jobFor(program string) capture.Job {
	return capture.Job{
		Source: frontend.Input{Name: "p.alg", Data: []byte(program)},
		Limits: capture.Limits{Time: time.Minute, Output: 1024},
	}
}

func translate(t *testing.T, job capture.Job) *capture.Program {
	t.Helper()
	program, err := capture.Translate(job)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func run(t *testing.T, job capture.Job) capture.Outcome {
	t.Helper()
	outcome, err := translate(t, job).Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func TestEndings(t *testing.T) {
	for _, c := range []struct {
		name, program   string
		time            time.Duration
		status          capture.Status
		output, message string
	}{
		{"finished", `begin outinteger(1, 7) end`, time.Minute, capture.Finished, "7 ", ""},
		{"fault", `begin integer i; outinteger(1, 7); i := 1 % i end`, time.Minute, capture.Fault, "7 ", "p.alg:1: "},
		{"endless", `begin l: goto l end`, 100 * time.Millisecond, capture.TimeLimit, "", "stopped: not finished after 100ms"},
		{"endless output", `begin l: outstring(1, "x"); goto l end`, time.Minute, capture.OutputLimit, strings.Repeat("x", 1024), "stopped: more than 1KiB"},
	} {
		t.Run(c.name, func(t *testing.T) {
			job := jobFor(c.program)
			job.Time = c.time
			got := run(t, job)
			if got.Status != c.status || got.Output != c.output || !strings.HasPrefix(got.Message, c.message) {
				t.Errorf("got %+v, want %s, %q and a message that starts %q", got, c.status, c.output, c.message)
			}
		})
	}
}

func TestInputIsReplayedAndNeedNotEnd(t *testing.T) {
	silent, w := io.Pipe()
	defer w.Close() //nolint:errcheck // A pipe's Close cannot fail.
	job := jobFor(`begin integer a, b; ininteger(0, a); ininteger(0, b); outinteger(1, a + b) end`)
	job.Input = capture.NewReplay(io.MultiReader(iotest.OneByteReader(strings.NewReader("30 12 \n")), silent))
	for range 2 {
		if got := run(t, job); got.Output != "42 " || got.Status != capture.Finished {
			t.Fatalf("got %+v, want 42", got)
		}
	}
}

func TestChannelsGetCopies(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("other", 0o777); err != nil {
		t.Fatal(err)
	}
	sameName := filepath.Join("other", "data")
	originals := map[string]string{"data": "1", sameName: "20", "FILE_4": "300"}
	for name, text := range originals {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("FILE_3", sameName)
	job := jobFor(`begin integer a, b, c;
		ininteger(2, a); ininteger(3, b); ininteger(4, c);
		outinteger(2, a + b + c); outinteger(4, 0); outinteger(5, 5)
	end`)
	job.Options.Channels = map[int]string{2: "data"}
	got, want := run(t, job), map[string]string{"data": "321 ", "FILE_4": "0 ", "FILE_5": "5 "}
	if !maps.Equal(got.Files, want) {
		t.Errorf("got %+v, want the files %q", got, want)
	}
	for name, text := range originals {
		if now, _ := os.ReadFile(name); string(now) != text {
			t.Errorf("%s now holds %q", name, now)
		}
	}
	if _, err := os.Stat("FILE_5"); err == nil {
		t.Error("FILE_5 was made in the user's folder")
	}
}

func TestCancelledRunIsAnError(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	job := jobFor(`begin integer i; ininteger(0, i); l: goto l end`)
	job.Input = capture.NewReplay(readerFunc(cancel))
	if _, err := translate(t, job).Run(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the context's error", err)
	}
}

func TestStoppedRunKeepsItsOutputAndLine(t *testing.T) {
	ctx, stop := context.WithCancelCause(t.Context())
	defer stop(nil)
	job := jobFor("begin integer i; outinteger(1, 7);\n ininteger(0, i); l: goto l end")
	job.Input = capture.NewReplay(readerFunc(func() { stop(capture.ErrStopped) }))
	got, err := translate(t, job).Run(ctx)
	if err != nil || got.Status != capture.Stopped || got.Output != "7 " || got.Line != 2 {
		t.Errorf("got %+v and %v, want a stop on line 2 after 7", got, err)
	}
}

func TestARunReadsWhatItHasWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	job := jobFor(`begin integer i; outinteger(2, 7); ininteger(3, i); outinteger(1, i) end`)
	job.Options.Channels = map[int]string{2: "data", 3: "./data"}
	if got := run(t, job); got.Output != "7 " {
		t.Errorf("got %+v, want 7", got)
	}
}

func TestSilentInputMeetsTheTimeLimit(t *testing.T) {
	silent, w := io.Pipe()
	defer w.Close() //nolint:errcheck // A pipe's Close cannot fail.
	job := jobFor(`begin integer i; ininteger(0, i) end`)
	job.Input, job.Time = capture.NewReplay(silent), 10*time.Millisecond
	if got := run(t, job); got.Status != capture.TimeLimit {
		t.Errorf("got %+v, want the time limit", got)
	}
}

// A readerFunc is called at each read of an endless input.
type readerFunc func()

func (f readerFunc) Read(buffer []byte) (int, error) {
	f()
	return copy(buffer, "1\n"), nil
}

func TestTheEnvironmentCanRefuseFiles(t *testing.T) {
	t.Setenv("ALG2GO_NO_FILES", "1")
	if got := run(t, jobFor(`begin outinteger(2, 7) end`)); got.Status != capture.Fault {
		t.Errorf("got %+v, want a fault", got)
	}
}
