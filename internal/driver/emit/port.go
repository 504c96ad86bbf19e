package emit

import (
	_ "embed"
	"errors"
	"fmt"
	"go/format"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

var (
	// helpers holds what a port may need in its own package.
	//go:embed port/support.go.txt
	helpers []byte
	// standIns holds what takes the place of rt's own in the package algol, which owns no process.
	//go:embed port/algol.go.txt
	standIns []byte
	// PortTest is the test that holds a ported program to the inputs and outputs in its testdata.
	//go:embed port/main_test.go.txt
	PortTest []byte
)

// CarriedFile holds the package algol: the part of the runtime that a port needs, if any.
const CarriedFile = "algol/algol.go"

// Port lays out the ported form of a unit as the package of that name and import path, beside the user's files.
func Port(u *compile.Unit, name, importPath string, user ...UserFile) (Files, *gen.Ported, error) {
	code, err := readUserCode(user, name)
	if err != nil {
		return nil, nil, err
	}
	carriedPath := importPath + "/algol"
	out, err := u.Port(gen.Options{Package: name, Runtime: carriedPath, Reserved: code.names()})
	if err != nil {
		return nil, nil, err
	}
	files := Files(out.Files)
	if len(out.Carried) > 0 {
		var needed *piece
		if needed, err = neededBy(files, carriedPath); err == nil {
			files[CarriedFile], err = carried(needed, out.Carried)
		}
	}
	if err == nil {
		err = addHelpers(files, name, out.Helpers)
	}
	if err != nil {
		return nil, nil, &compile.InternalError{What: "the helpers of the port cannot be written", Detail: err.Error()}
	}
	return files, out, nil
}

// GoMod is the go.mod of a module of that path.
func GoMod(path string) []byte { return fmt.Appendf(nil, "module %s\n\ngo %s\n", path, GoVersion) }

var flushLine = regexp.MustCompile(`(?m)^\t+out\.Flush\(\)\n`)

func addHelpers(files Files, pkg string, used map[string]bool) error {
	text := helpers
	if !used["out"] {
		text = flushLine.ReplaceAll(text, nil)
	}
	pieces, err := split(text, ownRuntimePath, true)
	if err != nil {
		return err
	}
	needed := &piece{uses: maps.Clone(used), members: map[string]bool{}, imports: map[string]string{}}
	b, err := needed.bundle(pieces)
	if err == nil && slices.ContainsFunc(pieces, func(p *piece) bool { return p != nil && len(p.declares) > 0 && needed.uses[p.declares[0]] }) {
		files["support.go"], err = b.file("package " + pkg)
	}
	return err
}

func (b *bundle) file(heading string) ([]byte, error) {
	imports := ""
	for _, path := range b.imports {
		imports += strconv.Quote(path) + "\n"
	}
	if len(b.imports) > 1 {
		imports = "(\n" + imports + ")\n"
	}
	if imports != "" {
		imports = "import " + imports
	}
	return format.Source(fmt.Appendf(nil, "%s\n\n%s\n%s", heading, imports, b.text))
}

// asInt makes rt's text one whose integers are int, as a port's are.
var asInt = strings.NewReplacer(
	"uint64", "uint64", "Uint64", "Uint64", "int64", "int",
	"strconv.ParseInt(", "parseInt(", "strconv.FormatInt(", "formatInt(", "strconv.AppendInt(", "appendInt(",
)

// AllCarried gives a package algol that serves every port which needs these parts of the runtime.
func AllCarried(parts map[string]bool) ([]byte, error) {
	needed, _ := neededBy(nil, "")
	for _, p := range slices.Concat(prim.All(), []*ir.Prim{prim.GoView, {Name: "NewEnv"}, {Name: "Finish"}, {Name: "SetFile"}}) {
		if (p.Package == "" || parts[p.Package]) && !slices.Contains(neverCarried, p.Name) {
			needed.uses[p.Name], needed.members[p.Name] = true, true
		}
	}
	return carried(needed, parts)
}

// neverCarried lists what needs the Env of the runtime itself. No port guards its stack.
var neverCarried = []string{"CheckStack", "StackFull", "OnNewStack"}

// carried gives what is needed of some parts of the runtime, as one file.
func carried(needed *piece, parts map[string]bool) ([]byte, error) {
	sources := runtimeSources(slices.DeleteFunc(slices.Sorted(maps.Keys(parts)), func(part string) bool { return part == "" }))
	for name, text := range sources {
		sources[name] = []byte(asInt.Replace(string(text)))
	}
	pieces, err := splitAll(sources)
	if err != nil {
		return nil, err
	}
	own, err := split(standIns, ownRuntimePath, true)
	if err != nil {
		return nil, err
	}
	simple, err := split([]byte(simpleItems), ownRuntimePath, true)
	if err != nil {
		return nil, err
	}
	pieces = replaced(pieces, own)
	trial := &piece{uses: maps.Clone(needed.uses), members: maps.Clone(needed.members), imports: map[string]string{}}
	if trial.reach(replaced(pieces, simple)); !trial.uses["Value"] && !trial.uses["Array"] {
		pieces = replaced(pieces, simple)
	}
	b, err := needed.bundle(pieces)
	if err != nil {
		return nil, err
	}
	return b.file("// Package algol holds what the port needs of Algol and its I/O library, where Go has nothing like it.\npackage algol\n\n" +
		"//lint:file-ignore U1000 Its types are taken whole from a larger library, with parts that this port does not use.")
}

// simpleItems serves a port that has no tagged values and no arrays of the runtime's, and spares it both.
const simpleItems = `package algol

// Items lists what an output procedure prints for an item.
func Items(item any) []any { return []any{item} }`

// replaced gives some pieces with others in place of their namesakes.
func replaced(pieces, others []*piece) []*piece {
	return slices.Concat(others, slices.DeleteFunc(slices.Clone(pieces), func(p *piece) bool {
		return slices.ContainsFunc(others, func(q *piece) bool {
			return slices.Equal(p.declares, q.declares) && p.receiver == q.receiver && p.method == q.method
		})
	}))
}

// Create writes files that are the user's from then on. If any of them is there, it writes none.
func Create(dir string, files Files) error {
	var changes []change
	for _, name := range slices.Sorted(maps.Keys(files)) {
		path := filepath.Join(dir, filepath.FromSlash(name))
		_, err := os.Lstat(path)
		if err == nil {
			return fmt.Errorf("%s is there already, and port never replaces a file; move it away, or choose another place with -o", path)
		}
		if !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot write %s: %w", path, Cause(err))
		}
		changes = append(changes, change{path: path, text: files[name], mode: 0o666})
	}
	return apply(changes)
}
