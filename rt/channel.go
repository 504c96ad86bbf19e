package rt

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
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
	file *os.File

	in *textReader

	out      io.Writer
	buffer   []byte
	column   int64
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

// SetFile connects a channel to a file, as --channel does.
func (env *Env) SetFile(number int64, path string) {
	env.connect(number, &channel{name: path, path: path})
}

func (env *Env) connect(number int64, c *channel) {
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
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
}

// channel finds a channel. The caller holds env.writing.
func (env *Env) channel(number int64) *channel {
	if !env.Connected(number) {
		if number < 0 || number > lastFileChannel {
			Faultf("there is no channel %d: they are 0 to %d", number, lastFileChannel)
		}
		path := fmt.Sprintf("FILE_%d", number)
		if named := os.Getenv(path); named != "" {
			path = named
		}
		env.SetFile(number, path)
	}
	return env.channels[number]
}

// reopen turns a file channel to the other direction.
func (c *channel) reopen(number int64, direction string, open func(string) (*os.File, error)) {
	switch {
	case c.path == "":
		Faultf("channel %d cannot be %s", number, direction)
	case os.Getenv("ALG2GO_NO_FILES") != "":
		Faultf("channel %d is a file, and files cannot be used here", number)
	}
	c.mustFlush()
	if c.file != nil {
		_ = c.file.Close()
	}
	c.in, c.out, c.column = nil, nil, 0
	var err error
	if c.file, err = open(c.path); err != nil {
		Faultf("the file %s on channel %d cannot be %s: %v", c.path, number, direction, reason(err))
	}
}

// reason strips the operation and the path, which the messages already give.
func reason(err error) error {
	var pathError *fs.PathError
	if errors.As(err, &pathError) {
		return pathError.Err
	}
	return err
}

func (env *Env) output(number int64) *channel {
	c := env.stdout
	if number != 1 || c == nil {
		c = env.channel(number)
	}
	if c.out == nil {
		c.reopen(number, "written", os.Create)
		c.out = c.file
	}
	return c
}

func (env *Env) input(number int64) *channel {
	env.writing.Lock()
	defer env.writing.Unlock()
	c := env.channel(number)
	if c.in == nil {
		c.reopen(number, "read", os.Open)
		c.in = env.newTextReader(c.file)
	}
	return c
}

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

func (c *channel) mustFlush() {
	if err := c.flush(); err != nil {
		Faultf("%v", err)
	}
}

// flush writes out all channels, and returns the first error.
func (env *Env) flush() (first error) {
	env.writing.Lock()
	defer env.writing.Unlock()
	var numbers []int64
	for number := range env.channels {
		numbers = append(numbers, number)
	}
	slices.Sort(numbers)
	for _, number := range numbers {
		if err := env.channels[number].flush(); first == nil {
			first = err
		}
	}
	return first
}
