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

// Carriage is CARRIAGE: so many new lines, or a new page for -1.
func Carriage(env *rt.Env, lines int64) {
	if lines == -1 {
		NewPage(env)
	}
	for ; lines > 0; lines-- {
		NewLine(env)
	}
}

// NewPage is NEWPAGE.
func NewPage(env *rt.Env) { env.WriteText("\f\n") }

// Space is SPACE.
func Space(env *rt.Env, count int64) {
	for ; count > 0; count-- {
		printField(env, " ")
	}
}

// Tab is TAB: it moves at least two places, to a multiple of eight.
func Tab(env *rt.Env) { Space(env, 9-(env.Column(1)+1)%8) }
