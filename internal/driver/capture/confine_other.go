//go:build !linux

package capture

import "os/exec"

// runConfined leaves the limit on memory to the program's runtime.
func runConfined(cmd *exec.Cmd, _ Limits) error { return cmd.Run() }
