package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
)

// translation holds the flags of the root command.
type translation struct {
	translationFlags
	output, pkg, runtime string
	only                 []string
}

func translateCommand() *cobra.Command {
	var t translation
	cmd := &cobra.Command{
		Use:   "alg2go [flags] FILE",
		Short: "Translate Algol 60 to Go",
		Long: `alg2go translates Algol 60 to Go. Given only a file, it writes a Go module named after it
and prints the command that runs that module. A FILE of - is the standard input.

The exit status is 0, or 1 if the program is rejected, 2 for wrong usage or a problem
in the environment, and 3 if the program stops with a fault.`,
		Example: `  alg2go run prog.alg                    translate, build and run
  alg2go prog.alg                        write the module prog/
  alg2go -o prog.go prog.alg             write one self-contained file
  alg2go -o - prog.alg                   show the Go
  alg2go --package roots roots.alg       make a Go package of Algol procedures`,
		Args:                       t.checkArguments,
		SuggestionsMinimumDistance: 2,
		RunE: func(_ *cobra.Command, args []string) error {
			if t.pkg != "" {
				return t.writePackage(args)
			}
			return t.writeProgram(args[0])
		},
	}
	t.addAll(cmd, false)
	cmd.Flags().StringVarP(&t.output, "output", "o", "", "write to `PLACE`: a folder, one FILE.go, or - for the standard output")
	cmd.Flags().StringVar(&t.pkg, "package", "", "translate files of procedures to the Go package `NAME`")
	cmd.Flags().StringSliceVar(&t.only, "only", nil, "with --package, export only these `NAMES`, separated by commas")
	cmd.Flags().StringVar(&t.runtime, "runtime", "", "with --package, keep the runtime in `DIR`/rt, where other packages can share it")
	t.addDump(cmd)
	cmd.Flags().Bool("version", false, "print the version")
	return cmd
}

func (t *translation) checkArguments(cmd *cobra.Command, args []string) error {
	switch {
	case cmd.Flags().Changed("output") && t.output == "":
		return usageError(cmd, "-o is empty")
	case cmd.Flags().Changed("package") && len(args) > 0:
		return checkPackageName(t.pkg)
	case t.runtime != "" && t.pkg == "":
		return usageError(cmd, "--runtime needs --package")
	case t.only != nil && t.pkg == "":
		return usageError(cmd, "--only needs --package")
	case len(args) > 0 && args[0] != "" && args[0] != "-":
		if _, err := os.Stat(args[0]); err != nil && len(cmd.SuggestionsFor(args[0])) > 0 {
			return usageError(cmd, "%s is no file and no command; did you mean %s?", args[0], cmd.SuggestionsFor(args[0])[0])
		}
	}
	return oneFile(cmd, args)
}

func (t *translation) writeProgram(path string) error {
	in, opts, err := t.load(path)
	if err != nil {
		return err
	}
	unit, err := compile.Program(in, opts)
	if err != nil {
		return err
	}
	printDiagnostics(unit.Warnings)
	switch {
	case opts.Until != "":
		return t.printDump(unit)
	case t.output == "-":
		out, err := emit.Source(unit)
		if err != nil {
			return err
		}
		return printOutput(out.Source)
	case strings.HasSuffix(t.output, ".go"):
		return writeSingleFile(unit, t.output)
	}
	return writeModule(unit, cmp.Or(t.output, defaultName(path)))
}

func writeSingleFile(unit *compile.Unit, path string) error {
	if name := filepath.Base(path); strings.HasSuffix(name, "_test.go") || strings.IndexAny(name, "._-@") == 0 {
		return fmt.Errorf("the go command would not run a file named %s; choose another name", name)
	}
	text, err := emit.SingleFile(unit)
	if err != nil {
		return err
	}
	if err := interruptible(func(context.Context) error { return emit.WriteFile(path, text) }); err != nil {
		return err
	}
	return printOutput(fmt.Appendf(nil, "go run %s\n", shellWord(path)))
}

func writeModule(unit *compile.Unit, dir string) error {
	files, lacking := emit.Module(unit, emit.UserFiles(dir, emit.MainFile)...)
	if files == nil {
		return lacking
	}
	// The go command refuses a module inside a workspace that does not list it.
	if emit.Enclosing(filepath.Join(dir, ".."), "go.work") != "" {
		files["go.work"] = emit.Workspace()
	}
	if err := writeFolder(dir, files, lacking); err != nil {
		return err
	}
	command := "go run -C " + shellWord(dir) + " .\n"
	if workspace := os.Getenv("GOWORK"); workspace != "" && workspace != "off" && workspace != "auto" {
		command = "GOWORK=off " + command
	}
	return printOutput([]byte(command))
}

// writeFolder writes the files even if the function of a code procedure is lacking,
// since the user needs the runtime beside it to write it.
func writeFolder(dir string, files emit.Files, lacking error) error {
	return cmp.Or(interruptible(func(context.Context) error { return emit.Write(dir, files) }), lacking)
}

// defaultName names the output, in the current folder, after the source file.
func defaultName(path string) string {
	base := filepath.Base(path)
	name := strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) || r == unicode.ReplacementChar {
			return '_'
		}
		return r
	}, strings.TrimSuffix(base, filepath.Ext(base)))
	switch {
	case path == "-" || strings.Trim(name, ".") == "":
		return "program"
	case name == base:
		return name + "-go"
	}
	return name
}

var plainWord = regexp.MustCompile(`^[\pL\pN_./:+-]+$`)

// shellWord quotes a path for a command that the user will paste.
func shellWord(path string) string {
	if strings.HasPrefix(path, "-") {
		path = "./" + path
	}
	switch {
	case plainWord.MatchString(filepath.ToSlash(path)):
		return path
	case runtime.GOOS == "windows":
		return `"` + path + `"`
	}
	return "'" + strings.ReplaceAll(path, "'", `'\''`) + "'"
}
