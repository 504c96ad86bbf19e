package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/driver/toolchain"
	"github.com/alg2go/alg2go/internal/interp"
	"github.com/alg2go/alg2go/rt"
)

func init() { commands = append(commands, runCommand) }

func runCommand() *cobra.Command {
	var flags translationFlags
	var engine string
	cmd := &cobra.Command{
		Use:   "run [flags] FILE",
		Short: "Translate a program, build it and run it",
		Long: `Run translates a program, builds it and runs it, passing on the standard input, signals
and the exit status. The executable is cached, so an unchanged program starts at once.`,
		Args: oneFile,
		RunE: func(_ *cobra.Command, args []string) error {
			in, opts, err := flags.load(args[0])
			if err != nil {
				return err
			}
			user, err := flags.userFiles()
			if err != nil {
				return err
			}
			if _, err := exec.LookPath("go"); engine == "interp" || engine == "" && err != nil && user == nil {
				return interpret(in, opts)
			}
			exe, err := cachedExecutable(in, opts, user...)
			if err != nil {
				return err
			}
			return fmt.Errorf("cannot start %s: %w; ALG2GO_CACHE chooses another folder", exe, toolchain.Exec(exe))
		},
	}
	flags.addAll(cmd, true)
	flags.addGo(cmd)
	choiceFlag(cmd, &engine, "engine", "run the program with this `ENGINE` alone", "interp", "go")
	return cmd
}

func interpret(in frontend.Input, opts compile.Options) error {
	opts.Interpret = true
	unit, err := compile.Program(in, opts)
	if err != nil {
		return err
	}
	printDiagnostics(unit.Warnings)
	run, err := interp.Load(unit.IR(), rt.ProcessHost())
	if err == nil {
		run.Main()
	}
	return err
}

// cachedExecutable prints a program's warnings and returns its executable, which it builds if need be.
func cachedExecutable(in frontend.Input, opts compile.Options, user ...emit.UserFile) (string, error) {
	entry, err := toolchain.Locate(in, opts, user, colored())
	if err != nil {
		return "", err
	}
	if warnings, ok := entry.Load(); ok {
		fmt.Fprint(os.Stderr, warnings)
		return entry.Exe, nil
	}
	files, warnings, err := moduleToBuild(in, opts, user)
	if err != nil {
		return "", err
	}
	return entry.Exe, interruptible(func(ctx context.Context) error {
		return entry.Store(ctx, files, warnings, toolchain.Options{User: user, Debug: opts.LineDirectives})
	})
}

// moduleToBuild translates a program. It prints the warnings, and returns them too.
func moduleToBuild(in frontend.Input, opts compile.Options, user []emit.UserFile) (emit.Files, string, error) {
	unit, err := compile.Program(in, opts)
	if err != nil {
		return nil, "", err
	}
	warnings := unit.Warnings.Render(colored())
	fmt.Fprint(os.Stderr, warnings)
	files, err := emit.Module(unit, user...)
	return files, warnings, err
}
