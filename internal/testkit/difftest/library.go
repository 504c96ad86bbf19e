package difftest

import (
	"errors"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"strings"
	"sync"

	"github.com/alg2go/alg2go"
	"github.com/alg2go/alg2go/internal/driver/emit"
)

const goVersion = "go" + emit.GoVersion

// A library holds the compiled runtime and the standard packages that generated Go may import.
type library struct {
	archives map[string]string
	// tools is the folder of the compiler that made the archives.
	tools string
}

// loadLibrary compiles the copy of the runtime that this executable carries, so a soak is not upset by edits to the source.
var loadLibrary = sync.OnceValues(func() (_ *library, err error) {
	dir, err := os.MkdirTemp("", "difftest")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	files := emit.Support(runtimeFolders()...)
	if files[emit.CarriedFile], err = emit.AllCarried(map[string]bool{"exercise": true}); err != nil {
		return nil, err
	}
	if err := emit.Write(dir, files); err != nil {
		return nil, err
	}
	list := exec.Command("go", "list", "-trimpath", "-export", "-deps", "-f", "{{.ImportPath}}={{.Export}}", "./...", "log", "bufio")
	list.Dir, list.Env, list.Stderr = dir, append(os.Environ(), "GOWORK=off"), os.Stderr
	out, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("compiling the runtime: %w", err)
	}
	where := exec.Command("go", "env", "GOTOOLDIR")
	where.Dir = dir
	tools, err := where.Output()
	if err != nil {
		return nil, fmt.Errorf("finding the Go compiler: %w", err)
	}
	l := &library{archives: map[string]string{}, tools: strings.TrimSpace(string(tools))}
	for line := range strings.Lines(string(out)) {
		if path, archive, _ := strings.Cut(strings.TrimSpace(line), "="); archive != "" {
			l.archives[path] = archive
		}
	}
	return l, nil
})

func runtimeFolders() (names []string) {
	entries, _ := fs.ReadDir(alg2go.Runtime, "rt")
	for _, entry := range entries {
		if entry.IsDir() {
			names = append(names, entry.Name())
		}
	}
	return names
}

// imports gives the lines of an importcfg file.
func (l *library) imports() string {
	var b strings.Builder
	for path, archive := range l.archives {
		fmt.Fprintf(&b, "packagefile %s=%s\n", path, archive)
	}
	return b.String()
}

// importer makes an importer, which is for one goroutine.
func (l *library) importer() types.Importer {
	return importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(l.archives[path]) })
}
