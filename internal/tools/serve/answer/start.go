package answer

import (
	"bytes"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alg2go/alg2go"
	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// firstExample is the one that the page opens with.
const firstExample = "swap.alg"

// A Program is an entry of the menu.
type Program struct {
	Name   string `json:"name"`
	Source string `json:"source"`
	Input  string `json:"input"`
}

// Start is what the page asks for first.
type Start struct {
	Examples []Program `json:"examples"`
	// HasFile says that the first of them is the file that serve was given.
	HasFile bool     `json:"has_file"`
	Modes   []string `json:"modes"`
	Settings
	Choices map[string][]Choice `json:"choices"`
	// Wasm is set on the static site.
	Wasm *Wasm `json:"wasm,omitempty"`
}

// Wasm is the compressed WebAssembly that answers in place of a server.
type Wasm struct {
	File  string `json:"file"`
	Bytes int    `json:"bytes"`
}

// Start fills the menu and the pickers. The file is optional.
func (d *Desk) Start(file *Program) Start {
	start := Start{Examples: examples(), HasFile: file != nil, Modes: ast.PassNames, Settings: settingsOf(d.options), Choices: choices()}
	if file != nil {
		own := *file
		if slices.ContainsFunc(start.Examples, func(e Program) bool { return e.Name == own.Name }) {
			own.Name = "./" + own.Name
		}
		start.Examples = slices.Insert(start.Examples, 0, own)
	}
	return start
}

// Read gives the file of the command line as the page is to have it.
func (d *Desk) Read(in frontend.Input) (Program, error) { return programOf(in, d.encoding) }

func programOf(in frontend.Input, encoding string) (Program, error) {
	text, err := decode(in, encoding)
	if len(text) > maxSourceBytes {
		return Program{}, fmt.Errorf("%s is larger than %d KiB, the most that the page takes", in.Name, maxSourceBytes>>10)
	}
	return Program{Name: filepath.Base(in.Name), Source: text}, err
}

func examples() (list []Program) {
	names, _ := fs.Glob(alg2go.Examples, "examples/*.alg")
	for _, name := range names {
		text, _ := alg2go.Examples.ReadFile(name)
		input, _ := alg2go.Examples.ReadFile(strings.TrimSuffix(name, ".alg") + ".in")
		e := Program{Name: path.Base(name), Source: string(text), Input: string(input)}
		if e.Name == firstExample {
			list = slices.Insert(list, 0, e)
		} else {
			list = append(list, e)
		}
	}
	return list
}

// decode gives the text of a file, even if the program in it is wrong: mending it is what the editor is for.
func decode(in frontend.Input, encoding string) (string, error) {
	if encoding == "" && utf8.Valid(in.Data) && !bytes.Contains(in.Data, []byte{0}) {
		return strings.TrimPrefix(string(in.Data), "\uFEFF"), nil
	}
	tree, diags := frontend.Parse(in, frontend.Options{Encoding: encoding})
	switch {
	case tree != nil:
		return tree.File.Text, nil
	case diags[0].Pos.File.Text != "":
		return diags[0].Pos.File.Text, nil
	}
	return "", &compile.Rejection{Diagnostics: diags}
}
