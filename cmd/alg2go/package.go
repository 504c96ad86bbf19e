package main

import (
	"cmp"
	"errors"
	"fmt"
	"go/token"
	"maps"
	"strings"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
)

func checkPackageName(name string) error {
	if !token.IsIdentifier(name) || strings.Trim(name, "_") == "" || name == "main" || name == "init" {
		return fmt.Errorf("--package %q is not a name that a Go library can have", name)
	}
	return nil
}

func (t *translation) writePackage(paths []string) error {
	if strings.HasSuffix(t.output, ".go") {
		return errors.New("a package comes with a copy of the runtime, so -o must name a folder")
	}
	if t.stack != "" {
		return errors.New("--stack is for programs: a package runs on the stack of the goroutine that calls it")
	}
	opts, err := t.options()
	if err != nil {
		return err
	}
	inputs, err := readInputs(paths)
	if err != nil {
		return err
	}
	unit, err := compile.Package(inputs, t.only, opts)
	if err != nil {
		return err
	}
	printDiagnostics(unit.Warnings)
	if opts.Until != "" {
		return t.printDump(unit)
	}

	name := emit.PackageFile(t.pkg)
	if t.output == "-" {
		files, err := emit.Package(unit, t.pkg, t.pkg)
		if files == nil {
			return err
		}
		return printOutput(files[name])
	}
	dir := cmp.Or(t.output, t.pkg)
	importPath, err := emit.ImportPath(dir)
	if err != nil {
		return err
	}
	home := importPath
	if t.runtime != "" {
		if home, err = emit.ImportPath(t.runtime); err != nil {
			return err
		}
	}
	files, lacking := emit.Package(unit, t.pkg, home, emit.UserFiles(dir, name)...)
	switch {
	case files == nil:
		return lacking
	case t.runtime != "" && home == importPath:
		maps.Copy(files, emit.WholeRuntime(home))
	case t.runtime != "":
		files = emit.Files{name: files[name]}
		if err := writeFolder(t.runtime, emit.WholeRuntime(home), nil); err != nil {
			return err
		}
	}
	return writeFolder(dir, files, lacking)
}
