package grammar

import (
	"regexp"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A question comes with its wording, its choices and often its answer. At the top level, a line is taken for such
// prose if it reads as a sentence, or does not start as any code does. Since a dropped line of code would change
// the answer in silence, one that may hold code gets a warning.

// A prose is a line, or the rest of one, that was skipped.
type prose struct {
	// from and to are indexes of tokens.
	from, to int
	// leading is set before the code, and amidCode if there is code on both sides.
	leading, amidCode, startsAsCode bool
}

var (
	// english holds words that are common in questions and are no keywords.
	english = set(`the what which why how following follows below above assume assuming suppose consider given passed
		passing printed prints parameter parameters are was were will would does should can this that these each when
		where with uses used using you your we it its has have be after before called takes here there my please
		scoping scope mechanism mechanisms an`)
	// codeWords may stand next to a name in code.
	codeWords = set(`begin end if then else elsif elif elseif fi while do od for to downto step by until repeat case of is in and or not
		div mod xor shl shr goto go return returns call set let program main type typedef label forward new loop from
		using namespace uses read input`)
)

func (p *parser) isCodeWord(key string) bool {
	_, mode := modeOfWord(key)
	_, declared := p.types[key]
	return codeWords[key] || headingWords[key] || modifiers[key] || printWords[key] || typeWords[key] != 0 || key == "array" || key == "void" ||
		mode || declared || refusedWords[key] != ""
}

func (p *parser) isProse() bool {
	return p.readsAsSentence() || !p.startsCode()
}

// readsAsSentence looks at the line as far as its first semicolon or brace.
func (p *parser) readsAsSentence() bool {
	if p.valuesOf() > 0 {
		return false
	}
	englishWords, strangePairs, n, depth := 0, 0, 0, 0
	for ; n == 0 || !p.peek(n).First && !p.sees(n, ";", "{"); n++ {
		t, before := p.peek(n), p.peek(n-1)
		if p.sees(n, "(") {
			depth++
		} else if p.sees(n, ")") {
			depth--
		}
		if n == 0 || t.Kind != lex.Word || before.Kind != lex.Word {
			continue
		}
		_, mode := modeWords[t.Key]
		switch {
		case before.Key == "by" && mode && depth == 0:
			englishWords += 2
		case english[t.Key] && !p.isCodeWord(before.Key), english[before.Key] && !p.isCodeWord(t.Key):
			englishWords++
			strangePairs++
		case english[t.Key] && p.wordOnLine(n+1), english[before.Key] && n > 1:
			englishWords++
		case !p.isCodeWord(t.Key) && !p.isCodeWord(before.Key):
			strangePairs++
		}
	}
	endsAsCode := !p.peek(n).First || p.headingAhead() > 0 && p.sees(n-1, ")")
	return englishWords >= 2 && (strangePairs > 0 || !endsAsCode) || !endsAsCode && (strangePairs > 0 && englishWords > 0 || strangePairs > 1 || p.sees(n-1, "?"))
}

// startsCode reports whether some declaration or statement starts as the current token and the next few do.
func (p *parser) startsCode() bool {
	t, after := p.tok(), p.peek(1)
	_, refused := p.refusedAhead()
	switch {
	case p.is("{", "}", "...", "++", "--"), p.is("#") && p.sees(1, "define", "if", "ifdef", "ifndef"):
		return true
	case p.is("*"):
		return !after.Spaced && p.sees(2, "=", "+=", "-=", "*=")
	case t.Kind == lex.Illegal:
		return strings.Contains(t.Text, "comment") && !p.complete
	case t.Kind != lex.Word:
		return false
	case p.startsImport(), p.headingAhead() > 0, p.startsDeclaration(), refused != "", p.procedures[t.Key] && !p.sees(1, ":"), p.defined[t.Key] && !p.sees(1, ":"):
		return true
	case p.is("begin", "end", "repeat", "do", "break", "continue", "return") || procedureEnds[t.Key]:
		return true
	case p.sees(1, ":"):
		return p.jumpedTo[t.Key+t.Text] || p.peek(2).Kind == lex.Word && p.sees(3, ":=") || p.sees(2, "begin")
	case after.First:
		return p.is("writeln", "newline", "new_line", "program")
	case p.sees(1, "(") && p.sees(p.afterBrackets(1), ":") && p.peek(p.afterBrackets(1)+1).First && !reserved[t.Key]:
		return false
	case p.sees(1, "("):
		return !after.Spaced || p.sees(p.afterBrackets(1), ";") || t.Text == t.Key && len(t.Key) > 2 && p.peek(p.afterBrackets(1)).First || p.isCodeWord(t.Key) || p.is("writeln", "printf", "readln", "switch")
	case p.parallelAhead():
		return !p.complete || p.peek(-1).Line+1 >= t.Line
	case p.sees(1, "["):
		return !after.Spaced || p.sees(p.afterBrackets(1), "=", ":=")
	case p.sees(1, "."):
		return p.peek(2).Kind == lex.Word && !p.peek(2).Spaced && p.sees(3, "(", ".", "=", ":=") && len(t.Text)+len(p.peek(2).Text) > 2
	case p.is("output", "display", "input") && after.Kind == lex.Integer:
		return false
	case printWords[t.Key], p.is("if", "while", "for", "case", "call", "set", "goto", "read", "input", "program", "module", "using", "uses", "return"):
		return after.Kind != lex.Symbol || p.sees(1, "*", "!", ";")
	}
	return p.sees(1, ":=", "=", "+=", "-=", "*=", "/=", "%=", "++", "--", "^", "<<", ">>", "::") || p.sees(1, ";") && !p.sees(-1, "by") || p.tightArrow(1)
}

// skipProse passes the rest of a line, or as much of it as leads up to code: "Consider: int x = 1;".
func (p *parser) skipProse() prose {
	skipped := prose{from: p.at, startsAsCode: !p.isProse()}
	end := p.at + 1
	for !p.tokens[end].First {
		end++
	}
	for p.at++; p.at < end; p.at++ {
		if !p.complete && p.sees(-1, ":", ".", ")", "?") && (p.headingAhead() > 0 || p.startsDeclaration() || p.is("begin", "program") || p.sees(1, ":=", "=")) &&
			p.hasCodeMark(end) && !p.isProse() {
			break
		}
	}
	skipped.to = p.at
	return skipped
}

// skipRemark passes words after the last statement of a line, as in "p(x);  point 1", and reports whether there are any.
func (p *parser) skipRemark() bool {
	start, n := p.tok(), 1
	if start.Kind == lex.Integer && start.Line > p.peek(-1).Line+1 && p.peek(1).Line > start.Line+1 {
		// It is the number of a page.
		p.next()
		return true
	}
	for !p.peek(n).First && !p.sees(n, ";", "}", "{", "end", ":=") {
		n++
	}
	if start.First || !p.sees(-1, ";") || !p.peek(n).First || p.startsCode() || start.Kind == lex.Illegal && start.End == len(p.File.Text) {
		return false
	}
	p.at += n
	p.Diagnostics.Add(code.TakenForProse, p.since(start), "this is left out as a remark").Suggest("if it belongs to the program, write it there as code")
	return true
}

func (p *parser) hasCodeMark(end int) bool {
	for n := range end - p.at {
		if p.sees(n, ";", "{") {
			return true
		}
	}
	return p.is("begin", "program", "procedure", "function", "void")
}

var (
	asks = regexp.MustCompile(`(?i)\?|\b(call|pass)(ed)?[- ]by[- ]|\bparameter[- ]passing`)
	// choice matches the start of an answer to choose from.
	choice = regexp.MustCompile(`^(\(?\w{1,3}[.)]|(?i:ans|option|output|solution|call|pass|by|static|dynamic))`)
)

// accountFor records the prose, and warns of each line that may have held a part of the program.
func (p *parser) accountFor(skipped []prose) {
	inCode := []byte(p.File.Text)
	for _, line := range skipped {
		span := p.File.At(p.tokens[line.from].Start).To(p.tokens[line.to-1].End)
		p.Prose = append(p.Prose, span)
		clear(inCode[span.Start.Offset:span.End.Offset])
		if asks.MatchString(span.Text()) {
			p.Marks |= draft.Question
		}
	}
	program := squeezed(string(inCode))
	for i, line := range skipped {
		if why := p.suspicion(line, p.Prose[i], program); why != "" {
			p.Diagnostics.Add(code.TakenForProse, p.Prose[i], "this line is left out as a part of the question's wording, %s", why).
				Suggest("if it belongs to the program, write it there as code")
		}
	}
}

func squeezed(text string) string { return strings.ToLower(strings.Join(strings.Fields(text), "")) }

func (p *parser) suspicion(line prose, span source.Span, program string) string {
	for p.at = line.from; p.at < line.to; p.at++ {
		if p.given[p.at] {
			continue
		}
		if end := p.afterBrackets(1); p.defined[p.tok().Key] && p.sees(1, "(") && end > 3 {
			if call := p.File.Text[p.tok().Start:p.peek(end-1).End]; !strings.Contains(program, squeezed(call)) {
				return "but it holds the call " + call
			}
		}
		if p.is(":=", "=") && p.at > line.from && !choice.MatchString(span.Text()) && !strings.Contains(program, squeezed(p.File.Text[p.peek(-1).Start:p.peek(1).End])) &&
			(line.leading || !line.startsAsCode) {
			return "but it gives a variable a value"
		}
	}
	p.at = line.from
	switch {
	case line.startsAsCode && !p.sees(1, "="), p.sees(line.to-line.from-1, ";") && !p.readsAsSentence():
		return "but it looks like code"
	case line.amidCode && !line.leading && !p.readsAsSentence() && !p.sees(line.to-line.from-1, ":"):
		return "but it stands amid the code"
	case !line.leading && line.from > 0 && p.peek(-1).Line+1 == p.tok().Line && p.tok().Kind == lex.Word && p.tok().Text == p.tok().Key &&
		!p.readsAsSentence() && !choice.MatchString(span.Text()):
		return "but it may be a statement"
	}
	return ""
}
