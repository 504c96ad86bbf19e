package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/mattn/go-isatty"
	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/driver/toolchain"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

func init() { commands = append(commands, buildCommand) }

func buildCommand() *cobra.Command {
	var flags translationFlags
	var output string
	cmd := &cobra.Command{
		Use:   "build [flags] FILE",
		Short: "Translate a program and build an executable",
		Long:  "Build makes an executable that needs neither Go nor alg2go. It honours GOOS and GOARCH.",
		Args:  oneFile,
		RunE: func(_ *cobra.Command, args []string) error {
			in, opts, err := flags.load(args[0])
			if err != nil {
				return err
			}
			user, err := flags.userFiles()
			if err != nil {
				return err
			}
			exe, err := executablePath(output, args[0])
			if err != nil {
				return err
			}
			unit, err := compile.Program(in, opts)
			if err != nil {
				return err
			}
			printDiagnostics(unit.Warnings)
			files, err := emit.Module(unit, user...)
			if err != nil {
				return err
			}
			return building(in.Name, func(ctx context.Context) error {
				return toolchain.Build(ctx, files, exe, toolchain.Options{User: user, Cross: true, Debug: opts.LineDirectives})
			})
		},
	}
	flags.addAll(cmd, true)
	flags.addGo(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the executable to `EXE` (default: named after the file)")
	return cmd
}

// building runs a build, and says so on a terminal if that takes long. The first one compiles Go's own library.
func building(file string, work func(context.Context) error) error {
	if isatty.IsTerminal(os.Stderr.Fd()) {
		defer time.AfterFunc(time.Second, func() {
			fmt.Fprintf(os.Stderr, "alg2go: building %s with Go; the first build on a machine takes the longest\n", source.Printable(file))
		}).Stop()
	}
	return interruptible(work)
}

// executablePath follows go build: if -o names a folder, the executable goes into it.
func executablePath(output, file string) (string, error) {
	if output == "-" {
		return "", errors.New("an executable cannot go to the standard output; give -o a file name")
	}
	if info, err := os.Stat(output); output == "" || os.IsPathSeparator(output[len(output)-1]) || err == nil && info.IsDir() {
		output = filepath.Join(output, defaultName(file)) + toolchain.Suffix()
	}
	if info, err := os.Stat(output); err == nil && info.IsDir() {
		return "", fmt.Errorf("%s is a folder; name the executable with -o", output)
	}
	if !toolchain.MayReplace(output) {
		return "", emit.NotOurs(output)
	}
	return output, nil
}
