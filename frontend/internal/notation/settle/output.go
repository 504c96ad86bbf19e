package settle

import (
	"cmp"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// formatted makes a printf of cout, which unlike write lets two numbers touch.
func (s *settler) formatted(call *ast.Call) *ast.Call {
	format := &ast.StringLit{At: call.At}
	args := []ast.Expr{format}
	for _, value := range actuals(call) {
		if s.kindOf(value) == ast.Array {
			return call
		}
		if text, literal := value.(*ast.StringLit); literal {
			format.Value += strings.ReplaceAll(text.Value, "%", "%%")
			continue
		}
		format.Value += cmp.Or(map[ast.Type]string{ast.Integer: "%d", ast.Real: "%g"}[s.typeOf(value)], "%s")
		args = append(args, value)
	}
	return s.call(call, "printf", args...)
}

// numberCharacters gives printf the code of each character that its format wants as a number.
func (s *settler) numberCharacters(call *ast.Call) {
	format, literal := call.Args[0].Value.(*ast.StringLit)
	if !literal {
		return
	}
	verbs := conversion.FindAllString(strings.ReplaceAll(format.Value, "%%", ""), -1)
	for i, a := range call.Args[1:] {
		if len(verbs) == len(call.Args)-1 && !strings.ContainsAny(verbs[i], "cs") && s.countsAsNumber(a.Value) {
			a.Value = s.ordinal(a.Value)
		}
	}
}
