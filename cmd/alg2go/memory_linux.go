package main

import (
	"fmt"
	"math"
	"os"
	"syscall"
)

// memoryCap gives the bytes that ulimit -v and -d leave to this process, if either is set.
func memoryCap() (bytes uint64, capped bool) {
	var space, data syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &space) != nil || syscall.Getrlimit(syscall.RLIMIT_DATA, &data) != nil {
		return 0, false
	}
	// Go has reserved over a gigabyte of addresses before it allocates anything.
	var pages uint64
	if status, err := os.ReadFile("/proc/self/statm"); err == nil {
		_, _ = fmt.Sscan(string(status), &pages)
	}
	reserved := min(space.Cur, pages*uint64(os.Getpagesize()))
	bytes = min(space.Cur-reserved, data.Cur)
	return bytes, bytes < math.MaxInt64
}
