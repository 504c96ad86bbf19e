package rt

import (
	"io"
	"strings"
)

// StandardStream is the path that leads a channel to channel 0 when it is read, and to channel 1 when it is written.
const StandardStream = "-"

// keyboardChannel holds the host's input while channel 0 holds the program's own data.
const keyboardChannel = -1

// A dataReader gives the host's input, unless that is a terminal or empty. It decides at the first read.
type dataReader struct {
	env    *Env
	data   string
	source io.Reader
}

func (d *dataReader) Read(buffer []byte) (int, error) {
	if d.source != nil {
		return d.source.Read(buffer)
	}
	stdin := d.env.host.Stdin
	if !isTerminal(stdin) {
		if n, err := io.ReadAtLeast(stdin, buffer, 1); err != io.EOF {
			d.source = stdin
			return n, err
		}
	}
	d.source = strings.NewReader(d.data)
	d.env.channels[0].name = "the data after the program"
	d.env.SetChannel(keyboardChannel, stdin, nil)
	d.env.channels[keyboardChannel].name = "the input"
	return d.source.Read(buffer)
}

// SetData gives channel 0 the data that followed the program. A file for that channel takes its place,
// and so does a standard input that is neither a terminal nor empty.
func (env *Env) SetData(data string) {
	if env.channel(0).path == "" {
		env.SetChannel(0, &dataReader{env: env, data: data}, nil)
		StateOf[ownData](env).given = true
	}
}

type ownData struct{ given bool }

// Keyboard is the channel on which the operator types. That is 0, unless the program's own data is there.
func (env *Env) Keyboard() int64 {
	if StateOf[ownData](env).given && !env.Connected(keyboardChannel) {
		env.PeekChar(0)
	}
	if env.Connected(keyboardChannel) {
		return keyboardChannel
	}
	return 0
}

// standardChannel is the channel of the standard stream in a direction.
func standardChannel(reading bool) int64 {
	if reading {
		return 0
	}
	return 1
}
