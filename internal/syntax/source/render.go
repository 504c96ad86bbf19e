package source

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fatih/color"
)

const (
	maxRendered  = 50
	excerptWidth = 160
)

// Render prints diagnostics for people. When there are too many, errors come before warnings.
func (l Diagnostics) Render(colored bool) string {
	var b strings.Builder
	warningsLeft, errorsLeft, omitted := max(0, maxRendered-l.Errors()), maxRendered, 0
	for _, d := range l {
		left := &errorsLeft
		if d.Warning != "" {
			left = &warningsLeft
		}
		if *left == 0 {
			omitted++
			continue
		}
		*left--
		d.render(&b, colored)
	}
	if omitted > 0 {
		fmt.Fprintf(&b, "and %d more\n", omitted)
	}
	return b.String()
}

// String is Render without colours.
func (l Diagnostics) String() string { return l.Render(false) }

// String gives the place and the message on one line.
func (d *Diagnostic) String() string { return d.place() + ": " + d.headline() }

func (d *Diagnostic) place() string {
	if d.WholeFile {
		return Printable(d.Pos.File.Name)
	}
	return Printable(d.Pos.String())
}

func (d *Diagnostic) headline() string {
	if d.Warning != "" {
		return fmt.Sprintf("warning: %s [%s]", Printable(d.Message), d.Warning)
	}
	return Printable(d.Message)
}

func (d *Diagnostic) render(b *strings.Builder, colored bool) {
	message, paint := d.headline(), color.New(color.Bold, color.FgRed)
	if d.Warning != "" {
		paint = color.New(color.Bold, color.FgYellow)
	}
	if colored {
		paint.EnableColor()
		message = paint.Sprint(message)
	}
	fmt.Fprintf(b, "%s: %s\n", d.place(), message)
	if d.WholeFile {
		return
	}
	b.WriteString(excerpt(d.Pos))
	if d.Suggestion != "" {
		fmt.Fprintf(b, "    hint: %s\n", Printable(d.Suggestion))
	}
	for _, n := range d.Notes {
		fmt.Fprintf(b, "%s: note: %s\n%s", Printable(n.Pos.String()), Printable(n.Message), excerpt(n.Pos))
	}
}

// excerpt quotes the line of pos, or the part of a long line around it, over a caret.
func excerpt(pos Pos) string {
	line := []rune(Printable(pos.File.LineText(pos.Line())))
	split := min(len(line), utf8.RuneCountInString(pos.File.Text[pos.File.lineStarts[pos.Line()-1]:pos.Offset]))
	before, after := line[:split], line[split:]
	if len(before) > excerptWidth {
		before = append([]rune("..."), before[len(before)-excerptWidth/2:]...)
	}
	if len(after) > excerptWidth {
		after = append(after[:excerptWidth/2], []rune("...")...)
	}
	indent := strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return r
		case unicode.Is(unicode.Mn, r):
			return -1
		}
		return ' '
	}, string(before))
	return fmt.Sprintf("    %s%s\n    %s^\n", string(before), string(after), indent)
}

// Printable replaces the characters that would steer a terminal, or end a line of Go, by blanks.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' || unicode.IsGraphic(r) {
			return r
		}
		return ' '
	}, text)
}
