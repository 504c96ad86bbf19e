package main

import (
	"errors"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// A compiler makes an executable of a program, which is named by its path without an extension.
type compiler struct {
	name string
	// peer is set for other people's compilers, which may fail without failing the run.
	peer    bool
	command func(program, exe string) *exec.Cmd
	// interpreter is set in place of command for one that makes no executable. It is the command line before the source.
	interpreter []string
	// only, if it is not nil, names the programs that it is timed on.
	only []string
}

var twin = compiler{name: "Go", command: func(program, exe string) *exec.Cmd {
	return exec.Command("go", "build", "-o", exe, program+".go")
}}

func alg2go(tool, form string) compiler {
	if form == "interp" {
		return compiler{name: form, interpreter: []string{tool, "run", "--engine", "interp"}}
	}
	if form == "port" {
		return compiler{name: form, command: func(program, exe string) *exec.Cmd {
			const script = `"$1" port -o "$3.d" "$2" && GOWORK=off go build -C "$3.d" -o "$3"`
			return exec.Command("sh", "-c", script, "sh", tool, program+".alg", exe)
		}}
	}
	return compiler{name: form, command: func(program, exe string) *exec.Cmd {
		return exec.Command(tool, "build", "-O="+strconv.FormatBool(form == "tuned"), "-o", exe, program+".alg")
	}}
}

func parsePeer(text string) (compiler, error) {
	name, template, _ := strings.Cut(text, "=")
	if name == "" || !strings.Contains(template, "{src}") || !strings.Contains(template, "{exe}") {
		return compiler{}, errors.New("want NAME=COMMAND, with {src} and {exe} in the command")
	}
	script := strings.NewReplacer("{src}", `"$1"`, "{exe}", `"$2"`).Replace(template)
	return compiler{name: name, peer: true, command: func(program, exe string) *exec.Cmd {
		return exec.Command("sh", "-c", script, "sh", program+".alg", exe)
	}}, nil
}

var errLeftOut = errors.New("left out")

// prepare builds a program, if the compiler does that, and gives the trial that runs it.
func (c compiler) prepare(program, exe string) trial {
	switch {
	case c.only != nil && !slices.Contains(c.only, filepath.Base(program)):
		return trial{err: errLeftOut}
	case c.interpreter != nil:
		return trial{command: append(slices.Clone(c.interpreter), program+".alg")}
	}
	_, err := measure(c.command(program, exe))
	return trial{command: []string{exe}, err: err}
}
