package rt

import (
	"io/fs"
	"math"
	"os"
	"path"
	"runtime"
	"strconv"
	"strings"
	"sync"
)

// How much memory the system allows the process. Only Linux tells.

const (
	// defaultMemory and wasmMemory hold where the system does not say how much there is.
	defaultMemory = 16 << 30
	wasmMemory    = 2 << 30
	kilobyte      = 1024
)

// memoryBudget is four fifths of the least of: the machine's memory, the control groups', what is
// left of the address space, and ALG2GO_MEMORY.
var memoryBudget = sync.OnceValue(func() float64 {
	limit := math.Inf(1)
	if runtime.GOOS == "linux" {
		root := os.DirFS("/")
		limit = min(numberIn(root, "proc/meminfo", "MemTotal:")*kilobyte, controlGroupMemory(root))
	}
	if onWasm {
		limit = wasmMemory
	} else if math.IsInf(limit, 1) {
		limit = defaultMemory
	}
	limit = min(limit, math.MaxInt, addressesLeft())
	if given, err := strconv.ParseFloat(os.Getenv("ALG2GO_MEMORY"), 64); err == nil {
		limit = min(limit, given)
	}
	return max(limit*0.8, 2*uncheckedBytes)
})

// controlGroupMemory is the least limit of the process's control group and of those above it, in either version.
func controlGroupMemory(root fs.FS) float64 {
	limit := math.Inf(1)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for _, line := range strings.Split("0::/\n"+string(groups), "\n") {
		_, line, _ = strings.Cut(line, ":")
		controllers, group, found := strings.Cut(line, ":")
		mount, file := "sys/fs/cgroup", "memory.max"
		if strings.Contains(controllers, "memory") {
			mount, file = path.Join(mount, controllers), "memory.limit_in_bytes"
		} else if controllers != "" || !found {
			continue
		}
		// In a container the mount may be the group itself, and the folders that the path names are missing.
		for group = path.Join("/", group); ; group = path.Dir(group) {
			if limit = min(limit, numberIn(root, path.Join(mount, group, file), "")); group == "/" {
				break
			}
		}
	}
	return limit
}

// addressLimits are those of ulimit -v and ulimit -d, under the names of the figures that they bound.
var addressLimits = sync.OnceValue(func() map[string]float64 {
	limits := map[string]float64{}
	if runtime.GOOS != "linux" {
		return limits
	}
	for figure, label := range map[string]string{"VmSize:": "Max address space", "VmData:": "Max data size"} {
		if limit := numberIn(os.DirFS("/"), "proc/self/limits", label); !math.IsInf(limit, 1) {
			limits[figure] = limit
		}
	}
	return limits
})

// addressesLeft is how many more bytes the process can map.
func addressesLeft() float64 {
	left := math.Inf(1)
	for figure, limit := range addressLimits() {
		left = min(left, limit-numberIn(os.DirFS("/"), "proc/self/status", figure)*kilobyte)
	}
	if onWasm || math.MaxInt == math.MaxInt32 {
		left = min(left, math.MaxInt32-readMetric("/memory/classes/total:bytes"))
	}
	return left
}

// numberIn reads the figure after a label in a file of the system, and gives infinity if there is none.
func numberIn(root fs.FS, file, label string) float64 {
	text, _ := fs.ReadFile(root, file)
	_, rest, _ := strings.Cut(string(text), label)
	if fields := strings.Fields(rest); len(fields) > 0 {
		if n, err := strconv.ParseFloat(fields[0], 64); err == nil {
			return n
		}
	}
	return math.Inf(1)
}
