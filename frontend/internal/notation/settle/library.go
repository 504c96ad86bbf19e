package settle

import (
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// synonyms gives the procedure of dialect.Exercise for each name that texts use for it, in lower case and without _.
var synonyms = func() map[string]string {
	all := map[string]string{}
	for name, list := range map[string]string{
		"print":   "println printline output display show alert echo puts printint printinteger printnum printn printvalue",
		"put":     "write writeint writeinteger writereal writestring writestr putint putchar outint outtext",
		"writeln": "writeline putline newline outimage",
		"read":    "input get readint readinteger",
		"trunc":   "int", "entier": "floor", "abs": "fabs labs", "ln": "log", "arctan": "atan", "length": "strlen len", "stop": "halt",
		"lower": "low", "upper": "high",
	} {
		for word := range strings.FieldsSeq(list) {
			all[word] = name
		}
	}
	return all
}()

func libraryName(written string) string {
	name := strings.ReplaceAll(strings.ToLower(written), "_", "")
	if synonym, ok := synonyms[name]; ok {
		return synonym
	}
	return name
}

var preludeHeading = regexp.MustCompile(`(?m)^(\w+) procedure (\w+)\(\w\); value \w; (\w+)`)

// library has the procedures of the runtime, and stand-ins without a Go function for those that are written in Algol.
var library = func() []dialect.Procedure {
	all := dialect.Exercise.Procedures()
	for _, m := range preludeHeading.FindAllStringSubmatch(dialect.Exercise.Prelude, -1) {
		all = append(all, dialect.Procedure{Heading: m[1] + " " + m[2] + "(" + m[3] + ")"})
	}
	return all
}()

// standard finds a procedure of the library, or gives nil.
func (s *settler) standard(name string) *ast.Object {
	if s.standards[name] == nil {
		if i := slices.IndexFunc(library, func(p dialect.Procedure) bool { return p.Name() == name }); i >= 0 {
			s.standards[name] = library[i].Declare()
		}
	}
	return s.standards[name]
}

// unbindStandIns leaves it to the checker to link the procedures that are written in Algol.
func (s *settler) unbindStandIns() {
	eachName(s.Top, func(id *ast.Ident) {
		if o := id.Object; o != nil && o.Proc != nil && o.Proc.Builtin != nil && o.Proc.Builtin.Go == "" {
			id.Object = nil
		}
	})
}

// call makes a call of a procedure of the library.
func (s *settler) call(at ast.Node, name string, args ...ast.Expr) *ast.Call {
	call := draft.Apply(ast.AtNode(at), name, args...)
	call.Name.Object = s.standard(name)
	if written, ok := at.(*ast.Call); ok {
		call.Name.At = written.Name.At
	}
	return call
}

func actuals(call *ast.Call) []ast.Expr {
	list, _ := draft.Operands(call, call.Name.Name)
	return list
}

var cConstants = map[string]int64{"EXIT_SUCCESS": 0, "EXIT_FAILURE": 1, "INT_MAX": math.MaxInt32, "INT_MIN": math.MinInt32}

// libraryValue gives what a name without brackets means in the library, or nil.
func (s *settler) libraryValue(id *ast.Ident) ast.Expr {
	switch name := strings.ToLower(id.Name); name {
	case "nil", "null", "nullptr":
		return &ast.Address{At: id.At, Null: ast.Integer}
	case "maxint", "pi", "sin", "cos", "sqrt", "ln", "arctan":
		return ast.NewIdent(id.At, s.standard(name))
	}
	if n, ok := cConstants[id.Name]; ok {
		return integer(id.At, n)
	}
	return nil
}

// refusedCalls names the features whose procedures the library lacks.
var refusedCalls = map[string]string{
	"new": "the heap", "dispose": "the heap", "malloc": "the heap", "calloc": "the heap", "free": "the heap", "setlength": "the heap", "sizeof": "sizeof",
	"assign": "files", "reset": "files", "rewrite": "files", "fopen": "files", "fprintf": "files", "eof": "files",
}

var conversion = regexp.MustCompile(`%[-+0#]*[\d.*]*[lh]*[diufeEgGscxXo]`)

// bindCall finds the procedure of a call whose actuals are bound. What depends on types is left to convertCall.
func (s *settler) bindCall(call *ast.Call) ast.Expr {
	if call.Name.End == 0 || s.resolve(call.Name, ast.Procedure) != nil {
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
	binary := func(x ast.Expr, op token.Kind, y ast.Expr) ast.Expr {
		return &ast.Binary{At: call.At, Op: op, OpPos: call.Pos, X: x, Y: y}
	}
	number := func(n int64) ast.Expr { return integer(call.At, n) }
	if len(args) == 2 && name == "pow" {
		return binary(draft.Apply(call.At, draft.ToReal, args[0]), token.Power, args[1])
	}
	if len(args) != 1 {
		return nil
	}
	switch x := args[0]; name {
	case "address", "addr", "addressof":
		return &ast.Address{At: call.At, X: x}
	case "sqr":
		return binary(x, token.Power, number(2))
	case "odd":
		return binary(binary(x, token.Mod, number(2)), token.NotEqual, number(0))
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
		return binary(x, token.NotEqual, &ast.Address{At: call.At, Null: ast.Integer})
	case "char":
		return draft.Apply(call.At, draft.ToCharacter, x)
	case "tostring", "str":
		return x
	case "float", "double":
		return draft.Apply(call.At, draft.ToReal, x)
	}
	return nil
}

// bindCallStatement also spells out the library's procedures that are statements in Algol.
func (s *settler) bindCallStatement(slot *ast.Stmt, stmt *ast.CallStmt) {
	call := stmt.Call
	if len(call.Args) > 0 && s.isStandardFile(call.Args[0].Value) && s.resolve(call.Name, ast.Procedure) == nil {
		call.Args = call.Args[1:]
		for i, a := range call.Args {
			a.Index = i
		}
	}
	s.bindParts(call)
	name, args := libraryName(call.Name.Name), actuals(call)
	switch name = map[bool]string{true: name}[call.Name.End == 0 || s.resolve(call.Name, ast.Procedure) == nil]; {
	case (name == "inc" || name == "dec") && (len(args) == 1 || len(args) == 2) && isPlace(args[0]):
		by := append(args, integer(call.At, 1))[1]
		u := &ast.Update{Remarks: stmt.Remarks, Target: args[0], Op: map[string]token.Kind{"inc": token.Plus, "dec": token.Minus}[name], Value: by}
		if s.isCharacter(u.Target) && !draft.HasEffect(u.Target) {
			u.Op, u.Value = token.Assign, s.stepped(call, draft.Clone(u.Target), u.Op, by)
		}
		*slot = u
	case name == "exit" && s.notation != draft.C && len(args) <= 1:
		*slot = &ast.Return{Remarks: stmt.Remarks, Value: append(args, nil)[0]}
	case name == "exit" || name == "stop":
		stmt.Call = s.call(call, "stop")
	case name == "getch" || name == "system" || name == "readkey" || name == "clrscr":
		*slot = &ast.Dummy{Remarks: stmt.Remarks}
	case name == "readln":
		lines := &ast.Block{Remarks: stmt.Remarks}
		if len(args) > 0 {
			lines.Stmts = append(lines.Stmts, callStatement(s.call(call, "read", args...)))
		}
		lines.Stmts = append(lines.Stmts, callStatement(s.call(call, "skipline", &ast.BoolLit{At: call.At, Value: len(args) > 0})))
		*slot = lines
	case name == draft.Write:
		stmt.Call = s.call(call, "put", args...)
		s.streams[stmt.Call] = s.Marks.Has(draft.RealC)
	case name == draft.Read:
		stmt.Call = s.call(call, "read", args...)
	default:
		bound, isCall := s.bindCall(call).(*ast.Call)
		if !isCall || bound.Name.Object == nil && bound.Name.End == 0 {
			s.errorf(code.UnexpectedSymbol, call, "this is a value, but a statement is needed here")
			return
		}
		stmt.Call = bound
	}
}

func (s *settler) isStandardFile(e ast.Expr) bool {
	id, ok := e.(*ast.Ident)
	return ok && s.notation == draft.Pascal && (strings.EqualFold(id.Name, "input") || strings.EqualFold(id.Name, "output")) &&
		!s.assigned.has(id.Name) && s.resolve(id, ast.Simple) == nil
}

func callStatement(call *ast.Call) ast.Stmt {
	return &ast.CallStmt{Remarks: ast.Remarks{At: call.At}, Call: call}
}

func isNumber(e ast.Expr) bool {
	_, ok := e.(*ast.IntLit)
	return ok
}

func isPlace(e ast.Expr) bool {
	switch e.(type) {
	case *ast.Ident, *ast.Index, *ast.Deref:
		return true
	}
	return false
}

// variants gives, for the library's functions of reals, those that keep integers whole.
var variants = map[string]string{"abs": "iabs", "max": "imax", "min": "imin"}

func (s *settler) allIntegers(list []ast.Expr) bool {
	return !slices.ContainsFunc(list, func(e ast.Expr) bool { return s.typeOf(e) == ast.Real })
}

// convertLibraryCall adapts a call of the library to the types of its actuals.
func (s *settler) convertLibraryCall(call *ast.Call) ast.Expr {
	name, args := call.Name.Object.Name, actuals(call)
	proc := call.Name.Object.Proc
	if len(args) < len(proc.Formals) || len(args) > len(proc.Formals) && !proc.Builtin.Items {
		s.errorf(code.ArgumentCount, call, "%s takes %s, but is given %d", call.Name.Span().Text(), source.Count(len(proc.Formals), "parameter"), len(args))
		return call
	}
	for i, f := range proc.Formals {
		if f.Type.IsNumeric() && !proc.Builtin.Reads && s.countsAsNumber(args[i]) {
			args[i] = s.ordinal(args[i])
			call.Args[i].Value = args[i]
		}
	}
	open := len(args) == 1 && s.countsFromZero(ast.Named(args[0]))
	switch {
	case open && name == "lower":
		return integer(call.At, 0)
	case open && name == "upper":
		return s.lastFromZero(call.At, args[0])
	case variants[name] != "" && s.allIntegers(args):
		call = s.call(call, variants[name], args...)
	case name == "ord" && s.typeOf(args[0]) != ast.String:
		return s.as(args[0], ast.Integer, true)
	case name == "length" && s.kindOf(args[0]) == ast.Array:
		return binary(call, s.lastFromZero(call.At, args[0]), token.Plus, integer(call.At, 1))
	}
	for _, a := range call.Args {
		switch t := s.typeOf(a.Value); {
		case !proc.Builtin.Items || proc.Builtin.Reads:
		case t.IsPointer():
			s.errorf(code.WrongType, a.Value, "a pointer cannot be printed, but only what it points at")
		case t == ast.Boolean && s.Marks.Has(draft.RealC):
			a.Value = s.as(a.Value, ast.Integer, true)
		case s.kindOf(a.Value) == ast.Array && s.isCharacter(a.Value) && s.Marks.Has(draft.RealC):
			a.Value = s.call(a.Value, "cstringof", a.Value)
		}
	}
	if s.streams[call] {
		return s.formatted(call)
	}
	if name == "printf" {
		s.numberCharacters(call)
	}
	return call
}
