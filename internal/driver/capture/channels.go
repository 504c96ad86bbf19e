package capture

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/alg2go/alg2go/internal/driver/emit"
)

const firstFileChannel, lastFileChannel = 2, 15

// untouched is the time of a copy that the program has not written.
var untouched = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

// channelFiles points every file channel at a copy in the run's own folder. So each run starts from
// the same files, and the user's are never written.
type channelFiles struct {
	// originals gives the user's path for the name of each copy.
	originals map[string]string
	// flags and environment replace --channel and the FILE_n variables.
	flags       map[int]string
	environment []string
}

func findChannelFiles(flags map[int]string) channelFiles {
	c := channelFiles{originals: map[string]string{}, flags: map[int]string{}}
	for _, number := range slices.Sorted(maps.Keys(flags)) {
		c.flags[number] = c.copyName(flags[number])
	}
	for number := firstFileChannel; number <= lastFileChannel; number++ {
		if variable := fmt.Sprintf("FILE_%d", number); flags[number] == "" {
			c.environment = append(c.environment, variable+"="+c.copyName(cmp.Or(os.Getenv(variable), variable)))
		}
	}
	return c
}

// copyName keeps the file's own name if it can, since faults mention it. Two channels on one file share a copy.
func (c channelFiles) copyName(path string) string {
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() || path == "/dev/stdout" || path == "/dev/stdin" || path == "/dev/stderr" {
		return absolute(path)
	}
	for name, original := range c.originals {
		if other, _ := os.Stat(original); absolute(original) == absolute(path) || os.SameFile(info, other) {
			return name
		}
	}
	name := filepath.Base(path)
	for slices.ContainsFunc(slices.Collect(maps.Keys(c.originals)), func(taken string) bool { return strings.EqualFold(taken, name) }) {
		name = "_" + name
	}
	c.originals[name] = path
	return name
}

func absolute(path string) string {
	abs, _ := filepath.Abs(path)
	return cmp.Or(abs, path)
}

func (c channelFiles) copyTo(dir string) error {
	for name, original := range c.originals {
		if err := copyFile(original, filepath.Join(dir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot copy %s for the run: %w", original, emit.Cause(err))
		}
	}
	return nil
}

func copyFile(from, to string) error {
	r, err := os.Open(from)
	if err != nil {
		return err
	}
	defer r.Close() //nolint:errcheck // It was only read.
	w, err := os.Create(to)
	if err != nil {
		return err
	}
	_, err = io.Copy(w, r)
	return cmp.Or(err, w.Close(), os.Chtimes(to, untouched, untouched))
}

// written reads the copies that the program has written, and reports whether one is over the limit.
func (c channelFiles) written(dir string, limit int) (files map[string]string, tooLarge bool, err error) {
	files = map[string]string{}
	for name, original := range c.originals {
		path := filepath.Join(dir, name)
		info, err := os.Stat(path)
		if err != nil || info.ModTime().Equal(untouched) {
			continue
		}
		if info.Size() > int64(limit) {
			tooLarge = true
			if err := os.Truncate(path, int64(limit)); err != nil {
				return nil, false, err
			}
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, false, err
		}
		files[original] = string(text)
	}
	return files, tooLarge, nil
}
