package manual

import (
	"regexp"
	"strings"
)

var (
	// formalLine starts the description of one or more formals: "A, B: <ARRAY IDENTIFIER>;".
	formalLine = regexp.MustCompile(`^( *)([A-Z][A-Z0-9 ]*(?:, *[A-Z][A-Z0-9 ]*)*):`)
	// category is what the type of a Go parameter says too.
	category = regexp.MustCompile(`< *[A-Z ]*(?:IDENTIFIER|EXPRESSION|VARIABLE)[A-Z ]*> *[;,.:]?|(?:"(?:REAL|INTEGER|BOOLEAN)" *)?"ARRAY"`)
	// namesGoOn is a line of formals that the next line completes.
	namesGoOn = regexp.MustCompile(`(?m)^( *(?:[A-Z][A-Z0-9]*, *)+)\n *([A-Z][A-Z0-9, ]*:)`)
	// Typists spaced their punctuation freely.
	looseMark  = regexp.MustCompile(` ([,;])|([<>]) (=)`)
	tightComma = regexp.MustCompile(`,([A-Z]{4,})`)
	tightColon = regexp.MustCompile(`\b(ENTRY|EXIT) *: *`)
)

// width is that of the lines of a paragraph.
const width = 76

func (e entry) paragraphs(name string) (paragraphs []string) {
	if summary := e.summary(name); summary != "" {
		paragraphs = append(paragraphs, Fill(sentence(summary), "", ""))
	}
	value, formals := e.calling, ""
	if at := meaning.FindStringIndex(e.calling); at != nil {
		value, formals = e.calling[:at[0]], e.calling[at[1]:]
	}
	var items []string
	for _, item := range describeFormals(formals) {
		switch head, _, _ := strings.Cut(item, ":"); squeezed(head) {
		case name:
			value += " " + strings.Replace(item, ": =", ":=", 1)
		case "MOREOVER":
			value += " " + item[len(head)+1:]
		default:
			items = append(items, Fill(sentence(item), "  - ", "    "))
		}
	}
	if text := flowing(value); text != "" {
		paragraphs = append(paragraphs, Fill(sentence(e.opened(text, name)), "", ""))
	}
	if items != nil {
		paragraphs = append(paragraphs, "PARAMETERS:\n"+strings.Join(items, "\n"))
	}
	return paragraphs
}

func flowing(text string) string { return strings.Join(strings.Fields(text), " ") }

func sentence(text string) string {
	text = tightComma.ReplaceAllString(looseMark.ReplaceAllString(text, "$1$2$3"), ", $1")
	return strings.TrimRight(text, ".;,: ") + "."
}

// describeFormals gives a text for each line that starts with formals, and those that are indented below it.
func describeFormals(text string) (items []string) {
	var texts []string
	indent := -1
	for line := range strings.SplitSeq(namesGoOn.ReplaceAllString(text, "$1$2"), "\n") {
		match := formalLine.FindStringSubmatch(line)
		if match != nil && !tightColon.MatchString(match[0]) && (indent < 0 || len(match[1]) <= indent+1) {
			indent, texts = len(match[1]), append(texts, flowing(strings.ReplaceAll(match[2], ",", ", "))+": "+line[len(match[0]):])
		} else if texts != nil {
			texts[len(texts)-1] += " " + line
		}
	}
	for _, item := range texts {
		item = tightColon.ReplaceAllString(category.ReplaceAllString(item, ""), "$1: ")
		items = append(items, flowing(item))
	}
	return items
}

// Fill breaks a text into lines, of which the first starts with one string and the others with another.
func Fill(text, first, others string) string {
	var lines []string
	line, empty := first, true
	for word := range strings.FieldsSeq(text) {
		// gofmt would take a line that starts like an item for one.
		if !empty && len(line)+1+len(word) > width && !itemMark.MatchString(word) {
			lines, line, empty = append(lines, line), others, true
		}
		if !empty {
			line += " "
		}
		line, empty = line+word, false
	}
	return strings.Join(append(lines, line), "\n")
}

var itemMark = regexp.MustCompile(`^([-+*#]|\d+[.)])$`)
