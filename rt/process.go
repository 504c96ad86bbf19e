package rt

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// The exit statuses of a program.
const (
	exitFault  = 3
	exitSignal = 128
)

// NewEnv connects channels 0 and 1 to the standard input and output.
func NewEnv(source *Source) *Env { return NewHostedEnv(source, ProcessHost()) }

// Run runs a program that owns the process, and flushes its output. After a fault it prints it and exits with status 3.
func (env *Env) Run(program func()) {
	env.allowDeepStack()
	if !onWasm {
		env.flushOnSignal()
	}
	var fault *Fault
	if errors.As(env.protect(program, true), &fault) {
		_, _ = fmt.Fprint(env.Stderr(), fault.Error(), "\n", fault.Calls)
		os.Exit(exitFault)
	}
}

// flushOnSignal keeps the output of an interrupted program. A closed pipe shows as a failed write.
func (env *Env) flushOnSignal() {
	const sighup, sigpipe = syscall.Signal(1), syscall.Signal(13) // Package syscall lacks the names on js/wasm.
	signal.Ignore(sigpipe)
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, sighup} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	go func() {
		number, _ := (<-signals).(syscall.Signal)
		status := exitSignal + int(number)
		// A reader that has stopped must not keep the program alive.
		time.AfterFunc(time.Second, func() { os.Exit(status) })
		// The lock is kept, so that the program cannot start to rewrite a file before the exit.
		env.writing.Lock()
		_ = env.eachChannel((*channel).flush)
		_, _ = io.WriteString(env.Stderr(), env.source.file+": interrupted\n")
		os.Exit(status)
	}()
}
