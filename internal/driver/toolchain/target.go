package toolchain

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// Suffix is what the name of an executable ends in on the target.
func Suffix() string {
	if cmp.Or(os.Getenv("GOOS"), writtenSetting("GOOS"), runtime.GOOS) == "windows" {
		return ".exe"
	}
	return ""
}

// writtenSetting gives what `go env -w` has stored. Asking go would add a process to every build.
func writtenSetting(name string) (value string) {
	file := os.Getenv("GOENV")
	if dir, err := os.UserConfigDir(); file == "" && err == nil {
		file = filepath.Join(dir, "go", "env")
	} else if file == "off" {
		return ""
	}
	text, _ := os.ReadFile(file) // Most users have no such file.
	for line := range strings.Lines(string(text)) {
		if rest, found := strings.CutPrefix(line, name+"="); found {
			value = strings.TrimSpace(rest)
		}
	}
	return value
}
