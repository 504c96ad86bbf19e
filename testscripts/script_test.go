package testscripts

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/gotooltest"
	"github.com/rogpeppe/go-internal/testscript"

	"github.com/alg2go/alg2go/internal/testkit/bigprogram"
)

// TestScript runs the scripts. They have alg2go and go on the PATH, the folders $ROOT, $EXAMPLES,
// $CASES and $BIN (which holds alg2go alone), the condition [root], and the commands below.
func TestScript(t *testing.T) {
	t.Parallel()
	params := scriptParams(t, "script")
	params.UpdateScripts = update
	testscript.Run(t, params)
}

func scriptParams(t *testing.T, folder string) testscript.Params {
	t.Helper()
	environment := toolEnvironment(t)
	modules, err := exec.Command("go", "env", "GOMODCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	params := testscript.Params{
		Dir: filepath.Join("testdata", folder),
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"await": await, "bigprogram": big, "exits": exits, "repeat": repeat,
		},
		Condition: func(name string) (bool, error) {
			if name != "root" {
				return false, errors.New("unknown condition " + name)
			}
			return os.Geteuid() == 0, nil
		},
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, environment...)
			env.Setenv("ROOT", root)
			env.Setenv("BIN", filepath.Join(scratch, "bin"))
			env.Setenv("EXAMPLES", filepath.Join(root, "examples"))
			env.Setenv("CASES", filepath.Join(root, "testscripts", "testdata", "cases"))
			env.Setenv("GOMODCACHE", strings.TrimSpace(string(modules)))
			env.Setenv("GOPROXY", "off")
			return nil
		},
	}
	if err := gotooltest.Setup(&params); err != nil {
		t.Fatal(err)
	}
	return params
}

// await FILE waits until a command in the background has made the file.
func await(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 1 {
		ts.Fatalf("usage: await FILE")
	}
	const patience = 5 * time.Minute
	for start := time.Now(); time.Since(start) < patience; time.Sleep(10 * time.Millisecond) {
		if _, err := os.Stat(ts.MkAbs(args[0])); err == nil {
			return
		}
	}
	ts.Fatalf("%s has not appeared", args[0])
}

// exits STATUS COMMAND ARG... is exec for a command that must end with that status.
func exits(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: exits STATUS COMMAND ARG...")
	}
	status, err := 0, ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("the exit status is %d, want %s", status, args[0])
	}
}

// repeat FILE COUNT TEXT [COUNT TEXT]... writes each text so many times, with @ standing for 1, 2, 3 and so on.
func repeat(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 3 || len(args)%2 != 1 {
		ts.Fatalf("usage: repeat FILE COUNT TEXT [COUNT TEXT]...")
	}
	var text []byte
	for pairs := args[1:]; len(pairs) > 0; pairs = pairs[2:] {
		count, err := strconv.Atoi(pairs[0])
		ts.Check(err)
		for i := range count {
			text = append(text, strings.ReplaceAll(pairs[1], "@", strconv.Itoa(i+1))...)
		}
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), text, 0o666))
}

// bigprogram FILE LINES writes an ordinary program of about that many lines.
func big(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 2 {
		ts.Fatalf("usage: bigprogram FILE LINES")
	}
	lines, err := strconv.Atoi(args[1])
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), bigprogram.OfLines(lines), 0o666))
}
