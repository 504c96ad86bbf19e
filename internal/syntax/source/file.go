// Package source holds decoded source files, positions in them, and diagnostics.
package source

import (
	"fmt"
	"sort"
	"strings"
	"unicode"
)

// A File is a decoded source text in which every line ends in "\n".
type File struct {
	Name       string
	Text       string
	lineStarts []int
	// original is the file that messages quote, if this one is respelled.
	original *File
}

// NewFile indexes the lines of text.
func NewFile(name, text string) *File {
	f := &File{Name: name, Text: text, lineStarts: []int{0}}
	for i := range len(text) {
		if text[i] == '\n' {
			f.lineStarts = append(f.lineStarts, i+1)
		}
	}
	return f
}

// Respelled returns a file whose text has other characters than f, one for one. Messages still quote f.
func (f *File) Respelled(text string) *File {
	respelled := NewFile(f.Name, text)
	respelled.original = f
	return respelled
}

// At returns the position of a byte offset.
func (f *File) At(offset int) Pos { return Pos{f, offset} }

// LineText returns a line, counted from 1, without its end.
func (f *File) LineText(line int) string {
	if f.original != nil {
		f = f.original
	}
	text, _, _ := strings.Cut(f.Text[f.lineStarts[line-1]:], "\n")
	return text
}

// A Pos is a place in a file. The zero Pos is nowhere.
type Pos struct {
	File   *File
	Offset int
}

// IsValid reports whether p is in a file.
func (p Pos) IsValid() bool { return p.File != nil }

// Line counts from 1, and is 0 for nowhere.
func (p Pos) Line() int {
	if p.File == nil {
		return 0
	}
	return sort.SearchInts(p.File.lineStarts, p.Offset+1)
}

// Column counts characters from 1. Combining marks, such as underlines, take no column.
func (p Pos) Column() int {
	if p.File == nil {
		return 0
	}
	column := 1
	for _, r := range p.File.Text[p.File.lineStarts[p.Line()-1]:p.Offset] {
		if !unicode.Is(unicode.Mn, r) {
			column++
		}
	}
	return column
}

func (p Pos) String() string {
	if p.File == nil {
		return "-"
	}
	return fmt.Sprintf("%s:%d:%d", p.File.Name, p.Line(), p.Column())
}
