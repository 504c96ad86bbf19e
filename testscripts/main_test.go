// Package testscripts tests alg2go from end to end: the scripts of testdata/script, the programs of
// testdata/cases, examples and bench, and the samples in the docs. UPDATE=1 rewrites what they expect.
package testscripts

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"sync"
	"testing"
)

var (
	update = os.Getenv("UPDATE") != ""
	// root is the project's folder, and scratch holds the tool and its cache.
	root, scratch string
)

func TestMain(m *testing.M) {
	var err error
	if root, err = filepath.Abs(".."); err == nil {
		scratch, err = os.MkdirTemp("", "alg2go-test-")
	}
	if err != nil {
		panic(err)
	}
	// A shell starts a background job with Ctrl-C ignored, and the commands under test would inherit that.
	if signal.Ignored(os.Interrupt) {
		signal.Notify(make(chan os.Signal, 1), os.Interrupt)
	}
	m.Run()
	_ = os.RemoveAll(scratch)
}

var buildTool = sync.OnceValue(func() error {
	// go test reuses a result unless a file that the test looked at has changed.
	for _, dir := range []string{"cmd", "internal", "examples"} {
		err := filepath.WalkDir(filepath.Join(root, dir), func(path string, entry fs.DirEntry, err error) error {
			if err == nil && entry.Name() == "node_modules" {
				return fs.SkipDir
			}
			_, _ = os.Stat(path)
			return err
		})
		if err != nil {
			return err
		}
	}
	bin := filepath.Join(scratch, "bin") + string(filepath.Separator)
	if output, err := exec.Command("go", "build", "-C", root, "-o", bin, "./cmd/alg2go").CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	return nil
})

// toolEnvironment builds alg2go, and returns the variables that make commands use it.
func toolEnvironment(t *testing.T) []string {
	t.Helper()
	if testing.Short() {
		t.Skip("it builds alg2go and runs it")
	}
	if err := buildTool(); err != nil {
		t.Fatal(err)
	}
	return []string{
		"PATH=" + filepath.Join(scratch, "bin") + string(filepath.ListSeparator) + os.Getenv("PATH"),
		"ALG2GO_CACHE=" + filepath.Join(scratch, "cache"),
		"ALG2GO_DEBUG=1",
	}
}

func mustRead(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}
