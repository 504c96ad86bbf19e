package lower

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// preparePort tells the IR what only a port needs of the source: the words of each name, the prose of each
// procedure, which ones have callers that are not in view, and the user's choices.
func (l *lowerer) preparePort(p *ir.Program, opts Options) source.Diagnostics {
	p.Port = &ir.Port{Choices: map[*ir.Var]ir.Passing{}}
	called := map[*ir.Func]bool{}
	mentions := ir.FindMentions(p)
	for _, f := range mentions.Funcs {
		for _, g := range mentions.Of(f) {
			called[g] = called[g] || g != f
		}
	}
	for o, b := range l.bindings {
		if b == nil {
			continue
		}
		words, within := spelling(o), ""
		if o.Owner != nil {
			within = spelling(o.Owner.Object)
		}
		switch {
		case b.fn != nil && o.Proc != nil:
			b.fn.Name, b.fn.Within = words, within
			for i, f := range o.Proc.Formals {
				b.fn.Params[i].Name = strings.Replace(b.fn.Params[i].Name, f.Name, spelling(f), 1)
			}
			l.document(b.fn, o.Proc)
			if slices.Contains(opts.Exported, o.Proc) || !p.Package && !called[b.fn] && o.Owner == nil && !o.Proc.Linked {
				b.fn.Interface = &ir.Interface{}
			}
		case b.v != nil && b.v.Name == o.Name:
			b.v.Name, b.v.Within = words, within
		case b.label != nil && b.label.Name == o.Name:
			b.label.Name = words
		}
	}
	l.documentProgram(p)
	for _, key := range slices.Sorted(maps.Keys(opts.Formals)) {
		if problem := l.choosePassing(p.Port, key, opts.Formals[key]); problem != "" {
			return source.BadOption(p.File, "cannot pass %s as %s: %s", key, opts.Formals[key], problem)
		}
	}
	return nil
}

// spelling gives a name with a blank wherever its declaration has one.
func spelling(o *ast.Object) string {
	if !o.Pos.IsValid() {
		return o.Name
	}
	var b strings.Builder
	rest := []rune(o.Name)
	for _, r := range o.Pos.File.Text[min(o.Pos.Offset, len(o.Pos.File.Text)):] {
		switch {
		case len(rest) == 0:
			return strings.Join(strings.Fields(b.String()), " ")
		case unicode.IsSpace(r):
			b.WriteByte(' ')
		case unicode.ToLower(r) == unicode.ToLower(rest[0]):
			// Where case means nothing, that of the declaration still shows where the words start.
			b.WriteRune(r)
			rest = rest[1:]
		default:
			return o.Name
		}
	}
	return o.Name
}

// choosePassing notes one of the user's choices, or says what is wrong with it.
func (l *lowerer) choosePassing(port *ir.Port, key, way string) (problem string) {
	if !slices.Contains(ir.PassingNames, way) {
		return "the ways are " + strings.Join(ir.PassingNames, ", ")
	}
	is := func(o *ast.Object, name string) bool {
		return strings.EqualFold(o.Name, strings.ReplaceAll(name, " ", ""))
	}
	procedure, formal, _ := strings.Cut(key, ".")
	problem = "no procedure " + procedure + " has a formal " + formal
	for o, b := range l.bindings {
		if b == nil || b.fn == nil || o.Proc == nil || !is(o, procedure) {
			continue
		}
		for i, f := range o.Proc.Formals {
			if v := b.fn.Params[i]; is(f, formal) && v.Type.IsThunk() {
				port.Choices[v], problem = ir.Passing(slices.Index(ir.PassingNames, way)), ""
			} else if is(f, formal) && problem != "" {
				problem = "it is no simple formal that is called by name"
			}
		}
	}
	return problem
}

// testLast lowers "for x := a, e while b" with one copy of the body, and reports whether the list is like that.
func (l *lowerer) testLast(s *ast.For, v *place, body func()) bool {
	first, more := s.Elements[0], s.Elements[1]
	if len(s.Elements) != 2 || first.Step != nil || first.While != nil || more.While == nil {
		return false
	}
	l.write(v, l.as(first.Value, v.typ))
	l.emit(ir.Loop(ir.Const(true), l.collect(func() {
		body()
		l.write(v, l.as(more.Value, v.typ))
		l.emit(ir.If(ir.Not(l.as(more.While, ir.Bool)), ir.List(ir.Stmt(ir.OpBreak)), nil))
	}), nil))
	return true
}

// isLeftAlone reports whether an element of a for list has the same value before the loop as in its turn.
func (l *lowerer) isLeftAlone(e ast.Expr, s *ast.For) bool {
	alone, named := true, map[*ast.Object]bool{}
	ast.Walk(e, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Ident:
			named[n.Object] = true
			alone = alone && n.Object.Kind == ast.Simple && (!n.Object.IsFormal() || n.Object.Mode == ast.ByValue)
		case *ast.Binary:
			alone = alone && n.Op != token.Div && n.Op != token.Mod
		}
		return alone
	})
	ast.Walk(s.Body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Assign:
			alone = alone && !slices.ContainsFunc(n.Left, func(left ast.Expr) bool { return mayBeAmong(ast.Named(left), named) })
		case *ast.For:
			alone = alone && !mayBeAmong(ast.Named(n.Var), named)
		case *ast.Call:
			alone = alone && n.Name.Object.Proc != nil && n.Name.Object.Proc.Builtin != nil && !n.Name.Object.Proc.Builtin.Reads
		case *ast.Ident:
			alone = alone && (n.Object.Kind == ast.Array || !l.mayCall(n))
		case *ast.Update, *ast.Address:
			alone = false
		}
		return alone
	})
	return alone && !mayBeAmong(ast.Named(s.Var), named)
}

// mayBeAmong reports whether assigning to o may change one of some simple variables.
func mayBeAmong(o *ast.Object, variables map[*ast.Object]bool) bool {
	return o == nil || variables[o] || o.Kind != ast.Array && o.IsFormal() && o.Mode != ast.ByValue
}
