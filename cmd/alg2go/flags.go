package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/docker/go-units"
	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
)

const (
	stdinName = "stdin"
	minStack  = 1 << 20
	maxStack  = 1 << 40
)

// translationFlags are the flags that commands share. A command adds the groups that it has use for,
// and then calls load.
type translationFlags struct {
	leftovers                    bool
	opts                         compile.Options
	libraries, channels, goFiles []string
	stack                        string
}

// addReading adds the flags that say how to read a file.
func (f *translationFlags) addReading(cmd *cobra.Command) {
	choiceFlag(cmd, &f.opts.Dialect, "dialect", "read the file in the dialect `NAME` (default: detected)", slices.Concat(dialect.Names(), ast.NotationNames)...)
	cmd.Flags().StringVar(&f.opts.Encoding, "encoding", "", "decode the file as `NAME`, such as utf-8 or windows-1252 (default: detected)")
	cmd.Flags().StringArrayVar(&f.libraries, "lib", nil, "take undeclared procedures from `FILE` (repeatable)")
	choiceFlag(cmd, &f.opts.Report, "report", "follow the `REPORT` where the two differ", "modified", "revised")
	cmd.Flags().BoolVar(&f.opts.Strict, "strict", false, "refuse everything that is not standard Algol 60")
}

// addPassing adds the flags that choose how parameters are passed.
func (f *translationFlags) addPassing(cmd *cobra.Command) {
	choiceFlag(cmd, &f.opts.Pass, "pass", "pass formals that state no mode by `MODE`", append(slices.Clone(ast.PassNames), ast.PassAlgol)...)
	cmd.Flags().BoolVar(&f.opts.Override, "override", false, "let --pass set the formals that state a mode too")
	choiceFlag(cmd, &f.opts.Arrays, "arrays", "give array variables this `MODEL`", "direct", "indirect")
	f.addVariants(cmd)
}

// addVariants adds the flags for the rules on which textbooks differ.
func (f *translationFlags) addVariants(cmd *cobra.Command) {
	choiceFlag(cmd, &f.opts.Scope, "scope", "find the variables that are not local by this `RULE`", ast.ScopeNames...)
	choiceFlag(cmd, &f.opts.CopyBack, "copy-back", "assign result formals to their actuals in this `ORDER`", ast.CopyBackNames...)
	choiceFlag(cmd, &f.opts.Locate, "locate", "assign a result formal to its actual as located at this `TIME`", ast.LocateNames...)
}

// addRunning adds the flags that set up a running program.
func (f *translationFlags) addRunning(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.channels, "channel", nil, "connect a channel to a file, or with - to the standard stream: `N=FILE` (repeatable)")
	cmd.Flags().StringVar(&f.stack, "stack", "", "let recursion take `SIZE` of stack, such as 64M or 8G (default 1G)")
}

// addAll adds all groups, and the flags of the commands that write or build Go.
func (f *translationFlags) addAll(cmd *cobra.Command, tune bool) {
	f.addReading(cmd)
	f.addPassing(cmd)
	f.addRunning(cmd)
	cmd.Flags().BoolVarP(&f.opts.Tune, "optimize", "O", tune, "generate the tuned form, for speed; -O=false gives the plain form, for reading")
	cmd.Flags().BoolVar(&f.opts.LineDirectives, "line-directives", false, "let a Go debugger step by Algol line (implies the plain form)")
}

// addGo adds the flag for the functions of code procedures.
func (f *translationFlags) addGo(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.goFiles, "go", nil, "take the functions of code procedures from the Go `FILE` (repeatable)")
}

func choiceFlag(cmd *cobra.Command, value *string, name, usage string, choices ...string) {
	cmd.Flags().StringVar(value, name, "", usage+": "+strings.Join(choices, ", "))
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

// load checks the flags, and reads a program and its libraries.
func (f *translationFlags) load(path string) (frontend.Input, compile.Options, error) {
	opts, err := f.options()
	if err != nil {
		return frontend.Input{}, opts, err
	}
	in, err := readInput(path)
	return in, opts, err
}

// options checks the flags, and reads the libraries.
func (f *translationFlags) options() (opts compile.Options, err error) {
	opts = f.opts
	if err := opts.Validate(); err != nil {
		return opts, err
	}
	if opts.Override && opts.Pass == "" {
		return opts, errors.New("--override needs --pass, to say which mode the formals get")
	}
	if opts.Stack, err = parseStack(f.stack); err != nil {
		return opts, err
	}
	if opts.Channels, err = parseChannels(f.channels); err != nil {
		return opts, err
	}
	opts.Libraries, err = readInputs(f.libraries)
	return opts, err
}

// userFiles reads the files of --go.
func (f *translationFlags) userFiles() ([]emit.UserFile, error) {
	inputs, err := readInputs(f.goFiles)
	var files []emit.UserFile
	for _, in := range inputs {
		files = append(files, emit.UserFile(in))
	}
	return files, err
}

func parseStack(text string) (int64, error) {
	if text == "" {
		return 0, nil
	}
	size, err := units.RAMInBytes(text)
	if err != nil || size < minStack || size > maxStack {
		return 0, fmt.Errorf("--stack %q is not a size from 1M to 1T, such as 64M or 8G", text)
	}
	return size, nil
}

func parseChannels(settings []string) (map[int]string, error) {
	channels := map[int]string{}
	for _, setting := range settings {
		digits, file, _ := strings.Cut(setting, "=")
		number, err := strconv.Atoi(digits)
		if err != nil || number < 0 || file == "" {
			return nil, fmt.Errorf("--channel %q is not a number and a file, such as 2=data.txt", setting)
		}
		if _, repeated := channels[number]; repeated {
			return nil, fmt.Errorf("--channel gives channel %d twice", number)
		}
		channels[number] = file
	}
	return channels, nil
}

func readInputs(paths []string) ([]frontend.Input, error) {
	var inputs []frontend.Input
	for _, path := range paths {
		in, err := readInput(path)
		if err != nil {
			return nil, err
		}
		inputs = append(inputs, in)
	}
	return inputs, nil
}

// readInput reads a file, or the standard input for "-". Of one that is too large, or has no end,
// it reads only enough for the front end to refuse it.
func readInput(path string) (in frontend.Input, err error) {
	file := os.Stdin
	if in.Name = stdinName; path != "-" {
		in.Name = path
		if file, err = os.Open(path); err == nil {
			defer file.Close() //nolint:errcheck // It was only read.
		}
	}
	if err == nil {
		in.Data, err = io.ReadAll(io.LimitReader(file, frontend.MaxSourceBytes+1))
	}
	if err != nil {
		return in, fmt.Errorf("cannot read %s: %w", in.Name, emit.Cause(err))
	}
	return in, nil
}
