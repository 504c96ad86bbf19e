package capture

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"github.com/docker/go-units"

	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/driver/toolchain"
)

const (
	faultStatus     = 3
	maxMessageBytes = 16 << 10
	// graceToFlush is how long a program that is told to stop has for writing out its output.
	graceToFlush = 2 * time.Second
)

var (
	errTimeLimit   = errors.New("time limit")
	errOutputLimit = errors.New("output limit")
)

// Scratch makes a temporary folder, and returns its absolute path and a function that removes it.
func Scratch() (dir string, remove func(), err error) {
	if dir, err = os.MkdirTemp("", "alg2go-"); err != nil {
		return "", nil, fmt.Errorf("cannot make a folder in %s: %w", os.TempDir(), emit.Cause(err))
	}
	return absolute(dir), func() { _ = os.RemoveAll(dir) }, nil
}

// Run builds the program and runs it with more environment variables. It leaves no file and no process.
// Whatever the program does is an Outcome; an error is a failure of the machine, or the end of ctx.
func (p *Program) Run(ctx context.Context, environment ...string) (Outcome, error) {
	scratch, remove, err := Scratch()
	if err != nil {
		return Outcome{}, err
	}
	defer remove()
	exe, dir := filepath.Join(scratch, "program.exe"), filepath.Join(scratch, "files")
	if err := toolchain.Build(ctx, p.module, exe, toolchain.Options{User: p.job.User}); err != nil {
		return Outcome{}, err
	}
	if err := os.Mkdir(dir, 0o700); err != nil {
		return Outcome{}, err
	}
	if err := p.channels.copyTo(dir); err != nil {
		return Outcome{}, err
	}
	outcome, err := p.execute(ctx, exe, dir, append(p.environment(), environment...))
	if err != nil {
		return Outcome{}, err
	}
	var tooLarge bool
	if outcome.Files, tooLarge, err = p.channels.written(dir, p.job.Output); tooLarge {
		outcome.Status, outcome.Message = p.job.outputLimit()
	}
	return outcome, err
}

func (p *Program) environment() []string {
	environment := []string{"ALG2GO_NO_FILES=1"}
	if !p.job.Sealed {
		environment = append(os.Environ(), p.channels.environment...)
	}
	if p.job.Memory > 0 {
		environment = append(environment, fmt.Sprintf("ALG2GO_MEMORY=%d", p.job.Memory))
	}
	return environment
}

func (p *Program) execute(outer context.Context, exe, dir string, environment []string) (Outcome, error) {
	ctx, stop := context.WithCancelCause(outer)
	defer stop(nil)
	stdout := &boundedText{room: p.job.Output, onFull: func() { stop(errOutputLimit) }}
	stderr := &boundedText{room: maxMessageBytes, onFull: func() {}}
	cmd := exec.CommandContext(ctx, exe)
	cmd.Dir, cmd.Env, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = dir, environment, stdout, stderr, graceToFlush
	cmd.Cancel = func() error {
		if cmd.Process.Signal(syscall.SIGTERM) != nil {
			return cmd.Process.Kill()
		}
		return nil
	}
	stdin, err := cmd.StdinPipe()
	if err != nil {
		return Outcome{}, err
	}
	go p.job.Input.feed(stdin)
	defer time.AfterFunc(p.job.Time, func() { stop(errTimeLimit) }).Stop()

	err = runConfined(cmd, p.job.Limits)
	if outer.Err() != nil {
		return Outcome{}, outer.Err()
	}
	if cmd.ProcessState == nil && ctx.Err() == nil {
		return Outcome{}, fmt.Errorf("cannot start the program in %s: %w", os.TempDir(), emit.Cause(err))
	}
	outcome := Outcome{Output: stdout.text.String()}
	switch code := cmd.ProcessState.ExitCode(); {
	case stdout.room < 0:
		outcome.Status, outcome.Message = p.job.outputLimit()
	case code == 0:
		outcome.Status = Finished
	case code == faultStatus:
		outcome.Status, outcome.Message = Fault, strings.TrimSpace(stderr.text.String())
	case errors.Is(context.Cause(ctx), errTimeLimit):
		outcome.Status, outcome.Message = TimeLimit, fmt.Sprintf("stopped: not finished after %v", p.job.Time)
	case strings.Contains(stderr.text.String(), "out of memory"), strings.Contains(stderr.text.String(), "cannot allocate memory"):
		outcome.Status, outcome.Message = Crashed, "stopped: out of memory"
	default:
		outcome.Status, outcome.Message = Crashed, fmt.Sprintf("ended abnormally (%v)", cmd.ProcessState)
	}
	return outcome, nil
}

func (l Limits) outputLimit() (Status, string) {
	return OutputLimit, "stopped: more than " + units.BytesSize(float64(l.Output)) + " of output"
}

// A boundedText keeps the start of what is written to it. Its room is negative once more has come.
type boundedText struct {
	text   strings.Builder
	room   int
	onFull func()
}

func (b *boundedText) Write(data []byte) (int, error) {
	b.text.Write(data[:min(len(data), max(b.room, 0))])
	if b.room = max(b.room-len(data), -1); b.room < 0 {
		b.onFull()
	}
	return len(data), nil
}
