package settle

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// refusedCalls names the features whose procedures the library lacks.
var refusedCalls = map[string]string{
	"new": "the heap", "dispose": "the heap", "malloc": "the heap", "calloc": "the heap", "free": "the heap", "setlength": "the heap", "sizeof": "sizeof",
	"assign": "files", "reset": "files", "rewrite": "files", "fopen": "files", "fprintf": "files", "eof": "files",
}

var conversion = regexp.MustCompile(`%[-+0#]*[\d.*]*[lh]*[diufeEgGscxXo]`)

// isQualified reports whether a name is written with std::, so that it is none of the program's own.
func isQualified(id *ast.Ident) bool {
	return id.End != 0 && strings.HasPrefix(id.Span().Text(), "std::")
}

// callsOwn binds a call to what the program declares, and reports whether there is such.
func (s *settler) callsOwn(call *ast.Call) bool {
	return call.Name.Object != nil || !isQualified(call.Name) && s.resolve(call.Name, ast.Procedure) != nil
}

// bindCall finds the procedure of a call whose actuals are bound. What depends on types is left to convertCall.
func (s *settler) bindCall(call *ast.Call) ast.Expr {
	if call.Name.End == 0 || s.callsOwn(call) {
		return call
	}
	name, args := libraryName(call.Name.Name), actuals(call)
	if e := s.shorthand(call, name, args); e != nil {
		return e
	}
	if len(args) > 0 {
		format, isText := args[0].(*ast.StringLit)
		isFormat := isText && conversion.MatchString(format.Value)
		switch {
		case name == "printf" && !isText && len(args) == 1, name == "printf" && len(args) > 1 && !isFormat && !s.Marks.Has(draft.RealC):
			name = "print"
		case (name == "print" || name == "put") && isFormat && len(args) > 1 && s.notation != draft.Pascal:
			name = "printf"
		case (name == "writeln" || name == "put") && isText && len(args) > 1 && placeholder.MatchString(format.Value) && s.notation != draft.Pascal:
			args = filled(format, args[1:])
		case name == "put" && len(args) == 2 && isNumber(args[1]) && !strings.EqualFold(call.Name.Name, "write"):
			// Modula's WriteInt takes a width.
			args = args[:1]
		case len(args) == 1 && slices.Contains([]string{"outinteger", "outreal", "outstring"}, name):
			// It lacks its channel.
			name = "put"
		case name == "round" && s.Marks.Has(draft.RealC):
			name = "lround"
		case call.Name.Name == "putchar":
			args[0] = draft.Apply(ast.AtNode(args[0]), draft.ToCharacter, args[0])
		case name == "scanf" && isText:
			name, args = "read", args[1:]
			for i, arg := range args {
				args[i] = &ast.Deref{At: ast.AtNode(arg), X: arg}
				if address, ok := arg.(*ast.Address); ok && address.X != nil {
					args[i] = address.X
				}
			}
		}
	}
	switch {
	case s.standard(name) != nil:
		return s.call(call, name, args...)
	case refusedCalls[name] != "":
		draft.Refuse(&s.Diagnostics, call.Name, refusedCalls[name])
	case s.resolve(call.Name, ast.Array) == nil:
		d := s.errorf(code.Undeclared, call.Name, "the %s %s is not declared", s.procedureWord(), call.Name.Name)
		if near := s.nearest(call.Name.Name, append([]string{"print", "printf", "writeln"}, slices.Sorted(maps.Keys(synonyms))...)); near != "" {
			d.Suggest("did you mean %s?", near).Replace(call.Name, near)
		}
	}
	return call
}

// elementCount spells out C's "sizeof(a) / sizeof(a[0])", and gives nil for any other expression.
func (s *settler) elementCount(e *ast.Binary) ast.Expr {
	whole, _ := draft.Operands(e.X, "sizeof")
	part, _ := draft.Operands(e.Y, "sizeof")
	if e.Op != token.Slash || len(whole) != 1 || len(part) != 1 || !isName(whole[0]) {
		return nil
	}
	if o := s.resolve(whole[0].(*ast.Ident), ast.Array); o == nil || o.Kind != ast.Array || o.IsFormal() || o.Rank != 1 {
		return nil
	}
	return s.call(e, "length", whole[0])
}

var placeholder = regexp.MustCompile(`\{(\d)\}`)

// filled puts values in the places of {0}, {1} and so on.
func filled(format *ast.StringLit, values []ast.Expr) (parts []ast.Expr) {
	text := func(value string) {
		if value != "" {
			parts = append(parts, &ast.StringLit{At: format.At, Value: value})
		}
	}
	from := 0
	for _, at := range placeholder.FindAllStringIndex(format.Value, -1) {
		if n := int(format.Value[at[0]+1] - '0'); n < len(values) {
			text(format.Value[from:at[0]])
			parts, from = append(parts, draft.Clone(values[n])), at[1]
		}
	}
	text(format.Value[from:])
	return parts
}

func (s *settler) procedureWord() string {
	if s.notation == draft.C {
		return "function"
	}
	return "procedure"
}

// shorthand spells out a function that is only an operator, and gives nil for any other.
func (s *settler) shorthand(call *ast.Call, name string, args []ast.Expr) ast.Expr {
	number := func(n int64) ast.Expr { return integer(call.At, n) }
	if len(args) == 2 && name == "pow" {
		return binary(call, draft.Apply(call.At, draft.ToReal, args[0]), token.Power, args[1])
	}
	if len(args) != 1 {
		return nil
	}
	switch x := args[0]; name {
	case "address", "addr", "addressof":
		return &ast.Address{At: call.At, X: x}
	case "sqr":
		return binary(call, x, token.Power, number(2))
	case "odd":
		return binary(call, binary(call, x, token.Mod, number(2)), token.NotEqual, number(0))
	case "succ":
		return s.stepped(call, x, token.Plus, number(1))
	case "pred":
		return s.stepped(call, x, token.Minus, number(1))
	case "lower", "upper":
		if s.Is(ast.Named(x), draft.Lettered) {
			return s.call(call.At, "chr", s.call(call, name, x))
		}
	case "integer", "longint":
		return draft.Apply(call.At, draft.ToInteger, x)
	case "upcase":
		return s.call(call.At, "chr", s.call(call, "toupper", draft.Apply(ast.AtNode(x), draft.ToInteger, x)))
	case "assigned":
		return binary(call, x, token.NotEqual, &ast.Address{At: call.At, Null: ast.Integer})
	case "char":
		return draft.Apply(call.At, draft.ToCharacter, x)
	case "tostring", "str":
		return x
	case "float", "double":
		return draft.Apply(call.At, draft.ToReal, x)
	}
	return nil
}
