//go:build !unix

package toolchain

import (
	"os"
	"os/exec"
	"os/signal"
)

// cancelWithChildren has nothing to do here: the console sends Ctrl-C to the children too.
func cancelWithChildren(*exec.Cmd) {}

// Exec runs a program on this process's streams, and exits with its status.
// It returns only if the program cannot be started.
func Exec(exe string) error {
	cmd := exec.Command(exe)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	signal.Notify(make(chan os.Signal, 1), os.Interrupt) // The program decides what Ctrl-C means.
	if err := cmd.Run(); cmd.ProcessState == nil {
		return err
	}
	os.Exit(cmd.ProcessState.ExitCode())
	return nil
}
