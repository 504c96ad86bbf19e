package main

import (
	"fmt"
	"os"
	"time"

	"github.com/mattn/go-isatty"
	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/rt"
)

const maxCapturedOutput = 16 << 20

// captureFlags are the flags of compare and trace, which run a program and report on it.
type captureFlags struct {
	translationFlags
	timeout time.Duration
	json    bool
}

func (f *captureFlags) add(cmd *cobra.Command) {
	f.addReading(cmd)
	f.addRunning(cmd)
	f.addGo(cmd)
	addTimeout(cmd, &f.timeout)
	cmd.Flags().BoolVar(&f.json, "json", false, "print the result as JSON")
}

func addTimeout(cmd *cobra.Command, timeout *time.Duration) {
	cmd.Flags().DurationVar(timeout, "timeout", 5*time.Second, "stop a run after `TIME`, such as 500ms or 2m")
}

func checkTimeout(timeout time.Duration) error {
	if timeout <= 0 || timeout > 24*time.Hour {
		return fmt.Errorf("--timeout %v is not a time above 0 and up to 24h", timeout)
	}
	return nil
}

// job reads the program. A terminal is no input for it, because its prompts would not be seen.
func (f *captureFlags) job(path string) (job capture.Job, err error) {
	if err := checkTimeout(f.timeout); err != nil {
		return job, err
	}
	job.Limits = capture.Limits{Time: f.timeout, Output: maxCapturedOutput}
	if job.Source, job.Options, err = f.load(path); err != nil {
		return job, err
	}
	if !isatty.IsTerminal(os.Stdin.Fd()) {
		job.Input = capture.NewReplay(os.Stdin)
	}
	leaveMemoryToRuntime()
	job.User, err = f.userFiles()
	return job, err
}

func (f *captureFlags) print(result any, text func() string) error {
	if f.json {
		return printJSON(result)
	}
	return printOutput([]byte(text()))
}

// explainEmptyInput follows a fault that a user at a terminal may not expect.
func explainEmptyInput(job capture.Job, outcome capture.Outcome) {
	if job.Input == nil && outcome.Code == rt.CodeEndOfInput && len(job.Options.Channels) == 0 {
		fmt.Fprintln(os.Stderr, "alg2go: the program's input was empty; give it some with < FILE or a pipe")
	}
}
