package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"testing"
	"testing/fstest"
)

// The script dist.txtar unpacks the other format.
func TestZipKeepsFoldersAndModes(t *testing.T) {
	var packed bytes.Buffer
	files := fstest.MapFS{"tool.exe": archived([]byte("tool"), 0o755), "man/page": archived([]byte("page"), 0o644)}
	if err := packZip(&packed, within("top", files)); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
	if err != nil {
		t.Fatal(err)
	}
	modes := map[string]fs.FileMode{}
	for _, f := range archive.File {
		modes[f.Name] = f.Mode().Perm()
	}
	for name, want := range map[string]fs.FileMode{"top/tool.exe": 0o755, "top/man/": 0o755, "top/man/page": 0o644} {
		if modes[name] != want {
			t.Errorf("%s has the mode %v, want %v", name, modes[name], want)
		}
	}
	if text, err := fs.ReadFile(archive, "top/man/page"); string(text) != "page" {
		t.Errorf("the page reads %q (%v)", text, err)
	}
}
