// Package code names the messages about programs. Tools and tests tell messages apart by code, never by
// text, so a code is kept for good. docs/messages.md and docs/warnings.md explain each one.
package code

// A Code is the stable name of an error or a warning.
type Code string

// A Kind is the subject of a group of codes.
type Kind string

// The kinds.
const (
	File      Kind = "file"
	Dialect   Kind = "dialect"
	Limit     Kind = "limit"
	Syntax    Kind = "syntax"
	Name      Kind = "name"
	Type      Kind = "type"
	Parameter Kind = "parameter"
	Tool      Kind = "tool"
)

type entry struct {
	kind    Kind
	warning bool
}

var (
	all     []Code
	entries = map[Code]entry{}
)

func define(c Code, e entry) Code {
	if _, taken := entries[c]; taken {
		panic("the code " + c + " is defined twice")
	}
	all, entries[c] = append(all, c), e
	return c
}

func newError(c Code, kind Kind) Code   { return define(c, entry{kind, false}) }
func newWarning(c Code, kind Kind) Code { return define(c, entry{kind, true}) }

// All lists the codes.
func All() []Code { return all }

// Kind gives the subject of the code.
func (c Code) Kind() Kind { return entries[c].kind }

// IsWarning reports whether the program is valid all the same.
func (c Code) IsWarning() bool { return entries[c].warning }

// Silenceable lists the warnings that --allow takes. That fmt leaves text out must always be said.
func Silenceable() (names []string) {
	for _, c := range all {
		if c.IsWarning() && c != SkippedText {
			names = append(names, string(c))
		}
	}
	return names
}
