package frontend

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/check"
	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/detect"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
)

// Validate reports an option whose value is unknown, or that another one rules out.
func (o Options) Validate() error {
	if o.Strict && (o.Pass != "" || o.Arrays == "indirect") {
		return errors.New("--strict cannot be used with --pass or --arrays indirect, which are extensions")
	}
	return o.unknownValues()
}

func (o Options) unknownValues() error {
	if o.Strict && o.reading().Dynamic() {
		return errors.New("--strict cannot be used with --scope " + o.Scope + ", since Algol 60 has static scope")
	}
	if o.Encoding != "" && !decode.Knows(o.Encoding) {
		return fmt.Errorf("unknown --encoding %q: try utf-8, utf-16le, utf-16be or windows-1252", o.Encoding)
	}
	return errors.Join(
		oneOf("dialect", o.Dialect, slices.Concat(dialect.Names(), ast.NotationNames)),
		oneOf("report", o.Report, []string{"modified", "revised"}),
		oneOf("pass", o.Pass, append(slices.Clone(ast.PassNames), ast.PassAlgol)),
		oneOf("arrays", o.Arrays, []string{"direct", "indirect"}),
		oneOf("scope", o.Scope, ast.ScopeNames),
		oneOf("copy-back", o.CopyBack, ast.CopyBackNames),
		oneOf("locate", o.Locate, ast.LocateNames),
	)
}

func oneOf(flag, value string, known []string) error {
	if value == "" || slices.Contains(known, value) {
		return nil
	}
	return fmt.Errorf("unknown --%s %q: choose from %s", flag, value, strings.Join(known, ", "))
}

func (o Options) reading() detect.Options {
	return detect.Options{
		Dialect: o.Dialect, Encoding: o.Encoding,
		Options: check.Options{Report: o.Report, Pass: o.Pass, Arrays: o.Arrays, Strict: o.Strict, Override: o.Override, Scope: o.Scope, CopyBack: o.CopyBack, Locate: o.Locate},
	}
}
