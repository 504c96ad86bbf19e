package compare

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// Formats are the ways to print a comparison, by the values of --format.
var Formats = map[string]func(*Comparison) string{
	"text": (*Comparison).Table, "markdown": (*Comparison).Markdown, "latex": (*Comparison).LaTeX,
}

// Table prints the comparison for a terminal.
func (c *Comparison) Table() string {
	var b strings.Builder
	w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	row := func(cells ...string) { _, _ = fmt.Fprintln(w, strings.Join(cells, "\t")) }
	row("MODES", "PARTS AT", "RESULT")
	for number, section := range c.sections() {
		if number > 0 {
			row("", "", "")
		}
		for _, g := range section {
			modes, result := narrowed(g.modeLines()), c.resultLines(g)
			for i := range max(len(modes), len(result)) {
				row(lineOf(modes, i), lineOf([]string{plain(g.PartsAt.String())}, i), lineOf(result, i))
			}
		}
	}
	_ = w.Flush()
	var trimmed strings.Builder
	for line := range strings.Lines(b.String()) {
		trimmed.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
	return trimmed.String() + "\n" + c.remarks("", plain)
}

// narrowed folds a label of several variants, lest it push every result to the right.
func narrowed(lines []string) (folded []string) {
	const columns = 37
	for _, line := range lines {
		folded = append(folded, strings.Split(strings.Join(pack(strings.Split(line, ", "), ", ", columns), ",\n  "), "\n")...)
	}
	return folded
}

// Markdown prints the comparison as a table of GitHub's Markdown.
func (c *Comparison) Markdown() string {
	text := "| Mode | Result |\n|---|---|\n"
	for _, g := range slices.Concat(c.sections()...) {
		result := c.resultLines(g)
		for i, line := range result {
			result[i] = codeSpan(line)
		}
		text += "| " + strings.Join(g.modeLines(), "<br>") + " | " + strings.Join(result, "<br>") + " |\n"
	}
	return text + c.remarks("\n", func(s string) string { return markdownEscapes.Replace(plain(s)) })
}

// codeSpan has a fence that is longer than any run of backticks in the line. Only a bar means anything inside it.
func codeSpan(line string) string {
	if strings.TrimSpace(line) == "" {
		return ""
	}
	fence, padding := "`", ""
	for strings.Contains(line, fence) {
		fence, padding = fence+"`", " "
	}
	return fence + padding + strings.ReplaceAll(line, "|", `\|`) + padding + fence
}

var (
	markdownEscapes = strings.NewReplacer(`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "<", `\<`, "&", `\&`, "~", `\~`)
	latexEscapes    = strings.NewReplacer(
		`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "_", `\_`, "%", `\%`,
		"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
		"…", `\ldots{}`, "`", "{}`", "--", "-{}-")
)

// LaTeX prints the comparison as a tabular that needs no package. The remarks are comments.
func (c *Comparison) LaTeX() string {
	text := "\\begin{tabular}{ll}\n\\hline\nMode & Result \\\\\n\\hline\n"
	for _, g := range slices.Concat(c.sections()...) {
		modes, result := g.modeLines(), c.resultLines(g)
		for i := range max(len(modes), len(result)) {
			typed := strings.ReplaceAll(latexEscapes.Replace(lineOf(result, i)), " ", "~")
			text += strings.TrimLeft(fmt.Sprintf("%s & \\texttt{%s} \\\\\n", lineOf(modes, i), typed), " ")
		}
		text += "\\hline\n"
	}
	return text + "\\end{tabular}\n" + c.remarks("% ", plain)
}

// sections splits the groups, so that the modes themselves come first, then their variants, and then dynamic scope.
func (c *Comparison) sections() (sections [][]Group) {
	for number := range sectionCount {
		var rows []Group
		for _, g := range c.Groups {
			g.Modes = slices.DeleteFunc(slices.Clone(g.Modes), func(m Mode) bool { return m.section() != number })
			if len(g.Modes) > 0 {
				rows = append(rows, g)
			}
		}
		if rows != nil {
			sections = append(sections, rows)
		}
	}
	return sections
}

const sectionCount = 3

func (m Mode) section() int {
	switch {
	case m.Pass != "" && strings.HasPrefix(m.Scope, "dynamic"):
		return 2
	case m.FreshCell || m.CopyBack != "" || m.Locate != "":
		return 1
	}
	return 0
}

func (c *Comparison) remarks(before string, escape func(string) string) (text string) {
	for _, remark := range append([]string{c.Summary}, c.Notes...) {
		text += before + escape(remark) + "\n"
	}
	return text
}

// modeLines wraps the list of modes. All six with the same variants are "all".
func (g Group) modeLines() []string {
	variantsOf := func(m Mode) string { return strings.TrimPrefix(m.Label, m.Pass) }
	var labels []string
	for _, m := range g.Modes {
		label := m.Label
		alike := slices.DeleteFunc(slices.Clone(g.Modes), func(other Mode) bool { return variantsOf(other) != variantsOf(m) })
		if len(alike) == len(ast.PassNames) {
			label = "all" + variantsOf(m)
		}
		if !slices.Contains(labels, label) {
			labels = append(labels, label)
		}
	}
	const columns = 33
	lines := pack(labels, ", ", columns)
	for i := range len(lines) - 1 {
		lines[i] += ","
	}
	return lines
}
