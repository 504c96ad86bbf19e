package gen

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// commentLine makes one line of the user's text a Go comment. The blank after the slashes keeps it from
// being a directive; only "+build" would still be read as one.
func commentLine(indent, text string) string {
	text = source.Printable(text)
	if strings.HasPrefix(strings.TrimSpace(text), "+build") {
		text = `"` + strings.TrimSpace(text) + `"`
	}
	return strings.TrimRight("//"+indent+text, " \t")
}

func commentLines(comments []string) []string {
	var lines []string
	for i, comment := range comments {
		if i > 0 {
			lines = append(lines, "//")
		}
		if last, _ := utf8.DecodeLastRuneInString(comment); i < len(comments)-1 && (unicode.IsLetter(last) || unicode.IsDigit(last)) {
			// Without a full stop gofmt could take it for a heading.
			comment += "."
		}
		for line := range strings.SplitSeq(comment, "\n") {
			lines = append(lines, commentLine(" ", line))
		}
	}
	return lines
}

// docLines gives the Algol heading of a function, and then the author's comments.
func (g *generator) docLines(name string, fn *ir.Func) []string {
	if len(fn.Doc) == 0 {
		return nil
	}
	g.procedures[fn.Pos.String()] = name
	if g.port != nil {
		return g.portedDoc(name, fn)
	}
	lines := []string{"// " + name + " is the " + cmp.Or(g.program.Notation, "Algol"), "//"}
	for line := range strings.SplitSeq(fn.Doc[0], "\n") {
		lines = append(lines, commentLine("\t", line))
	}
	comments := fn.Doc[1:]
	if fn.External {
		comments = append(slices.Clone(comments), "It is written in Go, in another file of this package:\n\n\t"+g.externalSignature(fn))
	}
	if fn.Stays {
		comments = append(slices.Clone(comments), "It is local, so that Go inlines it and its thunks into its only call.")
	}
	if len(comments) > 0 {
		lines = append(append(lines, "//"), commentLines(comments)...)
	}
	return lines
}
