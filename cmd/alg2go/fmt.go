package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/tools/format"
)

func init() { commands = append(commands, fmtCommand) }

type formatting struct {
	translationFlags
	write bool
}

func fmtCommand() *cobra.Command {
	var f formatting
	cmd := &cobra.Command{
		Use:   "fmt [flags] FILE...",
		Short: "Print a file of any dialect as indented plain Algol",
		Long: `Fmt prints a program, or a file of procedures, in the plain representation, with its comments
and its meaning. Only errors of syntax stop it. With -w it rewrites the file, unless that also
holds text that would be lost, such as job cards or data.`,
		RunE: f.formatAll,
	}
	f.addReading(cmd)
	_ = cmd.Flags().MarkHidden("strict") // It concerns checks that fmt does not make.
	cmd.Flags().BoolVarP(&f.write, "write", "w", false, "rewrite the file in place of printing it")
	return cmd
}

// formatAll goes on after a file that fails, and ends with the worst status.
func (f *formatting) formatAll(cmd *cobra.Command, paths []string) error {
	if len(paths) == 0 {
		return usageError(cmd, "no Algol file is given")
	}
	var worst exitStatus
	for _, path := range paths {
		if f.write && path == "-" {
			return usageError(cmd, "-w cannot rewrite the standard input")
		}
		worst = max(worst, report(f.format(path)))
	}
	if worst != 0 {
		return worst
	}
	return nil
}

func (f *formatting) format(path string) error {
	in, opts, err := f.load(path)
	if err != nil {
		return err
	}
	text, diags := format.File(in, opts.Options)
	if f.write && format.Loses(diags) {
		diags.AddForFile(code.CannotFormat, in.Name, "the file is left as it is, because it holds more than the program; without -w, fmt prints the program")
	}
	if diags.Errors() > 0 {
		return &compile.Rejection{Diagnostics: diags}
	}
	printDiagnostics(diags)
	switch {
	case !f.write:
		return printOutput([]byte(text))
	case bytes.Equal(in.Data, []byte(text)):
		return nil
	}
	return rewrite(path, []byte(text))
}

// rewrite keeps a file's permissions, and a symbolic link to it.
func rewrite(path string, text []byte) error {
	target, err := filepath.EvalSymlinks(path)
	var info os.FileInfo
	if err == nil {
		info, err = os.Stat(target)
	}
	switch {
	case err != nil:
		return fmt.Errorf("cannot rewrite %s: %w", path, emit.Cause(err))
	case !info.Mode().IsRegular():
		return fmt.Errorf("cannot rewrite %s: it is not a regular file", path)
	case info.Mode().Perm()&0o200 == 0:
		return fmt.Errorf("cannot rewrite %s: it is read-only", path)
	}
	return emit.Rewrite(target, text, info.Mode().Perm())
}
