package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/hint"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// call checks a call against the heading or the signature, if there is one, and gives its type.
func (c *checker) call(e *ast.Call) ast.Type {
	o := c.resolve(e.Name, len(e.Args))
	for i, a := range e.Args {
		a.Index = i
		if a.Keyword != nil {
			c.extension(a.Keyword, "a keyword argument")
		}
	}
	switch {
	case o.Kind != ast.Procedure && o.Kind != ast.Unspecified && o != ast.Undeclared:
		d := c.diags.Add(code.WrongKind, e, "%s is %s, not a procedure", o.Name, describe(o)).Note(o, "%s is declared here", o.Name)
		if o.Kind == ast.Array && len(e.Args) > 0 {
			d.Suggest("subscripts are written in square brackets")
		}
		return ast.Invalid
	case o.Proc != nil && c.match(e, o):
		for _, a := range e.Args {
			if a.Index < len(o.Proc.Formals) {
				c.actual(a.Value, o.Proc.Formals[a.Index], o.Proc)
			} else if shape := c.expr(a.Value); shape.Kind != ast.Array {
				c.value(a.Value)
			}
		}
		return o.Type
	}
	for _, a := range e.Args {
		if a.Keyword != nil && o.Proc == nil && o != ast.Undeclared {
			c.diags.Add(code.KeywordArgument, a.Keyword, "a keyword argument needs a signature for the formal %s", o.Name).Note(o, "%s is declared here", o.Name)
		}
		c.expr(a.Value)
		c.possibleLabels(a.Value)
	}
	return o.Type
}

// match finds the formal of each actual, and reports whether all that are needed are there.
func (c *checker) match(e *ast.Call, callee *ast.Object) bool {
	formals, errors := callee.Proc.Formals, len(c.diags)
	errorf := func(problem code.Code, at source.Place, format string, args ...any) *source.Diagnostic {
		return c.diags.Add(problem, at, format, args...).Note(callee, "%s is declared here", callee.Name)
	}
	keywords := slices.ContainsFunc(e.Args, func(a *ast.Actual) bool { return a.Keyword != nil })
	optional := callee.Proc.Required() < len(formals)
	items := callee.Proc.Builtin != nil && callee.Proc.Builtin.Items
	if n := len(e.Args); n > len(formals) && !items && (!keywords || e.Args[len(formals)].Keyword == nil) || n < len(formals) && !keywords && !optional {
		count := source.Count(len(formals), "parameter")
		if optional {
			count = "at most " + count
		} else if items {
			count = "at least " + count
		}
		errorf(code.ArgumentCount, e, "%s takes %s, but is given %d", e.Name.Name, count, n).Suggestion = usage(e.Name.Name, callee.Proc)
		return false
	}
	if e.Args != nil && len(e.Args) == 0 && !optional {
		errorf(code.ArgumentCount, e, "a call without parameters has no parentheses")
	}
	given := make([]bool, max(len(formals), len(e.Args)))
	for i, a := range e.Args {
		if a.Keyword == nil {
			given[i] = true
			if i > 0 && e.Args[i-1].Keyword != nil {
				errorf(code.KeywordArgument, a.Value, "a positional argument cannot follow a keyword argument")
			}
			continue
		}
		a.Index = slices.IndexFunc(formals, func(f *ast.Object) bool { return f.Name == a.Keyword.Name })
		switch {
		case a.Index < 0 || callee.Proc.Builtin != nil:
			suggestFormal(errorf(code.NotAFormal, a.Keyword, "%s has no formal named %s", callee.Name, a.Keyword.Name), a.Keyword, callee.Proc)
		case given[a.Index]:
			errorf(code.KeywordArgument, a.Keyword, "%s is given twice in this call of %s", a.Keyword.Name, callee.Name)
		default:
			given[a.Index], a.Keyword.Object = true, formals[a.Index]
		}
	}
	for i, f := range formals {
		if !given[i] && f.Default == nil && len(c.diags) == errors {
			errorf(code.ArgumentCount, e, "this call of %s lacks an argument for %s", callee.Name, formalName(f, callee.Proc))
		}
	}
	return len(c.diags) == errors
}

// usage shows the parameters of a standard procedure, which has no declaration to point at.
func usage(name string, proc *ast.Proc) string {
	if proc.Builtin == nil || len(proc.Formals) == 0 {
		return ""
	}
	var types []string
	for _, f := range proc.Formals {
		types = append(types, f.String())
	}
	note := ""
	if lower := strings.ToLower(name); len(types) > 1 && types[0] == "integer" && (strings.HasPrefix(lower, "in") || strings.HasPrefix(lower, "out")) {
		types[0], note = "channel", ", where channel 0 is the input and 1 the output"
	}
	return fmt.Sprintf("it is called as %s(%s)%s", name, strings.Join(types, ", "), note)
}

func suggestFormal(d *source.Diagnostic, keyword *ast.Ident, proc *ast.Proc) {
	var names []string
	for _, f := range proc.Formals {
		names = append(names, formalName(f, proc))
	}
	if near := hint.Nearest(keyword.Name, names); near != "" {
		d.Suggest("did you mean %s?", near).Replace(keyword, near)
	}
}

