// Package seeds holds the files from which the fuzz tests of the front end start.
package seeds

import (
	"embed"
	"io/fs"
	"testing"
)

//go:embed testdata/*.alg
var files embed.FS

// All returns the bytes of each file.
func All(t testing.TB) (all [][]byte) {
	names, err := fs.Glob(files, "testdata/*.alg")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		data, err := files.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, data)
	}
	return all
}
