// Package cases reads and judges cases: programs with files beside them that say what they must do.
// Every way to run a program is tested with the same ones. docs/testing.md lists the files.
package cases

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/testkit/marked"
)

// An Ending is how a run must end. That of a run without a fault is empty.
type Ending string

// The endings, as NAME.err spells them. A case that ends in Warn is checked, and not run.
const (
	Reject Ending = "reject"
	Fault  Ending = "fault"
	Warn   Ending = "warn"
)

// A Run is a case under one set of flags.
type Run struct {
	// Path is that of NAME.alg, without the extension.
	Path, Flags string
	Ending      Ending

	// The messages must name line, unless it is 0, and hold text.
	line int
	text string
	// row marks a line of NAME.runs, and words are what that says is printed.
	row   bool
	words []string
}

// Find gives the runs of the cases that the patterns match, which have no extension.
func Find(t testing.TB, patterns ...string) (runs []Run) {
	t.Helper()
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern + ".alg")
		if len(paths) == 0 {
			t.Fatalf("nothing matches %s.alg", pattern)
		}
		for _, path := range paths {
			c := Run{Path: strings.TrimSuffix(path, ".alg")}
			if c.File(".runs") != nil {
				runs = append(runs, c.rows(t)...)
			} else {
				runs = append(runs, c.only(t))
			}
		}
	}
	return runs
}

func (r Run) rows(t testing.TB) (runs []Run) {
	t.Helper()
	for line := range strings.Lines(string(r.File(".runs"))) {
		flags, want, ok := strings.Cut(line, "=>")
		if !ok {
			t.Fatalf("%s.runs: %q is not FLAGS => WORDS", r.Path, line)
		}
		run := Run{Path: r.Path, Flags: strings.TrimSpace(flags), row: true, words: strings.Fields(want)}
		if Ending(strings.TrimSpace(want)) == Fault {
			run.Ending, run.words = Fault, nil
		}
		runs = append(runs, run)
	}
	return runs
}

var endingLine = regexp.MustCompile(`^(reject|fault|warn) (\d+) ?(.*)$`)

func (r Run) only(t testing.TB) Run {
	t.Helper()
	r.Flags = strings.TrimSpace(string(r.File(".flags")))
	if data := r.File(".err"); data != nil {
		parts := endingLine.FindStringSubmatch(strings.TrimSpace(string(data)))
		if parts == nil {
			t.Fatalf("%s.err is not reject, fault or warn, a line and perhaps a text", r.Path)
		}
		r.Ending, r.text = Ending(parts[1]), parts[3]
		r.line, _ = strconv.Atoi(parts[2])
	}
	return r
}

// Name names a subtest: the folder, the case and, if it has several runs, the flags.
func (r Run) Name() string {
	name := filepath.Base(filepath.Dir(r.Path)) + "/" + filepath.Base(r.Path)
	if r.row {
		name += strings.ReplaceAll(r.Flags, " ", "")
	}
	return name
}

// File reads the file with that extension, and gives nil if the case has none.
func (r Run) File(extension string) []byte {
	data, _ := os.ReadFile(r.Path + extension)
	return data
}

// Input is the program as the front end takes it.
func (r Run) Input() frontend.Input {
	return frontend.Input{Name: filepath.Base(r.Path) + ".alg", Data: r.File(".alg")}
}

var channelFlag = regexp.MustCompile(`--channel (\d+)=(\S+)`)

// Options are the run's flags. The caller adds the form.
func (r Run) Options() compile.Options {
	opts := compile.Options{Options: marked.Options(r.Flags), Channels: map[int]string{}}
	for _, match := range channelFlag.FindAllStringSubmatch(r.Flags, -1) {
		number, _ := strconv.Atoi(match[1])
		opts.Channels[number] = match[2]
	}
	return opts
}

// Folder makes the folder that the program runs in. If the case has NAME.data, the folder has it as
// data.txt, and the test fails at its end if that has changed.
func (r Run) Folder(t testing.TB) string {
	t.Helper()
	dir, given := t.TempDir(), r.File(".data")
	if given == nil {
		return dir
	}
	path := filepath.Join(dir, "data.txt")
	if err := os.WriteFile(path, given, 0o600); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if left, err := os.ReadFile(path); string(left) != string(given) {
			t.Errorf("%s: data.txt has changed to %q (%v)", r.Name(), left, err)
		}
	})
	return dir
}
