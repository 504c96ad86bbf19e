package capture

import (
	"os/exec"
	"runtime"
	"syscall"

	"golang.org/x/sys/unix"
)

// maxFileBytes keeps an endless loop from filling the disk before its time is up.
const maxFileBytes = 256 << 20

// runConfined has the kernel back up the limits that the runtime keeps, and end the program if alg2go is killed.
func runConfined(cmd *exec.Cmd, limits Limits) error {
	// The signal is tied to the thread that starts the program.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	if err := cmd.Start(); err != nil {
		return err
	}
	// This fails only if the program has ended already or has a lower limit.
	limit := func(resource int, bytes uint64) {
		_ = unix.Prlimit(cmd.Process.Pid, resource, &unix.Rlimit{Cur: bytes, Max: bytes}, nil)
	}
	limit(unix.RLIMIT_FSIZE, maxFileBytes)
	if limits.Memory > 0 {
		// Garbage may double the heap, and the runtime's own fault is the better message.
		limit(unix.RLIMIT_DATA, 3*uint64(limits.Memory))
	}
	return cmd.Wait()
}
