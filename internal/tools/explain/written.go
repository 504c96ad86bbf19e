package explain

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// For an exercise the copy is the body's own text with other names put in, so that a reader of C sees C.

// edits holds texts to put in the place of names, by the offsets of those.
type edits map[int]edit

type edit struct {
	end  int
	text string
}

func (e edits) put(at source.Span, text string) {
	if at.Start.IsValid() {
		e[at.Start.Offset] = edit{at.End.Offset, text}
	}
}

func (e edits) apply(span source.Span) string {
	var b strings.Builder
	text, at := span.Start.File.Text, span.Start.Offset
	for _, start := range slices.Sorted(maps.Keys(e)) {
		if start >= at && e[start].end <= span.End.Offset {
			b.WriteString(text[at:start] + e[start].text)
			at = e[start].end
		}
	}
	return b.String() + text[at:span.End.Offset]
}

// renamings gives the edits for the names in a node that have been changed.
func (x *expander) renamings(root ast.Node) edits {
	e := edits{}
	ast.Walk(root, func(n ast.Node) bool {
		for _, o := range ast.Declared(n) {
			if x.names.renamed[o] {
				e.put(o.Pos.Span(), o.Name)
			}
		}
		if id, ok := n.(*ast.Ident); ok && x.names.renamed[id.Object] {
			e.put(id.Span(), id.Object.Name)
		}
		return true
	})
	return e
}

// written spells an expression that is made of the call's actuals and of new names.
func (x *expander) written(e ast.Expr) string {
	if e.Position().IsValid() {
		return x.renamings(e).apply(e.Span())
	}
	if d, follows := e.(*ast.Deref); follows && x.program.Notation == "c" {
		return "*" + x.written(d.X)
	}
	return x.writtenParts(e, func() string { return printer.Expr(e) })
}

// writtenParts prints a new node, while each expression of the source within it is a name that spells it.
func (x *expander) writtenParts(root ast.Node, print func() string) string {
	saved := map[*ast.Expr]ast.Expr{}
	ast.Walk(root, func(n ast.Node) bool {
		for _, slot := range ast.InnerExpressions(n) {
			if e := *slot; e != nil && e.Position().IsValid() {
				saved[slot], *slot = e, &ast.Ident{Name: x.written(e)}
			}
		}
		return true
	})
	text := print()
	for slot, e := range saved {
		*slot = e
	}
	return text
}

var cWords = strings.NewReplacer(" := ", " = ", "integer pointer ", "int *", "real pointer ", "double *", "integer ", "int ", "real ", "double ", "Boolean ", "bool ")

// writtenCopy must see the body before anything is substituted.
func (x *expander) writtenCopy() string {
	body := x.renamings(x.callee.Body)
	operands, open := map[ast.Expr]bool{}, map[*ast.Object]bool{}
	ast.Walk(x.callee.Body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Binary, *ast.Unary, *ast.Deref, *ast.Address:
			for _, slot := range ast.InnerExpressions(n) {
				operands[*slot] = true
			}
		case *ast.Return:
			x.returns = true
		case *ast.Call:
			x.noteOpenArray(n, open)
		case *ast.Ident:
			x.putIn(body, n, operands[n])
		}
		return true
	})
	lines := dedented(x.program.File, x.callee.Body.Position(), body.apply(x.callee.Body.Span()))
	entry := slices.DeleteFunc(slices.Clone(x.entry), func(s ast.Stmt) bool { return slices.Contains(x.checks, s) })
	return strings.Join(slices.Concat(x.writtenLines(x.locals()), x.writtenLines(entry), lines, x.writtenLines(x.exit)), "\n")
}

// noteOpenArray tells of a formal whose subscripts are shifted by a call of lower, which the text does not show.
func (x *expander) noteOpenArray(call *ast.Call, noted map[*ast.Object]bool) {
	if call.Name.Name != "lower" || call.Name.End != 0 {
		return
	}
	if f := ast.Named(call.Args[0].Value); x.stands[f] != nil && !noted[f] && x.program.Notation == "pascal" {
		noted[f] = true
		x.notef("%s is an open array, so in the copy its subscripts count from 0, whatever the bounds of its argument", f.Name)
	}
}

// locals gives the declarations that the modes need, but for those that make a need formal work.
func (x *expander) locals() (decls []ast.Decl) {
	lazy := map[*ast.Object]bool{}
	for _, s := range x.stands {
		if s.known != nil {
			lazy[s.known], lazy[ast.Named(s.place)] = true, true
		}
	}
	for _, d := range x.outer {
		switch d := d.(type) {
		case *ast.ArrayDecl:
			decls = append(decls, d)
		case *ast.VarDecl:
			if shown := slices.DeleteFunc(slices.Clone(d.Objects), func(o *ast.Object) bool { return lazy[o] }); len(shown) > 0 {
				decls = append(decls, &ast.VarDecl{Objects: shown})
			}
		}
	}
	return decls
}

func (x *expander) putIn(body edits, id *ast.Ident, isOperand bool) {
	s := x.stands[id.Object]
	switch {
	case id.Object == x.callee.Object && x.isStatement() && x.result != nil && !strings.HasPrefix(strings.TrimSpace(id.Pos.File.Text[id.End:]), "("):
		body.put(id.Span(), x.result.Name)
	case s == nil:
	case s.known != nil:
		body.put(id.Span(), printer.Expr(s.read))
	default:
		text := x.written(s.place)
		switch s.place.(type) {
		case *ast.Ident, *ast.Index, *ast.IntLit, *ast.RealLit, *ast.Call, *ast.Paren:
		default:
			if isOperand {
				text = "(" + text + ")"
			}
		}
		body.put(id.Span(), text)
	}
}

func (x *expander) writtenLines(list []ast.Stmt) (lines []string) {
	for _, s := range list {
		text := x.writtenParts(s, func() string { return printer.Verbatim(s) }) + ";"
		if x.program.Notation == "c" {
			text = cWords.Replace(text)
		}
		lines = append(lines, strings.Split(text, "\n")...)
	}
	return lines
}

// dedented splits a text that starts at a place into lines, without the margin that they share, and its line numbers.
func dedented(file *source.File, start source.Pos, text string) []string {
	lines := strings.Split(strings.ReplaceAll(text, "\t", "    "), "\n")
	first := strings.ReplaceAll(file.LineText(start.Line()), "\t", "    ")
	numbered := lineNumber.MatchString(first)
	blanked := func(line string) string {
		if number := lineNumber.FindString(line); numbered {
			return strings.Repeat(" ", len(number)) + line[len(number):]
		}
		return line
	}
	indent := func(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }
	lines[0] = strings.Repeat(" ", indent(blanked(first))) + lines[0]
	margin := indent(lines[0])
	for i := 1; i < len(lines); i++ {
		lines[i] = blanked(lines[i])
		if strings.TrimSpace(lines[i]) != "" {
			margin = min(margin, indent(lines[i]))
		}
	}
	for i, line := range lines {
		lines[i] = line[min(margin, indent(line)):]
	}
	return lines
}

var lineNumber = regexp.MustCompile(`^ *[(\[]?\d+[.:)\]]?`)
