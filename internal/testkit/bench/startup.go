package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

const startsPerRound = 10

// longProgram takes the interpreter far longer than it is given. %d makes it new to every cache.
const longProgram = `begin integer i, s;
  for i := 1 step 1 until 200000000 do s := i - s;
  outinteger(1, s + %d)
end
`

// A start is a command whose elapsed time matters.
type start struct {
	name    string
	command []string
	// cache is a folder of the work folder. Commands that share none find no executable of each other's.
	cache string
}

// timeStartUp measures how soon a short program answers, and what the hand-over costs a long one.
func timeStartUp(tool, work string, rounds int) error {
	short, exe := filepath.Join("examples", "swap.alg"), filepath.Join(work, "short.exe")
	if _, err := measure(exec.Command(tool, "build", "-o", exe, short)); err != nil {
		return err
	}
	starts := []start{
		{"alg2go check", []string{tool, "check", short}, "none"},
		{"alg2go run", []string{tool, "run", short}, "new"},
		{"alg2go compare", []string{tool, "compare", short}, "none"},
		{"alg2go trace", []string{tool, "trace", short}, "none"},
		{"alg2go run --engine go, cached", []string{tool, "run", "--engine", "go", short}, "cached"},
		{"its executable", []string{exe}, "none"},
	}
	times, err := elapsed(starts, work, rounds*startsPerRound, func() error { return os.RemoveAll(filepath.Join(work, "new")) })
	if err != nil {
		return err
	}
	rows := [][]string{{"command", "time", "over check"}}
	for i, s := range starts {
		rows = append(rows, []string{s.name, fmt.Sprintf("%.1f ms", times[i]*1000), fmt.Sprintf("%.1f", times[i]/times[0])})
	}
	fmt.Print(table("Elapsed time for "+short, rows))
	return timeHandOver(tool, work, rounds)
}

func timeHandOver(tool, work string, rounds int) error {
	long := filepath.Join(work, "long.alg")
	starts := []start{
		{"alg2go run --engine go", []string{tool, "run", "--engine", "go", long}, "long"},
		{"alg2go run", []string{tool, "run", long}, "long"},
	}
	times, err := elapsed(starts, work, rounds, func() error {
		return os.WriteFile(long, fmt.Appendf(nil, longProgram, time.Now().UnixNano()), 0o600)
	})
	if err != nil {
		return err
	}
	seconds := func(s float64) string { return fmt.Sprintf("%.2f s", s) }
	fmt.Print(table("Elapsed time for a new long program", [][]string{
		{"command", "time"}, {starts[0].name, seconds(times[0])}, {starts[1].name, seconds(times[1])},
		{"lost by the hand-over", seconds(times[1] - times[0])},
	}))
	return nil
}

// elapsed runs the commands in turn, each after prepare, and gives the median seconds of each.
func elapsed(starts []start, work string, rounds int, prepare func() error) ([]float64, error) {
	costs := make([][]cost, len(starts))
	for range rounds {
		for i, s := range starts {
			if err := prepare(); err != nil {
				return nil, err
			}
			cmd := exec.Command(s.command[0], s.command[1:]...)
			cmd.Env = append(cmd.Environ(), "ALG2GO_CACHE="+filepath.Join(work, s.cache))
			c, err := measure(cmd)
			if err != nil {
				return nil, err
			}
			costs[i] = append(costs[i], c)
		}
	}
	times := make([]float64, len(starts))
	for i := range times {
		times[i] = typical(costs[i]).wall.Seconds()
	}
	return times, nil
}
