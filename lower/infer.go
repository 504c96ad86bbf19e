package lower

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// Infer follows the actuals of a program without errors to one of its formals. It says what the formal
// stands for, which is unspecified if that differs from call to call, and whether it may be assigned to.
func Infer(program *ast.Program, formal *ast.Object) (shape ast.Shape, assigned bool) {
	if validate(program, Options{}) != nil {
		return formal.Shape, true
	}
	info, _ := flow.Analyze(program, nil)
	return info.Shape(formal), info.Assigned(formal)
}
