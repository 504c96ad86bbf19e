package main

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing/fstest"
)

const pageLicences = pageFiles + "/third_party/LICENSES.txt"

// addLicences adds the licences of what a target's executable holds: the page's libraries and Go modules.
func addLicences(files fstest.MapFS, goos, goarch, command string) error {
	text, err := os.ReadFile(pageLicences)
	if err != nil {
		return err
	}
	files["licences/page.txt"] = archived(text, 0o644)

	const eachModule = `{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}`
	list, err := goFor(goos, goarch, "list", "-deps", "-f", eachModule, command)
	if err != nil {
		return err
	}
	folders := map[string]string{}
	for line := range strings.Lines(list) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		folders[module] = dir
	}
	root, err := goFor(goos, goarch, "env", "GOROOT")
	if err != nil {
		return err
	}
	// Go's runtime and library are linked in too. Some systems keep their notices elsewhere, and x/text has the same.
	folders["go"] = strings.TrimSpace(root)
	if len(notices(folders["go"])) == 0 {
		folders["go"] = folders["golang.org/x/text"]
	}
	for module, dir := range folders {
		if len(notices(dir)) == 0 {
			return fmt.Errorf("the module %s has no licence file", module)
		}
		for _, name := range notices(dir) {
			text, err := fs.ReadFile(os.DirFS(dir), name)
			if err != nil {
				return err
			}
			files[path.Join("licences", module, name)] = archived(text, 0o644)
		}
	}
	return nil
}

// notices lists the files of a folder that must go with a copy of its code.
func notices(dir string) (names []string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		for _, start := range []string{"LICEN", "COPYING", "NOTICE", "PATENTS"} {
			if !entry.IsDir() && strings.HasPrefix(strings.ToUpper(entry.Name()), start) {
				names = append(names, entry.Name())
			}
		}
	}
	return names
}
