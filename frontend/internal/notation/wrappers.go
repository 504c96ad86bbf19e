package notation

import (
	"regexp"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

var (
	// lineMarks are the quotation marks of mail and the bullets of slides.
	lineMarks = regexp.MustCompile(`(?m)^[ \t]*(>+( >)*( |$)|[•◦▪■●])`)
	// lineLabels name lines for the question to speak of.
	lineLabels = regexp.MustCompile(`(?m)^[ \t]*([LS]\d+ ?:|(?i:line) ?\d+ ?[:.]?)([ \t]|$)`)
	// markup is what is left of a web page's source.
	markup = regexp.MustCompile(`(?m)&nbsp;|^[ \t]*(</?(pre|code|p)>)+|(</?(pre|code|p|br ?/?)>)+[ \t]*$`)
	// pageBreak is the head or the foot of a page, which a copy from an exam paper has amid the code.
	pageBreak = regexp.MustCompile(`(?im)^([\pL\d \t,.:|–-]*\bpage +\d+( *(of|/) *\d+)?[\pL\d \t,.:|–-]*|[ \t(\[]*[\pL\d ]*\bcontinue[ds] (on|from|over)[\w ]*[.)\]]*|[ \t(\[]*(please )?turn over[.)\]]*)[ \t]*$|^[ \t]*[-–] ?\d+ ?[-–][ \t]*$`)
	jump      = regexp.MustCompile(`(?i)\bgo *to\b`)
)

// unwrapped gives the stripped text without the marks in its margin. A comment at its start, which has passed for
// job cards, is put back.
func unwrapped(text *decode.Text) string {
	rest := text.Stripped
	start := len(rest) - len(strings.TrimLeftFunc(rest, decode.IsBlank))
	if first := strings.TrimSpace(text.File.Text[:start]); strings.HasPrefix(first, "/*") || strings.HasPrefix(first, "//") {
		rest = text.File.Text[:start] + rest[start:]
	}
	rest = markup.ReplaceAllStringFunc(rest, blanks)
	rest = pageBreak.ReplaceAllStringFunc(rest, func(line string) string {
		if strings.Contains(strings.ToLower(line), "comment") {
			return line
		}
		return blanks(line)
	})
	if len(lineMarks.FindAllStringIndex(rest, 2)) == 2 {
		rest = lineMarks.ReplaceAllStringFunc(rest, blanks)
	}
	if !jump.MatchString(rest) {
		rest = lineLabels.ReplaceAllStringFunc(rest, blanks)
	}
	return rest
}

func blanks(text string) string { return strings.Repeat(" ", len(text)) }

// without blanks out some lines of a text.
func without(text string, lines []source.Span) string {
	rest := []byte(text)
	for _, line := range lines {
		for i := line.Start.Offset; i < line.End.Offset; i++ {
			if rest[i] != '\n' {
				rest[i] = ' '
			}
		}
	}
	return string(rest)
}
