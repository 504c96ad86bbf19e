// Package x1 is the library of the Electrologica X1 and X8: a line printer and a tape reader, without channels.
package x1

import (
	"strings"

	"github.com/alg2go/alg2go/rt"
)

const printerWidth = 144

// printField keeps a field on one line of the printer.
func printField(env *rt.Env, field string) {
	if env.Column(1)+rt.Length(field) > printerWidth {
		NewLine(env)
	}
	env.WriteText(field)
}

// PrintText is PRINTTEXT. It goes on to a new line when one is full.
func PrintText(env *rt.Env, text string) {
	if env.Column(1)+rt.Length(text) <= printerWidth {
		env.WriteText(text)
		return
	}
	for _, character := range strings.Split(text, "") {
		if character == "\n" {
			NewLine(env)
		} else {
			printField(env, character)
		}
	}
}

// NewLine is NLCR.
func NewLine(env *rt.Env) { env.WriteText("\n") }

// Carriage is so many new lines, or a new page for -1.
func Carriage(env *rt.Env, lines int64) {
	if lines == -1 {
		NewPage(env)
	}
	for ; lines > 0; lines-- {
		NewLine(env)
	}
}

// BoundedCarriage is CARRIAGE, which makes one new line for a count that the printer cannot take.
func BoundedCarriage(env *rt.Env, lines int64) {
	const mostLines = 31
	if lines < -1 || lines > mostLines {
		lines = 1
	}
	Carriage(env, lines)
}

// pageStart counts the lines before the last new page.
type pageStart int64

// NewPage is NEWPAGE.
func NewPage(env *rt.Env) {
	env.WriteText("\f\n")
	*rt.StateOf[pageStart](env) = pageStart(env.Lines(1))
}

// LineNumber is LINE NUMBER: that of the current line on its page of 60.
func LineNumber(env *rt.Env) int64 {
	const pageLength = 60
	return (env.Lines(1)-int64(*rt.StateOf[pageStart](env)))%pageLength + 1
}

// Space is SPACE.
func Space(env *rt.Env, count int64) {
	for ; count > 0; count-- {
		printField(env, " ")
	}
}

// Tab is TAB: it moves at least two places, to a multiple of eight.
func Tab(env *rt.Env) { Space(env, 9-(env.Column(1)+1)%8) }
