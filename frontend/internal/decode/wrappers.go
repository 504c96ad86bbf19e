package decode

import (
	"regexp"
	"slices"
	"strings"
)

// A wrapper is what stood around or between the lines of a program. It is looked for only if the text
// holds its marker, which is cheap to find.
type wrapper struct {
	name, marker string
	pattern      *regexp.Regexp
	// byLine is set if the pattern is for single lines that hold the marker.
	byLine bool
}

var wrappers = []wrapper{
	{"a #lang or #! line", "#", regexp.MustCompile(`\A(\s*#(lang|!).*)+`), false},
	{"job cards", "//", regexp.MustCompile(`\A(\s*(//|/\*).*)+`), false},
	{"job cards and data", "\n/", regexp.MustCompile(`(?is)'END'[^\n']*\n\s*(?P<cut>(/\*|//[A-Z.]* +(DD|EXEC)\b|// *\n).*)`), false},
	{"page headers", "SECTION", regexp.MustCompile(`^(1SECTION.*|[\f ]?SECTION[ :]+\d[^;]*PAGE +\d+[ \x00]*)$`), true},
	{"page headers", "PAGE", regexp.MustCompile(`^[1\f][^;]*\bPAGE +\d+[ \x00]*$`), true},
	{"printer control", `"`, regexp.MustCompile(`^(?P<cut>0) *"(CODE|BEGIN|COMMENT|PROCEDURE|REAL|INTEGER|BOOLEAN)"`), true},
	{"a KDF9 job's first line", "!ALGOL", regexp.MustCompile(`\A[^'!_]*!ALGOL.*`), false},
	{"what follows the first KDF9 job", "\n!KDF9", regexp.MustCompile(`(?s)\n!KDF9[^/\n]*(\n\s*([^\d\s].*)?)?\z`), false},
	{"an ICT program heading", "'PROGRAM'", regexp.MustCompile(`\A\s*('(PROGRAM|INPUT|OUTPUT|LIST|TRACE|SPACE|COMPACT|EXTENDED)'[^'\n]*\s*)+`), false},
	{"'FINISH' and data", "'FINISH'", regexp.MustCompile(`(?s)'END'[^']*(?P<cut>'FINISH'.*)`), false},
	{"Ctrl-Z", "\x1a", regexp.MustCompile(`\x1a\s*\z`), false},
}

// unitMarks stand around the procedures of a CDC library. A listing is divided at them, and other texts lose them.
var unitMarks = wrapper{"code numbers", `"EOP"`, regexp.MustCompile(`(\A|"EOP")\s*"CODE"\s*\d+\s*;|"EOP"\s*\z`), false}

// StripUnitMarks blanks out the code numbers of a text that is not read as a listing.
func (t *Text) StripUnitMarks() { t.strip(unitMarks) }

// stripWrappers blanks out what is not Algol, so that offsets stay those of the user's file.
func (t *Text) stripWrappers() {
	t.Stripped = t.File.Text
	t.stripMarkdown()
	t.stripLineNumbers()
	if hasSequenceNumbers(t.Stripped) {
		t.strip(wrapper{sequenceNumbers, "", sequenceNumber, true})
	}
	for _, w := range wrappers {
		t.strip(w)
	}
	if hasPrinterControl(t.Stripped) {
		t.strip(wrapper{"printer control", "0", regexp.MustCompile(`^0`), true})
	}
}

var sequenceNumber = regexp.MustCompile(`^[ -~]{72}(?P<cut>[A-Z0-9 ]{4}\d{4}) *$`)

const sequenceNumbers = "sequence numbers"

// OnCards reports whether the lines are numbered as punched cards were.
func (t *Text) OnCards() bool { return slices.Contains(t.Skipped, sequenceNumbers) }

func hasSequenceNumbers(text string) bool {
	const cardWidth = 80
	cards := 0
	for line := range strings.SplitSeq(text, "\n") {
		if len(line) >= cardWidth && sequenceNumber.MatchString(line) {
			cards++
		}
	}
	return cards > 1 && cards > strings.Count(text, "\n")*3/4
}

// hasPrinterControl reports whether text is a CDC listing whose first column holds only blanks and zeros.
func hasPrinterControl(text string) bool {
	for line := range strings.SplitSeq(text, "\n") {
		if line != "" && line[0] != ' ' && line[0] != '0' {
			return false
		}
	}
	return strings.Contains(text, `"BEGIN"`)
}

// strip replaces each match of a wrapper, or its group named cut, by blanks and keeps the line ends.
func (t *Text) strip(w wrapper) {
	if !strings.Contains(t.Stripped, w.marker) {
		return
	}
	parts := []string{t.Stripped}
	if w.byLine {
		parts = strings.Split(t.Stripped, "\n")
	}
	group, changed := max(0, w.pattern.SubexpIndex("cut")), false
	for i, part := range parts {
		if !strings.Contains(part, w.marker) || !w.pattern.MatchString(part) {
			continue
		}
		out := []byte(part)
		for _, m := range w.pattern.FindAllStringSubmatchIndex(part, -1) {
			blank(out[max(0, m[2*group]):max(0, m[2*group+1])])
		}
		parts[i], changed = string(out), true
	}
	if changed {
		t.leave(strings.Join(parts, "\n"), w.name)
	}
}

// leave records what is left of the text without a wrapper.
func (t *Text) leave(rest, wrapper string) {
	t.Stripped = rest
	if !slices.Contains(t.Skipped, wrapper) {
		t.Skipped = append(t.Skipped, wrapper)
	}
}

// blank replaces all but the line ends by blanks.
func blank(text []byte) {
	for i, c := range text {
		if c != '\n' {
			text[i] = ' '
		}
	}
}
