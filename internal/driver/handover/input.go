package handover

import (
	"context"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"syscall"

	"github.com/mattn/go-isatty"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/driver/toolchain"
)

// An input is a standard input that can be read again. A file is wound back, and a pipe is recorded.
type input struct {
	file *os.File
	info os.FileInfo
	// taken counts the bytes that have been read from a regular file.
	taken int64
	// replay is set once anything else has been read.
	replay *capture.Replay
}

func newInput(file *os.File) *input {
	info, _ := file.Stat()
	return &input{file: file, info: info}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(buffer []byte) (int, error) { return f(buffer) }

func (in *input) forTrial(ctx context.Context, giveUp func() error) io.Reader {
	var recorded io.Reader
	return readerFunc(func(buffer []byte) (int, error) {
		switch {
		case recorded != nil:
		case in.info == nil || in.info.Mode().IsRegular() || isNull(in.info):
			n, err := in.file.Read(buffer)
			in.taken += int64(n)
			return n, err
		case isatty.IsTerminal(in.file.Fd()) || isatty.IsCygwinTerminal(in.file.Fd()):
			return 0, giveUp()
		default:
			in.replay = capture.NewReplay(in.file)
			recorded = in.replay.Reader(ctx)
		}
		return recorded.Read(buffer)
	})
}

// isNull is false on Windows, where Go takes a console for the null device.
func isNull(info os.FileInfo) bool {
	null, err := os.Stat("/dev/null")
	return err == nil && os.SameFile(info, null)
}

// mayReadTwice reports whether the executable would find the same in a file that the trial has read.
func (in *input) mayReadTwice(name string) bool {
	info, err := os.Stat(name)
	return err != nil || isNull(info) || info.Mode().IsRegular() && !os.SameFile(info, in.info)
}

// Rewind gives the standard input from its start, after a trial that has not finished. It may be called once.
func (t *Trial) Rewind() (io.Reader, error) {
	in := t.input
	t.input = nil // The recording of an endless input must not be kept.
	if in.replay != nil {
		return in.replay.Reader(context.Background()), nil
	}
	if in.taken > 0 {
		if _, err := in.file.Seek(-in.taken, io.SeekCurrent); err != nil {
			return nil, err
		}
	}
	return in.file, nil
}

// Start runs an executable on an input from Rewind, and exits with its status. It returns only if that cannot be started.
func Start(exe string, input io.Reader) error {
	if input == os.Stdin {
		return toolchain.Exec(exe)
	}
	// What the trial has taken from a pipe cannot be put back, so alg2go stays to pass the input on, and the signals.
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	defer signal.Stop(signals)
	cmd := exec.Command(exe)
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	err := toolchain.RunChild(cmd, input, func() {
		go func() {
			for s := range signals {
				_ = cmd.Process.Signal(s) // On Windows the console has told the program itself.
			}
		}()
	})
	if cmd.ProcessState == nil {
		return err
	}
	if status, ok := cmd.ProcessState.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		const afterSignal = 128
		os.Exit(afterSignal + int(status.Signal()))
	}
	os.Exit(cmd.ProcessState.ExitCode())
	return nil
}
