package rt

import "fmt"

// A FileUse says what a channel may do to its file. Every channel may read it.
type FileUse uint8

// The uses.
const (
	ForReading   FileUse = iota // never writes
	ForWriting                  // empties the file each time that it turns to writing
	ForAppending                // writes at the end
)

// OpenChannel connects a channel to a file and opens that at once. If it cannot, the channel is left as it was.
func (env *Env) OpenChannel(number int64, path string, use FileUse) error {
	c := &channel{name: path, path: path, use: use}
	if err := env.open(c, number, use == ForReading); err != nil {
		return err
	}
	env.CloseChannel(number)
	env.connect(number, c)
	return nil
}

// CloseChannel writes out a channel. If it leads to a file, it closes that and frees the number.
func (env *Env) CloseChannel(number int64) {
	env.writing.Lock()
	defer env.writing.Unlock()
	c := env.channels[number]
	if c == nil {
		return
	}
	if c.path == "" || number <= 1 {
		c.mustFlush()
		return
	}
	delete(env.channels, number)
	if err := c.close(); err != nil {
		panic(writeFault(err))
	}
}

// Move is for a procedure that skips on input and spaces on output. It calls move with the direction of the
// channel. On a file that has not been used that is not known, and writing would empty it, so move waits for the first use.
func (env *Env) Move(number int64, move func(reading bool)) {
	switch c := env.channel(number); {
	case c.standard && c.used:
		move(c.wasRead)
	case c.in == nil && c.out == nil:
		c.waiting = append(c.waiting, move)
	default:
		move(c.out == nil)
	}
}

// turnTo finds a channel, and opens its file for a direction unless it is open for that.
func (env *Env) turnTo(number int64, reading bool) *channel {
	c := env.channel(number)
	if reading && c.in != nil || !reading && c.out != nil {
		return c
	}
	if c.standard {
		c.wasRead = reading
		c.makeWaitingMoves(reading)
		return env.turnTo(standardChannel(reading), reading)
	}
	direction := "written"
	if reading {
		direction = "read"
	}
	switch {
	case c.path == "":
		Raise(CodeChannel, "channel %d cannot be %s", number, direction)
	case !reading && c.use == ForReading:
		Raise(CodeChannel, "channel %d cannot be written: the file %s was opened to be read", number, c.path)
	}
	if err := env.open(c, number, reading); err != nil {
		panic(plainFault{CodeFile, fmt.Sprintf("the file %s on channel %d cannot be %s: %v", c.path, number, direction, reason(err)), err})
	}
	c.makeWaitingMoves(reading)
	return c
}

func (c *channel) makeWaitingMoves(reading bool) {
	waiting := c.waiting
	c.waiting, c.used = nil, true
	for _, move := range waiting {
		move(reading)
	}
}

func (env *Env) open(c *channel, number int64, reading bool) error {
	if reading && env.host.Open == nil || !reading && env.host.Create == nil {
		Raise(CodeChannel, "channel %d is a file, and files cannot be used here", number)
	}
	env.writing.Lock()
	defer env.writing.Unlock()
	// Another channel may hold output for the same file.
	for _, err := range []error{env.eachChannel((*channel).flush), c.close()} {
		if err != nil {
			panic(writeFault(err))
		}
	}
	if reading {
		file, err := env.host.Open(c.path)
		if err == nil {
			c.file, c.in, c.numeral = file, env.newTextReader(file), numeralState{}
		}
		return err
	}
	file, err := env.host.Create(c.path, c.use == ForAppending)
	if err == nil {
		c.file, c.out = file, file
	}
	return err
}

// close writes out a channel, and closes its file if it has one.
func (c *channel) close() error {
	err := c.flush()
	if c.file == nil {
		return err
	}
	if closing := c.file.Close(); err == nil && closing != nil && c.out != nil {
		err = fmt.Errorf("cannot write %s: %w", c.name, reason(closing))
	}
	c.file, c.in, c.out, c.column = nil, nil, nil, 0
	return err
}
