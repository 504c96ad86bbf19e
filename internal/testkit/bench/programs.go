package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// results holds trials by program and then by compiler. The first compiler is the twin.
type results struct {
	programs  []string
	compilers []compiler
	trials    [][]trial
}

func timePrograms(programs []string, compilers []compiler, work string, rounds int) results {
	r := results{programs: programs, compilers: compilers}
	for _, program := range programs {
		fmt.Fprintln(os.Stderr, "timing", program)
		input, unread := os.ReadFile(program + ".timed")
		if unread != nil {
			input, unread = os.ReadFile(program + ".in")
		}
		trials := make([]trial, len(compilers))
		for i, c := range compilers {
			trials[i] = c.prepare(program, filepath.Join(work, fmt.Sprintf("%s-%d.exe", filepath.Base(program), i)))
			trials[i].err = cmp.Or(trials[i].err, unread)
		}
		runInTurn(trials, input, rounds)
		r.trials = append(r.trials, trials)
	}
	return r
}

// A set is some of the programs, with a mean of their own. A line of bench/sets.txt is "NAME: PROGRAM PROGRAM ...".
type set struct {
	name    string
	members []string
}

func readSets() (sets []set, err error) {
	text, err := os.ReadFile(filepath.Join(programFolder, "sets.txt"))
	for line := range strings.Lines(string(text)) {
		name, members, _ := strings.Cut(line, ":")
		sets = append(sets, set{name, strings.Fields(members)})
	}
	return sets, err
}

// ratio is a compiler's CPU time over the twin's, if both got the program right.
func (r results) ratio(program, compiler int) (float64, bool) {
	twin, t := r.trials[program][0], r.trials[program][compiler]
	if twin.err != nil || t.err != nil {
		return 0, false
	}
	return t.seconds() / twin.seconds(), true
}

// geometricMean is over some programs, or over all if members is nil.
func (r results) geometricMean(compiler int, members []string) string {
	logs, count, wanted, bound := 0.0, 0, 0, ""
	for p, program := range r.programs {
		if members != nil && !slices.Contains(members, filepath.Base(program)) {
			continue
		}
		wanted++
		if ratio, ok := r.ratio(p, compiler); ok {
			logs, count, bound = logs+math.Log(ratio), count+1, cmp.Or(bound, r.trials[p][compiler].bound())
		}
	}
	switch mean := fmt.Sprintf("%s%.2f", bound, math.Exp(logs/float64(count))); {
	case count == 0:
		return "-"
	case count < max(wanted, len(members)):
		return fmt.Sprintf("%s (of %d)", mean, count)
	default:
		return mean
	}
}

func (r results) means(sets []set) (rows [][]string) {
	for _, s := range append(sets, set{name: "all"}) {
		row := []string{"mean, " + s.name, ""}
		for c := 1; c < len(r.compilers); c++ {
			row = append(row, r.geometricMean(c, s.members))
		}
		rows = append(rows, row)
	}
	return rows
}

func (r results) tables(sets []set) string {
	heading := []string{"program"}
	for _, c := range r.compilers {
		heading = append(heading, c.name)
	}
	times, memory, failures := [][]string{heading}, [][]string{heading}, ""
	for p, program := range r.programs {
		timeRow, memoryRow := []string{filepath.Base(program)}, []string{filepath.Base(program)}
		for c, t := range r.trials[p] {
			timeCell, memoryCell := "-", "-"
			if errors.Is(t.err, errLeftOut) {
				timeCell, memoryCell = "", ""
			} else if t.err != nil {
				failures += fmt.Sprintf("%s, %s: %v\n", filepath.Base(program), r.compilers[c].name, t.err)
			} else if memoryCell = fmt.Sprintf("%.1f", typical(t.costs).megabytes); c == 0 {
				timeCell = fmt.Sprintf("%.3f s", typical(t.costs).cpu.Seconds())
			} else if ratio, ok := r.ratio(p, c); ok {
				timeCell = fmt.Sprintf("%s%.2f", t.bound(), ratio)
			}
			timeRow, memoryRow = append(timeRow, timeCell), append(memoryRow, memoryCell)
		}
		times, memory = append(times, timeRow), append(memory, memoryRow)
	}
	return table("CPU time, as a multiple of the Go twin's, with geometric means", append(times, r.means(sets)...)) + table("Peak memory in MB", memory) + failures
}

func (r results) ownFailures() error {
	for _, trials := range r.trials {
		for c, t := range trials {
			if t.err != nil && !errors.Is(t.err, errLeftOut) && !r.compilers[c].peer {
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
