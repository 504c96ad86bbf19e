package testscripts

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// TestDocs runs the samples of each page in a folder of its own, which holds a copy of examples/.
// What is done with a fenced block depends on the words after its fence:
//
//	console         each "$ command" must print the lines below it, where "..." stands for any lines
//	algol           it must pass alg2go check
//	LANGUAGE NAME   it is saved as the file NAME
func TestDocs(t *testing.T) {
	t.Parallel()
	environment := toolEnvironment(t)
	for _, page := range pages() {
		name, _ := filepath.Rel(root, page)
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := sandbox{t.TempDir(), append(os.Environ(), environment...)}
			if err := os.CopyFS(filepath.Join(s.dir, "examples"), os.DirFS(filepath.Join(root, "examples"))); err != nil {
				t.Fatal(err)
			}
			for _, b := range fencedBlocks(string(mustRead(t, page))) {
				s.try(t, b, name+":"+strconv.Itoa(b.line))
			}
		})
	}
}

func TestLinksLeadToFiles(t *testing.T) {
	link := regexp.MustCompile(`\]\(([\w./-]+)[)#]`)
	for _, page := range pages() {
		prose := fence.ReplaceAllString(string(mustRead(t, page)), "")
		for _, match := range link.FindAllStringSubmatch(regexp.MustCompile("`[^`]*`").ReplaceAllString(prose, ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), match[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

func pages() []string {
	docs, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	return append(docs, filepath.Join(root, "README.md"), filepath.Join(root, "examples", "README.md"))
}

type block struct {
	language, file, text string
	line                 int
}

var fence = regexp.MustCompile("(?ms)^```(\\w*) *(\\S*)\n(.*?)^```$")

func fencedBlocks(page string) []block {
	var blocks []block
	for _, at := range fence.FindAllStringSubmatchIndex(page, -1) {
		blocks = append(blocks, block{page[at[2]:at[3]], page[at[4]:at[5]], page[at[6]:at[7]], strings.Count(page[:at[0]], "\n") + 1})
	}
	return blocks
}

type sandbox struct {
	dir         string
	environment []string
}

func (s sandbox) shell(script, input string) (string, error) {
	cmd := exec.Command("sh", "-c", script)
	cmd.Dir, cmd.Env, cmd.Stdin = s.dir, s.environment, strings.NewReader(input)
	output, err := cmd.CombinedOutput()
	return string(output), err
}

func (s sandbox) try(t *testing.T, b block, place string) {
	switch {
	case b.file != "":
		path := filepath.Join(s.dir, b.file)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(b.text), 0o666); err != nil {
			t.Fatal(err)
		}
	case b.language == "algol":
		if output, err := s.shell("alg2go check -", b.text); err != nil {
			t.Errorf("%s: alg2go check: %v\n%s", place, err, output)
		}
	case b.language == "console":
		s.replay(t, b.text, place)
	}
}

// replay runs a block's commands in one shell, so that cd and $? work, with a NUL after the output of each.
func (s sandbox) replay(t *testing.T, text, place string) {
	steps := strings.Split("\n"+text, "\n$ ")
	if steps[0] != "" {
		t.Fatalf("%s: a console block must start with a command", place)
	}
	var script string
	for _, step := range steps[1:] {
		command, _, _ := strings.Cut(step, "\n")
		script += command + "\nstatus=$?; printf '\\0'; (exit $status)\n"
	}
	transcript, _ := s.shell(script, "")
	outputs := strings.Split(transcript, "\x00")
	if len(outputs) != len(steps) {
		t.Fatalf("%s: the shell ended early:\n%s", place, transcript)
	}
	for i, step := range steps[1:] {
		if command, want, _ := strings.Cut(step, "\n"); !shows(want, outputs[i]) {
			t.Errorf("%s: $ %s\n%s\nbut the page shows\n%s", place, command, outputs[i], want)
		}
	}
}

// shows reports whether a sample agrees with the real output. Blanks at the ends of lines do not count.
func shows(sample, output string) bool {
	var pattern string
	for line := range strings.Lines(trimLines(sample)) {
		if strings.TrimSpace(line) == "..." {
			pattern += `(?:.*\n)*`
		} else {
			pattern += regexp.QuoteMeta(line)
		}
	}
	return regexp.MustCompile(`\A` + pattern + `\z`).MatchString(trimLines(output))
}

func trimLines(text string) string {
	var trimmed strings.Builder
	for line := range strings.Lines(strings.TrimRight(text, "\n")) {
		trimmed.WriteString(strings.TrimRight(line, " \t\n") + "\n")
	}
	return trimmed.String()
}

func TestShows(t *testing.T) {
	const output = "a.b \nc\nd"
	for sample, want := range map[string]bool{
		"a.b\nc\nd\n": true, "...\nd": true, "a.b\n...\nc\n...": true,
		"": false, "a.b\nc": false, "c\nd": false, "a..\nc\nd": false, "...\nd\n...\nc\n...": false,
	} {
		if shows(sample, output) != want {
			t.Errorf("shows(%q) is not %v", sample, want)
		}
	}
}
