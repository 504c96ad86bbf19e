// Command bench times the programs of bench/ beside their Go twins, and then alg2go itself.
// Run it from the project's root, with `make bench`.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

const programFolder = "bench"

type settings struct {
	rounds       int
	names        string
	forms        string
	peers        []compiler
	parts        string
	everywhere   bool
	packageFiles []string
	editor       bool
	startUp      bool
}

func main() {
	var s settings
	flag.IntVar(&s.rounds, "rounds", 5, "run each executable `N` times, and take the median")
	flag.StringVar(&s.names, "run", "", "time only the programs whose names match `REGEXP`")
	flag.StringVar(&s.forms, "forms", "tuned,plain,port,interp", "the `FORMS` of alg2go's output to time, if any")
	flag.BoolVar(&s.everywhere, "everywhere", false, "time the forms other than tuned on all programs, and not only on the first set")
	flag.StringVar(&s.parts, "parts", "programs,library,translation,start-up,editor", "the `PARTS` to run; -run leaves only the first")
	flag.Func("package", "also time translating and building this `FILE` of procedures, with the others so named (repeatable)", func(file string) error {
		s.packageFiles = append(s.packageFiles, file)
		return nil
	})
	flag.BoolVar(&s.editor, "editor", false, "time only the language server")
	flag.BoolVar(&s.startUp, "start-up", false, "time only how soon run and compare answer")
	flag.Func("peer", "also time another compiler: `NAME=COMMAND`, a shell command that compiles {src} to {exe} (repeatable)",
		func(text string) error {
			peer, err := parsePeer(text)
			s.peers = append(s.peers, peer)
			return err
		})
	flag.Parse()
	if err := run(s); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(s settings) error {
	programs, err := findPrograms(s.names)
	if err != nil {
		return err
	}
	if s.rounds < 1 {
		return errors.New("-rounds must be at least 1")
	}
	work, err := os.MkdirTemp("", "alg2go-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(work) //nolint:errcheck // It is a temporary folder.
	tool := filepath.Join(work, "alg2go.exe")
	if _, err := measure(exec.Command("go", "build", "-o", tool, "./cmd/alg2go")); err != nil {
		return err
	}
	compilers := []compiler{twin}
	for _, form := range strings.FieldsFunc(s.forms, func(r rune) bool { return r == ',' }) {
		if form != "tuned" && form != "plain" && form != "port" && form != "interp" {
			return fmt.Errorf("unknown form %q: choose from tuned, plain, port, interp", form)
		}
		compilers = append(compilers, alg2go(tool, form))
	}
	compilers = append(compilers, s.peers...)

	parts := map[string]func() error{
		"programs": func() error {
			sets, err := readSets()
			for i, c := range compilers {
				if i > 0 && c.name != "tuned" && !s.everywhere && s.names == "" && sets != nil {
					compilers[i].only = sets[0].members
				}
			}
			results := timePrograms(programs, compilers, work, s.rounds)
			fmt.Print(results.tables(sets))
			return errors.Join(err, results.ownFailures())
		},
		"library":     func() error { return timeLibrary(tool, work, s.rounds) },
		"translation": func() error { return timeTranslation(tool, work, programs, s.packageFiles) },
		"start-up":    func() error { return timeStartUp(tool, work, s.rounds) },
		"editor":      func() error { return timeEditor(tool, work, s.rounds) },
	}
	switch {
	case s.editor:
		s.parts = "editor"
	case s.startUp:
		s.parts = "start-up"
	case s.names != "":
		s.parts = "programs"
	}
	for _, name := range strings.Split(s.parts, ",") {
		if parts[name] == nil {
			return fmt.Errorf("unknown part %q: choose from programs, library, translation, start-up, editor", name)
		}
		if err := parts[name](); err != nil {
			return err
		}
	}
	return nil
}

// findPrograms returns the paths of the programs, without an extension.
func findPrograms(pattern string) ([]string, error) {
	wanted, err := regexp.Compile(pattern)
	if err != nil {
		return nil, err
	}
	var programs []string
	sources, _ := filepath.Glob(filepath.Join(programFolder, "*.alg"))
	for _, source := range sources {
		if program := strings.TrimSuffix(source, ".alg"); wanted.MatchString(filepath.Base(program)) {
			programs = append(programs, program)
		}
	}
	if len(programs) == 0 {
		return nil, fmt.Errorf("no program in %s/ matches %q", programFolder, pattern)
	}
	return programs, nil
}
