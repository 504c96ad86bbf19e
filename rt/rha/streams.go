// Package rha is the library of RHA's Rogalgol for CP/M and DOS: numbered streams, and ioc to control them.
package rha

import (
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/tape"
)

const (
	bufferedConsole = 7
	firstFileStream = 64
	controlZ        = 26
	// bufferChannel reads the line that stream 7 holds.
	bufferChannel = -7
)

type rhaState struct {
	rhaFormat
	// line is the buffer of stream 7.
	line string
	// inputs and outputs are the names that INPUT and OUTPUT will open.
	inputs, outputs []string
	skipsText       bool
	// feedDue is the channel, plus one, whose last line end has given its CR but not its LF.
	feedDue int64
	// heldReturn is set after a CR that may be the start of a line end.
	heldReturn bool
	// owed is what ends the last number that write printed, and owedTo the stream that has yet to get it.
	owed   string
	owedTo int64
}

func rhaOf(env *rt.Env) *rhaState { return rt.StateOf[rhaState](env) }

func isDummy(stream int64) bool { return stream == 0 || stream == 8 || stream == 9 }

func checkStream(env *rt.Env, stream int64) {
	if stream == 10 {
		rt.Raise(rt.CodeChannel, "stream 10 is the machine's memory, which a program cannot reach here")
	}
	if stream < 0 || stream > 10 && !env.Connected(stream) {
		rt.Raise(rt.CodeChannel, "there is no stream %d", stream)
	}
}

// inputChannel leads every device to the standard input, unless it is given a file.
func inputChannel(env *rt.Env, stream int64) int64 {
	checkStream(env, stream)
	switch {
	case stream > 1 && env.Connected(stream):
		return stream
	case stream != bufferedConsole:
		return 0
	}
	if !env.Connected(bufferChannel) || env.PeekChar(bufferChannel) == rt.EndOfInput {
		if env.PeekChar(0) == rt.EndOfInput {
			return 0
		}
		setLine(env, consoleLine(env)+"\n")
	}
	return bufferChannel
}

func consoleLine(env *rt.Env) string {
	var line strings.Builder
	for r := env.ReadChar(0); r != '\n'; r = env.ReadChar(0) {
		if line.WriteRune(r); env.PeekChar(0) == rt.EndOfInput {
			break
		}
	}
	return line.String()
}

func setLine(env *rt.Env, line string) {
	rhaOf(env).line = line
	env.SetChannel(bufferChannel, strings.NewReader(line), nil)
}

// StreamText is text. A CR before an LF is dropped.
func StreamText(env *rt.Env, stream int64, text string) {
	checkStream(env, stream)
	s := rhaOf(env)
	if text == "" || isDummy(stream) {
		return
	}
	if first := rune(text[0]); s.owedTo == stream && !unicode.IsPunct(first) && !unicode.IsControl(first) || strings.ContainsRune("-.", first) && s.owedTo == stream {
		text = s.owed + text
	}
	if s.heldReturn {
		text = "\r" + text
	}
	s.owed = ""
	text, s.heldReturn = strings.CutSuffix(strings.ReplaceAll(text, "\r\n", "\n"), "\r")
	switch {
	case stream > 1 && env.Connected(stream):
		env.OutString(stream, text)
	case stream == bufferedConsole:
		setLine(env, s.line+text)
	default:
		env.WriteText(text)
	}
}

// StreamLine is skip.
func StreamLine(env *rt.Env, stream int64) { StreamText(env, stream, "\n") }

// ByteOut is chout.
func ByteOut(env *rt.Env, stream, code int64) { StreamText(env, stream, string(rune(code&0xff))) }

// ByteIn is chin. A line ends in CR, and then LF unless it is typed. The input ends in Ctrl-Z, and a file then gives -1.
func ByteIn(env *rt.Env, stream int64) int64 {
	s := rhaOf(env)
	if isDummy(stream) {
		return controlZ
	}
	if s.feedDue == stream+1 {
		s.feedDue = 0
		return '\n'
	}
	from := inputChannel(env, stream)
	switch {
	case tape.Ended(env, from):
		return controlZ
	case stream >= firstFileStream && env.PeekChar(from) == rt.EndOfInput:
		return -1
	}
	r := env.ReadChar(from)
	if r != '\n' {
		return int64(r)
	}
	if stream >= bufferedConsole {
		s.feedDue = stream + 1
	}
	return '\r'
}

// AtEnd skips blanks, and reports whether a stream has no more.
func AtEnd(env *rt.Env, stream int64) bool {
	if isDummy(stream) {
		return true
	}
	for {
		from := inputChannel(env, stream)
		r := env.PeekChar(from)
		if !unicode.IsSpace(r) && (!rhaOf(env).skipsText || startsNumber(r) || r == rt.EndOfInput) {
			return r == rt.EndOfInput
		}
		env.ReadChar(from)
	}
}

func startsNumber(r rune) bool { return strings.ContainsRune("0123456789+-", r) }

// StreamNumber is read. Text before the number is a fault, unless ioc(18) has allowed it.
func StreamNumber(env *rt.Env, stream int64) float64 {
	if AtEnd(env, stream) {
		rt.Raise(rt.CodeEndOfInput, "reading past the end of stream %d", stream)
	}
	from := inputChannel(env, stream)
	if r := env.PeekChar(from); !startsNumber(r) && r != '.' && r != 'E' {
		rt.Raise(rt.CodeData, "%s has %q where a number should start", env.InputPlace(from), r)
	}
	x, _ := tape.Punching{Tens: "E", Letters: "e"}.Number(env, from)
	return x
}
