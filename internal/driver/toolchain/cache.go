package toolchain

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"time"

	"github.com/alg2go/alg2go/internal/driver/emit"
)

// The cache holds two files for each program: KEY.exe, and KEY.json with its checksum and its warnings.
// Each appears by a rename and the checksum ties them together, so runs need no lock.

const (
	maxEntries = 200
	maxIdle    = 30 * 24 * time.Hour
	// minIdle spares an entry that another run may be about to start.
	minIdle = 10 * time.Minute
)

// An Entry is the place of one program in the cache.
type Entry struct {
	// Exe is the executable, once Load has found it or Store has built it.
	Exe    string
	record string
}

type record struct {
	Checksum uint32
	Warnings string
}

// Locate finds the entry for a program. The inputs, which must encode as JSON, are all that the
// program depends on besides alg2go itself.
func Locate(inputs ...any) (*Entry, error) {
	dir := os.Getenv("ALG2GO_CACHE")
	if dir == "" {
		base, err := os.UserCacheDir()
		if err != nil {
			return nil, fmt.Errorf("there is no folder for the cache (%w); set ALG2GO_CACHE to one", err)
		}
		dir = filepath.Join(base, "alg2go")
	}
	key := sha256.New()
	if err := identifyTool(key); err != nil {
		return nil, fmt.Errorf("cannot read alg2go's own executable: %w", err)
	}
	if err := json.NewEncoder(key).Encode(inputs); err != nil {
		return nil, err
	}
	base, err := filepath.Abs(filepath.Join(dir, fmt.Sprintf("%x", key.Sum(nil))))
	return &Entry{Exe: base + ".exe", record: base + ".json"}, err
}

// identifyTool writes what tells this build of alg2go from others. Go's build ID is near the start of the file.
func identifyTool(w io.Writer) error {
	path, err := os.Executable()
	if err != nil {
		return err
	}
	tool, err := os.Open(path)
	if err != nil {
		return err
	}
	defer tool.Close() //nolint:errcheck // It was only read.
	info, err := tool.Stat()
	if err != nil {
		return err
	}
	_, _ = fmt.Fprintln(w, info.Size(), info.ModTime().UnixNano())
	_, err = io.Copy(w, io.LimitReader(tool, 64<<10))
	return err
}

// Load reports whether the entry holds a sound executable, and returns the warnings stored with it.
func (e *Entry) Load() (warnings string, ok bool) {
	var r record
	if text, err := os.ReadFile(e.record); err != nil || json.Unmarshal(text, &r) != nil {
		return "", false
	}
	if info, err := os.Stat(e.Exe); err != nil || runtime.GOOS != "windows" && info.Mode()&0o100 == 0 {
		return "", false
	}
	if sum, err := checksum(e.Exe); err != nil || sum != r.Checksum {
		return "", false
	}
	_ = os.Chtimes(e.Exe, time.Time{}, time.Now()) // A cache that is read-only still serves.
	return r.Warnings, true
}

// Store builds a module into the entry.
func (e *Entry) Store(ctx context.Context, files emit.Files, warnings string, opts Options) error {
	dir := filepath.Dir(e.Exe)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return fmt.Errorf("cannot make the cache %s: %w; set ALG2GO_CACHE to another folder", dir, emit.Cause(err))
	}
	probe, err := os.CreateTemp(dir, ".alg2go-")
	if err != nil {
		return fmt.Errorf("cannot write to the cache %s: %w; set ALG2GO_CACHE to another folder", dir, emit.Cause(err))
	}
	_, _ = probe.Close(), os.Remove(probe.Name())
	trim(dir, time.Now())
	if err := Build(ctx, files, e.Exe, opts); err != nil {
		if _, ok := e.Load(); ok && ctx.Err() == nil {
			return nil // Another run got there first, and Windows does not replace a running program.
		}
		return err
	}
	sum, err := checksum(e.Exe)
	if err != nil {
		return err
	}
	text, err := json.Marshal(record{sum, warnings})
	if err != nil {
		return err
	}
	return emit.Replace(e.record, text, 0o666)
}

func checksum(path string) (uint32, error) {
	data, err := os.ReadFile(path)
	return crc32.ChecksumIEEE(data), err
}

// entryName keeps trim away from other files, since the user may choose any folder.
var entryName = regexp.MustCompile(`^([0-9a-f]{64})\.exe$`)

// trim removes the entries that have long been unused, and the least recently used of too many.
func trim(dir string, now time.Time) {
	var entries []os.FileInfo
	all, _ := os.ReadDir(dir)
	for _, file := range all {
		if info, err := file.Info(); err == nil && entryName.MatchString(file.Name()) {
			entries = append(entries, info)
		}
	}
	slices.SortFunc(entries, func(a, b os.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for i, info := range entries {
		if idle := now.Sub(info.ModTime()); idle > maxIdle || i >= maxEntries && idle > minIdle {
			_ = os.Remove(filepath.Join(dir, info.Name()))
			_ = os.Remove(filepath.Join(dir, entryName.ReplaceAllString(info.Name(), "$1.json")))
		}
	}
}
