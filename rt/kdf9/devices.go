// Package kdf9 is the library of the English Electric KDF9: numbered devices, and layouts for numbers.
package kdf9

import (
	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/tape"
)

// lastDevice ends those that need no file: the punches are 10 to 19, the readers 20 to 29 and the printers 30 to 39.
const firstDevice, lastDevice = 10, 79

func deviceOr(env *rt.Env, device, standard int64) int64 {
	if device != 0 && (device < firstDevice || device > lastDevice || env.Connected(device)) {
		return device
	}
	return standard
}

func readingChannel(env *rt.Env, device int64) int64 { return deviceOr(env, device, 0) }

func writingChannel(env *rt.Env, device int64) int64 {
	if device/10 == 2 {
		// Writing would empty the file, and newline or space on a reader can only be meant to skip.
		rt.Raise(rt.CodeChannel, "device %d is a reader, and cannot be written", device)
	}
	return deviceOr(env, device, 1)
}

// OpenDevice is open and close. A device needs neither.
func OpenDevice(int64) {}

// FindTape is find, which asks for the tape with a label. A device has what --channel gives it.
func FindTape(int64, string) {}

// WriteString is write text.
func WriteString(env *rt.Env, device int64, text string) {
	env.OutString(writingChannel(env, device), text)
}

// NewLines is newline.
func NewLines(env *rt.Env, device, count int64) {
	tape.WriteTimes(env, writingChannel(env, device), "\n", count)
}

// Spaces is space.
func Spaces(env *rt.Env, device, count int64) {
	tape.WriteTimes(env, writingChannel(env, device), " ", count)
}

// Tabs is tab.
func Tabs(env *rt.Env, device, count int64) {
	tape.WriteTimes(env, writingChannel(env, device), "\t", count)
}

// Gap is gap: blank tape on a punch, which shows as nothing, and a new page on a printer.
func Gap(env *rt.Env, device, _ int64) {
	if device/10 == 3 {
		WriteString(env, device, "\f")
	}
}

// ReadNumber is read. Whatever is no part of a number parts numbers.
func ReadNumber(env *rt.Env, device int64) float64 {
	x, _ := tape.Punching{Tens: "º~@⏨₁", Letters: `eEdD#&"'`}.Number(env, readingChannel(env, device))
	return x
}

// A layoutTable numbers the layouts from 1, since a program keeps them in integer variables.
type layoutTable struct {
	numbers map[string]int64
	layouts []numberLayout
}

// NewLayout is format.
func NewLayout(env *rt.Env, text string) int64 {
	table := rt.StateOf[layoutTable](env)
	if table.numbers == nil {
		table.numbers = map[string]int64{}
	}
	if table.numbers[text] == 0 {
		table.layouts = append(table.layouts, parseLayout(text))
		table.numbers[text] = int64(len(table.layouts))
	}
	return table.numbers[text]
}

// WriteNumber is write.
func WriteNumber(env *rt.Env, device, format int64, x float64) {
	layouts := rt.StateOf[layoutTable](env).layouts
	if format < 1 || format > int64(len(layouts)) {
		rt.Raise(rt.CodeArgument, "write is given %d for its layout, which is not a result of format", format)
	}
	WriteString(env, device, layouts[format-1].print(x))
}

// WriteStandard is output.
func WriteStandard(env *rt.Env, device int64, x float64) {
	WriteNumber(env, device, NewLayout(env, "+d.dddddddddd@+nd;c"), x)
}
