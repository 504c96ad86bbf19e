package settle

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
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
var library = sync.OnceValue(func() []dialect.Procedure {
	all := dialect.Exercise.Procedures()
	for _, m := range preludeHeading.FindAllStringSubmatch(dialect.Exercise.Prelude, -1) {
		all = append(all, dialect.Procedure{Heading: m[1] + " " + m[2] + "(" + m[3] + ")"})
	}
	return all
})

// standard finds a procedure of the library, or gives nil.
func (s *settler) standard(name string) *ast.Object {
	if s.standards[name] == nil {
		if i := slices.IndexFunc(library(), func(p dialect.Procedure) bool { return p.Name() == name }); i >= 0 {
			s.standards[name] = library()[i].Declare()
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
