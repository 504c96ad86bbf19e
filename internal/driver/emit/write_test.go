package emit

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// contents reads every file under dir, hidden ones too.
func contents(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		files[name] = string(data)
		return err
	}))
	return files
}

func put(t *testing.T, dir, name, text string) {
	t.Helper()
	path := filepath.Join(dir, name)
	must(t, os.MkdirAll(filepath.Dir(path), 0o700))
	must(t, os.WriteFile(path, []byte(text), 0o600))
}

func TestOwnerOfText(t *testing.T) {
	ours := string(stamped([]byte("package p\n")))
	for text, want := range map[string]owner{
		ours:                                   generated,
		strings.ReplaceAll(ours, "\n", "\r\n"): generated,
		string(stamped([]byte(ours))):          generated,
		"// Mine.\n" + ours:                    edited,
		ours + "var x int\n":                   edited,
		ours[:len(ours)-3]:                     edited,
		"package p\n":                          foreign,
		"":                                     foreign,
	} {
		if got := ownerOfText([]byte(text)); got != want {
			t.Errorf("%q: got %d, want %d", text, got, want)
		}
	}
}

func TestWriteReplacesAndPrunesOnlyItsOwn(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new", "module")
	old := []byte("old\n")
	must(t, Write(dir, Files{"go.mod": old, "main.go": old, "rt/gone.go": old, "rt/edited.go": old, "rt/x1/gone.go": old}))
	put(t, dir, "go.mod", contents(t, dir)["go.mod"]+"require more v1.0.0\n")
	put(t, dir, "rt/edited.go", "// Mine.\n"+contents(t, dir)["rt/edited.go"])
	put(t, dir, "rt/mine.go", "mine\n")
	want := contents(t, dir)

	text := []byte("new\n")
	must(t, Write(dir, Files{"go.mod": text, "main.go": text}))
	want["main.go"] = string(stamped(text))
	delete(want, "rt/gone.go")
	delete(want, "rt/x1/gone.go")
	if got := contents(t, dir); !maps.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if _, err := os.Stat(filepath.Join(dir, "rt", "x1")); err == nil {
		t.Error("an emptied folder is left")
	}
}

func TestWriteIsAllOrNothing(t *testing.T) {
	for cause, spoil := range map[string]func(dir string){
		"was not written by alg2go": func(dir string) { put(t, dir, "z/last.go", "mine\n") },
		"has been edited":           func(dir string) { put(t, dir, "z/last.go", "// Mine.\n"+string(stamped(nil))) },
		"cannot make the folder":    func(dir string) { put(t, dir, "z", "a file in the way\n") },
	} {
		dir := t.TempDir()
		must(t, Write(dir, Files{"first.go": []byte("old\n")}))
		spoil(dir)
		before := contents(t, dir)
		err := Write(dir, Files{"first.go": []byte("new\n"), "new/middle.go": nil, "z/last.go": nil})
		if err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
		if _, err := os.Stat(filepath.Join(dir, "new")); err == nil || !maps.Equal(contents(t, dir), before) {
			t.Errorf("after %q the folder has changed: %q", cause, slices.Sorted(maps.Keys(contents(t, dir))))
		}
	}
}

func TestImportPath(t *testing.T) {
	for goMod, want := range map[string]string{
		"module example.com/m\ngo 1.21\n":       "example.com/m/a/b",
		"\uFEFFmodule example.com/m\ngo 1.26\n": "example.com/m/a/b",
		"module example.com/m\ngo 1.20\n":       "go mod edit -go=1.21",
		"go 1.21\n":                             "names no module",
	} {
		dir := t.TempDir()
		put(t, dir, "go.mod", goMod)
		got, err := ImportPath(filepath.Join(dir, "a", "b"))
		if got != want && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("%q: got %q, %v; want %s", goMod, got, err, want)
		}
	}
}

func TestUserFilesAreThoseThatGoBuilds(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"main.go", "mine.go", "mine_test.go", "_off.go", "other_plan9.go", "notes.txt"} {
		put(t, dir, name, "package main\n")
	}
	put(t, dir, "tool.go", "//go:build ignore\n\npackage main\n")
	if got := UserFiles(dir, "main.go"); len(got) != 1 || filepath.Base(got[0].Name) != "mine.go" {
		t.Errorf("got %q", got)
	}
}
