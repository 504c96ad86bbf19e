// Package emit lays generated Go out as files (a module, a package or one self-contained file)
// and writes them without harm to the user's own.
package emit

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
)

const (
	// ModulePath is the same for every program, so that Go compiles the runtime once for all of them,
	// and so that no file name can make it invalid.
	ModulePath = "algol"
	// RuntimePath is the import path of the runtime in a generated module.
	RuntimePath = ModulePath + "/rt"
	// GoVersion is the oldest Go that generated code needs.
	GoVersion = "1.21"
	// MainFile holds the program in a generated module.
	MainFile = "main.go"
)

// Files maps slash-separated relative paths to contents.
type Files map[string][]byte

// Source generates the main file of a program's module.
func Source(u *compile.Unit) (*gen.Output, error) {
	return u.Go(gen.Options{Runtime: RuntimePath})
}

// Module lays a program out as a module. The user's files are not part of the result, but must hold
// the function of each code procedure: if they do not, the files come with a *compile.Rejection.
func Module(u *compile.Unit, user ...UserFile) (Files, error) {
	files, err := layOut(u, MainFile, gen.Options{Runtime: RuntimePath}, user)
	if files != nil {
		files["go.mod"] = goMod()
	}
	return files, err
}

// Package lays a unit out as the package of that name, with the runtime in the folder rt below
// an import path. It treats the user's files as Module does.
func Package(u *compile.Unit, name, importPath string, user ...UserFile) (Files, error) {
	return layOut(u, PackageFile(name), gen.Options{Package: name, Runtime: importPath + "/rt"}, user)
}

// PackageFile names a package's generated file, and leaves NAME.go to the user.
// Go gives endings such as _test and _linux a meaning.
func PackageFile(name string) string {
	return strings.ReplaceAll(strings.TrimLeft(name, "_"), "_", "-") + ".alg.go"
}

// Support returns a module that holds the runtime with the given subpackages, and no program yet.
func Support(subpackages ...string) Files {
	files := runtimeCopy(RuntimePath, subpackages)
	files["go.mod"] = goMod()
	return files
}

func goMod() []byte { return GoMod(ModulePath) }

func layOut(u *compile.Unit, name string, opts gen.Options, user []UserFile) (Files, error) {
	code, err := readUserCode(user, opts.Package)
	if err != nil {
		return nil, err
	}
	out, err := u.Go(opts)
	if err != nil {
		return nil, err
	}
	// Generated names give way to the user's, which are known only once the code procedures are.
	opts.Reserved = slices.DeleteFunc(code.names(), func(name string) bool {
		return name == "rt" || slices.ContainsFunc(out.Code, func(p gen.CodeProc) bool { return p.Name == name })
	})
	if mentionsAny(out.Source, opts.Reserved) {
		if out, err = u.Go(opts); err != nil {
			return nil, err
		}
	}
	files := runtimeCopy(opts.Runtime, out.Packages)
	files[name] = out.Source
	return files, code.supplies(out.Code)
}
