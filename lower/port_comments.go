package lower

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Algol's authors often describe a program or a procedure just after its begin. A port puts that where Go looks for it.

// documentProgram makes the comment that opens a program its own, unless it seems to be that of a procedure.
func (l *lowerer) documentProgram(p *ir.Program) {
	block, _ := l.program.Main.(*ast.Block)
	if block == nil || len(block.Decls) == 0 || p.Comments != nil {
		return
	}
	if first, ok := block.Decls[0].(*ast.Proc); !ok || followsBlankLine(first.Pos) || slices.ContainsFunc(first.Comments, aboutProgram.MatchString) {
		p.Comments = l.takeOpening(p.Main, block)
	}
}

var (
	aboutProgram  = regexp.MustCompile(`(?i)\b(this|these) (program|example)`)
	blankLineLast = regexp.MustCompile(`\n\s*\n[ \t]*$`)
)

func followsBlankLine(at source.Pos) bool {
	return at.IsValid() && blankLineLast.MatchString(at.File.Text[:min(at.Offset, len(at.File.Text))])
}

// takeOpening takes the comments before the first declaration of the body of fn, unless they start with the name that it declares.
func (l *lowerer) takeOpening(fn *ir.Func, body *ast.Block) []string {
	opening := body.Decls[0].Leading().Comments
	if first, ok := body.Decls[0].(*ast.Proc); ok && opening != nil && !first.Supplied {
		if words := strings.Fields(opening[0]); len(words) > 0 && strings.EqualFold(strings.TrimRight(words[0], ":,"), first.Object.Name) {
			return nil
		}
		if b := l.bindings[first.Object]; b != nil && b.fn != nil {
			b.fn.Doc = slices.DeleteFunc(b.fn.Doc, func(text string) bool { return slices.Contains(opening, text) })
		}
		return opening
	}
	left := opening
	fn.Body = ir.Expand(fn.Body, func(n *ir.Node) []*ir.Node {
		if n.Op == ir.OpComment && len(left) > 0 && n.Value == left[0] {
			left = left[1:]
			return nil
		}
		return ir.List(n)
	})
	return opening
}

// document moves the comment that opens the body of a procedure to its heading, if that has none, and adds the manual's.
func (l *lowerer) document(fn *ir.Func, proc *ast.Proc) {
	if body, _ := proc.Body.(*ast.Block); body != nil && len(body.Decls) > 0 && len(doc(proc)) == 1 {
		fn.Doc = append(fn.Doc, l.takeOpening(fn, body)...)
	}
	if proc.Object.Owner == nil {
		fn.Doc = slices.Insert(fn.Doc, 1, l.describe(proc)...)
	}
}
