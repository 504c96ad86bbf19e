package lex

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// spellings maps each way to write a symbol to its plain one. Word processors, PDF files and web pages add most.
var spellings = func() map[string]string {
	all := map[string]string{
		": =": ":=", "∶=": ":=", "≔": ":=", "←": ":=", "⟵": ":=", "⇐": ":=", "<- ": ":=", "+:=": "+=", "-:=": "-=", "*:=": "*=",
		"−": "-", "–": "-", "—": "-", "‐": "-", "−−": "--", "−=": "-=", "–=": "-=", "×": "*", "∗": "*", "·": "*", "⋅": "*", "÷": "div",
		"≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "≠": "!=", "<>": "!=", "~=": "!=", "===": "==", "!==": "!=",
		"= =": "==", "! =": "!=", "< =": "<=", "> =": ">=", "+ =": "+=", "- =": "-=",
		"¬": "!", "∧": "and", "∨": "or", "↑": "^", "ˆ": "^", "…": "...", ". . .": "...", "⋮": "...", "→": "->",
		"&lt;": "<", "&gt;": ">", "&lt;=": "<=", "&gt;=": ">=", "&lt;&lt;": "<<", "&amp;": "&", "&amp;&amp;": "&&",
		"；": ";", "，": ",", "（": "(", "）": ")", "：": ":", "＝": "=", "｛": "{", "｝": "}", "\u037e": ";",
	}
	for symbol := range strings.FieldsSeq(`+ - * / % ^ ** < <= = == >= > != ! & && | || ? : ; , . .. ... ( ) [ ] { } := ++ -- += -= *= /= %=
		<< >> <<= >>= &= |= ^= @ -> => :: ~ # ` + "```") {
		all[symbol] = symbol
	}
	return all
}()

const longestSymbol = len("&amp;&amp;")

// spacedStep is the ++ or -- of a typeset listing, after which no operand follows.
var spacedStep = regexp.MustCompile(`^(\+ \+|[-−–] [-−–]) *[;)\],]`)

func (l *lexer) symbol() (Token, bool) {
	if m := spacedStep.FindStringSubmatch(l.rest()); m != nil {
		l.at += len(m[1])
		return Token{Kind: Symbol, Text: m[1], Key: map[bool]string{true: "++", false: "--"}[m[1] == "+ +"]}, true
	}
	for n := min(longestSymbol, len(l.rest())); n > 0; n-- {
		written := l.rest()[:n]
		plain, ok := spellings[written]
		if !ok || written == ": =" && strings.HasPrefix(l.rest()[n:], ">") || l.isProgram && l.isTwoSigns(written) {
			continue
		}
		l.at += n
		if plain == "..." {
			l.at += len(l.rest()) - len(strings.TrimLeft(l.rest(), ".…"))
		}
		return Token{Kind: Symbol, Text: strings.TrimSpace(written), Key: plain}, true
	}
	return Token{}, false
}

var operandStart = regexp.MustCompile(`^[\w(]`)

// isTwoSigns reports whether a ++ or a -- stands between two operands, as in Pascal's "a--1".
func (l *lexer) isTwoSigns(written string) bool {
	last, _ := l.previous(l.at)
	return (written == "++" || written == "--") && last.End == l.at && (last.Kind != Symbol || last.Key == ")" || last.Key == "]") && operandStart.MatchString(l.rest()[2:])
}

// closingQuotes gives the characters that may end a string. Typographic ones are often the wrong way round.
var closingQuotes = map[rune]string{
	'"': `"”`, '“': `”“"`, '”': `”“"`, '„': `“”"`, '″': `″"”`, '\'': `'’`, '‘': `’‘'`, '’': `’‘'`, '`': "'’`", '′': `′'`,
}

// quoted reads the rest of a string. In apostrophes a doubled one stands for itself, and Pascal has no escapes there.
func (l *lexer) quoted(open rune) Token {
	closers, line := closingQuotes[open], l.restOfLine()
	single := strings.Contains(closers, "'")
	var value strings.Builder
	for rest := line; rest != ""; {
		r, size := utf8.DecodeRuneInString(rest)
		switch {
		case single && strings.ContainsRune(closers, r) && strings.HasPrefix(rest[size:], string(r)):
			value.WriteByte('\'')
			size *= 2
		case strings.ContainsRune(closers, r):
			l.at += len(line) - len(rest) + size
			return Token{Kind: String, Text: value.String(), Key: map[bool]string{true: "'", false: `"`}[single]}
		case r == '\\' && (!single || !l.hasBegin):
			size = unescape(rest, &value)
		default:
			value.WriteString(rest[:size])
		}
		rest = rest[size:]
	}
	return Token{Kind: Illegal, Text: "this string is not closed on its line"}
}

var (
	templateOpening     = regexp.MustCompile("^([f$]\"|f'|`)")
	templateInBackticks = regexp.MustCompile("^`[^`]*\\$\\{[^`]*`")
)

// templatePart reads a string of Python, C# or JavaScript as far as its end, or the next value in braces.
func (l *lexer) templatePart(quote rune) Token {
	brace := map[bool]string{true: "${", false: "{"}[quote == '`']
	line, _, closed := strings.Cut(l.restOfLine(), string(quote))
	text, _, open := strings.Cut(line, brace)
	l.template = 0
	switch {
	case !closed:
		return Token{Kind: Illegal, Text: "this string is not closed on its line"}
	case open:
		l.at, l.template = l.at+len(text)+len(brace), quote
	default:
		l.at += len(text) + 1
	}
	return Token{Kind: String, Text: strings.NewReplacer(`\n`, "\n", `\t`, "\t").Replace(text), Key: `"`, Open: open}
}

var octalEscape = regexp.MustCompile(`^\\[0-7]{1,3}`)

// unescape writes the character that an escape of C stands for, and gives the length of the escape.
func unescape(text string, to *strings.Builder) int {
	if escape := octalEscape.FindString(text); escape != "" {
		code, _ := strconv.ParseInt(escape[1:], 8, 32)
		to.WriteRune(rune(code))
		return len(escape)
	}
	for _, quote := range []byte{'"', '\''} {
		if r, _, tail, err := strconv.UnquoteChar(text, quote); err == nil {
			to.WriteRune(r)
			return len(text) - len(tail)
		}
	}
	to.WriteByte('\\')
	return 1
}
