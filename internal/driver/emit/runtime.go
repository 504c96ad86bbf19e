package emit

import (
	"bytes"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go"
)

const ownRuntimePath = "github.com/alg2go/alg2go/rt"

var subpackageImport = regexp.MustCompile(`"` + regexp.QuoteMeta(ownRuntimePath) + `/(\w+)"`)

// runtimeSources returns the files of rt, of the subpackages and of those that they import.
func runtimeSources(subpackages []string) Files {
	files := Files{}
	folders := append([]string{""}, subpackages...)
	for i := 0; i < len(folders); i++ {
		names, _ := fs.Glob(alg2go.Runtime, path.Join("rt", folders[i], "*.go"))
		for _, name := range names {
			if strings.HasSuffix(name, "_test.go") {
				continue
			}
			files[name], _ = alg2go.Runtime.ReadFile(name)
			for _, match := range subpackageImport.FindAllSubmatch(files[name], -1) {
				if imported := string(match[1]); !slices.Contains(folders, imported) {
					folders = append(folders, imported)
				}
			}
		}
	}
	return files
}

// runtimeCopy returns the runtime as it must read under another import path.
func runtimeCopy(importPath string, subpackages []string) Files {
	files := runtimeSources(subpackages)
	for name, text := range files {
		files[name] = bytes.ReplaceAll(text, []byte(`"`+ownRuntimePath), []byte(`"`+importPath))
	}
	return files
}

// WholeRuntime returns the folder rt below an import path, with every dialect's library, for packages to share.
func WholeRuntime(importPath string) Files {
	var subpackages []string
	entries, _ := fs.ReadDir(alg2go.Runtime, "rt")
	for _, entry := range entries {
		if entry.IsDir() && entry.Name() != "trace" {
			subpackages = append(subpackages, entry.Name())
		}
	}
	return runtimeCopy(importPath+"/rt", subpackages)
}
