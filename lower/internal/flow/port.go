package flow

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// AnalyzePort is Analyze for a port, in which Go calls the exported procedures themselves, and gives them
// ordinary actuals. A procedure formal that the program gives nothing gets the heading that its calls show.
func AnalyzePort(program *ast.Program, exported []*ast.Proc) (*Info, source.Diagnostics) {
	return analyze(program, func(in *Info) {
		assignments := map[*ast.Object]int{}
		for _, o := range in.stores {
			assignments[o]++
		}
		program.Walk(func(n ast.Node) bool {
			if loop, ok := n.(*ast.For); ok {
				assignments[ast.Named(loop.Var)]++
			}
			return true
		})
		for _, proc := range exported {
			for _, f := range proc.Formals {
				if f.Kind == ast.Procedure && len(in.Class(f).targets) == 0 {
					in.addCallback(f, assignments)
				}
			}
		}
	})
}

// addCallback passes a number by reference only where the Go function may be meant to set it:
// where the actual is a local to which the procedure gives no more than a first value.
func (in *Info) addCallback(f *ast.Object, assignments map[*ast.Object]int) {
	given := in.callback(f)
	if given == nil {
		return
	}
	for i, formal := range given.Proc.Formals {
		for _, call := range in.Class(f).calls {
			if o := ast.Named(call.Args[i].Value); formal.Mode == ast.ByRef && f.Proc == nil && (o.IsFormal() || assignments[o] > 1) {
				formal.Mode = ast.ByValue
			}
		}
		// Unlike a code body, it may have its formals weakened.
		in.pinned[formal] = false
	}
	in.addTarget(in.Class(f), given.Proc)
}
