package manual

import (
	"regexp"
	"slices"
	"strings"
)

var (
	sentenceEnd = regexp.MustCompile(`([.;]|^THIS SECTION CONTAINS [^:.;]*:) `)
	enumerator  = regexp.MustCompile(`^\(?[0-9A-Z] ?(?:[.):](?: |$)|[):]\b)`)
	// contents is what a section says of itself, if that only counts or names its procedures.
	contents = regexp.MustCompile(`^THIS SECTION CONTAINS [A-Z ]*PROCEDURES ?[:.;]$`)
	// thisOne is how a procedure is spoken of without its name, or just before it.
	thisOne  = regexp.MustCompile(`^(?:THIS SECTION CONTAINS (?:THE|A|ONE) PROCEDURE|THIS PROCEDURE|THE PROCEDURE)\b[ :,]*`)
	verbLike = regexp.MustCompile(`^(?:[:=]|[A-Z]+S\b)`)
	// endsOpen matches a text whose sentence goes on.
	endsOpen = regexp.MustCompile(`(?:\b(?:AND|OR|OF|PROCEDURES?|THAT)|,)\s*$`)
	// joint stands between the names of a list.
	joint = regexp.MustCompile(`^(?:, AND|,|AND) `)
)

// summary picks from the description of a section the sentences from one that names the procedure
// to one that names another. Without such a sentence it is the whole.
func (e entry) summary(name string) string {
	sentences := e.sentences()
	var picked []string
	taking := len(*e.siblings) == 1
	for _, s := range sentences {
		if subjects := e.subjects(s); subjects != nil {
			taking = slices.Contains(subjects, name)
		}
		if taking {
			picked = append(picked, s)
		}
	}
	if picked == nil {
		picked = slices.DeleteFunc(sentences, func(s string) bool { return e.subjects(s) != nil && !strings.Contains(squeezed(s), name) })
	}
	return e.opened(flowing(strings.Join(picked, " ")), name)
}

// sentences splits the description of a section. One also ends at a blank line, and before a line that is numbered
// or starts like "NAME DOES".
func (e entry) sentences() (sentences []string) {
	paragraphs := []string{""}
	for line := range strings.SplitSeq(e.brief, "\n") {
		line = flowing(line)
		bare := enumerator.ReplaceAllString(line, "")
		subject, rest := e.subject(bare)
		if bare == "" || subject != "" && (bare != line || strings.HasPrefix(rest, ":") || verbLike.MatchString(rest) && !endsOpen.MatchString(paragraphs[len(paragraphs)-1])) {
			paragraphs, line = append(paragraphs, ""), bare
		}
		paragraphs[len(paragraphs)-1] += " " + line
	}
	for _, paragraph := range paragraphs {
		sentences = append(sentences, strings.Split(sentenceEnd.ReplaceAllString(flowing(paragraph), "$1\n"), "\n")...)
	}
	return slices.DeleteFunc(sentences, func(s string) bool { return s == "" || contents.MatchString(s) })
}

// subject gives the procedure of the section whose name a sentence starts with, or "", and what follows that name.
func (e entry) subject(s string) (longest, rest string) {
	s = thisOne.ReplaceAllString(enumerator.ReplaceAllString(s, ""), "")
	const mostWords = 4
	for _, word := range identifier.FindAllStringIndex(s, mostWords) {
		if name := squeezed(s[:word[1]]); slices.Contains(*e.siblings, name) {
			longest, rest = name, strings.TrimSpace(s[word[1]:])
		}
	}
	return longest, rest
}

// subjects gives the list of such names that a sentence starts with.
func (e entry) subjects(s string) []string {
	name, rest := e.subject(s)
	if name == "" {
		return nil
	}
	return append(e.subjects(joint.ReplaceAllString(rest, "")), name)
}

// opened makes a text about a procedure start with its name and a verb, if it nearly does.
func (e entry) opened(text, name string) string {
	text = strings.NewReplacer(name+":=", name+" RETURNS ", name+" :=", name+" RETURNS ").Replace(text)
	subject, rest := e.subject(text)
	if subject == "" && thisOne.MatchString(text) && !strings.HasPrefix(text, "THE ") {
		subject, rest = name, thisOne.ReplaceAllString(text, "")
	}
	if subject != name {
		return enumerator.ReplaceAllString(text, "")
	}
	after := strings.TrimLeft(rest, ":;,. ")
	switch first, others, _ := strings.Cut(after, " "); {
	case first == name || strings.HasPrefix(after, "THIS PROCEDURE "):
		return e.opened(after, name)
	case first == "THIS":
		return name + " " + others
	case strings.HasPrefix(after, "="):
		return name + " RETURNS " + after[1:]
	case first == "FOR" || first == "TO" || first == "WHICH":
		return name + " IS A PROCEDURE " + after
	case after == rest || verbLike.MatchString(after):
		return name + " " + after
	}
	return name + rest
}
