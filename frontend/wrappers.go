package frontend

import (
	"regexp"
	"strings"
)

// wrappers are what stood around and between the lines of a program. Each is applied only if
// the text holds its marker, which is cheap to look for.
var wrappers = []struct {
	name, marker string
	pattern      *regexp.Regexp
}{
	{"a #lang or #! line", "#", regexp.MustCompile(`\A(\s*#(lang|!).*)+`)},
	{"job cards", "//", regexp.MustCompile(`\A(\s*(//|/\*).*)+`)},
	{"job cards and data", "\n/", regexp.MustCompile(`(?is)'END'[^\n']*\n\s*(?P<cut>(/\*|//[A-Z.]* +(DD|EXEC)\b|// *\n).*)`)},
	{"page headers", "PAGE", regexp.MustCompile(`(?m)^(1SECTION.*|[1\f][^;\n]*\bPAGE +\d+[ \x00]*)$`)},
	{"printer control", "\n0", regexp.MustCompile(`(?m)^(?P<cut>0) *"(CODE|BEGIN|COMMENT|PROCEDURE|REAL|INTEGER|BOOLEAN)"`)},
	{"a KDF9 job's first line", "!ALGOL", regexp.MustCompile(`\A[^']*!ALGOL.*`)},
	{"a KDF9 job's last line", "!KDF9", regexp.MustCompile(`(?ms)^!KDF9.*`)},
	{"an ICT program heading", "'PROGRAM'", regexp.MustCompile(`\A\s*('(PROGRAM|INPUT|OUTPUT|LIST|TRACE|SPACE|COMPACT|EXTENDED)'[^'\n]*\s*)+`)},
	{"'FINISH' and data", "'FINISH'", regexp.MustCompile(`(?s)'END'[^']*(?P<cut>'FINISH'.*)`)},
	{"Ctrl-Z", "\x1a", regexp.MustCompile(`\x1a\s*\z`)},
}

var sequenceNumber = regexp.MustCompile(`(?m)^[ -~]{72}(?P<cut>[A-Z0-9 ]{4}\d{4})$`)

// stripWrappers blanks out what is not Algol, so that offsets stay those of the user's file.
func stripWrappers(text string) (stripped string, found []string) {
	if cards := len(sequenceNumber.FindAllStringIndex(text, -1)); cards > 1 && cards > strings.Count(text, "\n")*3/4 {
		text, found = blankOut(text, sequenceNumber), append(found, "sequence numbers")
	}
	for _, w := range wrappers {
		if !strings.Contains(text, w.marker) {
			continue
		}
		if blanked := blankOut(text, w.pattern); blanked != text {
			text, found = blanked, append(found, w.name)
		}
	}
	return text, found
}

// blankOut replaces each match, or its group named cut, by blanks and keeps the line ends.
func blankOut(text string, pattern *regexp.Regexp) string {
	group := max(0, pattern.SubexpIndex("cut"))
	out := []byte(text)
	for _, m := range pattern.FindAllStringSubmatchIndex(text, -1) {
		for i := m[2*group]; i < m[2*group+1]; i++ {
			if out[i] != '\n' {
				out[i] = ' '
			}
		}
	}
	return string(out)
}
