package rha

import (
	"math/bits"
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// Control is ioc.
func Control(env *rt.Env, n int64) {
	switch s := rhaOf(env); {
	case n == 0:
		setLine(env, s.line)
	case n == 1:
		setLine(env, "")
	case n == 2:
		s.takeLists(promptedLine(env, "OUT=IN?"))
	case n == 3:
		s.takeLists(s.line)
	case n == 4:
		s.takeLists("=" + promptedLine(env, "INPUT="))
	case n == 5:
		s.takeLists("=" + s.line)
	case 6 <= n && n <= 12:
		s.control(n)
	case n == 18 || n == 19:
		s.skipsText = n == 18
	case n < 0 || n > 22:
		rt.Raise(rt.CodeArgument, "ioc(%d) calls machine code, which cannot be run", n)
	}
}

func promptedLine(env *rt.Env, prompt string) string {
	env.WriteText(prompt)
	return consoleLine(env)
}

// takeLists reads a command line: outputs=inputs.
func (s *rhaState) takeLists(line string) {
	outputs, inputs, _ := strings.Cut(strings.Trim(line, " \r\n\x00"), "=")
	if outputs != "" {
		s.outputs = strings.Split(outputs, ",")
	}
	if inputs != "" {
		s.inputs = strings.Split(inputs, ",")
	}
}

// NextInput is INPUT: the stream of the next name in the input list, or -1.
func NextInput(env *rt.Env) int64 { return openNext(env, &rhaOf(env).inputs, rt.ForReading) }

// NextOutput is OUTPUT.
func NextOutput(env *rt.Env) int64 { return openNext(env, &rhaOf(env).outputs, rt.ForWriting) }

// FindInput is findinput. A name that starts with a question mark is a prompt for one.
func FindInput(env *rt.Env, name string) int64 {
	rhaOf(env).takeLists("=" + askedName(env, name))
	return NextInput(env)
}

// FindOutput is findoutput.
func FindOutput(env *rt.Env, name string) int64 {
	rhaOf(env).takeLists(askedName(env, name))
	return NextOutput(env)
}

func askedName(env *rt.Env, name string) string {
	if prompt, asks := strings.CutPrefix(name, "?"); asks {
		return promptedLine(env, prompt)
	}
	return name
}

var rhaDevices = map[string]int64{"": 0, "NL:": 0, "CON:": 4, "RDR:": 5, "PUN:": 5, "LST:": 6, "TI:": 1, "VT:": 1, "TTY:": 2, "LP:": 3, "TIB:": 7, "KBD:": 3}

func openNext(env *rt.Env, list *[]string, use rt.FileUse) int64 {
	if len(*list) == 0 {
		return -1
	}
	name, _, _ := strings.Cut(strings.TrimSpace((*list)[0]), "[")
	*list = (*list)[1:]
	if device, ok := rhaDevices[strings.ToUpper(name)]; ok {
		return device
	}
	if len(name) > 2 && name[1] == ':' && !strings.ContainsAny(name[2:3], `/\`) {
		name = name[2:] // The drive.
	}
	stream := int64(firstFileStream)
	for env.Connected(stream) {
		stream++
	}
	if env.OpenChannel(stream, name, use) != nil {
		return -1
	}
	return stream
}

// CloseStream is close.
func CloseStream(env *rt.Env, stream int64) {
	if stream >= firstFileStream {
		env.CloseChannel(stream)
	}
}

// SystemCode is opsysidcode, as under DOS.
func SystemCode(int64) int64 { return 3 }

// MaskBits is MASK.
func MaskBits(a, b int64) int64 { return a & b }

// JoinBits is the operator !.
func JoinBits(a, b int64) int64 { return a | b }

// DifferBits is DIFFER.
func DifferBits(a, b int64) int64 { return a ^ b }

// RemainderOrZero is MOD, which gives 0 for the divisor 0.
func RemainderOrZero(a, b int64) int64 {
	if b == 0 {
		return 0
	}
	return a % b
}

// ShiftWordLeft is shl. The shifts and rotations work on 16 bits, and take the last four of their count.
func ShiftWordLeft(v, n int64) int64 { return int64(int16(v) << (n & 15)) }

// ShiftWordRight is lsr.
func ShiftWordRight(v, n int64) int64 { return int64(int16(uint16(v) >> (n & 15))) }

// ShiftSigned is asr.
func ShiftSigned(v, n int64) int64 { return int64(int16(v) >> (n & 15)) }

// RotateLeft is rotl.
func RotateLeft(v, n int64) int64 { return int64(int16(bits.RotateLeft16(uint16(v), int(n&15)))) }

// RotateRight is rotr.
func RotateRight(v, n int64) int64 { return RotateLeft(v, -n) }

// EvenParity is parity.
func EvenParity(v int64) bool { return bits.OnesCount8(uint8(v))%2 == 0 }
