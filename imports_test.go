package alg2go

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const module = "github.com/alg2go/alg2go"

// mayImport gives the direction in which data flows. A folder may import itself, what is below it, and what
// its row lists. The longest folder that has a row decides. Tests may import anything.
var mayImport = map[string][]string{
	".":               {},
	"rt":              {},
	"internal/syntax": {},
	"frontend":        {"internal/syntax"},
	"internal/ir":     {"internal/syntax/source"},
	"lower":           {"internal/syntax", "internal/ir"},
	"gen":             {"internal/syntax/source", "internal/syntax/manual", "internal/ir"},
	"internal/interp": {"internal/ir", "rt"},
	// These warnings are part of every translation.
	"internal/tools/traps":     {"internal/syntax"},
	"internal/tools/originals": {"internal/syntax"},
	"internal/driver":          {".", "frontend", "lower", "gen", "rt", "internal/syntax", "internal/ir", "internal/interp", "internal/tools/traps", "internal/tools/originals"},
	"internal/tools":           {".", "frontend", "lower", "gen", "rt", "internal/syntax", "internal/ir", "internal/driver"},
	"cmd":                      {"frontend", "lower", "gen", "rt", "internal/syntax", "internal/ir", "internal/driver", "internal/tools"},
	// What judges the translation shares nothing with it.
	"internal/testkit/oracle":   {"internal/syntax"},
	"internal/testkit/gocaller": {"internal/syntax"},
	"internal/testkit":          {".", "frontend", "lower", "gen", "rt", "internal"},
}

func within(folder, parent string) bool {
	return folder == parent || strings.HasPrefix(folder, parent+"/")
}

// problem says why a folder must not import a package, or gives "".
func problem(folder, imported string) string {
	inner, ours := strings.CutPrefix(imported+"/", module+"/")
	if first, _, _ := strings.Cut(imported, "/"); !ours {
		if within(folder, "rt") && strings.Contains(first, ".") {
			return "generated programs must need only the standard library"
		}
		return ""
	}
	row := folder
	for mayImport[row] == nil {
		if row = path.Dir(row); row == "." {
			return "its folder has no row in mayImport"
		}
	}
	inner = path.Clean(inner)
	if slices.ContainsFunc(append([]string{row}, mayImport[row]...), func(allowed string) bool { return within(inner, allowed) }) {
		return ""
	}
	return "that is against the direction of mayImport"
}

func TestImportsFollowTheData(t *testing.T) {
	imports := 0
	err := fs.WalkDir(os.DirFS("."), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (entry.Name() == "testdata" || entry.Name() == "node_modules" || name == "examples" || name == ".git"):
			return fs.SkipDir
		case path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		// Files are parsed, not listed, so that those for other systems count too.
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			imports++
			if why := problem(path.Dir(name), imported); why != "" {
				t.Errorf("%s imports %s, but %s", name, imported, why)
			}
		}
		return nil
	})
	if err != nil || imports < 1000 {
		t.Fatalf("%d imports were found: %v", imports, err)
	}
}

func TestWrongImportsAreSeen(t *testing.T) {
	for _, wrong := range [][2]string{
		{"lower/internal/tune", module + "/frontend"},
		{"internal/syntax/printer", module + "/frontend"},
		{"gen", module + "/internal/syntax/ast"},
		{"internal/testkit/oracle", module + "/rt"},
		{"internal/tools/lsp", module + "/internal/testkit/oracle"},
		{"internal/new", module + "/rt"},
		{"rt/x1", module},
		{"rt/x1", "golang.org/x/text"},
	} {
		if problem(wrong[0], wrong[1]) == "" {
			t.Errorf("%s may import %s", wrong[0], wrong[1])
		}
	}
}

func TestInternalHasFewFolders(t *testing.T) {
	const most = 8
	if entries, err := os.ReadDir("internal"); err != nil || len(entries) > most {
		t.Errorf("internal has %d entries (%v); put a new package in the group for its role", len(entries), err)
	}
}
