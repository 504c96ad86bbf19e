package testscripts

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/testkit/cases"
)

// Each target makes Go compile its library again, which takes most of a minute from a cold cache.
var allTargets = flag.Bool("targets", false, "test every other target, and not only js/wasm")

// targetSample has what differs between targets: the stack, the size of int, rounding, jumps, streams and files.
var targetSample = []string{
	"core/deep-recursion", "core/integers-are-64-bit", "core/real-to-integer-rounding", "core/real-output-format",
	"core/fault-array-too-large", "core/fault-integer-overflow", "core/goto-out-of-thunk", "core/read-numbers",
	"core/jensen-device-nested", "everyday/append-keeps-the-file", "targets/*",
}

func TestOtherTargets(t *testing.T) {
	if testing.Short() || runtime.GOOS+"/"+runtime.GOARCH != "linux/amd64" {
		t.Skip("slow, and needs linux/amd64")
	}
	t.Parallel()
	goRoot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	var patterns []string
	for _, name := range targetSample {
		patterns = append(patterns, "testdata/cases/"+name)
	}
	for target, runner := range map[string][]string{
		"js/wasm": {"node", filepath.Join(strings.TrimSpace(string(goRoot)), "lib", "wasm", "wasm_exec_node.js")},
		// Node 20 can crash if it collects garbage inside a fast call of WASI.
		"wasip1/wasm": {"node", "--no-warnings", "--no-turbo-fast-api-calls", filepath.Join(root, "testscripts", "testdata", "wasi.mjs")},
		"linux/386":   {"env"},
		"linux/arm64": {"qemu-aarch64"},
	} {
		t.Run(target, func(t *testing.T) {
			environment := selectTarget(t, target)
			if _, err := exec.LookPath(runner[0]); err != nil && os.Getenv("CI") == "" {
				t.Skip(err)
			}
			if target != "linux/386" {
				// Under emulation an endless recursion would take minutes to fill the whole stack.
				runner = append([]string{"env", "ALG2GO_MEMORY=400000000"}, runner...)
			}
			for _, tune := range []bool{false, true} {
				b := batch{files: emit.Files{}}
				for _, r := range cases.Find(t, patterns...) {
					b.add(t, r, map[bool]string{false: "plain", true: "tuned"}[tune])
				}
				dir := b.write(t)
				goCommand(t, dir, environment, "build", "-trimpath", "-o", "cases.exe")
				b.run(t, append(runner, filepath.Join(dir, "cases.exe"))...)
			}
			// The interpreter lays its frames out itself. WASI's runner gives a test no folder.
			if *allTargets && target != "wasip1/wasm" {
				goCommand(t, root, environment, "test", "-trimpath", "-exec", strings.Join(runner, " "), "./internal/interp", "-run", "TestRun|TestCases/tuned/(modes|targets)")
			}
		})
	}
	for _, target := range []string{"windows/amd64", "darwin/arm64"} {
		t.Run(target, func(t *testing.T) {
			goCommand(t, root, selectTarget(t, target), "vet", "-trimpath", "./cmd/...", "./rt/...", "./internal/driver/...", "./internal/tools/...")
		})
	}
}

// selectTarget gives the environment for a target, or skips it.
func selectTarget(t *testing.T, target string) []string {
	if target != "js/wasm" && !*allTargets {
		t.Skip("make test-targets runs it")
	}
	system, architecture, _ := strings.Cut(target, "/")
	return []string{"GOOS=" + system, "GOARCH=" + architecture}
}
