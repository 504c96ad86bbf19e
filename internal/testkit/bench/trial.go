package main

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"os/exec"
	"time"
)

const (
	// timeLimit ends a run, whose time then counts as a lower bound. After enoughTime in all, a trial is not repeated.
	timeLimit  = 30 * time.Second
	enoughTime = 3 * time.Second
)

// A trial is one executable, with what its runs have cost.
type trial struct {
	command []string
	costs   []cost
	digest  string
	cutOff  bool
	err     error
}

// runInTurn interleaves the runs, so that a change in the machine's load hits all alike.
// The first trial says what the output must be.
func runInTurn(trials []trial, input []byte, rounds int) {
	for range rounds {
		for i := range trials {
			if t := &trials[i]; t.err == nil && !t.cutOff && t.spent() < enoughTime {
				t.runOnce(input, trials[0].digest)
			}
		}
	}
}

func (t *trial) runOnce(input []byte, wanted string) {
	ctx, cancel := context.WithTimeout(context.Background(), timeLimit)
	defer cancel()
	cmd, digest := exec.CommandContext(ctx, t.command[0], t.command[1:]...), sha256.New()
	cmd.Stdin, cmd.Stdout = bytes.NewReader(input), digest
	c, err := measure(cmd)
	t.digest = string(digest.Sum(nil))
	switch {
	case err != nil && ctx.Err() != nil:
		t.cutOff, t.costs = true, nil
	case err != nil:
		t.err = err
	case wanted != "" && t.digest != wanted:
		t.err = errors.New("wrong output")
	}
	t.costs = append(t.costs, c)
}

func (t *trial) spent() (total time.Duration) {
	for _, c := range t.costs {
		total += c.cpu
	}
	return total
}

func (t *trial) seconds() float64 { return typical(t.costs).cpu.Seconds() }

// bound marks a figure that is only a lower bound.
func (t *trial) bound() string {
	if t.cutOff {
		return ">"
	}
	return ""
}
