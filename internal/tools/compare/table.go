package compare

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A long output is shown only around the place where it parts.
const (
	shownLines   = 6
	shownColumns = 72
)

// Table prints the comparison for people.
func (c *Comparison) Table() string {
	var b strings.Builder
	w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	row := func(cells ...string) { _, _ = fmt.Fprintln(w, strings.Join(cells, "\t")) }
	row("MODES", "PARTS AT", "RESULT")
	for _, g := range c.Groups {
		modes, result, place := g.modeLines(), g.resultLines(cmp.Or(g.PartsAt, c.FirstDifference, &Place{})), "-"
		if p := g.PartsAt; p != nil {
			place = strings.TrimPrefix(fmt.Sprintf("%s:%d:%d", plain(p.File), p.Line, p.Column), ":")
		}
		for i := range max(len(modes), len(result)) {
			row(lineOf(modes, i), lineOf([]string{place}, i), lineOf(result, i))
		}
	}
	_ = w.Flush()
	var trimmed strings.Builder
	for line := range strings.Lines(b.String()) {
		trimmed.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
	return trimmed.String() + "\n" + plain(c.Summary) + "\n"
}

func lineOf(lines []string, i int) string {
	if i < len(lines) {
		return lines[i]
	}
	return ""
}

// modeLines wraps the list of modes.
func (g Group) modeLines() []string {
	const width = 32
	modes := g.Modes
	if len(modes) == len(ast.PassNames) && !slices.ContainsFunc(modes, func(m Mode) bool { return m.Arrays != modes[0].Arrays }) {
		modes = []Mode{{Pass: "all", Arrays: modes[0].Arrays}}
	}
	lines := []string{modes[0].String()}
	for _, m := range modes[1:] {
		if last := &lines[len(lines)-1]; len(*last)+len(m.String()) < width {
			*last += ", " + m.String()
		} else {
			*last += ","
			lines = append(lines, m.String())
		}
	}
	return lines
}

func (g Group) resultLines(focus *Place) []string {
	excerptOf := func(file, text string) []string {
		if file == focus.File {
			return excerpt(text, *focus)
		}
		return excerpt(text, Place{})
	}
	lines := excerptOf("", g.Output)
	for _, file := range slices.Sorted(maps.Keys(g.Files)) {
		lines = append(append(lines, "["+plain(file)+"]"), excerptOf(file, g.Files[file])...)
	}
	switch {
	case g.Status == capture.Fault || g.Status == capture.Rejected:
		return append(lines, fmt.Sprintf("[%s: %s]", g.Status, plain(g.Message)))
	case g.Status != capture.Finished:
		return append(lines, "["+g.Message+"]")
	case lines == nil:
		return []string{"[no output]"}
	}
	return lines
}

func excerpt(text string, focus Place) (lines []string) {
	if text == "" {
		return nil
	}
	all := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	first := max(0, min(focus.Line-2, len(all)-shownLines))
	end := min(len(all), first+shownLines)
	if first > 0 {
		lines = append(lines, "["+source.Count(first, "line")+" before]")
	}
	for i := first; i < end; i++ {
		column := 0
		if i+1 == focus.Line {
			column = focus.Column
		}
		lines = append(lines, clip(strings.TrimRight(all[i], " "), column))
	}
	if end < len(all) {
		lines = append(lines, "["+source.Count(len(all)-end, "more line")+"]")
	}
	return lines
}

func clip(line string, column int) string {
	runes := []rune(line)
	first := max(0, min(column-shownColumns/3, len(runes)-shownColumns))
	end := min(len(runes), first+shownColumns)
	text := plain(string(runes[first:end]))
	if first > 0 {
		text = "…" + text
	}
	if end < len(runes) {
		text += "…"
	}
	return text
}

// plain keeps a program's text from steering the terminal or the table.
func plain(text string) string { return strings.ReplaceAll(source.Printable(text), "\t", " ") }
