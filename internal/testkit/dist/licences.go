package main

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing/fstest"
)

const pageLicences = "internal/tools/serve/web/static/third_party/LICENSES.txt"

// addLicences adds the licences of what a target's executable holds: the page's libraries and Go modules.
func addLicences(files fstest.MapFS, goos, goarch string) error {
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
	for line := range strings.Lines(list) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		folder := os.DirFS(dir)
		names, _ := fs.Glob(folder, "[Ll][Ii][Cc][Ee][Nn]*")
		if len(names) == 0 {
			return fmt.Errorf("the module %s has no licence file", module)
		}
		for _, name := range names {
			text, err := fs.ReadFile(folder, name)
			if err != nil {
				return err
			}
			files[path.Join("licences", module, name)] = archived(text, 0o644)
		}
	}
	return nil
}
