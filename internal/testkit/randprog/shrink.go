package randprog

import (
	"regexp"
	"slices"
	"strings"
)

func (p Program) lines() []string { return strings.Split(strings.TrimSuffix(p.Source, "\n"), "\n") }

func (p Program) with(lines []string) Program {
	p.Source = strings.Join(lines, "\n") + "\n"
	return p
}

func indentation(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// extent gives the end of the statement or declaration that starts on a line.
func extent(lines []string, start int) int {
	end := start + 1
	for end < len(lines) && (indentation(lines[end]) > indentation(lines[start]) || strings.HasSuffix(lines[end-1], "begin") ||
		indentation(lines[end]) == indentation(lines[start]) && strings.HasPrefix(strings.TrimSpace(lines[end]), "end")) {
		end++
	}
	return end
}

// without drops the statement or declaration that starts on a line, counted from 0.
func (p Program) without(line int) Program {
	lines := p.lines()
	return p.with(slices.Delete(lines, line, extent(lines, line)))
}

// Shrink makes a failing program as small as it can. Since a build of many programs costs little more
// than a build of one, failing is given many candidates, and returns those that still fail.
func Shrink(p Program, failing func([]Program) []Program) Program {
	for _, cuts := range []func(Program) []cut{statementCuts, expressionCuts, statementCuts} {
		for {
			smaller, ok := shrinkOnce(p, cuts(p), failing)
			if !ok {
				break
			}
			p = smaller
		}
	}
	return p
}

// A cut replaces the bytes from start to end of a source by a shorter text.
type cut struct {
	start, end int
	text       string
}

// shrinkOnce finds the cuts that keep the failure each by itself, and then makes as many of them together as it can.
func shrinkOnce(p Program, cuts []cut, failing func([]Program) []Program) (Program, bool) {
	var candidates []Program
	origin := map[string]cut{}
	for _, c := range cuts {
		candidate := p.after([]cut{c})
		if _, seen := origin[candidate.Source]; !seen && candidate.ends() {
			candidates, origin[candidate.Source] = append(candidates, candidate), c
		}
	}
	good := failing(candidates)
	if len(good) == 0 {
		return p, false
	}
	bySize := func(a, b Program) int { return len(a.Source) - len(b.Source) }
	slices.SortStableFunc(good, bySize)
	var chosen []cut
	candidates = nil
	for _, single := range good {
		c := origin[single.Source]
		overlaps := slices.ContainsFunc(chosen, func(d cut) bool { return c.start < d.end && d.start < c.end })
		if more := append(slices.Clone(chosen), c); !overlaps && p.after(more).ends() {
			chosen, candidates = more, append(candidates, p.after(more))
		}
	}
	return slices.MinFunc(append(failing(candidates[1:]), good[0]), bySize), true
}

func (p Program) ends() bool {
	_, err := p.Interpret()
	return err == nil
}

func (p Program) after(cuts []cut) Program {
	for _, c := range slices.SortedFunc(slices.Values(cuts), func(a, b cut) int { return b.start - a.start }) {
		p.Source = p.Source[:c.start] + c.text + p.Source[c.end:]
	}
	return p
}

// statementCuts drop a statement or a declaration, or keep only the body of a compound one.
func statementCuts(p Program) (cuts []cut) {
	lines, starts := p.lines(), []int{0}
	for _, line := range lines {
		starts = append(starts, starts[len(starts)-1]+len(line)+1)
	}
	for i := range len(lines) - 1 {
		end := extent(lines, i)
		cuts = append(cuts, cut{starts[i], starts[end], ""})
		if end > i+2 {
			body := regexp.MustCompile(`(?m)^ `).ReplaceAllString(p.Source[starts[i+1]:starts[end-1]], "")
			cuts = append(cuts, cut{starts[i], starts[end], body})
		}
	}
	return cuts
}

var bracketed = regexp.MustCompile(`\w*[(\[]`)

// expressionCuts replace a call, an element or an expression in parentheses by a constant.
func expressionCuts(p Program) (cuts []cut) {
	for _, match := range bracketed.FindAllStringIndex(p.Source, -1) {
		end := match[1]
		for depth := 1; depth > 0 && end < len(p.Source); end++ {
			depth += strings.Count("([", p.Source[end:end+1]) - strings.Count(")]", p.Source[end:end+1])
		}
		for _, text := range []string{"1", "true"} {
			if len(text) < end-match[0] {
				cuts = append(cuts, cut{match[0], end, text})
			}
		}
	}
	return cuts
}
