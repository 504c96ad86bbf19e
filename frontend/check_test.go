package frontend_test

import (
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/marked"
	"github.com/alg2go/alg2go/internal/source"
)

func TestDiagnostics(t *testing.T) {
	marked.Run(t, "testdata/check/*.txtar", func(in frontend.Input, opts frontend.Options) source.Diagnostics {
		_, diags := frontend.Check(in, opts)
		return diags
	})
}
