package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"time"
)

// A cost is what a process took, with the children that it waited for.
type cost struct {
	cpu, wall time.Duration
	megabytes float64
}

func measure(cmd *exec.Cmd) (cost, error) {
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	start := time.Now()
	err := cmd.Run()
	if err != nil {
		firstLine, _, _ := bytes.Cut(bytes.TrimSpace(stderr.Bytes()), []byte("\n"))
		err = fmt.Errorf("%s: %w: %s", filepath.Base(cmd.Path), err, firstLine)
	}
	state := cmd.ProcessState
	if state == nil {
		return cost{}, err
	}
	return cost{state.UserTime() + state.SystemTime(), time.Since(start), peakMegabytes(state)}, err
}

// typical takes the median of each figure.
func typical(costs []cost) cost {
	return cost{
		median(costs, func(c cost) time.Duration { return c.cpu }),
		median(costs, func(c cost) time.Duration { return c.wall }),
		median(costs, func(c cost) float64 { return c.megabytes }),
	}
}

func median[T cmp.Ordered](costs []cost, figure func(cost) T) T {
	var figures []T
	for _, c := range costs {
		figures = append(figures, figure(c))
	}
	slices.Sort(figures)
	return figures[len(figures)/2]
}
