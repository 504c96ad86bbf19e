package compile

import (
	"errors"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/lower"
)

// Analyze finds all that check would report, and keeps the tree even if there are errors.
// The analysis is nil if the file is no text.
func Analyze(in frontend.Input, opts Options) (analysis *frontend.Analysis, diags source.Diagnostics, err error) {
	defer catchPanic(in.Name, &err)
	analysis, diags = frontend.Analyze(in, opts.Options)
	if analysis == nil {
		return nil, diags, nil
	}
	// The passes have nothing to report.
	opts.Until = lower.AsLowered
	unit, err := lowerTree(analysis.Program, nil, diags, opts)
	if rejection, ok := errors.AsType[*Rejection](err); ok {
		return analysis, rejection.Diagnostics, nil
	}
	diags, err = unit.Traps()
	return analysis, diags, err
}
