package difftest

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/golden"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

var (
	count   = flag.Int("programs", 400, "how many random programs to run")
	first   = flag.Int("seed", 0, "the seed of the first program")
	having  = flag.String("having", "", "try only the programs whose text, with its flags, matches this regular expression")
	only    = flag.String("parties", "", "try only the parties whose names match this regular expression")
	shrinks = flag.Int("shrink", 2, "how many failing programs to shrink")
)

const batchSize = 100

// Translation makes much garbage and keeps little.
func TestMain(m *testing.M) {
	debug.SetGCPercent(800)
	m.Run()
}

func newRunner(t testing.TB) *Runner {
	t.Helper()
	r, err := NewRunner(slices.DeleteFunc(slices.Clone(Parties), func(p *Party) bool { return !regexp.MustCompile(*only).MatchString(p.Name) })...)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func run(t *testing.T, r *Runner, programs ...randprog.Program) []Results {
	t.Helper()
	outcomes, err := r.Run(programs)
	if err != nil {
		t.Fatal(err)
	}
	return outcomes
}

func TestRandomPrograms(t *testing.T) {
	wanted := regexp.MustCompile(*having)
	var failures, agreed, faults, libraries atomic.Int64
	var tallying sync.Mutex
	taken := map[string]int{}
	tally := func(results Results) {
		tallying.Lock()
		defer tallying.Unlock()
		for _, r := range results {
			taken[r.Party.Name]++
		}
	}
	t.Cleanup(func() {
		t.Logf("%d programs agree, %d of them on a fault; %d are libraries; by party: %v", agreed.Load(), faults.Load(), libraries.Load(), taken)
	})
	for start := *first; start < *first+*count; start += batchSize {
		t.Run(fmt.Sprint(start), func(t *testing.T) {
			t.Parallel()
			r := newRunner(t)
			var programs []randprog.Program
			var seeds []int
			for seed := start; seed < min(start+batchSize, *first+*count); seed++ {
				if p := randprog.Seeded(seed); wanted.MatchString(p.String()) {
					programs, seeds = append(programs, p), append(seeds, seed)
				}
			}
			for i, got := range run(t, r, programs...) {
				switch d := Compare(programs[i], got); {
				case len(got) == 0:
				case d.Kind == "":
					agreed.Add(1)
					tally(got)
					faults.Add(int64(min(got[0].FaultLine, 1)))
					if programs[i].Library {
						libraries.Add(1)
					}
				case failures.Add(1) <= int64(*shrinks):
					small := r.Shrink(programs[i], d.Kind)
					t.Errorf("seed %d: %s; shrunk, with %s%s", seeds[i], d.Kind, small, Compare(small, run(t, r, small)[0]).Detail)
				default:
					t.Errorf("seed %d: %s\n%.1000s", seeds[i], d.Kind, d.Detail)
				}
			}
		})
	}
}

// findings reads testdata/findings.
func findings(t testing.TB) (paths []string, programs []randprog.Program) {
	t.Helper()
	paths, _ = filepath.Glob("testdata/findings/*.alg")
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		p, err := randprog.Read(string(data))
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		programs = append(programs, p)
	}
	return paths, programs
}

func TestFindingsStayMended(t *testing.T) {
	t.Parallel()
	paths, programs := findings(t)
	if len(programs) == 0 {
		t.Fatal("no findings")
	}
	mustAgree(t, paths, programs)
}

// A golden file can say only that the Go is as it was. This says that it is right.
func TestGoldenProgramsAgree(t *testing.T) {
	t.Parallel()
	var names []string
	var programs []randprog.Program
	for _, folder := range []string{"../../../lower", "../../../gen", "../../../lower/internal/goform"} {
		paths, _ := filepath.Glob(folder + "/testdata/*.txtar")
		if len(paths) == 0 {
			t.Fatalf("no archive in %s", folder)
		}
		for _, path := range paths {
			for _, p := range golden.Programs(t, path) {
				names, programs = append(names, path+": "+p.Name), append(programs, randprog.Program{Source: string(p.Source), Options: p.Options})
			}
		}
	}
	mustAgree(t, names, programs)
}

func mustAgree(t *testing.T, names []string, programs []randprog.Program) {
	t.Helper()
	for i, got := range run(t, newRunner(t), programs...) {
		if d := Compare(programs[i], got); d.Kind != "" {
			t.Errorf("%s: %s\n%s", names[i], d.Kind, d.Detail)
		}
	}
}

func TestCompareSeesEachDifference(t *testing.T) {
	p := randprog.Program{Source: "begin outinteger(1, 7);\noutinteger(1, 1 % 0) end"}
	right := Outcome{Output: "7 ", Fault: "p.alg:2: division by zero", FaultLine: 2}
	for want, tuned := range map[string]Outcome{
		"":                                  right,
		"tuned is rejected":                 {Rejection: "no"},
		"tuned crashes":                     {Defect: "crashes: signal"},
		"tuned has other output":            {Output: "8 ", Fault: right.Fault, FaultLine: 2},
		"tuned faults elsewhere":            {Output: "7 "},
		"tuned words the fault differently": {Output: "7 ", Fault: "p.alg:2: overflow", FaultLine: 2},
	} {
		if got := Compare(p, Results{{Plain, right}, {Tuned, tuned}}).Kind; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestVetFindsUnreachableCode(t *testing.T) {
	p, err := typeCheck(nil, []byte("package main\nfunc main() { return; main() }"))
	if err != nil {
		t.Fatal(err)
	}
	if err := vetPackage(p); err == nil || !slices.Contains(strings.Fields(err.Error()), "unreachable") {
		t.Errorf("got %v", err)
	}
}
