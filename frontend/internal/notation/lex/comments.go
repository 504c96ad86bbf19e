package lex

import (
	"regexp"
	"slices"
	"strings"
)

var (
	// lineComment also takes the arrows, rules and blanks to fill in with which a question points at a line.
	lineComment = regexp.MustCompile(`^(//+|[–—−]{2,}|<-{2,}|<={2,}|-{3,}|_{3,}|[▷►▹⍝])`)
	// dashComment must not take the decrements in "--n;" and "n -- ;".
	dashComment = regexp.MustCompile(`^--( +[^;)\]\s]|>|\pL+ \pL|\s*$)`)
	decrement   = regexp.MustCompile(`^--\s*\w+\s*;`)
	// wordsAfterSign is a comment even where no semicolon has ended the statement, unless it is an operand and a keyword.
	wordsAfterSign   = regexp.MustCompile(`^[%!]+ +\pL+ +\pL[^;]*$`)
	operandAfterSign = regexp.MustCompile(`(?i)^. +\pL+ +(then|else|do|end|fi|od|and|or|xor|div|mod|to|downto|step|by|until|while|of|in|begin|return|print|write)\b`)
	// lineMark is a number in brackets at the right of a statement.
	lineMark     = regexp.MustCompile(`^\((\d+|[ivx]+|[a-z*])\)\s*$`)
	definition   = regexp.MustCompile(`^#\s*(define|if|ifdef|ifndef)\b`)
	inclusion    = regexp.MustCompile(`^#\s*(include|import|pragma)\b\s*(<[^>\n]*>|"[^"\n]*"|&lt;.*?&gt;|.*)`)
	algolComment = regexp.MustCompile(`^(?i:comment)\s+[^\s=:+\-*\[(;,][^;]*;`)
	// openMode stands in a heading where the question leaves the mode open.
	openMode = regexp.MustCompile(`^(<[\pL -]+>|\?+|_{2,}|\[(?i:var|ref|mode)\]|MODE|mode) +(\pL+ +\pL|\pL\w* *[:,)])`)
	// wordsInBraces is a comment even where braces mark blocks.
	wordsInBraces = regexp.MustCompile(`^\{\s*\pL[\pL\d\s,.'’!?:_-]*\}`)
	// codeInBraces is a block even where begin marks the others.
	codeInBraces = regexp.MustCompile(`^\{\s*(\w+ +)?[\w\[\]]+ *(:?=|\+\+|\(|;)`)
	shortCommand = regexp.MustCompile(`^\{\s*((?i:return|print|write|output|break|continue|call|goto|int|integer)\b|\w+--)`)
)

// comment skips a comment, if one starts here, and keeps its text.
func (l *lexer) comment() bool {
	last, sameLine := l.previous(l.at)
	rest, spaced := l.rest(), !sameLine || last.End < l.at
	afterStatement := !sameLine || last.Key == ";"
	switch c := rest[0]; {
	case strings.HasPrefix(rest, "/*"):
		return l.bracketed("/*", "*/")
	case strings.HasPrefix(rest, "(*") && l.lastStarClose > l.at+1 && (l.hasBegin || strings.HasPrefix(rest, "(* ") && !l.continuesC(last)):
		return l.bracketed("(*", "*)")
	case c == '{' && l.braceOpensComment(last, sameLine):
		return l.bracketed("{", "}")
	case sameLine && (last.Key == "(" || last.Key == "," || last.Key == ";") && openMode.MatchString(rest) && l.inBrackets():
		l.at += len(openMode.FindStringSubmatch(rest)[1])
	case c == '#' && inclusion.MatchString(rest):
		l.at += len(inclusion.FindString(rest))
	case (c == 'c' || c == 'C') && (afterStatement || last.Key == "begin" || last.Key == ")") && algolComment.MatchString(rest):
		text := algolComment.FindString(rest)
		l.keep(text[len("comment"):len(text)-1], len(text))
	case (c == '-' || c == '<' || c == '%') && l.continuesC(last):
		return false
	case lineComment.MatchString(rest) && (c != '/' || !l.likePython),
		c == '-' && spaced && dashComment.MatchString(l.restOfLine()) && !decrement.MatchString(rest),
		c == '#' && spaced && !definition.MatchString(rest) && !l.isCharacterCode(),
		c == '%' && (afterStatement || slices.Contains([]string{"begin", "then", "else", "do", "{"}, last.Key)),
		c == '!' && afterStatement && strings.HasPrefix(rest, "! "),
		(c == '%' || c == '!') && spaced && wordsAfterSign.MatchString(l.restOfLine()) && !operandAfterSign.MatchString(rest),
		c == '(' && sameLine && (last.Key == ";" || last.Key == ")" && spaced) && lineMark.MatchString(l.restOfLine()):
		line := l.restOfLine()
		l.keep(strings.TrimLeft(line, "/–—−<=-_▷►▹⍝#%>"), len(line))
	default:
		return false
	}
	return true
}

