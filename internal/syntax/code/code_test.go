package code

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
)

func page(t *testing.T, name string) string {
	text, err := os.ReadFile("../../../docs/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestTheManualListsEachCode(t *testing.T) {
	errors, warnings := page(t, "messages.md"), page(t, "warnings.md")
	for _, c := range All() {
		row, text := fmt.Sprintf("| `%s` | %s |", c, c.Kind()), errors
		if c.IsWarning() {
			row, text = fmt.Sprintf("| [`%s`]", c), warnings
		}
		if !strings.Contains(text, row) {
			t.Errorf("messages.md or warnings.md lacks the row %s", row)
		}
	}
	for _, row := range regexp.MustCompile("(?m)^\\| `([a-z-]+)` \\| [a-z]+ \\|").FindAllStringSubmatch(errors, -1) {
		if Code(row[1]).Kind() == "" {
			t.Errorf("messages.md lists %s, which is no code", row[1])
		}
	}
}
