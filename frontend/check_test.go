package frontend_test

import (
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/testkit/marked"
)

func TestDiagnostics(t *testing.T) {
	marked.Run(t, "testdata/check/*.txtar", func(in frontend.Input, opts frontend.Options) source.Diagnostics {
		_, diags := frontend.Check(in, opts)
		return diags
	})
}
