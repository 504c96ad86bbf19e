package main

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"path"
	"testing/fstest"
)

// within moves files into a folder. It lists the folders too, which would otherwise unpack read-only.
func within(folder string, files fstest.MapFS) fs.FS {
	moved := fstest.MapFS{}
	for name, file := range files {
		name = path.Join(folder, name)
		moved[name] = file
		for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
			moved[dir] = archived(nil, fs.ModeDir|0o755)
		}
	}
	return moved
}

func packTar(w io.Writer, files fs.FS) error {
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	return errors.Join(archive.AddFS(files), archive.Close(), compressed.Close())
}

func packZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return errors.Join(archive.AddFS(files), archive.Close())
}
