//go:build !wasm

package capture

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/driver/toolchain"
	"github.com/alg2go/alg2go/rt/trace"
)

// Only Go can run a code body. A program that has one is built, and run in a scratch folder.

const (
	faultStatus = 3
	// graceToFlush is how long a program that is told to stop has for writing out its output.
	graceToFlush = 2 * time.Second
	// maxFileBytes keeps an endless loop from filling the disk before its time is up.
	maxFileBytes = 256 << 20
)

type executable struct {
	module   emit.Files
	channels channelFiles
}

func layOut(job Job) (*executable, error) {
	e := &executable{channels: findChannelFiles(job.Options.Channels)}
	job.Options.Channels = e.channels.flags
	unit, err := compile.Program(job.Source, job.Options)
	if err == nil {
		e.module, err = emit.Module(unit, job.User...)
	}
	return e, err
}

// buildAndRun leaves no file and no process.
func (r *run) buildAndRun(ctx context.Context) error {
	scratch, err := os.MkdirTemp("", "alg2go-")
	if err != nil {
		return fmt.Errorf("cannot make a folder in %s: %w", os.TempDir(), emit.Cause(err))
	}
	defer os.RemoveAll(scratch) //nolint:errcheck // A leftover in the temporary folder does not spoil the result.
	scratch = absolute(scratch)
	cmd, channels := exec.CommandContext(ctx, filepath.Join(scratch, "program.exe")), r.built.channels
	cmd.Dir, cmd.Env, r.settings.File = filepath.Join(scratch, "files"), append(os.Environ(), channels.environment...), filepath.Join(scratch, "trace")
	if r.records != nil {
		settings, _ := json.Marshal(r.settings) // It has only strings, numbers and flags.
		cmd.Env = append(cmd.Env, trace.SettingsVariable+"="+string(settings))
	}
	if err := toolchain.Build(ctx, r.built.module, cmd.Path, toolchain.Options{User: r.job.User}); err != nil {
		return err
	}
	if err := cmp.Or(os.Mkdir(cmd.Dir, 0o700), channels.copyTo(cmd.Dir)); err != nil {
		return err
	}
	if err := r.execute(ctx, cmd); err != nil {
		return err
	}
	if r.Files, err = channels.written(cmd.Dir, r.newText); err != nil || r.records == nil {
		return err
	}
	if err := copyFrom(r.settings.File, r.records); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil // The program reached no hook.
}

func (r *run) execute(ctx context.Context, cmd *exec.Cmd) error {
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = r.stdout, r.stderr, graceToFlush
	cmd.Cancel = func() error {
		if cmd.Process.Signal(syscall.SIGTERM) != nil {
			return cmd.Process.Kill()
		}
		return nil
	}
	defer r.startClock()()
	err := toolchain.RunChild(cmd, r.job.Input.Reader(ctx), func() { toolchain.LimitFiles(cmd.Process, maxFileBytes) })
	if cmd.ProcessState == nil {
		return fmt.Errorf("cannot start the program in %s: %w", os.TempDir(), emit.Cause(err))
	}
	switch code := cmd.ProcessState.ExitCode(); {
	case code == 0:
		r.Status = Finished
	case code == faultStatus:
		r.end(Fault, strings.TrimSpace(r.stderr.text.String()))
	case ctx.Err() == nil:
		r.end(Crashed, fmt.Sprintf("ended abnormally (%v)", cmd.ProcessState))
	}
	return nil
}

func copyFrom(path string, w io.Writer) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	_, err = io.Copy(w, file)
	return cmp.Or(err, file.Close())
}
