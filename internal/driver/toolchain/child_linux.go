package toolchain

import (
	"os"
	"os/exec"
	"syscall"

	"golang.org/x/sys/unix"
)

func endWithParent(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL} }

// LimitFiles bounds the size of the files that a process writes, where the system can.
func LimitFiles(p *os.Process, bytes uint64) {
	// This fails only if the program has ended already or has a lower limit.
	_ = unix.Prlimit(p.Pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: bytes, Max: bytes}, nil)
}
