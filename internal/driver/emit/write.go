package emit

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// Write puts files under dir, and removes the runtime's files that an earlier translation left there
// and this one does not need. If one would replace a file of the user's, or cannot be written, none is.
func Write(dir string, files Files) error {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return fmt.Errorf("%s is a file, but a folder is needed; move it away, or choose another place with -o", dir)
	}
	if err := writeAll(dir, files); err != nil {
		return err
	}
	return prune(dir, files)
}

// WriteFile writes one file as Write does.
func WriteFile(path string, text []byte) error {
	return writeAll(filepath.Dir(path), Files{filepath.Base(path): text})
}

func writeAll(dir string, files Files) error {
	var changes []change
	for _, name := range slices.Sorted(maps.Keys(files)) {
		c := change{path: filepath.Join(dir, filepath.FromSlash(name)), text: stamped(files[name]), mode: 0o666}
		old, owner, err := inspect(c.path)
		switch {
		case err != nil:
			return fmt.Errorf("cannot read %s: %w", c.path, Cause(err))
		case owner == edited && name == "go.mod":
			// The user's own Go may need other modules.
		case owner == edited:
			return fmt.Errorf("%s has been edited since alg2go wrote it; move it away, or choose another place with -o", c.path)
		case owner == foreign:
			return NotOurs(c.path)
		case !bytes.Equal(old, c.text):
			changes = append(changes, c)
		}
	}
	return apply(changes)
}

// NotOurs refuses to replace a file.
func NotOurs(path string) error {
	return fmt.Errorf("%s was not written by alg2go; move it away, or choose another place with -o", path)
}

// A change is a file to be written.
type change struct {
	path string
	text []byte
	mode fs.FileMode
	// precious marks the only copy of a user's file. It keeps its mode whatever the umask,
	// and is on the disk before the old one goes.
	precious bool
}

func (c change) writeAs(path string) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, c.mode)
	if err != nil {
		return err
	}
	if _, err = f.Write(c.text); err == nil && c.precious {
		_ = f.Chmod(c.mode) // Some file systems have no modes.
		err = f.Sync()
	}
	return cmp.Or(err, f.Close())
}

// Replace writes a file atomically and as it is, whoever wrote the one that it replaces.
func Replace(path string, data []byte, mode fs.FileMode) error {
	return apply([]change{{path: path, text: data, mode: mode}})
}

// Rewrite is Replace for a file of the user's, which has that mode and keeps it.
func Rewrite(path string, data []byte, mode fs.FileMode) error {
	return apply([]change{{path: path, text: data, mode: mode, precious: true}})
}

// apply writes all the changes under temporary names first, so that a full disk spoils nothing.
func apply(changes []change) (err error) {
	var made, temporaries []string
	defer func() {
		if err != nil {
			for _, path := range slices.Backward(slices.Concat(made, temporaries)) {
				_ = os.Remove(path)
			}
		}
	}()
	for _, c := range changes {
		dir := filepath.Dir(c.path)
		made = append(made, missingFolders(dir)...)
		if err := os.MkdirAll(dir, 0o777); err != nil {
			return fmt.Errorf("cannot make the folder %s: %w", dir, Cause(err))
		}
		temporary := filepath.Join(dir, ".alg2go-"+rand.Text())
		temporaries = append(temporaries, temporary)
		if err := c.writeAs(temporary); err != nil {
			return fmt.Errorf("cannot write %s: %w", c.path, Cause(err))
		}
	}
	for i, c := range changes {
		if err := os.Rename(temporaries[i], c.path); err != nil {
			return fmt.Errorf("cannot write %s: %w", c.path, Cause(err))
		}
	}
	return nil
}

// missingFolders lists what MkdirAll would make, the outermost first.
func missingFolders(dir string) []string {
	if _, err := os.Lstat(dir); !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir) {
		return nil
	}
	return append(missingFolders(filepath.Dir(dir)), dir)
}

func prune(dir string, wanted Files) error {
	for _, pattern := range []string{"rt/*.go", "rt/*/*.go"} {
		names, _ := fs.Glob(os.DirFS(dir), pattern)
		for _, name := range names {
			if wanted[name] != nil {
				continue
			}
			path := filepath.Join(dir, name)
			if _, owner, _ := inspect(path); owner != generated {
				continue
			}
			if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return fmt.Errorf("cannot remove %s: %w", path, Cause(err))
			}
			_ = os.Remove(filepath.Dir(path)) // It goes only if it is now empty.
		}
	}
	return nil
}

// Cause strips the operation and the path from an error of the file system, for a message that gives them itself.
func Cause(err error) error {
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		return path.Err
	}
	if link, ok := errors.AsType[*os.LinkError](err); ok {
		return link.Err
	}
	return err
}
