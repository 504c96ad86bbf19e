// Package rt is the runtime of the Go that alg2go writes: checked arithmetic, arrays with bounds,
// jumps out of procedures, tagged values and channels. It needs only the standard library.
//
// A fault is a panic with a small value that describes it, so that the checks inline. Env.Run and
// Env.Call turn it into a Fault with the Algol line.
package rt

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

// The exit statuses of a program.
const (
	exitFault  = 3
	exitSignal = 128
)

// An Env holds what an Algol program sees of the world: its channels and its stack.
type Env struct {
	stack  stackGuard
	source *Source

	// writing keeps a signal from flushing a channel in the middle of a write.
	writing  sync.Mutex
	channels map[int64]*channel
	stdout   *channel
	tap      func(text string)

	turn    turn
	states  map[any]any
	atExit  []func(error)
	started time.Time
	seed    uint64
}

// NewEnv connects channels 0 and 1 to the standard input and output.
func NewEnv(source *Source) *Env {
	env := &Env{source: source, started: time.Now()}
	env.SetChannel(0, os.Stdin, nil)
	env.SetChannel(1, nil, os.Stdout)
	return env
}

// Run runs a program and flushes its output. After a fault it prints it and exits with status 3.
func (env *Env) Run(program func()) {
	env.allowDeepStack()
	env.flushOnSignal()
	if err := env.protect(program, true); err != nil {
		var fault *Fault
		if errors.As(err, &fault) {
			fmt.Fprint(os.Stderr, fault.Error(), "\n", fault.Calls)
		}
		os.Exit(exitFault)
	}
}

// protect runs body and flushes the output. In a package, a panic of the user's own Go goes on.
func (env *Env) protect(body func(), program bool) (err error) {
	defer func() {
		problem := recover()
		unwritten := env.flush()
		switch {
		case problem == nil && unwritten != nil, problem == stopSignal{} && unwritten != nil:
			err = &Fault{File: env.source.files[0], Message: unwritten.Error()}
		case problem == nil, problem == stopSignal{} && program:
		case program || isFault(problem):
			err = env.source.fault(problem)
		default:
			panic(problem)
		}
		for _, f := range env.atExit {
			f(err)
		}
	}()
	body()
	return nil
}

// flushOnSignal keeps the output of an interrupted program. A closed pipe shows as a failed write.
func (env *Env) flushOnSignal() {
	const sigpipe = syscall.Signal(13) // Package syscall lacks the name on js/wasm.
	signal.Ignore(sigpipe)
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	go func() {
		number, _ := (<-signals).(syscall.Signal)
		status := exitSignal + int(number)
		// A reader that has stopped must not keep the program alive.
		time.AfterFunc(time.Second, func() { os.Exit(status) })
		_ = env.flush()
		_, _ = io.WriteString(os.Stderr, env.source.files[0]+": interrupted\n")
		os.Exit(status)
	}()
}

// AtExit has f called when the program ends, with its fault if there is one.
func (env *Env) AtExit(f func(error)) { env.atExit = append(env.atExit, f) }

// StateOf returns the one T that env keeps for an I/O library, zero at first.
func StateOf[T any](env *Env) *T {
	var key *T
	state, ok := env.states[key].(*T)
	if !ok {
		if env.states == nil {
			env.states = map[any]any{}
		}
		state = new(T)
		env.states[key] = state
	}
	return state
}

// Clock gives the seconds since the program started.
func (env *Env) Clock() float64 { return time.Since(env.started).Seconds() }

// Random gives the next of a fixed sequence of numbers between 0 and 1, both excluded.
func (env *Env) Random() float64 {
	env.seed = env.seed*6364136223846793005 + 1442695040888963407
	return (float64(env.seed>>12) + 0.5) / (1 << 52)
}

// SetRandom restarts Random's sequence at a place that x picks.
func (env *Env) SetRandom(x float64) { env.seed = realBits(x) }
