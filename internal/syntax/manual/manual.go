// Package manual finds the prose that describes a procedure in a listing, such as the manual of NUMAL.
//
// A listing has numbered sections of pages. In one, a heading at the margin starts each part:
//
//	BRIEF DESCRIPTION:    what the section's procedures do
//	CALLING SEQUENCE:     the heading of one, its value, and the meaning of each formal
package manual

import (
	"regexp"
	"slices"
	"sort"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/source"
)

var (
	pageHeading = regexp.MustCompile(`(?m)^1 *SECTION *:? *([0-9][0-9A-Z.]*).*$`)
	partHeading = regexp.MustCompile(`(?m)^[ 0]?(BRIEF +DESCRIPTION|CALLING +SEQUENCE|SUB *SECTION|PROCEDURES +USED|REQUIRED +CENTRAL|` +
		`RUNNING +TIME|LANGUAGE|METHOD|EXAMPLES? +OF|SOURCE +TEXT|KEY *WORDS|REFERENCES?|AUTHORS?|DATA +AND|RESULTS|INSTITUTE)\b[^:\n]*:?`)
	procedureName = regexp.MustCompile(`"PROCEDURE"\s*([A-Z][A-Z0-9 ]*)(?:\(([^)]*)\))?`)
	codeNumber    = regexp.MustCompile(`"CODE" *\d+ *[;.]?`)
	meaning       = regexp.MustCompile(`(?:THE +)?MEANINGS? +OF +THE +(?:FORMAL +)?PAR[A-Z]+ *(?:IS|ARE)? *:?|FORMAL +PARAMETERS *:`)
	brokenWord    = regexp.MustCompile(`([A-Z]+)- *\n\s*([A-Z]+)`)
)

// A Shelf reads each listing once. The zero Shelf is ready.
type Shelf struct{ listings map[*source.File]*listing }

type listing struct {
	// pages holds the offset at which each starts, and sections the number of its section.
	pages    []int
	sections []string
	entries  map[string]entry
}

// An entry is what a listing says of one procedure.
type entry struct {
	// brief describes its section, whose procedures are those of siblings. calling follows its heading.
	brief, calling string
	siblings       *[]string
	// formals has the names in the manual's heading, which need not be those of the source text.
	formals []string
}

func (s *Shelf) open(file *source.File) *listing {
	if s.listings == nil {
		s.listings = map[*source.File]*listing{}
	}
	if s.listings[file] == nil {
		s.listings[file] = read(file.Text)
	}
	return s.listings[file]
}

func read(text string) *listing {
	l := &listing{entries: map[string]entry{}}
	for _, match := range pageHeading.FindAllStringSubmatchIndex(text, -1) {
		l.pages, l.sections = append(l.pages, match[0]), append(l.sections, strings.TrimRight(text[match[2]:match[3]], "."))
	}
	if !strings.Contains(text, `"EOP"`) {
		return l
	}
	text = strings.ReplaceAll(pageHeading.ReplaceAllString(text, ""), "\r", "")
	parts := partHeading.FindAllStringIndex(text, -1)
	current := entry{siblings: new([]string)}
	for i, part := range parts {
		end := len(text)
		if i+1 < len(parts) {
			end = parts[i+1][0]
		}
		switch heading, body := text[part[0]:part[1]], text[part[1]:end]; {
		case strings.Contains(heading, "BRIEF"):
			current = entry{brief: body, siblings: new([]string)}
		case strings.Contains(heading, "CALLING"):
			l.add(current, body)
		}
	}
	return l
}

func (l *listing) add(e entry, calling string) {
	match, code := procedureName.FindStringSubmatch(calling), codeNumber.FindStringIndex(calling)
	if match == nil {
		return
	}
	if words := meaning.FindStringIndex(calling); code != nil && (words == nil || code[1] <= words[0]) {
		e.calling = calling[code[1]:]
	} else if words != nil {
		e.calling = calling[words[0]:]
	}
	name := squeezed(match[1])
	e.formals = strings.Split(squeezed(match[2]), ",")
	if _, known := l.entries[name]; !known {
		l.entries[name], *e.siblings = e, append(*e.siblings, name)
	}
}

func squeezed(name string) string { return strings.Join(strings.Fields(name), "") }

// Describe gives the paragraphs about the procedure that is declared at a place, or nil if that is in no listing.
func (s *Shelf) Describe(declared source.Pos, name string, formals []string) []string {
	if !declared.IsValid() {
		return nil
	}
	name = strings.ToUpper(name)
	e, found := s.open(declared.File).entries[name]
	if !found {
		return nil
	}
	e.brief, e.calling = unbroken(e.brief, declared.File.Text), e.renamed(unbroken(e.calling, declared.File.Text), formals)
	return e.paragraphs(name)
}

// unbroken joins the words that a line's end has broken. The hyphen goes if the listing has the word without one.
func unbroken(text, listing string) string {
	return brokenWord.ReplaceAllStringFunc(text, func(broken string) string {
		halves := brokenWord.FindStringSubmatch(broken)
		if strings.Contains(listing, halves[1]+halves[2]) {
			return halves[1] + halves[2]
		}
		return halves[1] + "-" + halves[2]
	})
}

var identifier = regexp.MustCompile(`[A-Z][A-Z0-9]*`)

// renamed calls the formals as the source text does.
func (e entry) renamed(text string, formals []string) string {
	if len(formals) != len(e.formals) {
		return text
	}
	return identifier.ReplaceAllStringFunc(text, func(word string) string {
		i := slices.Index(e.formals, word)
		// A is an article too.
		if i < 0 || word == "A" || slices.ContainsFunc(formals, func(f string) bool { return strings.EqualFold(f, word) }) {
			return word
		}
		return strings.ToUpper(formals[i])
	})
}

// Section gives the number of the section of a listing in which a place is, or "".
func (s *Shelf) Section(at source.Pos) string {
	if !at.IsValid() {
		return ""
	}
	l := s.open(at.File)
	if i := sort.SearchInts(l.pages, at.Offset); i > 0 {
		return l.sections[i-1]
	}
	return ""
}
