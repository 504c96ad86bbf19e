//go:build !linux

package toolchain

import (
	"os"
	"os/exec"
)

func endWithParent(*exec.Cmd) {}

// LimitFiles bounds the size of the files that a process writes, where the system can.
func LimitFiles(*os.Process, uint64) {}
