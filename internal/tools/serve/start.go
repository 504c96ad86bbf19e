package serve

import (
	"bytes"
	"cmp"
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

// An example is an entry of the menu of programs.
type example struct {
	Name   string `json:"name"`
	Source string `json:"source"`
	Input  string `json:"input"`
}

// start is what the page asks for first. It opens the first example.
type start struct {
	Examples []example `json:"examples"`
	Modes    []string  `json:"modes"`
	Pass     string    `json:"pass"`
	Arrays   string    `json:"arrays"`
}

// prepareStart fills the menu. The page deals in UTF-8, so this is the end of --encoding.
func (s *Server) prepareStart() error {
	opts := &s.config.Options
	s.start = start{Examples: examples(), Modes: ast.PassNames, Pass: opts.Pass, Arrays: cmp.Or(opts.Arrays, "direct")}
	if in := s.config.Program; in != nil {
		text, err := decode(*in, opts.Options)
		if err != nil {
			return err
		}
		if len(text) > maxSourceBytes {
			return fmt.Errorf("%s is larger than %d KiB, the most that the page takes", in.Name, maxSourceBytes>>10)
		}
		own := example{Name: filepath.Base(in.Name), Source: text}
		if slices.ContainsFunc(s.start.Examples, func(e example) bool { return e.Name == own.Name }) {
			own.Name = "./" + own.Name
		}
		s.start.Examples = slices.Insert(s.start.Examples, 0, own)
	}
	if opts.Encoding != "" {
		opts.Libraries = slices.Clone(opts.Libraries)
		for i, library := range opts.Libraries {
			text, err := decode(library, opts.Options)
			if err != nil {
				return err
			}
			opts.Libraries[i].Data = []byte(text)
		}
	}
	opts.Encoding = ""
	return nil
}

func examples() (list []example) {
	names, _ := fs.Glob(alg2go.Examples, "examples/*.alg")
	for _, name := range names {
		text, _ := alg2go.Examples.ReadFile(name)
		input, _ := alg2go.Examples.ReadFile(strings.TrimSuffix(name, ".alg") + ".in")
		e := example{Name: path.Base(name), Source: string(text), Input: string(input)}
		if e.Name == firstExample {
			list = slices.Insert(list, 0, e)
		} else {
			list = append(list, e)
		}
	}
	return list
}

// decode gives the text of a file, even if the program in it is wrong: mending it is what the editor is for.
func decode(in frontend.Input, opts frontend.Options) (string, error) {
	if opts.Encoding == "" && utf8.Valid(in.Data) && !bytes.Contains(in.Data, []byte{0}) {
		return strings.TrimPrefix(string(in.Data), "\uFEFF"), nil
	}
	tree, diags := frontend.Parse(in, frontend.Options{Dialect: opts.Dialect, Encoding: opts.Encoding})
	switch {
	case tree != nil:
		return tree.File.Text, nil
	case diags[0].Pos.File.Text != "":
		return diags[0].Pos.File.Text, nil
	}
	return "", &compile.Rejection{Diagnostics: diags}
}
