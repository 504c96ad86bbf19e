// Package ibm is the library of IBM's OS/360 Algol, with the ICT 1900's PRINT.
package ibm

import (
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// A dataSet holds what SYSACT has set. A record without a length never wraps.
type dataSet struct{ recordLength, pageLength, gap, closed int64 }

func dataSetOf(env *rt.Env, number int64) *dataSet {
	sets := rt.StateOf[map[int64]*dataSet](env)
	if *sets == nil {
		*sets = map[int64]*dataSet{}
	}
	if (*sets)[number] == nil {
		(*sets)[number] = &dataSet{gap: 2}
	}
	return (*sets)[number]
}

// The functions of SYSACT.
const (
	sysactPosition     = 2
	sysactRecord       = 4
	sysactRecordLength = 6
	sysactPageLength   = 8
	sysactGap          = 10
	sysactOpen         = 12
	sysactAdvance      = 14
	sysactNewPage      = 15
)

// SysAct is SYSACT, for the functions that set something.
func SysAct(env *rt.Env, number, function, quantity int64) {
	if quantity < 0 {
		rt.Raise(rt.CodeArgument, "SYSACT cannot take the negative quantity %d", quantity)
	}
	switch set := dataSetOf(env, number); function {
	case sysactPosition:
		env.Move(number, func(reading bool) { goToColumn(env, number, quantity, reading) })
	case sysactRecordLength:
		set.recordLength = quantity
	case sysactGap:
		set.gap = quantity
	case sysactPageLength:
		set.pageLength = quantity
	case sysactOpen:
		set.closed = 1 - min(quantity, 1)
	case sysactRecord:
		env.Move(number, func(reading bool) {
			if quantity <= env.Lines(number) {
				rt.Raise(rt.CodeArgument, "SYSACT cannot go back to record %d", quantity)
			}
			advanceRecords(env, number, quantity-1-env.Lines(number), reading)
		})
	case sysactAdvance:
		env.Move(number, func(reading bool) { advanceRecords(env, number, quantity, reading) })
	case sysactNewPage:
		env.Move(number, func(reading bool) { advancePage(env, number, quantity, reading) })
	default:
		rt.Raise(rt.CodeArgument, "SYSACT has no function %d that sets something: it has 2, 4, 6, 8, 10, 12, 14 and 15", function)
	}
}

// SysQuery is SYSACT for the odd functions up to 13. Each gives what the next one sets, and 13 gives the record.
func SysQuery(env *rt.Env, number, function int64) int64 {
	set := dataSetOf(env, number)
	switch function + 1 {
	case sysactPosition:
		return env.Column(number) + 1
	case sysactRecordLength:
		return set.recordLength
	case sysactPageLength:
		return set.pageLength
	case sysactGap:
		return set.gap
	case sysactOpen:
		if number == 0 && env.PeekChar(0) == rt.EndOfInput {
			return -1
		}
		return 1 - set.closed
	}
	return env.Lines(number) + 1
}

// goToColumn moves on to a column, counted from 1, of this record or else of the next.
func goToColumn(env *rt.Env, number, column int64, reading bool) {
	if env.Column(number) >= column {
		advanceRecords(env, number, 1, reading)
	}
	for env.Column(number) < column-1 {
		if !reading {
			env.OutString(number, " ")
		} else if next := env.PeekChar(number); next == '\n' || next == rt.EndOfInput {
			return
		} else {
			env.ReadChar(number)
		}
	}
}

func advanceRecords(env *rt.Env, number, count int64, reading bool) {
	for ; count > 0; count-- {
		if !reading {
			env.OutString(number, "\n")
		} else if !skipPast(env, number, '\n') {
			return
		}
	}
}

// advancePage moves on to a record, counted from 1, of the next page.
func advancePage(env *rt.Env, number, record int64, reading bool) {
	if reading {
		skipPast(env, number, '\f')
	} else {
		env.OutString(number, "\n\f")
	}
	advanceRecords(env, number, record-1, reading)
}

// skipPast reads up to and including a mark, and reports whether there was one.
func skipPast(env *rt.Env, number int64, mark rune) bool {
	for env.PeekChar(number) != rt.EndOfInput {
		if env.ReadChar(number) == mark {
			return true
		}
	}
	return false
}

// putField keeps a field within a record, and writes as much of the gap after it as fits.
func putField(env *rt.Env, to int64, field string) {
	set := dataSetOf(env, to)
	env.OutString(to, "") // The column is known once the moves that waited for a write are made.
	if column := env.Column(to); set.recordLength > 0 && column > 0 && column+rt.Length(field) > set.recordLength {
		env.OutString(to, "\n")
	}
	env.OutString(to, field)
	for i := int64(0); i < set.gap && (set.recordLength == 0 || env.Column(to) < set.recordLength); i++ {
		env.OutString(to, " ")
	}
}

// PutString is OUTSTRING. It goes on to a new record when one is full.
func PutString(env *rt.Env, to int64, text string) {
	width := dataSetOf(env, to).recordLength
	if width == 0 {
		env.OutString(to, text)
		return
	}
	for _, character := range strings.Split(text, "") {
		if env.Column(to) >= width {
			env.OutString(to, "\n")
		}
		env.OutString(to, character)
	}
}

// PutSymbol is OUTSYMBOL: the character at a position from 1, or a blank for 0.
func PutSymbol(env *rt.Env, to int64, text string, position int64) {
	characters := append([]string{" "}, strings.Split(text, "")...)
	if position < 0 || position >= int64(len(characters)) {
		rt.Raise(rt.CodeArgument, "character %d of the string is outside 0:%d", position, len(characters)-1)
	}
	PutString(env, to, characters[position])
}
