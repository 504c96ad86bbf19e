package capture

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// maxFiles keeps a program that names its own files within the limit on output.
const maxFiles = 32

// An overlay lets a run read the user's files, and keeps what it writes in memory. So each run starts from the same files.
type overlay struct {
	*run
	ctx     context.Context
	written []*writtenFile
}

type writtenFile struct {
	path string
	*boundedText
}

func (o *overlay) find(path string) *writtenFile {
	for _, f := range o.written {
		if sameFile(f.path, path) {
			return f
		}
	}
	return nil
}

func (o *overlay) open(path string) (io.ReadCloser, error) {
	if f := o.find(path); f != nil {
		return io.NopCloser(strings.NewReader(f.text.String())), nil
	}
	switch info, err := os.Stat(path); {
	case path == "/dev/stdin":
		return io.NopCloser(o.job.Input.Reader(o.ctx)), nil
	case err == nil && !info.Mode().IsRegular():
		replay, _ := streams.LoadOrStore(absolute(path), NewReplay(&lazyFile{path: path}))
		return io.NopCloser(replay.(*Replay).Reader(o.ctx)), nil
	}
	return os.Open(path)
}

// streams has a Replay for each pipe or device that has been read, since all runs must find the same in it.
var streams sync.Map

// A lazyFile is opened at the first read, since opening a pipe may block.
type lazyFile struct {
	path string
	file *os.File
}

func (f *lazyFile) Read(buffer []byte) (n int, err error) {
	if f.file == nil {
		if f.file, err = os.Open(f.path); err != nil {
			return 0, err
		}
	}
	return f.file.Read(buffer)
}

func (o *overlay) create(path string, appending bool) (io.WriteCloser, error) {
	switch path {
	case "/dev/stdout":
		return o.stdout, nil
	case "/dev/stderr":
		return o.stderr, nil
	case os.DevNull:
		return &boundedText{onFull: func() {}}, nil
	}
	text := o.newText()
	if appending {
		if err := o.copyOld(text, path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	switch f := o.find(path); {
	case f != nil:
		f.boundedText = text
	case len(o.written) < maxFiles:
		o.written = append(o.written, &writtenFile{path, text})
	default:
		o.stop(errOutputLimit)
	}
	return text, nil
}

func (o *overlay) copyOld(text *boundedText, path string) error {
	old, err := o.open(path)
	if err != nil {
		return err
	}
	_, err = io.Copy(text, io.LimitReader(old, int64(text.room)+1))
	return cmp.Or(err, old.Close())
}

func (o *overlay) texts() map[string]string {
	texts := map[string]string{}
	for _, f := range o.written {
		texts[f.path] = f.text.String()
	}
	return texts
}

func sameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return absolute(a) == absolute(b) || os.SameFile(first, second)
}

func absolute(path string) string {
	abs, _ := filepath.Abs(path)
	return cmp.Or(abs, path)
}
