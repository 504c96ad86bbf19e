package detect

import (
	"regexp"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// notationOnly matches the wrappers that say no more than how the file is written.
var notationOnly = regexp.MustCompile(`\A(#lang.*|\x1a|0)\z`)

// AccountForSkipped sees to it that a tree is not printed in place of a file that holds more.
func (r *Reading) AccountForSkipped(t *decode.Text) {
	if title := scan.TidyComment(strings.ReplaceAll(t.Stripped[:scan.SkipTitle(t, r.Representation)], ";", "")); title != "" {
		first := r.Program.Main
		if procs := r.Program.Procs; len(procs) > 0 && procs[0].Pos == t.File.At(r.symbols[0].Start) {
			first = procs[0]
		}
		if first != nil {
			first.Leading().Comments = append([]string{title}, first.Leading().Comments...)
		}
	}
	for at := 0; at < len(t.Stripped); at++ {
		if t.Stripped[at] == t.File.Text[at] || decode.IsBlank(rune(t.File.Text[at])) {
			continue
		}
		end := at
		for end < len(t.Stripped) && t.Stripped[end] == ' ' {
			end++
		}
		if !notationOnly.MatchString(strings.TrimSpace(t.File.Text[at:end])) {
			r.Syntax.Add(code.SkippedText, t.File.At(at).To(end), "this text is no part of the program, and is left out")
			return
		}
		at = end
	}
}
