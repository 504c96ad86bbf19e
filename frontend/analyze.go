package frontend

import (
	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/detect"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// An Analysis is a Program that may have errors, with its symbols and the names that it may use.
type Analysis = ast.Analysis

// Analyze reads a program, a file of procedures or a listing of them, for a tool such as an editor.
// It keeps as much of the tree as errors leave, with names bound where they can be; only a tree without
// errors can be lowered. The result is nil only if the options are wrong or the file is no text.
func Analyze(in Input, opts Options) (*Analysis, Diagnostics) {
	if err := opts.unknownValues(); err != nil {
		return nil, source.BadOption(in.Name, "%v", err)
	}
	text, diags := decode.Open(in.Name, in.Data, opts.Encoding)
	if text == nil {
		return nil, diags
	}
	libs, ofLibraries := loadLibraries(opts.Libraries, "", opts)
	analysis, diags := detect.Analyze(text, libs, opts.reading())
	// Check says no more once a library is wrong, since every use of it would be an error too.
	if ofLibraries.Errors() > 0 {
		diags = ofLibraries
	}
	_, diags = finish(analysis.Program, diags)
	return analysis, diags
}
