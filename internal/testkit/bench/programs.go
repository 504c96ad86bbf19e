package main

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const timeLimit = 2 * time.Minute

// A trial is one program from one compiler.
type trial struct {
	command []string
	costs   []cost
	err     error
}

// results holds trials by program and then by compiler. The first compiler is the twin.
type results struct {
	programs  []string
	compilers []compiler
	trials    [][]trial
}

// timePrograms runs a program's executables in turn, so that a change in the machine's load hits all alike.
func timePrograms(programs []string, compilers []compiler, work string, rounds int) results {
	r := results{programs: programs, compilers: compilers}
	for _, program := range programs {
		fmt.Fprintln(os.Stderr, "timing", program)
		trials := make([]trial, len(compilers))
		for i, c := range compilers {
			if c.interpreter != nil {
				trials[i].command = append(slices.Clone(c.interpreter), program+".alg")
				continue
			}
			exe := filepath.Join(work, fmt.Sprintf("%s-%d.exe", filepath.Base(program), i))
			trials[i].command = []string{exe}
			_, trials[i].err = measure(c.command(program, exe))
		}
		for range rounds {
			for i := range trials {
				if t := &trials[i]; t.err == nil {
					t.err = t.runOnce(program)
				}
			}
		}
		r.trials = append(r.trials, trials)
	}
	return r
}

func (t *trial) runOnce(program string) error {
	input, err := os.Open(program + ".in")
	if err != nil {
		return err
	}
	defer input.Close() //nolint:errcheck // It was only read.
	want, err := expectedDigest(program)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.Background(), timeLimit)
	defer cancel()
	cmd, digest := exec.CommandContext(ctx, t.command[0], t.command[1:]...), sha256.New()
	cmd.Stdin, cmd.Stdout = input, digest
	c, err := measure(cmd)
	if err == nil && fmt.Sprintf("%x", digest.Sum(nil)) != want {
		return errors.New("wrong output")
	}
	t.costs = append(t.costs, c)
	return err
}

// expectedDigest comes from NAME.out, or from NAME.sha256 where the output is long.
func expectedDigest(program string) (string, error) {
	if digest, err := os.ReadFile(program + ".sha256"); err == nil {
		return strings.TrimSpace(string(digest)), nil
	}
	output, err := os.ReadFile(program + ".out")
	return fmt.Sprintf("%x", sha256.Sum256(output)), err
}

// ratio is a compiler's CPU time over the twin's, if both got the program right.
func (r results) ratio(program, compiler int) (float64, bool) {
	twin, t := r.trials[program][0], r.trials[program][compiler]
	if twin.err != nil || t.err != nil {
		return 0, false
	}
	return typical(t.costs).cpu.Seconds() / typical(twin.costs).cpu.Seconds(), true
}

func (r results) geometricMean(compiler int) string {
	logs, count := 0.0, 0
	for program := range r.programs {
		if ratio, ok := r.ratio(program, compiler); ok {
			logs, count = logs+math.Log(ratio), count+1
		}
	}
	mean := fmt.Sprintf("%.2f", math.Exp(logs/float64(count)))
	if count < len(r.programs) {
		return fmt.Sprintf("%s (of %d)", mean, count)
	}
	return mean
}

func (r results) tables() string {
	heading, means := []string{"program"}, []string{"geometric mean", ""}
	for i, c := range r.compilers {
		if heading = append(heading, c.name); i > 0 {
			means = append(means, r.geometricMean(i))
		}
	}
	times, memory, failures := [][]string{heading}, [][]string{heading}, ""
	for p, program := range r.programs {
		timeRow, memoryRow := []string{filepath.Base(program)}, []string{filepath.Base(program)}
		for c, t := range r.trials[p] {
			timeCell, memoryCell := "-", "-"
			if t.err != nil {
				failures += fmt.Sprintf("%s, %s: %v\n", filepath.Base(program), r.compilers[c].name, t.err)
			} else if memoryCell = fmt.Sprintf("%.1f", typical(t.costs).megabytes); c == 0 {
				timeCell = fmt.Sprintf("%.3f s", typical(t.costs).cpu.Seconds())
			} else if ratio, ok := r.ratio(p, c); ok {
				timeCell = fmt.Sprintf("%.2f", ratio)
			}
			timeRow, memoryRow = append(timeRow, timeCell), append(memoryRow, memoryCell)
		}
		times, memory = append(times, timeRow), append(memory, memoryRow)
	}
	return table("CPU time, as a multiple of the Go twin's", append(times, means)) + table("Peak memory in MB", memory) + failures
}

func (r results) ownFailures() error {
	for _, trials := range r.trials {
		for c, t := range trials {
			if t.err != nil && !r.compilers[c].peer {
				return errors.New("not every program ran correctly")
			}
		}
	}
	return nil
}

// table lays rows out in Markdown, aligned so that they also read well as they are.
func table(title string, rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], len(cell), len("-:"))
		}
	}
	text := title + "\n\n"
	for n, row := range rows {
		text += fmt.Sprintf("| %-*s |", widths[0], row[0])
		rule := "|" + strings.Repeat("-", widths[0]+2) + "|"
		for i := 1; i < len(row); i++ {
			text += fmt.Sprintf(" %*s |", widths[i], row[i])
			rule += strings.Repeat("-", widths[i]+1) + ":|"
		}
		if text += "\n"; n == 0 {
			text += rule + "\n"
		}
	}
	return text + "\n"
}
