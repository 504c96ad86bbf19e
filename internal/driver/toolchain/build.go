// Package toolchain turns generated modules into executables with the go command, and caches them.
package toolchain

import (
	"bytes"
	"context"
	"debug/buildinfo"
	"errors"
	"fmt"
	"go/version"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
)

// Options say what to build besides the generated files, and how.
type Options struct {
	// User holds the functions of code procedures.
	User []emit.UserFile
	// Cross honours GOOS and GOARCH. Otherwise the executable is for this machine.
	Cross bool
	// Debug keeps what a debugger needs, and turns Go's optimiser off.
	Debug bool
}

const downloads = "https://go.dev/dl/"

// Found reports whether there is a go command.
func Found() bool {
	_, err := exec.LookPath("go")
	return err == nil
}

// Build compiles a module into the executable exe, which it replaces atomically. It leaves no other file,
// and if ctx ends it leaves no process either.
func Build(ctx context.Context, files emit.Files, exe string, opts Options) error {
	if !Found() {
		return fmt.Errorf("there is no go command on the PATH; install Go %s or later from %s, or use alg2go run, which needs none unless a procedure is written in Go", emit.GoVersion, downloads)
	}
	work, err := os.MkdirTemp("", "alg2go-")
	if err != nil {
		return fmt.Errorf("cannot make a folder in %s: %w", os.TempDir(), emit.Cause(err))
	}
	defer os.RemoveAll(work) //nolint:errcheck // A leftover in the temporary folder does not spoil the result.
	if work, err = filepath.Abs(work); err != nil {
		return err
	}
	module, built := filepath.Join(work, "module"), filepath.Join(work, "program")
	if err := emit.Write(module, files); err != nil {
		return err
	}
	for i, f := range opts.User {
		if err := emit.Replace(filepath.Join(module, fmt.Sprintf("user%d.go", i)), buildConstraint.ReplaceAll(f.Data, nil), 0o666); err != nil {
			return err
		}
	}

	args := []string{"build", "-o", built, "-trimpath", "-gcflags=-dwarf=false", "-ldflags=-s -w"}
	if opts.Debug {
		args = []string{"build", "-o", built, "-gcflags=-N -l"}
	}
	if output, err := goCommand(ctx, work, opts, args...); ctx.Err() != nil {
		return ctx.Err()
	} else if err != nil {
		goVersion, _ := goCommand(ctx, work, opts, "env", "GOVERSION")
		return explainFailure(output, goVersion, err, opts.User)
	}
	program, err := os.ReadFile(built)
	if err != nil {
		return err
	}
	return emit.Replace(exe, program, 0o777)
}

// buildConstraint matches the line with which a user keeps a file out of their own package.
// As with go run, a file that is named is always built.
var buildConstraint = regexp.MustCompile(`(?m)^//(go:build| \+build) .*$`)

// ownSettings keep go out of reach of the user's settings for other projects.
// An empty GOFLAGS would let the one from `go env -w` through.
var ownSettings = []string{"GOFLAGS=-buildvcs=false", "GOWORK=off", "GO111MODULE=on", "GOTOOLCHAIN=local", "GOPROXY=off"}

// goCommand runs go in the module under work.
func goCommand(ctx context.Context, work string, opts Options, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = filepath.Join(work, "module")
	cmd.Env = slices.Concat(cmd.Environ(), ownSettings, []string{"GOTMPDIR=" + work})
	if !opts.Cross {
		cmd.Env = append(cmd.Env, "GOOS="+runtime.GOOS, "GOARCH="+runtime.GOARCH)
	}
	cancelWithChildren(cmd)
	output, err := cmd.CombinedOutput()
	return strings.TrimSpace(string(output)), err
}

var (
	userFileName   = regexp.MustCompile(`(?:\.[/\\])?\buser(\d+)\.go\b`)
	generatedError = regexp.MustCompile(`(?m)^\S.*:\d+(:\d+)?: `)
	machineError   = regexp.MustCompile(`no space left|file too large|quota exceeded|out of memory|cannot allocate memory|signal: killed`)
)

// explainFailure tells apart faults of the machine, of the user's Go, and of the Go that alg2go wrote.
func explainFailure(output, goVersion string, err error, user []emit.UserFile) error {
	if version.IsValid(goVersion) && version.Compare(goVersion, "go"+emit.GoVersion) < 0 {
		return fmt.Errorf("the go command is %s; install Go %s or later from %s", goVersion, emit.GoVersion, downloads)
	}
	if cause := machineError.FindString(output); cause != "" {
		return fmt.Errorf("the go command ran out of room or memory (%s)", cause)
	}
	var inUserCode []string
	for line := range strings.Lines(output) {
		if userFileName.MatchString(line) {
			inUserCode = append(inUserCode, userFileName.ReplaceAllStringFunc(line, func(name string) string {
				if i, _ := strconv.Atoi(userFileName.FindStringSubmatch(name)[1]); i < len(user) {
					return user[i].Name
				}
				return name
			}))
		}
	}
	switch {
	case len(inUserCode) > 0:
		return errors.New("a file given to --go does not compile:\n" + strings.TrimSpace(strings.Join(inUserCode, "")))
	case generatedError.MatchString(output) && len(user) > 0:
		return errors.New("the files given to --go do not fit the program: run it without --go to see the signatures that it needs")
	case generatedError.MatchString(output):
		return &compile.InternalError{What: "the generated Go does not compile", Detail: output}
	case output == "":
		return fmt.Errorf("the go command failed: %w", err)
	}
	return errors.New("the go command failed: " + output)
}

// MayReplace reports whether path is free, or holds an executable of a generated program.
func MayReplace(path string) bool {
	if info, err := os.Lstat(path); err != nil || !info.Mode().IsRegular() {
		return err != nil
	}
	if info, err := buildinfo.ReadFile(path); err == nil {
		return info.Path == emit.ModulePath
	}
	return isOurWasm(path)
}

// isOurWasm looks for the build information as text, since package buildinfo cannot read WebAssembly.
func isOurWasm(path string) bool {
	const magic, largest = "\x00asm", 1 << 28
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close() //nolint:errcheck // It was only read.
	if head, _ := io.ReadAll(io.LimitReader(file, int64(len(magic)))); string(head) != magic {
		return false
	}
	rest, _ := io.ReadAll(io.LimitReader(file, largest))
	return bytes.Contains(rest, []byte("path\t"+emit.ModulePath+"\nmod\t"))
}
