package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

const libraryFolder = "bench/library"

// calls are the cases of caller.go, with the rounds that take Go about a tenth of a second.
var calls = []struct{ name, title, rounds string }{
	{"dot", "inner product of 8", "20000000"},
	{"solve", "3 equations", "2000000"},
	{"large", "200 equations", "50"},
	{"callback", "1,000 calls of a procedure formal", "50000"},
	{"name", "recursive quadrature by name", "10000"},
}

// timeLibrary times calls of a tuned package beside the same work in Go, and the large one also beside a program.
func timeLibrary(tool, work string, rounds int) error {
	fmt.Fprintln(os.Stderr, "timing", libraryFolder)
	caller, program := filepath.Join(work, "caller.exe"), filepath.Join(work, "large.exe")
	if err := buildLibrary(tool, filepath.Join(work, "caller"), caller, program); err != nil {
		return err
	}
	rows := [][]string{{"call", "Go", "package", "program", "allocations"}}
	for _, c := range calls {
		trials := []trial{{command: []string{caller, c.name, "go"}}, {command: []string{caller, c.name, "package"}}}
		if c.name == "large" {
			trials = append(trials, trial{command: []string{program}})
		}
		runInTurn(trials, []byte(c.rounds), rounds)
		allocations, err := exec.Command(caller, c.name, "allocations").Output()
		row := []string{c.title, fmt.Sprintf("%.3f s", trials[0].seconds()), "", "", string(allocations)}
		for i, t := range trials {
			if err = errors.Join(err, t.err); i > 0 {
				row[i+1] = fmt.Sprintf("%.2f", t.seconds()/trials[0].seconds())
			}
		}
		if err != nil {
			return fmt.Errorf("%s: %w", c.title, err)
		}
		rows = append(rows, row)
	}
	fmt.Print(table("CPU time of calls of a tuned package, as a multiple of Go's", rows))
	return nil
}

func buildLibrary(tool, module, caller, program string) error {
	library := filepath.Join(libraryFolder, "lib.alg")
	source, err := os.ReadFile(filepath.Join(libraryFolder, "caller.go"))
	err = errors.Join(err, os.Mkdir(module, 0o700),
		os.WriteFile(filepath.Join(module, "go.mod"), []byte("module caller\ngo 1.22\n"), 0o600),
		os.WriteFile(filepath.Join(module, "caller.go"), source, 0o600))
	for _, command := range [][]string{
		{tool, "-O", "--package", "lib", "-o", filepath.Join(module, "lib"), library},
		{"go", "build", "-C", module, "-trimpath", "-o", caller, "caller.go"},
		{tool, "build", "--lib", library, "-o", program, filepath.Join(libraryFolder, "large.alg")},
	} {
		if err == nil {
			_, err = measure(exec.Command(command[0], command[1:]...))
		}
	}
	return err
}
