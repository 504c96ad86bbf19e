package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/driver/handover"
	"github.com/alg2go/alg2go/internal/driver/toolchain"
	"github.com/alg2go/alg2go/rt"
)

func init() { commands = append(commands, runCommand) }

func runCommand() *cobra.Command {
	var flags translationFlags
	var engine string
	cmd := &cobra.Command{
		Use:   "run [flags] FILE",
		Short: "Run a program",
		Long: `Run runs a program, passing on the standard input, signals and the exit status. A short one
is interpreted, and answers at once. One that takes longer, writes a file or reads a terminal
is translated, built and started afresh, and its executable is cached. Without the go command
every program is interpreted.`,
		Args: oneFile,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			run := map[string]func(*running) error{"": (*running).either, "interp": (*running).interpreted, "go": (*running).built}[engine]
			if run == nil {
				return usageError(cmd, "--engine %q is not interp or go", engine)
			}
			r := &running{}
			if r.in, r.opts, err = flags.load(args[0]); err != nil {
				return err
			}
			if r.user, err = flags.userFiles(); err != nil {
				return err
			}
			return run(r)
		},
	}
	flags.addAll(cmd, true)
	flags.addGo(cmd)
	choiceFlag(cmd, &engine, "engine", "use only this `ENGINE`", "interp", "go")
	return cmd
}

// running is a program that run has read.
type running struct {
	in   frontend.Input
	opts compile.Options
	user []emit.UserFile
	// warnings have been printed. The cache keeps them for the next run.
	warnings string
}

func (r *running) interpreted() error {
	unit, err := r.forInterpreter(true)
	if err != nil {
		return err
	}
	if err := unit.RefuseCode("by the interpreter"); err != nil {
		return err
	}
	r.warn(unit)
	return interpretToEnd(unit, os.Stdin)
}

func (r *running) built() error {
	entry, err := r.startIfCached()
	if err != nil {
		return err
	}
	unit, err := compile.Program(r.in, r.opts)
	if err != nil {
		return err
	}
	r.warn(unit)
	if err := r.store(entry, unit); err != nil {
		return err
	}
	return start(entry, os.Stdin)
}

// either takes the engine that answers sooner.
func (r *running) either() error {
	if r.user != nil || r.opts.LineDirectives {
		return r.built()
	}
	entry, unusable := r.startIfCached()
	mayBuild := toolchain.Found()
	unit, err := r.forInterpreter(!mayBuild || len(r.in.Data) <= handover.WorthTuning)
	switch {
	case err != nil:
		return err
	case unit.RefuseCode("") != nil:
		return r.built()
	}
	r.warn(unit)
	leaveMemoryToRuntime()
	if !mayBuild {
		return interpretToEnd(unit, os.Stdin)
	}
	input, err := try(unit)
	if input == nil {
		return err
	}
	if unusable == nil {
		unusable = r.handOver(entry, unit, input)
	}
	if errors.Is(unusable, context.Canceled) {
		return unusable
	}
	fmt.Fprintf(os.Stderr, "alg2go: %v\nalg2go: interpreting the program instead, which is slower\n", unusable)
	return interpretToEnd(unit, input)
}

// try gives the input with which to start again, or nil if the interpreter has seen the program to its end.
func try(unit *compile.Unit) (io.Reader, error) {
	var trial *handover.Trial
	err := interruptible(func(ctx context.Context) (err error) {
		trial, err = handover.Try(ctx, unit, os.Stdin, handover.Patience)
		return err
	})
	switch {
	case err != nil:
		return nil, err
	case trial.Finished:
		return nil, exitStatus(trial.Release())
	}
	return trial.Rewind()
}

// handOver returns only if the program cannot be built or started.
func (r *running) handOver(entry *toolchain.Entry, interpreted *compile.Unit, input io.Reader) error {
	unit, err := interpreted.ForGo(r.opts)
	if err != nil {
		return err
	}
	if err := r.store(entry, unit); err != nil {
		return err
	}
	return start(entry, input)
}

func (r *running) forInterpreter(mayTune bool) (*compile.Unit, error) {
	opts := r.opts
	opts.Interpret, opts.Tune = true, opts.Tune && mayTune
	return compile.Program(r.in, opts)
}

func (r *running) warn(unit *compile.Unit) {
	r.warnings = unit.Warnings.Render(colored())
	fmt.Fprint(os.Stderr, r.warnings)
}

// startIfCached starts the program's executable, or else returns its place in the cache.
func (r *running) startIfCached() (*toolchain.Entry, error) {
	entry, err := toolchain.Locate(r.in, r.opts, r.user, colored())
	if err != nil {
		return nil, err
	}
	if warnings, ok := entry.Load(); ok {
		fmt.Fprint(os.Stderr, warnings)
		return nil, start(entry, os.Stdin)
	}
	return entry, nil
}

func (r *running) store(entry *toolchain.Entry, unit *compile.Unit) error {
	files, err := emit.Module(unit, r.user...)
	if err != nil {
		return err
	}
	return building(r.in.Name, func(ctx context.Context) error {
		return entry.Store(ctx, files, r.warnings, toolchain.Options{User: r.user, Debug: r.opts.LineDirectives})
	})
}

func start(entry *toolchain.Entry, input io.Reader) error {
	return fmt.Errorf("cannot start %s: %w; ALG2GO_CACHE chooses another folder", entry.Exe, handover.Start(entry.Exe, input))
}

func interpretToEnd(unit *compile.Unit, input io.Reader) error {
	host := rt.ProcessHost()
	host.Stdin = input
	run, err := unit.Load(host)
	if err != nil {
		return err
	}
	leaveMemoryToRuntime()
	run.Main()
	return nil
}
