//go:build unix

package toolchain

import (
	"os"
	"os/exec"
	"syscall"
)

// cancelWithChildren makes the end of cmd's context also end the processes that cmd has started.
func cancelWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}

// Exec hands this process over to a program, which so has its streams, its signals and its exit status.
// It returns only if the program cannot be started.
func Exec(exe string) error { return syscall.Exec(exe, []string{exe}, os.Environ()) }
