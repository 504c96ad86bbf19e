// Package ibm is the library of IBM's OS/360 Algol, with the ICT 1900's PRINT.
package ibm

import (
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// A dataSet holds what SYSACT has set. A record without a length never wraps.
type dataSet struct{ recordLength, gap int64 }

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
		rt.Faultf("SYSACT cannot take the negative quantity %d", quantity)
	}
	switch set := dataSetOf(env, number); function {
	case sysactPosition:
		if env.Column(number) >= quantity {
			advanceRecords(env, number, 1)
		}
		for env.Column(number) < quantity-1 {
			env.OutString(number, " ")
		}
	case sysactRecordLength:
		set.recordLength = quantity
	case sysactGap:
		set.gap = quantity
	case sysactPageLength, sysactOpen:
	case sysactAdvance:
		advanceRecords(env, number, quantity)
	case sysactNewPage:
		env.OutString(number, "\n\f")
		advanceRecords(env, number, quantity-1)
	default:
		rt.Faultf("SYSACT has no function %d here: it has 2, 6, 8, 10, 12, 14 and 15", function)
	}
}

func advanceRecords(env *rt.Env, number, count int64) {
	for count > 0 {
		if number != 0 {
			env.OutString(number, "\n")
		} else if env.PeekChar(0) == rt.EndOfInput {
			return
		} else if env.ReadChar(0) != '\n' {
			continue
		}
		count--
	}
}

// putField keeps a field within a record, and writes as much of the gap after it as fits.
func putField(env *rt.Env, to int64, field string) {
	set := dataSetOf(env, to)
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
		rt.Faultf("character %d of the string is outside 0:%d", position, len(characters)-1)
	}
	PutString(env, to, characters[position])
}
