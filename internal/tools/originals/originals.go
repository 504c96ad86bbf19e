// Package originals warns where a program will not do what it did on the compiler that it was written for.
package originals

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/allow"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

type checker struct {
	*ast.Program
	// connected holds the channels that have a file, and those that have been warned of.
	connected map[int64]bool
	diags     source.Diagnostics
}

// Check looks at a checked program, whose channels have these files.
func Check(program *ast.Program, files map[int]string) source.Diagnostics {
	c := &checker{Program: program, connected: map[int64]bool{}}
	for number := range files {
		c.connected[int64(number)] = true
	}
	departures := map[string]func(ast.Node){"jff": c.jff, "french": c.jff, "racket": c.racket}[program.Dialect]
	program.Walk(func(n ast.Node) bool {
		if proc, ok := n.(*ast.Proc); ok && proc.Prelude {
			return false
		}
		if call, ok := n.(*ast.Call); ok {
			c.channel(call)
		}
		if departures != nil && n.Position().File == program.File {
			departures(n)
		}
		return true
	})
	return allow.Filter(program, c.diags)
}

// builtin gives the standard procedure that an expression calls with actuals, or nil.
func builtin(n ast.Node) (*ast.Call, *ast.Builtin) {
	call, ok := n.(*ast.Call)
	if !ok || len(call.Args) == 0 || call.Name.Object == nil || call.Name.Object.Proc == nil {
		return nil, nil
	}
	return call, call.Name.Object.Proc.Builtin
}

func (c *checker) channel(call *ast.Call) {
	_, b := builtin(call)
	if b == nil || !b.Channel {
		return
	}
	number, constant := call.Args[0].Value.(*ast.IntLit)
	if constant && !c.connected[number.Value] && !dialect.Connects(b, number.Value) {
		c.connected[number.Value] = true
		c.diags.Add(code.UnconnectedChannel, number, "nothing is connected to channel %d, so its first use is a fault", number.Value).
			Suggest("give it the standard stream with --channel %d=-, or a file with --channel %[1]d=FILE", number.Value)
	}
}

func (c *checker) isInteger(e ast.Expr) bool { return c.Info.TypeOf(e) == ast.Integer }

func (c *checker) jff(n ast.Node) {
	if e, ok := n.(*ast.Binary); ok {
		switch {
		case e.Op == token.Slash && c.isInteger(e.X) && c.isInteger(e.Y):
			c.diags.Add(code.OriginalDiffers, e.OperatorSpan(), "this quotient is real, as the Report says, but jff-algol cuts it to an integer").
				Suggest("write div if that is what the program needs")
		case e.Op == token.And && mayFaultOrAct(e.Y):
			c.diags.Add(code.OriginalDiffers, e.OperatorSpan(), "both operands are evaluated, as the Report says, but jff-algol stops at a false one").
				Suggest("write if a then b else false if the second must not be evaluated")
		}
	}
	switch _, b := builtin(n); {
	case b != nil && b.Go == "Length":
		c.diags.Add(code.OriginalDiffers, n, "this is the number of characters, as the Report says, but jff-algol gives one more")
	case b != nil && b.Go == "Sign":
		c.diags.Add(code.OriginalDiffers, n, "the sign of 0 is 0, as the Report says, but jff-algol gives 1")
	}
}

// mayFaultOrAct reports whether it could matter that an expression is evaluated.
func mayFaultOrAct(e ast.Expr) (may bool) {
	ast.Walk(e, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Index:
			may = true
		case *ast.Ident:
			may = may || n.Object.Kind == ast.Procedure && (n.Object.Proc == nil || n.Object.Proc.Builtin == nil || n.Object.Proc.Builtin.Env)
		case *ast.Binary:
			_, whole := n.Y.(*ast.IntLit)
			_, fractional := n.Y.(*ast.RealLit)
			may = may || !whole && !fractional && slices.Contains([]token.Kind{token.Slash, token.Div, token.Mod}, n.Op)
		}
		return !may
	})
	return may
}

func (c *checker) racket(n ast.Node) {
	if call, b := builtin(n); b != nil && b.Package == "racket" {
		if e := call.Args[0].Value; c.Info.TypeOf(e) == ast.Real && c.isExact(e) {
			c.diags.Add(code.OriginalDiffers, e, "this is real, as the Report says, and is printed with a point, but Racket keeps it exact")
		}
	}
}

// isExact reports whether Racket may compute an expression from integers alone.
func (c *checker) isExact(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.Unary:
		return c.isExact(e.X)
	case *ast.Binary:
		return c.isExact(e.X) && c.isExact(e.Y)
	}
	if call, b := builtin(ast.Unparen(e)); b != nil && (b.Go == "Sqrt" || b.Go == "Abs") {
		return c.isExact(call.Args[0].Value)
	}
	return c.isInteger(e)
}
