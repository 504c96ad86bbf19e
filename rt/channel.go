package rt

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"
	"slices"
)

const (
	lastFileChannel = 15
	bufferSize      = 1 << 15
)

// A channel is a stream that the program was given, or a file that is opened for each direction in turn.
type channel struct {
	name string
	// path is empty for a given stream.
	path string
	file io.Closer
	use  FileUse
	// standard is set if the channel stands for 0 and 1. Once it is used, wasRead tells for which it stood last.
	standard, used, wasRead bool
	// waiting holds the moves that were asked for before the direction was known.
	waiting []func(reading bool)

	in      *textReader
	numeral numeralState

	out      io.Writer
	buffer   []byte
	column   int64
	lines    int64
	terminal bool
}

// SetChannel connects a channel to a reader, a writer or both. Either may be nil.
func (env *Env) SetChannel(number int64, r io.Reader, w io.Writer) {
	c := &channel{name: fmt.Sprintf("channel %d", number), out: w, terminal: isTerminal(w)}
	if number == 0 || number == 1 {
		c.name = [...]string{"the input", "the output"}[number]
	}
	if r != nil {
		c.in = env.newTextReader(r)
	}
	env.connect(number, c)
}

// SetFile connects a channel to a file, as --channel does. The path may be StandardStream.
func (env *Env) SetFile(number int64, path string) {
	if path != StandardStream {
		env.connect(number, &channel{name: path, path: path, use: ForWriting})
	} else if number != 0 && number != 1 {
		env.connect(number, &channel{standard: true})
	}
}

func (env *Env) connect(number int64, c *channel) {
	env.writing.Lock()
	defer env.writing.Unlock()
	if env.channels == nil {
		env.channels = map[int64]*channel{}
	}
	if env.channels[number] = c; number == 1 {
		env.stdout = c
	}
}

// Connected reports whether a channel has been given a stream or a file, or has been used.
func (env *Env) Connected(number int64) bool { return env.channels[number] != nil }

func isTerminal(stream any) bool {
	f, ok := stream.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	if err != nil || info.Mode()&fs.ModeCharDevice == 0 {
		return false
	}
	if runtime.GOOS == "windows" {
		return true // There os.SameFile takes a console for NUL.
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
}

// channel finds a channel, and leads one that is not connected to its file.
func (env *Env) channel(number int64) *channel {
	if c := env.channels[number]; c != nil {
		return c
	}
	if number < 0 || number > lastFileChannel {
		Raise(CodeChannel, "there is no channel %d: they are 0 to %d", number, lastFileChannel)
	}
	path := fmt.Sprintf("FILE_%d", number)
	if getenv := env.host.Getenv; getenv != nil && getenv(path) != "" {
		path = getenv(path)
	}
	env.SetFile(number, path)
	return env.channels[number]
}

// reason strips the operation and the path, which the messages already give.
func reason(err error) error {
	var pathError *fs.PathError
	if errors.As(err, &pathError) {
		return pathError.Err
	}
	return err
}

func (env *Env) input(number int64) *channel { return env.turnTo(number, true) }

func (c *channel) flush() error {
	if len(c.buffer) == 0 {
		return nil
	}
	_, err := c.out.Write(c.buffer)
	if c.buffer = c.buffer[:0]; err != nil {
		return fmt.Errorf("cannot write %s: %w", c.name, reason(err))
	}
	return nil
}

func writeFault(err error) plainFault { return plainFault{CodeFile, err.Error(), err} }

func (c *channel) mustFlush() {
	if err := c.flush(); err != nil {
		panic(writeFault(err))
	}
}

// eachChannel calls f for all channels in order, and returns the first error. The caller holds env.writing.
func (env *Env) eachChannel(f func(*channel) error) (first error) {
	var numbers []int64
	for number := range env.channels {
		numbers = append(numbers, number)
	}
	slices.Sort(numbers)
	for _, number := range numbers {
		if err := f(env.channels[number]); first == nil {
			first = err
		}
	}
	return first
}
