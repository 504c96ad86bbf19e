// Package printer writes a syntax tree as indented Algol in the plain representation.
package printer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

const (
	lineWidth  = 80
	indentStep = 2
	// wrapStep indents the rest of a line that was too long.
	wrapStep = 4
	// maxIndent leaves room for text however deep the nesting.
	maxIndent = 48
)

type printer struct {
	out            strings.Builder
	indent, column int
	// renamed gives new spellings to the names that the plain representation reserves.
	renamed map[string]string
	// passed is the offset in the source up to which comments have been looked for.
	passed           int
	blocks, brackets int
	// closed is set after "end.", which nothing can follow.
	closed  bool
	oneLine bool
}

// Statement prints a statement or a declaration, without the comments before it.
func Statement(s ast.Stmt) string {
	p := &printer{renamed: renames(func(visit func(ast.Node) bool) { ast.Walk(s, visit) }), blocks: 1}
	p.statement(s)
	return p.out.String()
}

// Heading prints a procedure's heading with its mode parts and specifications, without comments.
func Heading(proc *ast.Proc) string {
	p := &printer{}
	p.heading(proc)
	p.indented(func() { p.parts(p.mentions(proc)) })
	return p.out.String()
}

// Expr prints an expression on one line.
func Expr(e ast.Expr) string {
	p := &printer{oneLine: true}
	p.flat(p.expr(e))
	return p.out.String()
}

// Program prints what a file declares, and its program.
func Program(program *ast.Program) string { return File(program, NeedsPragma(program)) }

// File is Program with the choice whether the Pragma comes first.
func File(program *ast.Program, withPragma bool) string {
	p := &printer{renamed: renames(program.Walk)}
	items := OwnItems(program)
	if line := Pragma(program); withPragma && (len(items) == 0 || slices.Index(items[0].Leading().Comments, line) != 0) {
		p.write("comment " + line + ";")
	}
	for i, item := range items {
		p.item(item)
		if !p.closed && (item != program.Main || i < len(items)-1 || program.Trailing != nil || program.Data != "") {
			p.semicolon()
		}
	}
	p.comments(program.Trailing, program.File.At(len(program.File.Text)))
	if program.Data != "" {
		return p.out.String() + DataMark + program.Data
	}
	return p.out.String() + "\n"
}

// DataMark stands between a program that has the Pragma and its data.
const DataMark = "\ncomment alg2go: data;\n"

// OwnItems lists the procedures that come from no library, and the program, in the file's order.
func OwnItems(program *ast.Program) []ast.Stmt {
	var items []ast.Stmt
	for _, proc := range program.Procs {
		if !proc.Linked {
			items = append(items, proc)
		}
	}
	if program.Main != nil {
		items = append(items, program.Main)
	}
	slices.SortStableFunc(items, func(a, b ast.Stmt) int { return a.Position().Offset - b.Position().Offset })
	return items
}

func (p *printer) write(text string) {
	p.out.WriteString(text)
	p.column += utf8.RuneCountInString(text)
}

// newline starts a line that is indented by extra columns more than the current statement.
func (p *printer) newline(extra int) {
	if p.out.Len() > 0 {
		p.column = p.margin(extra)
		p.out.WriteString("\n" + strings.Repeat(" ", p.column))
	}
}

func (p *printer) margin(extra int) int { return max(0, min(p.indent+extra, maxIndent)) }

// semicolon leaves a blank for an empty statement.
func (p *printer) semicolon() {
	if text := p.out.String(); strings.HasSuffix(text, ";") || strings.HasSuffix(text, ":") {
		p.write(" ")
	}
	p.write(";")
}

func (p *printer) indented(body func()) {
	p.indent += indentStep
	body()
	p.indent -= indentStep
}
