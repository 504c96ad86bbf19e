package interp_test

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/cases"
	"github.com/alg2go/alg2go/rt"
)

func TestCases(t *testing.T) {
	for _, r := range cases.Find(t, "../../testscripts/testdata/cases/*/*", "../../examples/*") {
		for form, tune := range map[string]bool{"plain": false, "tuned": true} {
			t.Run(form+"/"+r.Name(), func(t *testing.T) {
				opts := r.Options()
				opts.Interpret, opts.Tune = true, tune
				if r.Ending == cases.Fault {
					opts.Stack = 16 << 20 // An endless recursion would take seconds to fill the default.
				}
				unit := r.Compile(t, opts)
				if unit == nil {
					return
				}
				var stdout, stderr strings.Builder
				host := hostIn(r.Folder(t))
				host.Stdin, host.Stdout, host.Stderr = bytes.NewReader(r.File(".in")), &stdout, &stderr
				run, err := unit.Load(host)
				if err != nil {
					t.Fatal(err)
				}
				status := 0
				if fault, failed := errors.AsType[*rt.Fault](run.Execute(t.Context())); failed {
					status = 3
					stderr.WriteString(fault.Error() + "\n" + fault.Calls)
				}
				r.Judge(t, status, stdout.String(), stderr.String())
			})
		}
	}
}

func hostIn(dir string) rt.Host {
	return rt.Host{
		Open: func(name string) (io.ReadCloser, error) { return os.Open(filepath.Join(dir, name)) },
		Create: func(name string, appending bool) (io.WriteCloser, error) {
			return rt.ProcessHost().Create(filepath.Join(dir, name), appending)
		},
	}
}
