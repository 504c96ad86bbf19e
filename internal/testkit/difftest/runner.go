package difftest

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"go/ast"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/tools/go/packages"

	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
	"github.com/alg2go/alg2go/rt/trace"
)

// A Runner builds many programs into one executable. It is for one goroutine.
type Runner struct {
	// Optimise lets the Go compiler inline and optimise, which takes it several times as long.
	Optimise bool
	// Trace makes the second form traced instead of tuned.
	Trace bool

	library *library
	// translateOnly spares the build while a program that has no valid Go is shrunk.
	translateOnly bool
}

// NewRunner compiles the runtime. The working directory must be within alg2go's module.
func NewRunner() (*Runner, error) {
	l, err := loadLibrary()
	return &Runner{library: l}, err
}

// patience is how long a program may run before it counts as hanging.
const patience = 20 * time.Second

// Run translates, vets, builds and runs each program in both forms.
func (r *Runner) Run(programs []randprog.Program) (_ []Forms, err error) {
	dir, err := os.MkdirTemp("", "difftest")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	results := make([]Forms, len(programs))
	files, runs := map[string][]byte{}, map[string]func(){}
	for i, p := range programs {
		for form, o := range []*Outcome{&results[i].Plain, &results[i].Tuned} {
			name := fmt.Sprintf("_%d_%d", i, form)
			if source := r.translate(p, compile.Options{Tune: form == 1 && !r.Trace, Trace: form == 1 && r.Trace}, name, o); source != nil {
				files[name], runs[name] = source, func() { execute(dir, name, p.Input, o) }
			}
		}
	}
	if len(files) == 0 || r.translateOnly {
		return results, nil
	}
	if err := r.build(dir, files); err != nil {
		return nil, err
	}
	for _, run := range runs {
		run()
	}
	return results, nil
}

// generate gives the Go of a program, or a *compile.Rejection.
func generate(p randprog.Program, form compile.Options) ([]byte, error) {
	in, options := p.File()
	form.Options, form.Stack = options, p.Stack
	unit, err := compile.Program(in, form)
	if err != nil {
		return nil, err
	}
	out, err := unit.Go(gen.Options{Runtime: runtimePath})
	if err != nil {
		return nil, err
	}
	return out.Source, nil
}

// translate gives the program's Go with a suffix on each package-level name, or says in o why there is none.
func (r *Runner) translate(p randprog.Program, form compile.Options, suffix string, o *Outcome) []byte {
	source, err := generate(p, form)
	if rejection, ok := errors.AsType[*compile.Rejection](err); ok {
		for _, d := range rejection.Diagnostics {
			o.Rejection += fmt.Sprintf("%s: %s\n", d.Pos, d.Message)
		}
		return nil
	}
	if internal, ok := errors.AsType[*compile.InternalError](err); ok {
		o.Defect = "has an internal error: " + internal.Detail
		return nil
	}
	checked, err := r.library.typeCheck(source)
	if err != nil {
		o.Defect = "does not type-check: " + err.Error()
		return nil
	}
	if err := vetPackage(checked); err != nil {
		o.Defect = "does not vet: " + err.Error()
		return nil
	}
	return rename(source, checked, suffix)
}

// rename moves no line, since a fault finds its Algol line by the number of the Go line.
func rename(source []byte, p *packages.Package, suffix string) []byte {
	var renamed []byte
	done := 0
	ast.Inspect(p.Syntax[0], func(n ast.Node) bool {
		if name, ok := n.(*ast.Ident); ok && isPackageLevel(p.TypesInfo.ObjectOf(name), p.Types) {
			end := p.Fset.Position(name.End()).Offset
			renamed, done = append(append(renamed, source[done:end]...), suffix...), end
		}
		return true
	})
	return append(renamed, source[done:]...)
}

func isPackageLevel(o types.Object, p *types.Package) bool {
	return o != nil && o.Parent() == p.Scope() && o.Name() != "init"
}

// build calls the compiler and the linker itself, so that no batch fills Go's build cache.
func (r *Runner) build(dir string, programs map[string][]byte) error {
	var imports, driver bytes.Buffer
	for path, archive := range r.library.archives {
		fmt.Fprintf(&imports, "packagefile %s=%s\n", path, archive)
	}
	compiler := []string{"compile", "-p", "main", "-lang", goVersion, "-importcfg", "importcfg", "-dwarf=false", "-o", "batch.a"}
	if !r.Optimise {
		compiler = append(compiler, "-N", "-l")
	}
	files := map[string][]byte{"importcfg": imports.Bytes()}
	driver.WriteString("package main\nimport \"os\"\nfunc main() {\nswitch os.Args[1] {\n")
	for name, source := range programs {
		fmt.Fprintf(&driver, "case %q: main%[1]s()\n", name)
		files["p"+name+".go"], compiler = source, append(compiler, "p"+name+".go")
	}
	files["main.go"] = append(driver.Bytes(), "}\n}\n"...)
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
			return err
		}
	}
	for _, args := range [][]string{append(compiler, "main.go"), {"link", "-s", "-w", "-importcfg", "importcfg", "-o", "batch.exe", "batch.a"}} {
		tool := exec.Command(filepath.Join(r.library.tools, args[0]), args[1:]...)
		tool.Dir, tool.Env = dir, append(os.Environ(), "GOGC=400")
		if out, err := tool.CombinedOutput(); err != nil {
			return fmt.Errorf("go tool %s: %w\n%s", args[0], err, out)
		}
	}
	return nil
}

var faultLine = regexp.MustCompile(`^p\.alg:(\d+): `)

func execute(dir, name, input string, o *Outcome) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	var stdout, stderr clipped
	cmd := exec.CommandContext(ctx, filepath.Join(dir, "batch.exe"), name)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = dir, strings.NewReader(input), &stdout, &stderr
	cmd.Env = append(os.Environ(), trace.SettingsVariable+`={"File":"trace.json","Limit":300,"Scenes":true}`)
	err := cmd.Run()
	o.Output, o.Fault = string(stdout), string(stderr)
	switch line := faultLine.FindStringSubmatch(o.Fault); {
	case ctx.Err() != nil:
		o.Defect = "hangs"
	case cmd.ProcessState.ExitCode() == 3 && line != nil && !strings.Contains(o.Fault, "runtime error"):
		o.FaultLine, _ = strconv.Atoi(line[1])
	case err != nil || o.Fault != "":
		o.Defect = fmt.Sprintf("crashes: %v: %s", err, o.Fault)
	}
}

// clipped keeps the first megabyte that is written to it, since a wrong program may print for ever.
type clipped []byte

func (c *clipped) Write(data []byte) (int, error) {
	*c = append(*c, data[:min(len(data), 1<<20-len(*c))]...)
	return len(data), nil
}
