package rt

import (
	"context"
	"io"
	"os"
	"runtime"
	"sync"
	"time"
)

// A Host is all that a program sees of the world. The zero Host has no input, drops the output and refuses files.
type Host struct {
	// Stdin and Stdout are channels 0 and 1. Some dialects have a channel for Stderr.
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Open opens a file to be read. Create opens one to be written, and empties it unless appending is set.
	Open   func(name string) (io.ReadCloser, error)
	Create func(name string, appending bool) (io.WriteCloser, error)
	// Getenv gives the variables FILE_2 to FILE_15, which name the files of those channels.
	Getenv func(name string) string
	// Stack is the bytes that recursion may take, and Memory those that arrays may add to the process.
	// 0 leaves either to the machine. Go has one heap, so runs that overlap pool their Memory.
	Stack, Memory int64
}

// ProcessHost is the world of this process: its streams, its files and its environment.
func ProcessHost() Host {
	host := Host{Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Getenv: os.Getenv}
	if os.Getenv("ALG2GO_NO_FILES") != "" {
		return host
	}
	host.Open = func(name string) (io.ReadCloser, error) { return os.Open(name) }
	host.Create = func(name string, appending bool) (io.WriteCloser, error) {
		if appending {
			return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
		}
		return os.Create(name)
	}
	return host
}

// NewHostedEnv makes the Env of one run. An Env holds all the state of rt and of the dialects' libraries,
// so runs with an Env each may follow one another or overlap.
func NewHostedEnv(source *Source, host Host) *Env {
	if host.Stdin == nil {
		host.Stdin = io.MultiReader()
	}
	if host.Stdout == nil {
		host.Stdout = io.Discard
	}
	if host.Stderr == nil {
		host.Stderr = io.Discard
	}
	env := &Env{source: source, host: &host, started: time.Now()}
	env.SetStack(host.Stack)
	env.SetChannel(0, host.Stdin, nil)
	env.SetChannel(1, nil, host.Stdout)
	return env
}

// Stderr is the host's standard error.
func (env *Env) Stderr() io.Writer { return env.host.Stderr }

// Execute runs a program, flushes its output and closes its files. The error is a *Fault.
// Unlike Run it leaves the process alone: it sets no signal handler and does not exit.
//
// The end of ctx stops the program at a Tick, a read or a write. The fault then has CodeCancelled and wraps
// the context's cause. A read or write that blocks is the host's to end.
func (env *Env) Execute(ctx context.Context, program func()) error {
	env.ctx = ctx
	defer memoryPool.join(float64(env.host.Memory))()
	return env.protect(func() { env.poll(); program() }, true)
}

// ticksPerPoll makes a poll cheap beside the work between two, and still frequent.
const ticksPerPoll = 1 << 12

// Tick lets Execute stop a program. An engine calls it in every loop, backward jump and procedure.
func (env *Env) Tick() {
	if env.ticks--; env.ticks < 0 {
		env.poll()
	}
}

//go:noinline
func (env *Env) poll() {
	if env.ticks = ticksPerPoll; env.ctx == nil {
		return
	}
	if onWasm {
		shareThread()
	}
	if env.ctx.Err() != nil {
		cause := context.Cause(env.ctx)
		panic(plainFault{CodeCancelled, "stopped: " + cause.Error(), cause})
	}
}

const onWasm = runtime.GOARCH == "wasm"

var wasmThread struct {
	sync.Mutex
	shared time.Time
}

// shareThread lets timers and JavaScript's events in, since WebAssembly has one thread and no preemption.
// Events come only while every goroutine waits, so the lock holds the other runs back meanwhile.
func shareThread() {
	const work, pause = 40 * time.Millisecond, 2 * time.Millisecond
	runtime.Gosched()
	wasmThread.Lock()
	defer wasmThread.Unlock()
	if time.Since(wasmThread.shared) > work {
		time.Sleep(pause)
		wasmThread.shared = time.Now()
	}
}
