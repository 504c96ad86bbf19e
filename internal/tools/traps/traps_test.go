package traps

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/testkit/marked"
)

func TestWarnings(t *testing.T) {
	marked.Run(t, "testdata/*.txtar", func(in frontend.Input, opts frontend.Options) source.Diagnostics {
		p, diags := frontend.Check(in, opts)
		if p == nil {
			return diags
		}
		return Check(p)
	})
}

// chain hands a swap down through n procedures, each with a global of its own.
func chain(n int) frontend.Input {
	var b strings.Builder
	b.WriteString("begin integer i; integer array x[1:2];\nprocedure p0(a, b); integer a, b; begin a := 1; b := 1 end;\n")
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&b, "integer g%d; procedure p%[1]d(a, b); integer a, b; begin p%d(a, b); g%[1]d := 1; p%[2]d(g%[1]d, x[i]) end;\n", i, i-1)
	}
	fmt.Fprintf(&b, "p%d(i, x[i]) end", n)
	return frontend.Input{Name: "chain.alg", Data: []byte(b.String())}
}

// TestWorkGrowsLinearly counts allocations, which follow the work done and do not depend on the machine's load.
func TestWorkGrowsLinearly(t *testing.T) {
	work := func(n int) float64 {
		p, diags := frontend.Check(chain(n), frontend.Options{})
		if p == nil {
			t.Fatal(diags.Render(false))
		}
		return testing.AllocsPerRun(1, func() {
			if got := Check(p); len(got) != 1 || got[0].Code != code.MovedSubscript {
				t.Fatalf("want one %s, got:\n%s", code.MovedSubscript, got.Render(false))
			}
		})
	}
	if small, large := work(1000), work(4000); large > 5*small {
		t.Errorf("four times the program takes %.1f times the work", large/small)
	}
}

func TestSoundProgramsRaiseNoAlarm(t *testing.T) {
	onPurpose := map[string]string{
		"swap.alg": string(code.MovedSubscript), "six-ways.alg": string(code.MovedSubscript), "value-result.alg": string(code.AliasedRefs), "const.alg": string(code.ConstAlias),
		"chance.alg": strings.TrimSpace(strings.Repeat(string(code.RepeatedEffect)+" ", 3)),
	}
	for _, pattern := range []string{"../../../examples/*.alg", "../../../bench/*.alg"} {
		paths, err := filepath.Glob(pattern)
		if err != nil || len(paths) == 0 {
			t.Fatalf("no files match %s: %v", pattern, err)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			p, diags := frontend.Check(frontend.Input{Name: path, Data: data}, frontend.Options{})
			if p == nil {
				t.Fatal(diags.Render(false))
			}
			var names []string
			diags = append(diags, Check(p)...)
			for _, d := range diags {
				names = append(names, d.Warning)
			}
			if want := onPurpose[filepath.Base(path)]; strings.Join(names, " ") != want {
				t.Errorf("%s: want the warnings %q, got:\n%s", path, want, diags.Render(false))
			}
		}
	}
}
