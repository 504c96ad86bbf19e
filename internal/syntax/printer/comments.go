package printer

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/internal/syntax/source"
)

// keywordMarks are what the dialects put in and around a keyword.
const keywordMarks = "'\"_\u0332"

// comments prints those that stand before a place in the source.
func (p *printer) comments(texts []string, before source.Pos) {
	for _, text := range texts {
		p.comment(text, p.findComment(text, before))
	}
}

// comment keeps a comment beside the text that it stood beside, since it is likely to be about that.
func (p *printer) comment(text string, at source.Pos) {
	if at.IsValid() && lineEndsBefore(at) == 0 && at.Offset > 0 && p.out.Len() > 0 {
		p.write(" ")
	} else {
		p.keepBlankLine(at)
		p.newline(0)
	}
	p.lines("comment " + text + ";")
}

func (p *printer) lines(text string) {
	for i, line := range strings.Split(text, "\n") {
		switch {
		case i > 0 && line == "":
			p.out.WriteByte('\n')
		case i > 0:
			p.newline(indentStep)
		}
		p.write(line)
	}
}

// findComment returns the place of a comment's keyword, which the tree does not hold, or nowhere.
func (p *printer) findComment(text string, before source.Pos) source.Pos {
	firstLine, _, _ := strings.Cut(text, "\n")
	for from := p.passed; from < before.Offset; {
		i := strings.Index(before.File.Text[from:before.Offset], firstLine)
		if i < 0 {
			break
		}
		if start, ok := keywordBefore(before.File.Text[:from+i]); ok {
			p.passed = from + i + len(text)
			return before.File.At(start)
		}
		from += i + 1
	}
	return source.Pos{}
}

// keywordBefore returns the offset of the keyword comment, if the text ends in it.
func keywordBefore(text string) (int, bool) {
	text = strings.TrimRightFunc(text, unicode.IsSpace)
	for _, letter := range []byte("tnemmoc") {
		text = strings.TrimRight(text, keywordMarks)
		if text == "" || text[len(text)-1]|0x20 != letter {
			return 0, false
		}
		text = text[:len(text)-1]
	}
	return len(strings.TrimRight(text, keywordMarks)), true
}

func lineEndsBefore(at source.Pos) int {
	before := at.File.Text[:at.Offset]
	return strings.Count(before[len(strings.TrimRightFunc(before, unicode.IsSpace)):], "\n")
}

func (p *printer) keepBlankLine(at source.Pos) {
	if at.IsValid() && lineEndsBefore(at) > 1 && p.out.Len() > 0 {
		p.out.WriteByte('\n')
	}
}

var wordPattern = regexp.MustCompile(`\pL[\pL\p{Nd}_]*`)

// end prints an end with its comment. Only the free text after a final "end." can hold a semicolon.
// Where keywords were marked, the comment may hold the words that close it once they are bare.
func (p *printer) end(comment string) {
	switch {
	case comment == "":
		p.write("end")
	case p.blocks == 0 && (strings.Contains(comment, ";") || comment[0] == '.'):
		p.lines("end. " + comment)
		p.closed = true
	default:
		p.lines("end " + wordPattern.ReplaceAllStringFunc(comment, func(word string) string {
			if word == "end" || word == "else" {
				return capitalized(word)
			}
			return word
		}))
	}
}
