package gen

import (
	"errors"
	"fmt"
	"go/token"

	"github.com/alg2go/alg2go/internal/ir"
)

// validate reports what a caller has given to Go that it cannot work on.
func validate(p *ir.Program, opts Options, ported bool) error {
	switch {
	case p == nil || p.Main == nil:
		return errors.New("there is no program to write: it must come from lower.Program")
	case p.StoppedAfter != "":
		return fmt.Errorf("the program was lowered only until the pass %s", p.StoppedAfter)
	case (p.Port != nil) != ported:
		return errors.New("a program that was lowered with the option Port is for Port, and any other for Go")
	case opts.Package != "" && (!token.IsIdentifier(opts.Package) || opts.Package == "_"):
		return fmt.Errorf("%q is not the name of a Go package", opts.Package)
	}
	return nil
}
