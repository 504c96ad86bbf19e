package cases

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/driver/compile"
)

// The exit statuses of the endings.
var statuses = map[Ending]int{Reject: 1, Fault: 3}

// Compile translates the run's program with the given options, which start from r.Options.
// If the case ends at that, in a rejection or a warning, Compile judges it and returns nil.
func (r Run) Compile(t testing.TB, opts compile.Options) *compile.Unit {
	t.Helper()
	unit, err := compile.Program(r.Input(), opts)
	if _, rejected := errors.AsType[*compile.Rejection](err); rejected {
		r.Judge(t, statuses[Reject], "", err.Error())
		return nil
	} else if err != nil {
		t.Fatal(err)
	}
	if r.Ending != Warn {
		return unit
	}
	warnings, err := unit.Traps()
	if err != nil {
		t.Fatal(err)
	}
	r.Judge(t, 0, "", warnings.Render(false))
	return nil
}

// Judge fails the test unless the run ended as it should.
func (r Run) Judge(t testing.TB, status int, stdout, stderr string) {
	t.Helper()
	if err := errors.Join(r.judgeEnding(status, stderr), r.judgeOutput(stdout)); err != nil {
		t.Errorf("%s: %v", r.Name(), err)
	}
}

var goTrace = regexp.MustCompile(`(?m)^goroutine \d+ `)

func (r Run) judgeEnding(status int, messages string) error {
	file := r.Input().Name
	switch place := regexp.MustCompile(fmt.Sprintf(`(?m)^%s:%d:`, regexp.QuoteMeta(file), r.line)); {
	case status != statuses[r.Ending]:
		return fmt.Errorf("the exit status is %d, want %d\n%s", status, statuses[r.Ending], messages)
	case r.line != 0 && !place.MatchString(messages):
		return fmt.Errorf("no message is about line %d:\n%s", r.line, messages)
	case !strings.Contains(strings.ToLower(strings.ReplaceAll(messages, file, "")), strings.ToLower(r.text)):
		return fmt.Errorf("no message holds %q:\n%s", r.text, messages)
	case goTrace.MatchString(messages):
		return fmt.Errorf("a stack trace of Go is shown:\n%s", messages)
	}
	return nil
}

func (r Run) judgeOutput(got string) error {
	want := string(r.File(".out"))
	switch digest := r.File(".sha256"); {
	case r.Ending == Warn, r.row && (r.Ending == Fault || slices.Equal(strings.Fields(got), r.words)):
		return nil
	case r.row:
		return fmt.Errorf("the output is\n%s\nwant the words\n%s", got, strings.Join(r.words, " "))
	case digest != nil:
		got, want = fmt.Sprintf("%x\n", sha256.Sum256([]byte(got))), string(digest)
	}
	if got != want {
		return fmt.Errorf("the output is\n%s\nwant\n%s", got, want)
	}
	return nil
}
