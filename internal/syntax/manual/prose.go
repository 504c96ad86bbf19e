package manual

import (
	"regexp"
	"slices"
	"strings"
)

var (
	blankLine = regexp.MustCompile(`\n\s*\n`)
	// formalLine starts the description of one or more formals: "A, B: <ARRAY IDENTIFIER>;".
	formalLine = regexp.MustCompile(`^( *)([A-Z][A-Z0-9 ]*(?:, *[A-Z][A-Z0-9 ]*)*):`)
	// category is what the type of a Go parameter says too.
	category    = regexp.MustCompile(`< *[A-Z ]*(?:IDENTIFIER|EXPRESSION|VARIABLE)[A-Z ]*> *[;,.:]?|(?:"(?:REAL|INTEGER|BOOLEAN)" *)?"ARRAY"`)
	sentenceEnd = regexp.MustCompile(`[.;] `)
	tightColon  = regexp.MustCompile(`\b(ENTRY|EXIT) *: *`)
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
	if text := flowing(value); text != "" {
		paragraphs = append(paragraphs, Fill(sentence(text), "", ""))
	}
	if items := describeFormals(formals); items != nil {
		paragraphs = append(paragraphs, "PARAMETERS:\n"+strings.Join(items, "\n"))
	}
	return paragraphs
}

func flowing(text string) string { return strings.Join(strings.Fields(text), " ") }

func sentence(text string) string { return strings.TrimRight(text, ".;,: ") + "." }

// summary picks from the description of a section the sentences from one that names the procedure
// to one that names another. Without such a sentence it is the whole.
func (e entry) summary(name string) string {
	var sentences, picked []string
	for _, paragraph := range blankLine.Split(e.brief, -1) {
		text := flowing(paragraph) + " "
		for _, end := range slices.Backward(sentenceEnd.FindAllStringIndex(text, -1)) {
			text = text[:end[1]] + "\n" + text[end[1]:]
		}
		sentences = append(sentences, strings.Split(text, "\n")...)
	}
	taking := len(*e.siblings) == 1
	for _, s := range sentences {
		if subject := e.subject(s); subject != "" {
			taking = subject == name
		}
		if taking {
			picked = append(picked, s)
		}
	}
	if picked == nil {
		picked = slices.DeleteFunc(sentences, func(s string) bool { return e.subject(s) != "" && !strings.Contains(squeezed(s), name) })
	}
	return strings.TrimPrefix(flowing(enumerator.ReplaceAllString(flowing(strings.Join(picked, " ")), "")), "THE PROCEDURE ")
}

var enumerator = regexp.MustCompile(`^\(?[0-9A-Z][.)] `)

// subject gives the procedure of the section whose name a sentence starts with, or "".
func (e entry) subject(s string) (longest string) {
	words := strings.Fields(strings.TrimPrefix(enumerator.ReplaceAllString(s, ""), "THE PROCEDURE "))
	for n := range min(len(words), 4) {
		if name := strings.TrimRight(strings.Join(words[:n+1], ""), ":,"); slices.Contains(*e.siblings, name) {
			longest = name
		}
	}
	return longest
}

// describeFormals gives an item of a list for each line that starts with formals, and those that are indented below it.
func describeFormals(text string) (items []string) {
	var texts []string
	indent := -1
	for line := range strings.SplitSeq(text, "\n") {
		match := formalLine.FindStringSubmatch(line)
		if match != nil && !tightColon.MatchString(match[0]) && (indent < 0 || len(match[1]) <= indent+1) {
			indent, texts = len(match[1]), append(texts, flowing(strings.ReplaceAll(match[2], ",", ", "))+": "+line[len(match[0]):])
		} else if texts != nil {
			texts[len(texts)-1] += " " + line
		}
	}
	for _, item := range texts {
		item = tightColon.ReplaceAllString(category.ReplaceAllString(item, ""), "$1: ")
		items = append(items, Fill(sentence(flowing(item)), "  - ", "    "))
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
