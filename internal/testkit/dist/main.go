// Command dist builds the static site, the release archives and their checksums. Run it from the project's root, with `make dist`.
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing/fstest"
	"time"
)

const (
	command    = "./cmd/alg2go"
	allTargets = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"
)

// shipped lists what goes into an archive as it stands in the project.
var shipped = []string{"README.md", "LICENSE*", "docs", "examples"}

// helpFiles maps the generated files of an archive to the arguments that make alg2go print them.
var helpFiles = map[string]string{
	"man/alg2go.1":            "man",
	"completions/alg2go.bash": "completion bash",
	"completions/_alg2go":     "completion zsh",
	"completions/alg2go.fish": "completion fish",
	"completions/alg2go.ps1":  "completion powershell",
}

func main() {
	output := flag.String("o", "dist", "write the archives to `DIR`")
	targets := flag.String("targets", allTargets, "build for these `OS/ARCH` pairs; with none, only the site is built")
	version := flag.String("version", "dev", "the `VERSION` that the archives are named after, and that alg2go reports")
	extension := flag.String("extension", "", "also ship `FILE`, the package of the extension for VS Code")
	flag.Parse()
	if err := run(*output, *version, *extension, strings.FieldsFunc(*targets, func(r rune) bool { return r == ',' })); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func run(output, version, extension string, targets []string) error {
	work, err := os.MkdirTemp("", "alg2go-dist-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(work) //nolint:errcheck // It is a temporary folder.
	site, err := siteFiles(work)
	if err != nil {
		return err
	}
	if err := writeSite(filepath.Join(output, "site"), site); err != nil || len(targets) == 0 {
		return err
	}
	common, err := commonFiles(work, version)
	if err != nil {
		return err
	}
	for name, file := range site {
		common["site/"+name] = file
	}
	var checksums []byte
	ship := func(name string, data []byte) error {
		fmt.Println(filepath.Join(output, name))
		checksums = fmt.Appendf(checksums, "%x  %s\n", sha256.Sum256(data), name)
		return os.WriteFile(filepath.Join(output, name), data, 0o666)
	}
	for _, target := range targets {
		name, archive, err := archiveFor(target, version, work, common)
		if err != nil {
			return err
		}
		if err := ship(name, archive); err != nil {
			return err
		}
	}
	if extension != "" {
		data, err := os.ReadFile(extension)
		if err != nil {
			return err
		}
		if err := ship("alg2go-"+version+".vsix", data); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(output, "SHA256SUMS"), checksums, 0o666)
}

// archived gives every file one date, so that an archive depends on the sources alone.
func archived(data []byte, mode fs.FileMode) *fstest.MapFile {
	return &fstest.MapFile{Data: data, Mode: mode, ModTime: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
}

func commonFiles(work, version string) (fstest.MapFS, error) {
	files, project := fstest.MapFS{}, os.DirFS(".")
	add := func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(project, name)
		files[name] = archived(data, 0o644)
		return err
	}
	for _, pattern := range shipped {
		roots, _ := fs.Glob(project, pattern)
		for _, root := range roots {
			if err := fs.WalkDir(project, root, add); err != nil {
				return nil, err
			}
		}
	}
	tool := filepath.Join(work, "host.exe")
	if err := build(tool, version, "", ""); err != nil {
		return nil, err
	}
	for name, args := range helpFiles {
		text, err := exec.Command(tool, strings.Fields(args)...).Output()
		if err != nil {
			return nil, fmt.Errorf("alg2go %s: %w", args, err)
		}
		files[name] = archived(text, 0o644)
	}
	return files, nil
}

func archiveFor(target, version, work string, common fstest.MapFS) (string, []byte, error) {
	goos, goarch, _ := strings.Cut(target, "/")
	tool, extension, pack := "alg2go", ".tar.gz", packTar
	if goos == "windows" {
		tool, extension, pack = "alg2go.exe", ".zip", packZip
	}
	if err := build(filepath.Join(work, tool), version, goos, goarch); err != nil {
		return "", nil, err
	}
	executable, err := os.ReadFile(filepath.Join(work, tool))
	if err != nil {
		return "", nil, err
	}
	files := maps.Clone(common)
	files[tool] = archived(executable, 0o755)
	if err := addLicences(files, goos, goarch, command); err != nil {
		return "", nil, err
	}

	folder := fmt.Sprintf("alg2go-%s-%s-%s", version, goos, goarch)
	var archive bytes.Buffer
	err = pack(&archive, within(folder, files))
	return folder + extension, archive.Bytes(), err
}

func build(exe, version, goos, goarch string) error {
	_, err := goFor(goos, goarch, "build", "-trimpath", "-ldflags=-s -w -X main.version="+version, "-o", exe, command)
	return err
}

// goFor runs the go command for a target, or for this machine if that is empty.
func goFor(goos, goarch string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(cmd.Environ(), "CGO_ENABLED=0", "GOOS="+goos, "GOARCH="+goarch), os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for %s/%s: %w", args[0], goos, goarch, err)
	}
	return string(output), nil
}
