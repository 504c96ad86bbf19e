package toolchain

import (
	"io"
	"os/exec"
	"runtime"
)

// RunChild runs a program on an input that need not end, and calls started once it has its process.
// Where the system can, it ends the program if alg2go is killed.
func RunChild(cmd *exec.Cmd, input io.Reader, started func()) error {
	// The system ties the program to the thread that starts it.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	endWithParent(cmd)
	stdin, err := cmd.StdinPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	go func() {
		_, _ = io.Copy(stdin, input) // The program need not read it all.
		_ = stdin.Close()
	}()
	started()
	return cmd.Wait()
}
