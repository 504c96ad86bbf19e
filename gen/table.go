package gen

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

const tableWidth = 100

// An index numbers strings in the order in which they come.
type index struct {
	list    []string
	numbers map[string]int
}

func newIndex(first string) *index { return &index{[]string{first}, map[string]int{first: 0}} }

func (x *index) number(s string) int {
	if _, known := x.numbers[s]; !known {
		x.numbers[s], x.list = len(x.list), append(x.list, s)
	}
	return x.numbers[s]
}

// wrap fills lines with words, and indents all but the first.
func wrap(words []string, indent string) string {
	var b strings.Builder
	width := 0
	for i, word := range words {
		width += len(word) + 1
		if i > 0 && width > tableWidth {
			b.WriteString("\n" + indent)
			width = len(word)
		} else if i > 0 {
			b.WriteByte(' ')
		}
		b.WriteString(word)
	}
	return b.String()
}

func (x *index) literal() string {
	var words []string
	for _, s := range x.list {
		words = append(words, strconv.Quote(s)+",")
	}
	return "[]string{" + strings.TrimSuffix(wrap(words, "\t\t"), ",") + "}"
}

// sourceTable writes the declarations that end the file, in the format that rt.NewSource describes.
func (g *generator) sourceTable(lines []lineInfo) string {
	const mainProgram = "the main program"
	files, procs := newIndex(g.program.File), newIndex(mainProgram)
	var words []string
	seen := map[string]bool{}
	for i, info := range lines {
		var places []string
		for s := info.call; s != nil; s = s.Caller {
			proc := 0
			if s.Proc != "" {
				proc = procs.number(s.Proc)
			}
			places = append(places, strings.TrimSuffix(strings.TrimSuffix(fmt.Sprintf("%d,%d,%d", s.Line, proc, files.number(s.File)), ",0"), ",0"))
		}
		if g.LineDirectives {
			i = -1
		}
		if word := fmt.Sprintf("%d:%s", i+1, strings.Join(places, "<")); places != nil && !seen[word] {
			words, seen[word] = append(words, word), true
		}
	}
	qualifier := "rt."
	if g.Runtime == "" {
		qualifier = ""
	}
	var b strings.Builder
	fmt.Fprintf(&b, "\n// %s tells a fault the Algol line of each line above. It goes stale if lines are added there.\n", sourceName)
	fmt.Fprintf(&b, "var %s = %sNewSource(\n\t%s,\n\t%s,\n\t`%s`)\n", sourceName, qualifier, files.literal(), procs.literal(), wrap(words, "\t"))
	return b.String()
}

// addDirectives puts a line directive before each line of a function's body, so that a debugger
// stays in the Algol. After the function, one more points back at this file.
func (g *generator) addDirectives(text []byte, lines []lineInfo) ([]byte, []lineInfo) {
	var out []byte
	var moved []lineInfo
	add := func(line string, info lineInfo) { out, moved = append(out, line...), append(moved, info) }
	var current *ir.Site
	texts := slices.Collect(bytes.Lines(text))
	for i, line := range texts {
		trimmed := bytes.TrimSpace(line)
		if site := lines[i].shown(); site != nil {
			current = site
		}
		if current != nil && len(trimmed) > 0 && !bytes.HasPrefix(trimmed, []byte("//")) {
			add(fmt.Sprintf("//line %s:%d\n", directivePath(current.File), current.Line), lineInfo{})
		}
		add(string(line), lines[i])
		if current != nil && line[0] == '}' {
			add("\n", lineInfo{})
			add(fmt.Sprintf("//line %s:%d\n", g.goFileName(), len(moved)+2), lineInfo{})
			current = nil
		}
	}
	return out, moved
}

func (g *generator) goFileName() string {
	if g.Package == "" {
		return "main.go"
	}
	return g.Package + ".alg.go"
}

// directivePath is absolute, since Go would look for a relative one beside the generated file.
func directivePath(file string) string {
	if absolute, err := filepath.Abs(file); err == nil {
		file = absolute
	}
	// Go would read a colon and digits at the end as a line number.
	if trimmed := strings.TrimRight(file, "0123456789"); trimmed != file && strings.HasSuffix(trimmed, ":") {
		file = trimmed[:len(trimmed)-1] + "_" + file[len(trimmed):]
	}
	return source.Printable(file)
}
