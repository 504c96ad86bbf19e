package emit

import (
	"bytes"
	"fmt"
	"go/build"
	"go/version"
	"os"
	"path"
	"path/filepath"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"
)

// UserFiles reads the Go files that the user keeps in dir beside the generated file of that name.
// Those that Go would leave out of a build do not count.
func UserFiles(dir, generatedName string) []UserFile {
	var files []UserFile
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		name := entry.Name()
		if name == generatedName || filepath.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			continue
		}
		if match, _ := build.Default.MatchFile(dir, name); !match {
			continue
		}
		if text, err := os.ReadFile(filepath.Join(dir, name)); err == nil {
			files = append(files, UserFile{filepath.Join(dir, name), text})
		}
	}
	return files
}

// Enclosing finds the nearest file of that name in dir or a folder above it, or returns "".
// The folder need not exist.
func Enclosing(dir, name string) string {
	dir, err := filepath.Abs(dir)
	for ; err == nil; dir = filepath.Dir(dir) {
		if info, err := os.Stat(filepath.Join(dir, name)); err == nil && !info.IsDir() {
			return filepath.Join(dir, name)
		}
		if dir == filepath.Dir(dir) {
			break
		}
	}
	return ""
}

// ImportPath is the path that the package in dir has in the user's module.
func ImportPath(dir string) (string, error) {
	goMod := Enclosing(dir, "go.mod")
	if goMod == "" {
		return "", fmt.Errorf("%s is in no Go module, and a package must be: run `go mod init` first", dir)
	}
	text, err := os.ReadFile(goMod)
	if err != nil {
		return "", err
	}
	file, err := modfile.ParseLax(goMod, bytes.TrimPrefix(text, []byte("\uFEFF")), nil)
	switch {
	case err != nil:
		return "", err
	case file.Module == nil:
		return "", fmt.Errorf("%s names no module", goMod)
	case file.Go == nil || version.Compare("go"+file.Go.Version, "go"+GoVersion) < 0:
		return "", fmt.Errorf("the generated package needs Go %s, which %s does not ask for: run `go mod edit -go=%[1]s`", GoVersion, goMod)
	}
	absolute, _ := filepath.Abs(dir)
	relative, err := filepath.Rel(filepath.Dir(goMod), absolute)
	if err != nil {
		return "", err
	}
	importPath := path.Join(file.Module.Mod.Path, filepath.ToSlash(relative))
	if err := module.CheckImportPath(importPath); err != nil {
		return "", fmt.Errorf("a package in %s could not be imported: %w", dir, err)
	}
	return importPath, nil
}

// Workspace is a go.work that lets a module build inside a workspace that does not list it.
func Workspace() []byte { return fmt.Appendf(nil, "go %s\n\nuse .\n", GoVersion) }
