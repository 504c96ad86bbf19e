package frontend

import (
	"regexp"
	"strings"
)

// SkippedText names the warning with which Parse marks text that is no part of the tree.
const SkippedText = "skipped-text"

// notationOnly matches the wrappers that say no more than how the file is written.
var notationOnly = regexp.MustCompile(`\A(#lang.*|\x1a|0)\z`)

// accountForSkipped sees to it that a tree is not printed in place of a file that holds more.
func (t *text) accountForSkipped(r *reading) {
	if title := tidyComment(strings.ReplaceAll(t.stripped[:skipTitle(t, r.notation)], ";", "")); title != "" {
		first := r.program.Main
		if procs := r.program.Procs; len(procs) > 0 && procs[0].Pos == t.file.At(r.symbols[0].start) {
			first = procs[0]
		}
		if first != nil {
			first.Leading().Comments = append([]string{title}, first.Leading().Comments...)
		}
	}
	for at := 0; at < len(t.stripped); at++ {
		if t.stripped[at] == t.file.Text[at] || isBlank(rune(t.file.Text[at])) {
			continue
		}
		end := at
		for end < len(t.stripped) && t.stripped[end] == ' ' {
			end++
		}
		if !notationOnly.MatchString(strings.TrimSpace(t.file.Text[at:end])) {
			r.syntax.Warnf(SkippedText, t.file.At(at), "this text is no part of the program, and is left out")
			return
		}
		at = end
	}
}
