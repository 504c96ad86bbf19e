package compare

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A result of ordinary size is shown whole. Of a larger one, each row shows at least the place where it
// first differs from each other row, so no two rows look alike for what was left out.
const (
	shownLines = 24
	// A line is folded at width, and shortened if it is longer than longLine.
	width    = 72
	longLine = 6 * width
)

// resultLines gives what a group's row shows.
func (c *Comparison) resultLines(g Group) []string {
	all := func(text func(Group) string) (texts []string) {
		for _, other := range c.Groups {
			texts = append(texts, text(other))
		}
		return texts
	}
	lines := excerpt(g.Output, all(func(g Group) string { return g.Output }))
	for _, file := range slices.Sorted(maps.Keys(g.Files)) {
		lines = append(lines, "["+plain(file)+"]")
		lines = append(lines, excerpt(g.Files[file], all(func(g Group) string { return g.Files[file] }))...)
	}
	var values []string
	for _, v := range g.Values {
		values = append(values, plain(v.Name)+" = "+shorten(v.Value, all(func(g Group) string { return valueOf(g.Outcome, v.Name) })))
	}
	for _, line := range pack(values, "  ", width) {
		lines = append(lines, fold(line)...)
	}
	switch {
	case g.Status == capture.Fault || g.Status == capture.Rejected:
		return append(lines, fmt.Sprintf("[%s: %s]", g.Status, plain(g.Message)))
	case g.Status != capture.Finished:
		return append(lines, "["+plain(g.Message)+"]")
	case lines == nil:
		return []string{"[no output]"}
	}
	return lines
}

func splitLines(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(text, "\n"), "\n")
}

// excerpt shows a text among its rivals, which include itself.
func excerpt(text string, rivals []string) (shown []string) {
	lines := splitLines(text)
	var others [][]string
	for _, rival := range rivals {
		others = append(others, splitLines(rival))
	}
	next := 0
	skipTo := func(i int) {
		if i > next {
			shown = append(shown, "["+source.Count(i-next, "line")+" not shown]")
		}
	}
	for _, i := range pickLines(lines, others) {
		var same []string
		for _, other := range others {
			same = append(same, lineOf(other, i))
		}
		skipTo(i)
		shown, next = append(shown, fold(shorten(strings.TrimRight(lines[i], " \r"), same))...), i+1
	}
	skipTo(len(lines))
	return shown
}

// pickLines takes the first difference from each rival with the line before it, then further differences, then the first lines.
func pickLines(lines []string, rivals [][]string) []int {
	picked := map[int]bool{}
	differs := func(i int) func([]string) bool {
		return func(rival []string) bool { return i >= len(rival) || rival[i] != lines[i] }
	}
	for _, rival := range rivals {
		i := 0
		for i < len(lines) && !differs(i)(rival) {
			i++
		}
		if len(lines) > 0 && !slices.Equal(lines, rival) {
			picked[max(i-1, 0)], picked[min(i, len(lines)-1)] = true, true
		}
	}
	room := shownLines
	if len(lines) > shownLines {
		room = shownLines / 3
	}
	for i := 0; i < len(lines) && len(picked) < room; i++ {
		if slices.ContainsFunc(rivals, differs(i)) {
			picked[i] = true
		}
	}
	if len(lines) <= shownLines || len(picked) == 0 {
		for i := range min(len(lines), room) {
			picked[i] = true
		}
	}
	return slices.Sorted(maps.Keys(picked))
}

// shorten keeps of a long line the words around its first difference from each rival, or else its start.
func shorten(line string, rivals []string) string {
	if len(line) <= longLine {
		return plain(line)
	}
	var foci []int
	for _, rival := range rivals {
		if strings.TrimRight(rival, " \r") != line {
			foci = append(foci, commonPrefix(line, rival))
		}
	}
	if slices.Sort(foci); foci == nil {
		foci = []int{0}
	}
	var b strings.Builder
	end := 0
	for _, focus := range foci {
		start := max(end, boundary(line, focus-width/3, -1))
		if start > end {
			b.WriteString(" … ")
		}
		end = max(start, boundary(line, focus+width/2, +1))
		b.WriteString(line[start:end])
	}
	if end < len(line) {
		b.WriteString(" …")
	}
	return plain(strings.TrimSpace(b.String()))
}

// boundary moves an offset in a direction to the edge of its word or, if that is far, of its character.
func boundary(line string, offset, direction int) int {
	for moved := 0; ; offset, moved = offset+direction, moved+1 {
		switch {
		case offset <= 0 || offset >= len(line):
			return min(max(offset, 0), len(line))
		case line[offset+min(direction, 0)] == ' ', moved > width/2 && utf8.RuneStart(line[offset]):
			return offset
		}
	}
}

// fold breaks a long line between words. A word that is wider than the column stays whole.
func fold(line string) []string {
	if utf8.RuneCountInString(line) <= width {
		return []string{line}
	}
	lines := pack(strings.Split(line, " "), " ", width)
	for i := 1; i < len(lines); i++ {
		lines[i] = "  " + strings.TrimLeft(lines[i], " ")
	}
	return lines
}

// pack joins items into lines of at most limit characters, where they fit.
func pack(items []string, separator string, limit int) (lines []string) {
	for _, item := range items {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+separator+item) <= limit {
			lines[last] += separator + item
		} else {
			lines = append(lines, item)
		}
	}
	return lines
}

func lineOf(lines []string, i int) string {
	if i < len(lines) {
		return lines[i]
	}
	return ""
}

// plain keeps a program's text from steering the terminal or the table.
func plain(text string) string { return strings.ReplaceAll(source.Printable(text), "\t", " ") }