func formalName(f *ast.Object, proc *ast.Proc) string {
	if f.Name == "" || proc.Builtin != nil {
		return fmt.Sprintf("parameter %d", slices.Index(proc.Formals, f)+1)
	}
	return f.Name
}

// actual checks an actual against its formal (Report 4.7.5).
func (c *checker) actual(e ast.Expr, f *ast.Object, proc *ast.Proc) {
	if problem := c.misfit(e, f, proc); problem != "" {
		d := c.diags.Add(code.WrongActual, e, "%s of %s %s", formalName(f, proc), proc.Object.Name, problem).
			Note(f, "%s is declared here", formalName(f, proc))
		if o := ast.Named(e); f.Proc != nil && o != nil && o.Proc != nil {
			d.Note(o, "%s is declared here", o.Name)
		}
	}
}

// misfit says why an actual does not suit a formal, or returns "".
func (c *checker) misfit(e ast.Expr, f *ast.Object, proc *ast.Proc) string {
	if f.Kind == ast.Label {
		if shape := c.expr(e); shape.Kind != ast.Label && shape.Kind != ast.Unspecified && !fits(shape.Type, ast.Integer) {
			return "is a label, but is given " + shape.Article()
		}
		c.designational(e)
		return ""
	}
	shape := c.expr(e)
	if f.Kind == ast.Simple && shape.Kind == ast.Procedure && shape.Type != ast.Void {
		shape = simple(c.value(e))
	}
	_, named := e.(*ast.Ident)
	wrongShape := fmt.Sprintf("is %s, but is given %s", f.Article(), shape.Article())
	switch {
	case shape == invalid:
		return ""
	case shape.Type.IsPointer() && (f.Type == ast.Any || f.Cheat):
		return "has no type, but is given a pointer"
	case f.Kind == ast.Unspecified:
		c.possibleLabels(e)
	case shape.Kind == ast.Unspecified:
		if !named && (f.Kind == ast.Procedure || f.Kind == ast.Switch) {
			return wrongShape
		}
	case f.Cheat:
		if shape.Kind == ast.Procedure {
			c.value(e)
		} else if shape.Kind > ast.Array {
			return "is a cheat formal, but is given " + shape.Article()
		}
	case f.Kind != shape.Kind:
		return wrongShape
	case f.Kind == ast.Procedure:
		return c.procedureMisfit(ast.Named(e), f)
	case f.Kind <= ast.Array && !ast.Convertible(shape.Type, f.Type):
		return wrongShape
	case f.Kind == ast.Array:
		c.sameRank(e, f)
		if !named {
			c.extension(e, "a conditional array")
		}
	}
	return c.locationMisfit(e, f, proc)
}

// locationMisfit applies the rules of the modes that want a variable.
func (c *checker) locationMisfit(e ast.Expr, f *ast.Object, proc *ast.Proc) string {
	reads := proc.Builtin != nil && proc.Builtin.Reads && f == proc.Formals[len(proc.Formals)-1]
	for _, alternative := range ast.Alternatives(e) {
		o := ast.Named(alternative)
		variable := ast.IsVariable(alternative)
		switch {
		case !variable && f.Mode == ast.ByVar:
			return "is a var formal, so its actual must be a variable"
		case !variable && reads:
			return "is assigned to, so its actual must be a variable"
		case !variable || o == nil || f.Cheat || f.Type == ast.Any || o.Type == ast.Any || o.Type == ast.Invalid:
		case (f.Mode == ast.ByRef || f.Mode == ast.ByVar) && o.Type.Seen() != f.Type:
			return fmt.Sprintf("is %s by %s, but %s is %s", f.Type, f.Mode, o.Name, o.Type)
		}
	}
	return ""
}

func (c *checker) procedureMisfit(actual, f *ast.Object) string {
	if f.Type != ast.Void && !ast.Convertible(actual.Type, f.Type) {
		return fmt.Sprintf("is %s, but %s is %s", f.Article(), actual.Name, actual.Article())
	}
	if f.Proc == nil || actual.Proc == nil {
		return ""
	}
	if problem := signatureMisfit(actual.Proc, f.Proc); problem != "" {
		return fmt.Sprintf("has a signature that %s does not match: %s", actual.Name, problem)
	}
	return ""
}

// signatureMisfit compares a heading with a signature: modes and types must be the same.
func signatureMisfit(actual, signature *ast.Proc) string {
	if actual.Builtin != nil && actual.Builtin.Items {
		return ""
	}
	if n := len(signature.Formals); n > len(actual.Formals) || slices.ContainsFunc(actual.Formals[n:], func(f *ast.Object) bool { return f.Default == nil }) {
		return fmt.Sprintf("it takes %s, not %d", source.Count(len(actual.Formals), "parameter"), n)
	}
	for i, want := range signature.Formals {
		got := actual.Formals[i]
		if got.Mode != want.Mode || got.Shape != want.Shape && got.Type != ast.Any {
			return fmt.Sprintf("its parameter %d is %s by %s, not %s by %s", i+1, got.Shape, got.Mode, want.Shape, want.Mode)
		}
		if got.Proc != nil && want.Proc != nil && signatureMisfit(got.Proc, want.Proc) != "" {
			return fmt.Sprintf("its parameter %d has another signature", i+1)
		}
	}
	return ""
}
