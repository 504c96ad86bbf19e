package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/alg2go/alg2go/internal/testkit/bigprogram"
)

const smallLines, largeLines = 5000, 25000

// A subject is what is translated and built: programs, each by itself, or one package of some files.
type subject struct {
	name      string
	files     []string
	isPackage bool
}

// timeTranslation measures alg2go itself: what tuning costs, and how that grows.
func timeTranslation(tool, work string, programs, packageFiles []string) error {
	subjects := []subject{{name: "the benchmarks"}}
	for _, program := range programs {
		subjects[0].files = append(subjects[0].files, program+".alg")
	}
	for _, generated := range []struct {
		name string
		text []byte
	}{
		{fmt.Sprint(smallLines, " lines of small procedures"), bigprogram.OfSmallProcedures(smallLines)},
		{fmt.Sprint(smallLines, " lines"), bigprogram.OfLines(smallLines)},
		{fmt.Sprint(largeLines, " lines"), bigprogram.OfLines(largeLines)},
	} {
		file := filepath.Join(work, fmt.Sprintf("generated%d.alg", len(subjects)))
		if err := os.WriteFile(file, generated.text, 0o600); err != nil {
			return err
		}
		subjects = append(subjects, subject{name: generated.name, files: []string{file}})
	}
	if packageFiles != nil {
		subjects = append(subjects, subject{"the package", packageFiles, true})
	}
	rows := [][]string{{"source", "plain", "its build", "tuned", "its build", "tuned memory", "tuned / plain"}}
	for _, subject := range subjects {
		fmt.Fprintln(os.Stderr, "translating", subject.name)
		plain, plainBuild, err := subject.cost(tool, work, false)
		tuned, tunedBuild, tunedErr := subject.cost(tool, work, true)
		if err := errors.Join(err, tunedErr); err != nil {
			return err
		}
		row := []string{subject.name}
		for _, c := range []cost{plain, plainBuild, tuned, tunedBuild} {
			row = append(row, fmt.Sprintf("%.2f s", c.cpu.Seconds()))
		}
		ratio := (tuned.cpu + tunedBuild.cpu).Seconds() / (plain.cpu + plainBuild.cpu).Seconds()
		rows = append(rows, append(row, fmt.Sprintf("%.0f MB", tuned.megabytes), fmt.Sprintf("%.2f", ratio)))
	}
	fmt.Print(table("CPU time of translation, and of go build of its result", rows))
	return nil
}

func (s subject) cost(tool, work string, tune bool) (translation, build cost, err error) {
	jobs := slices.Collect(slices.Chunk(s.files, 1))
	if s.isPackage {
		jobs = [][]string{append([]string{"--package", "timed"}, s.files...)}
	}
	for _, job := range jobs {
		t, b, err := translateAndBuild(tool, work, append([]string{"-O=" + strconv.FormatBool(tune)}, job...))
		if err != nil {
			return cost{}, cost{}, err
		}
		translation.cpu, translation.megabytes, build.cpu = translation.cpu+t.cpu, max(translation.megabytes, t.megabytes), build.cpu+b.cpu
	}
	return translation, build, nil
}

func translateAndBuild(tool, work string, args []string) (translation, build cost, err error) {
	module, name := filepath.Join(work, "timed"), "main"
	defer os.RemoveAll(module) //nolint:errcheck // It is a temporary folder.
	if slices.Contains(args, "--package") {
		name, err = "timed", errors.Join(os.Mkdir(module, 0o700), os.WriteFile(filepath.Join(module, "go.mod"), []byte("module timed\ngo 1.22\n"), 0o600))
	}
	if err == nil {
		translation, err = measure(exec.Command(tool, append(args, "-o", module)...))
	}
	// The time keeps Go from finding the program in its cache, where the runtime is put first.
	stamp := fmt.Appendf(nil, "package %s\n\nconst _ = %d\n", name, time.Now().UnixNano())
	if err == nil {
		err = os.WriteFile(filepath.Join(module, "stamp.go"), stamp, 0o600)
	}
	if err == nil {
		_, err = measure(exec.Command("go", "build", "-C", module, "-trimpath", "./rt/..."))
	}
	if err == nil {
		build, err = measure(exec.Command("go", "build", "-C", module, "-trimpath", "-o", filepath.Join(work, "timed.exe")))
	}
	return translation, build, err
}
