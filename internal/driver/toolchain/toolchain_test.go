package toolchain

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/alg2go/alg2go/internal/driver/emit"
)

func write(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o700); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestTheEnvironmentComesBeforeWrittenSettings(t *testing.T) {
	t.Setenv("GOENV", write(t, filepath.Join(t.TempDir(), "env"), "GOARCH=386\r\nGOOS=windows\r\n"))
	for system, want := range map[string]string{"": ".exe", "linux": ""} {
		if t.Setenv("GOOS", system); Suffix() != want {
			t.Errorf("with GOOS=%s the suffix is %q", system, Suffix())
		}
	}
}

func TestOnlyOurOwnExecutablesAreReplaced(t *testing.T) {
	dir := t.TempDir()
	ours := "path\t" + emit.ModulePath + "\nmod\t"
	for path, want := range map[string]bool{
		filepath.Join(dir, "free"):                                      true,
		write(t, filepath.Join(dir, "ours"), "\x00asm"+ours):            true,
		write(t, filepath.Join(dir, "other"), "\x00asm path\tx\nmod\t"): false,
		write(t, filepath.Join(dir, "text"), ours):                      false,
		os.Args[0]: false,
		dir:        false,
	} {
		if MayReplace(path) != want {
			t.Errorf("%s: want %v", path, want)
		}
	}
}

func TestAFailureIsBlamedOnItsCause(t *testing.T) {
	user := []emit.UserFile{{Name: "mine.go"}}
	for _, c := range []struct {
		output, version string
		user            []emit.UserFile
		want            string
	}{
		{"", "go1.18", nil, "the go command is go1.18"},
		{"compile: signal: killed", "go1.26", nil, "ran out of room or memory"},
		{"./user0.go:3:1: syntax error", "go1.26", user, "mine.go:3:1: syntax error"},
		{"./main.go:9:2: undefined: f", "go1.26", user, "do not fit the program"},
		{"./main.go:9:2: undefined: f", "go1.26", nil, "the generated Go does not compile"},
		{"", "", nil, "failed: exit status 9"},
	} {
		if got := explainFailure(c.output, c.version, errors.New("exit status 9"), c.user); !strings.Contains(got.Error(), c.want) {
			t.Errorf("%q gives %v, want %s", c.output, got, c.want)
		}
	}
}

func TestTrimTakesOnlyIdleEntries(t *testing.T) {
	dir, now := t.TempDir(), time.Now()
	old, recent := fmt.Sprintf("%064d", 1), fmt.Sprintf("%064d", 2)
	for name, idle := range map[string]time.Duration{old + ".exe": 2 * maxIdle, old + ".json": 0, recent + ".exe": 0, "mine.exe": 2 * maxIdle} {
		if err := os.Chtimes(write(t, filepath.Join(dir, name), ""), now, now.Add(-idle)); err != nil {
			t.Fatal(err)
		}
	}
	trim(dir, now)
	if left, _ := filepath.Glob(filepath.Join(dir, "*")); !slices.Equal(left, []string{filepath.Join(dir, recent+".exe"), filepath.Join(dir, "mine.exe")}) {
		t.Errorf("left: %v", left)
	}
}
