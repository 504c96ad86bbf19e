//go:build !wasm

package capture

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/rt"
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
	if path == rt.StandardStream {
		return path
	}
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() || path == "/dev/stdout" || path == "/dev/stdin" || path == "/dev/stderr" {
		return absolute(path)
	}
	for name, original := range c.originals {
		if sameFile(original, path) {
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

func (c channelFiles) copyTo(dir string) error {
	for name, original := range c.originals {
		if err := copyFile(original, filepath.Join(dir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot copy %s for the run: %w", original, emit.Cause(err))
		}
	}
	return nil
}

func copyFile(from, to string) error {
	if _, err := os.Stat(from); err != nil {
		return err
	}
	w, err := os.Create(to)
	if err != nil {
		return err
	}
	return cmp.Or(copyFrom(from, w), w.Close(), os.Chtimes(to, untouched, untouched))
}

// written reads the copies that the program has written.
func (c channelFiles) written(dir string, newText func() *boundedText) (map[string]string, error) {
	files := map[string]string{}
	for name, original := range c.originals {
		path := filepath.Join(dir, name)
		if info, err := os.Stat(path); err != nil || info.ModTime().Equal(untouched) {
			continue
		}
		text := newText()
		if err := copyFrom(path, text); err != nil {
			return nil, err
		}
		files[original] = text.text.String()
	}
	return files, nil
}
