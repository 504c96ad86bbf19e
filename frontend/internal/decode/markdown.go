package decode

import (
	"regexp"
	"slices"
	"strings"
)

// A fenced is a block of code in Markdown.
type fenced struct {
	// open is where its first fence starts, and from and to enclose its text.
	open, from, to int
	language       string
}

var (
	fence = regexp.MustCompile("(?m)^[ \\t]*(```+|~~~+)[ \\t]*([\\w+#-]*)[^`'\\n]*$")
	// finalEnd matches the last line of a program.
	finalEnd = regexp.MustCompile(`(?i)(^\W*end\b|\bend\W*$)`)
	// codeSign matches what a program has and its output seldom does.
	codeSign     = regexp.MustCompile(`(?im):=|\w ?\(.*\)|[;{][ \t]*$|^\W*(begin|end)\b`)
	speaksOfData = regexp.MustCompile(`(?i)output|input|print|result|gives|answer`)
)

// companions are the languages of the blocks that explain a program.
var companions = []string{"sh", "bash", "shell", "console", "output", "stdout", "go", "json", "diff"}

// Markdown names, in Text.Skipped, the text around fenced code.
const Markdown = "Markdown around the code"

// stripMarkdown leaves only the blocks of code, if the text has any.
func (t *Text) stripMarkdown() {
	text := t.Stripped
	if !strings.Contains(text, "```") && !strings.Contains(text, "~~~") {
		return
	}
	blocks := fencedBlocks(text)
	if len(blocks) == 0 || surrounds(text, blocks) {
		return
	}
	programs := slices.DeleteFunc(slices.Clone(blocks), func(b fenced) bool { return !b.holdsProgram(text) })
	if len(programs) == 0 {
		return
	}
	out := []byte(text)
	blank(out)
	for _, b := range programs {
		copy(out[b.from:], text[b.from:b.to])
	}
	t.leave(string(out), Markdown)
}

func fencedBlocks(text string) (blocks []fenced) {
	opener := ""
	for _, m := range fence.FindAllStringSubmatchIndex(text, -1) {
		mark, language := text[m[2]:m[3]], strings.ToLower(text[m[4]:m[5]])
		switch {
		case opener == "":
			opener, blocks = mark, append(blocks, fenced{open: m[0], from: m[1], to: len(text), language: language})
		case strings.HasPrefix(mark, opener) && language == "":
			opener, blocks[len(blocks)-1].to = "", m[0]
		}
	}
	// Old titles are underlined with tildes, so such a block counts only if it is closed.
	if strings.HasPrefix(opener, "~") {
		return blocks[:len(blocks)-1]
	}
	return blocks
}

// surrounds reports whether the fences lie inside a program, in its comments or strings.
func surrounds(text string, blocks []fenced) bool {
	if !openerAtLineStart.MatchString(text[:blocks[0].open]) {
		return false
	}
	last := blocks[len(blocks)-1]
	return last.language == "" && strings.Contains(text[:blocks[0].open], ";") || finalEnd.MatchString(lastLine(text))
}

func (b fenced) holdsProgram(text string) bool {
	if slices.Contains(companions, b.language) {
		return false
	}
	code := text[b.from:b.to]
	assigns := strings.Contains(code, "=") && !speaksOfData.MatchString(lastLine(text[:b.open]))
	return assigns || codeSign.MatchString(code) || openerAtLineStart.MatchString(code)
}

// lastLine gives the last line that is not blank.
func lastLine(text string) string {
	text = strings.TrimRightFunc(text, IsBlank)
	return text[strings.LastIndexByte(text, '\n')+1:]
}
