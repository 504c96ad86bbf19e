// Package cdc is the library of Control Data's Cyber Algol: formatted output, and the routines and
// constants that NUMAL took from the machine.
package cdc

import (
	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
)

// cyberChannel leads the card reader and the printer to the standard streams, unless they are given files.
func cyberChannel(env *rt.Env, number int64) int64 {
	if (number == 60 || number == 61 || number == 70 || number == 71) && !env.Connected(number) {
		return number % 10
	}
	return number
}

// An itemList is one call of OUTPUT or OUTLIST on its way through a format.
type itemList struct {
	env    *rt.Env
	to     int64
	format outputFormat
	next   int
}

// formatState holds the parsed formats, and the calls of OUTLIST that are active.
type formatState struct {
	parsed map[string]outputFormat
	lists  []*itemList
}

func cachedFormat(env *rt.Env, text string) outputFormat {
	const mostKept = 64
	state := rt.StateOf[formatState](env)
	format, ok := state.parsed[text]
	if !ok {
		if state.parsed == nil || len(state.parsed) == mostKept {
			state.parsed = map[string]outputFormat{}
		}
		format = parseFormat(text)
		state.parsed[text] = format
	}
	return format
}

// titles prints up to the next field that takes an item. Nil marks the end of a group without a count.
func (l *itemList) titles() {
	for fields := l.format.fields; l.next < len(fields) && fields[l.next] != nil && fields[l.next].kind == titleField; l.next++ {
		l.env.OutString(l.to, fields[l.next].filled())
	}
}

func (l *itemList) put(items []any) {
	for _, item := range items {
		for _, value := range rt.Items(item) {
			if l.titles(); l.next == len(l.format.fields) {
				l.env.OutString(l.to, standardText(value))
				continue
			}
			if l.format.fields[l.next] == nil {
				l.next = l.format.again
				l.titles()
			}
			l.env.OutString(l.to, l.format.fields[l.next].print(value))
			l.next++
		}
	}
}

// Output is OUTPUT: it prints items, and the elements of arrays, by a format.
func Output(env *rt.Env, to int64, format string, items ...any) {
	l := itemList{env: env, to: cyberChannel(env, to), format: cachedFormat(env, format)}
	l.put(items)
	l.titles()
}

// BeginList starts a call of OUTLIST.
func BeginList(env *rt.Env, to int64) {
	state := rt.StateOf[formatState](env)
	state.lists = append(state.lists, &itemList{env: env, to: cyberChannel(env, to)})
}

func activeList(env *rt.Env) *itemList {
	lists := rt.StateOf[formatState](env).lists
	if len(lists) == 0 {
		rt.Raise(rt.CodeArgument, "FORMAT can be called only from the layout procedure of OUTLIST")
	}
	return lists[len(lists)-1]
}

// SetFormat is FORMAT.
func SetFormat(env *rt.Env, format string) {
	l := activeList(env)
	l.format, l.next = cachedFormat(env, format), 0
}

// ListItem is the procedure that OUTLIST hands to its list procedure.
func ListItem(env *rt.Env, items ...any) { activeList(env).put(items) }

// EndList ends a call of OUTLIST.
func EndList(env *rt.Env) {
	activeList(env).titles()
	state := rt.StateOf[formatState](env)
	state.lists = state.lists[:len(state.lists)-1]
}

// OutCharacter is OUTCHARACTER.
func OutCharacter(env *rt.Env, to int64, text string, position int64) {
	env.OutChar(cyberChannel(env, to), text, position)
}

// OutStandard is OUTREAL.
func OutStandard(env *rt.Env, to int64, x float64) { OutText(env, to, standardText(x)) }

// OutWhole is OUTINTEGER.
func OutWhole(env *rt.Env, to, i int64) { Output(env, to, "+15ZD2B", i) }

// OutText is OUTSTRING.
func OutText(env *rt.Env, to int64, text string) { env.OutString(cyberChannel(env, to), text) }

// InReal is INREAL.
func InReal(env *rt.Env, from int64) float64 { return numeral.ScanReal(env, cyberChannel(env, from)) }

// InInteger is ININTEGER.
func InInteger(env *rt.Env, from int64) int64 {
	return numeral.ScanInteger(env, cyberChannel(env, from))
}

// InCharacter is INCHARACTER.
func InCharacter(env *rt.Env, from int64, text string) int64 {
	return env.InChar(cyberChannel(env, from), text)
}
