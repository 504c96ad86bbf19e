package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing/fstest"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/tools/serve/answer"
)

const (
	pageFiles   = "internal/tools/serve/web/static"
	wasmCommand = "./internal/tools/serve/wasm"
	wasmFile    = "alg2go.wasm.gz"
)

// siteFiles makes the static site: the page of serve, with alg2go as WebAssembly in place of the server.
func siteFiles(work string) (fstest.MapFS, error) {
	files, page := fstest.MapFS{}, os.DirFS(pageFiles)
	err := fs.WalkDir(page, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(name, ".d.ts") {
			return err
		}
		data, err := fs.ReadFile(page, name)
		files[name] = archived(data, 0o644)
		return err
	})
	if err != nil {
		return nil, err
	}
	wasm, err := compressedWasm(work)
	if err != nil {
		return nil, err
	}
	start, err := startFor(wasm)
	if err != nil {
		return nil, err
	}
	files[wasmFile], files["start.json"] = archived(wasm, 0o644), archived(start, 0o644)

	// The glue must be that of the Go which compiled the WebAssembly.
	root, err := goFor("", "", "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	glue, err := os.ReadFile(filepath.Join(strings.TrimSpace(root), "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	files["third_party/wasm_exec.js"] = archived(glue, 0o644)
	return files, addLicences(files, "js", "wasm", wasmCommand)
}

func compressedWasm(work string) ([]byte, error) {
	path := filepath.Join(work, "alg2go.wasm")
	args := []string{"build", "-trimpath", "-ldflags=-s -w", "-o", path}
	// Inlining in the translator would add half a megabyte. The interpreter and rt, where the time goes, keep theirs.
	for _, packages := range []string{"./frontend/...", "./lower/...", "./gen", "./internal/syntax/...", "./internal/tools/..."} {
		args = append(args, "-gcflags="+packages+"=-l")
	}
	if _, err := goFor("js", "wasm", append(args, wasmCommand)...); err != nil {
		return nil, err
	}
	wasm, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	_, err = w.Write(wasm)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}

func startFor(wasm []byte) ([]byte, error) {
	desk, err := answer.NewDesk(frontend.Options{}, 0)
	if err != nil {
		return nil, err
	}
	start := desk.Start(nil)
	// The query keeps a browser from using an earlier version that it has cached.
	start.Wasm = &answer.Wasm{File: fmt.Sprintf("%s?%.6x", wasmFile, sha256.Sum256(wasm)), Bytes: len(wasm)}
	return json.Marshal(start)
}

func writeSite(dir string, files fstest.MapFS) error {
	for name, file := range files {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(path, file.Data, 0o666); err != nil {
			return err
		}
	}
	fmt.Println(dir)
	return nil
}
