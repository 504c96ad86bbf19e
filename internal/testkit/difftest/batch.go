package difftest

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/alg2go/alg2go/internal/testkit/gocaller"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

const (
	// patience is how long a program may run before it counts as hanging.
	patience = time.Minute
	// compilerKilobytes is several times what a batch needs. A compiler that needs more has met Go that grows too fast.
	compilerKilobytes = 1_000_000
)

// A unit is a program in one form: Go files of package main, whose package-level names end in suffix.
type unit struct {
	suffix  string
	files   [][]byte
	program randprog.Program
	outcome *Outcome
}

// A batch calls the compiler and the linker itself, so that it does not fill Go's build cache.
type batch struct {
	*library
	dir string
}

// run builds one executable, of a package that Go optimises and one that it does not, and runs each unit.
func (b batch) run(units []*unit) error {
	if err := b.write("importcfg", []byte(b.imports()+"packagefile quick=quick.a\npackagefile optimised=optimised.a\n")); err != nil {
		return err
	}
	for name, optimise := range map[string]bool{"quick": false, "optimised": true} {
		share := slices.DeleteFunc(slices.Clone(units), func(u *unit) bool { return u.program.Optimise != optimise })
		if err := b.compileWhatCan(name, share); err != nil {
			return err
		}
	}
	const driver = `package main; import ("os"; "quick"; "optimised"); func main() { quick.Run(os.Args[1]); optimised.Run(os.Args[1]) }`
	if err := b.write("main.go", []byte(driver)); err != nil {
		return err
	}
	if err := b.tool("compile", "-p", "main", "-o", "main.a", "main.go"); err != nil {
		return err
	}
	if err := b.tool("link", "-s", "-w", "-o", "batch.exe", "main.a"); err != nil {
		return err
	}
	for _, u := range units {
		if u.outcome.Defect == "" {
			*u.outcome = b.execute(u)
		}
	}
	return nil
}

// compileWhatCan leaves out the units that do not compile by themselves, and says so in their outcomes.
func (b batch) compileWhatCan(name string, units []*unit) error {
	if b.compile(name, units) == nil {
		return nil
	}
	return b.compile(name, slices.DeleteFunc(units, func(u *unit) bool {
		err := b.compile(name, []*unit{u})
		if err != nil {
			u.outcome.Defect = fmt.Sprintf("does not build: %.400v", err)
		}
		return err != nil
	}))
}

func (b batch) compile(name string, units []*unit) error {
	args := []string{"-p", name, "-lang", goVersion, "-dwarf=false", "-o", name + ".a"}
	if len(units) > 0 && !units[0].program.Optimise {
		args = append(args, "-N", "-l")
	}
	files, driver := [][]byte{gocaller.Support}, "package main\nfunc Run(unit string) {\nswitch unit {\n"
	for _, u := range units {
		files, driver = append(files, u.files...), driver+fmt.Sprintf("case %q: main%[1]s()\n", u.suffix)
	}
	for i, source := range append(files, []byte(driver+"}\n}\n")) {
		args = append(args, fmt.Sprintf("%s%d.go", name, i))
		if err := b.write(args[len(args)-1], bytes.Replace(source, []byte("package main\n"), []byte("package "+name+"\n"), 1)); err != nil {
			return err
		}
	}
	return b.tool("compile", args...)
}

func (b batch) write(name string, data []byte) error {
	return os.WriteFile(filepath.Join(b.dir, name), data, 0o600)
}

func (b batch) tool(name string, args ...string) error {
	command := slices.Concat([]string{filepath.Join(b.tools, name), "-importcfg", "importcfg"}, args)
	if runtime.GOOS == "linux" {
		command = slices.Concat([]string{"sh", "-c", fmt.Sprintf(`ulimit -d %d; exec "$0" "$@"`, compilerKilobytes)}, command)
	}
	tool := exec.Command(command[0], command[1:]...)
	tool.Dir, tool.Env = b.dir, append(os.Environ(), "GOGC=off", fmt.Sprintf("GOMEMLIMIT=%dKiB", compilerKilobytes/2))
	if out, err := tool.CombinedOutput(); err != nil {
		return fmt.Errorf("go tool %s: %w\n%s", name, err, out)
	}
	return nil
}

func (b batch) execute(u *unit) Outcome {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	var stdout, stderr clipped
	cmd := exec.CommandContext(ctx, filepath.Join(b.dir, "batch.exe"), u.suffix)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = b.dir, strings.NewReader(u.program.Input), &stdout, &stderr
	cmd.Env = append(os.Environ(), "GOMAXPROCS=1")
	err := cmd.Run()
	const faultStatus = 3
	switch o := Ended(string(stdout), string(stderr)); {
	case ctx.Err() != nil:
		return Outcome{Defect: "hangs"}
	case cmd.ProcessState.ExitCode() != faultStatus*min(o.FaultLine, 1):
		return Outcome{Defect: fmt.Sprintf("crashes: %v: %s", err, o.Fault)}
	default:
		return o
	}
}

// clipped keeps the first megabyte that is written to it, since a wrong program may print for ever.
type clipped []byte

func (c *clipped) Write(data []byte) (int, error) {
	*c = append(*c, data[:min(len(data), 1<<20-len(*c))]...)
	return len(data), nil
}
