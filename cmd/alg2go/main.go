// Command alg2go translates Algol 60 to Go. docs/commands.md is its manual.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/mattn/go-isatty"
	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// An exitStatus is an error that has been reported already.
type exitStatus int

// A program's fault, status 3, comes from the program itself.
const (
	exitRejected    exitStatus = 1
	exitEnvironment exitStatus = 2
	exitInterrupted exitStatus = 130
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// version is set by `make dist`.
var version string

// commands holds the subcommands. The file of each adds it in an init function.
var commands []func() *cobra.Command

func main() {
	collectLazily()
	watchMemory()
	os.Exit(int(report(execute())))
}

func execute() (err error) {
	defer func() {
		if problem := recover(); problem != nil {
			err = compile.Panicked("the command failed", problem)
		}
	}()
	root := translateCommand()
	root.Version = currentVersion()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error { return usageError(cmd, "%v", err) })
	for _, command := range commands {
		root.AddCommand(command())
	}
	groupCommands(root)
	return root.Execute()
}

func currentVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return info.Main.Version
	}
	return version
}

// report prints what went wrong, and returns the exit status for it.
func report(err error) exitStatus {
	if err == nil {
		return 0
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return status
	}
	if rejection, ok := errors.AsType[*compile.Rejection](err); ok {
		printDiagnostics(rejection.Diagnostics)
		return exitRejected
	}
	if errors.Is(err, context.Canceled) {
		fmt.Fprintln(os.Stderr, "alg2go: interrupted")
		return exitInterrupted
	}
	fmt.Fprintln(os.Stderr, "alg2go:", err)
	return exitEnvironment
}

func usageError(cmd *cobra.Command, format string, args ...any) error {
	return fmt.Errorf("%s\nSee '%s --help'.", fmt.Sprintf(format, args...), cmd.CommandPath()) //nolint:staticcheck // It is printed as it is.
}

// oneFile is the Args of a command that takes one file.
func oneFile(cmd *cobra.Command, args []string) error {
	switch len(args) {
	case 0:
		return usageError(cmd, "no Algol file is given")
	case 1:
		return nil
	}
	return usageError(cmd, "%d files are given, but a program is one; name files of procedures with --lib", len(args))
}

func printDiagnostics(diags source.Diagnostics) { fmt.Fprint(os.Stderr, diags.Render(colored())) }

func colored() bool {
	return isatty.IsTerminal(os.Stderr.Fd()) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

// printOutput writes to the standard output, which may be on a full disk.
func printOutput(text []byte) error {
	if _, err := os.Stdout.Write(text); err != nil {
		return fmt.Errorf("cannot write the output: %w", errors.Unwrap(err))
	}
	return nil
}

// interruptible runs work that must clean up after Ctrl-C, which ends its context.
// At other times Ctrl-C simply ends alg2go.
func interruptible(work func(context.Context) error) error {
	signals := []os.Signal{syscall.SIGTERM}
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGHUP} {
		if !signal.Ignored(s) { // As under nohup.
			signals = append(signals, s)
		}
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	defer stop()
	if err := work(ctx); err != nil {
		return err
	}
	return ctx.Err()
}
