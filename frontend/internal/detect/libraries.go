package detect

import (
	"github.com/alg2go/alg2go/frontend/internal/check"
	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/link"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// AddLibrary reads a file of procedures, or a listing of them, into libs.
func AddLibrary(libs *link.Libraries, name string, data []byte, opts Options) source.Diagnostics {
	// The flag is meant for the program, so a library follows it only where its bytes leave a doubt.
	if !decode.InDoubt(data) {
		opts.Encoding = ""
	}
	t, diags := decode.Open(name, data, opts.Encoding)
	if t == nil || libs.AddListing(t) {
		return diags
	}
	// Errors beyond syntax may be names that another library supplies; they show when a procedure is linked.
	r := Read(t, link.NewLibraries(), Options{Dialect: opts.Dialect, Options: check.Options{Report: opts.Report}})
	switch {
	case r.Syntax.Errors() > 0:
	case r.Program.Main != nil:
		r.Syntax.Add(code.ProgramInLibrary, r.Program.Main, "a library holds only procedure declarations, but this is a program").
			Suggest("leave out the begin and end around the procedures, and the statements")
	default:
		libs.AddFile(r.Program, r.symbols, r.Representation)
	}
	return r.Syntax
}