// inBrackets reports whether a parenthesis is open on the current line.
func (l *lexer) inBrackets() bool {
	before := l.text[l.lineStart:l.at]
	return strings.Count(before, "(") > strings.Count(before, ")")
}

// continuesC reports whether a statement of C is under way, in which "a---b" and "n --> 0" hold no comment.
func (l *lexer) continuesC(last *Token) bool {
	return l.isC && (l.inBrackets() || !slices.Contains([]string{";", "{", "}"}, last.Key) && strings.Contains(l.restOfLine(), ";"))
}

// inList reports whether a list of values in braces has been opened in the current statement.
func (l *lexer) inList() bool {
	for i := len(l.tokens) - 1; i > 0 && l.tokens[i].Key != ";"; i-- {
		if l.tokens[i].Key == "{" && l.tokens[i-1].Key == "=" {
			return true
		}
	}
	return false
}

// braceOpensComment tells Pascal's comment from C's block and from a list of values.
func (l *lexer) braceOpensComment(last *Token, sameLine bool) bool {
	switch {
	case l.isC && last.Kind == Word && last.End == l.at:
		return false
	case wordsInBraces.MatchString(l.rest()) && !shortCommand.MatchString(l.rest()) && last.Key != "=" && last.Key != ":=" && (l.hasBegin || last.Key != ")"):
		return l.hasBegin || last.Key != "{" && last.Key != "," || !l.inList()
	case last.Key == "=" || last.Key == ":=" || last.Key == "{" || !l.hasBegin:
		return false
	case last.Key == ",":
		return len(l.tokens) < 2 || l.tokens[len(l.tokens)-2].Key != "}"
	}
	governed := last.Kind != String && slices.Contains([]string{")", "then", "else", "do"}, last.Key)
	return !governed || !codeInBraces.MatchString(l.rest()) || l.isProgram && l.needsNoBlock(last)
}

// statementAfter matches braces that the governed statement follows.
var statementAfter = regexp.MustCompile(`(?i)^\{[^{}]*\}(\s*begin\b|[ \t]*\w+ *(:=|[(\[]))`)

// needsNoBlock reports whether the code around some braces is whole without them: a statement follows, or a call has ended.
func (l *lexer) needsNoBlock(last *Token) bool {
	if last.Key != ")" {
		return statementAfter.MatchString(l.rest())
	}
	open := len(l.tokens) - 1
	for depth := 1; depth > 0 && open > 2 && l.tokens[open].Line == last.Line; depth += map[string]int{")": 1, "(": -1}[l.tokens[open].Key] {
		open--
	}
	return l.begins > 0 && open >= 2 && l.tokens[open].Key == "(" && !slices.Contains([]string{"if", "while", "for", "switch"}, l.tokens[open-1].Key) &&
		slices.Contains([]string{";", "begin", "then", "else", "do", "repeat", ":="}, l.tokens[open-2].Key)
}

func (l *lexer) bracketed(open, closing string) bool {
	text, _, closed := strings.Cut(l.rest()[len(open):], closing)
	if !closed {
		start := l.at
		l.at = len(l.text)
		l.add(Token{Kind: Illegal, Text: "this comment is not closed by " + closing}, start)
		return true
	}
	l.keep(strings.Trim(text, "*"), len(open)+len(text)+len(closing))
	return true
}

// keep skips a comment of some length, and gives its text to the token that it belongs to.
func (l *lexer) keep(text string, length int) {
	last, sameLine := l.previous(l.at)
	c := Comment{Text: strings.Join(strings.Fields(text), " "), Start: l.at, End: l.at + length}
	switch l.at = c.End; {
	case c.Text == "":
	case sameLine:
		last.Comments = append(last.Comments, c)
	default:
		l.pending = append(l.pending, c)
	}
}
