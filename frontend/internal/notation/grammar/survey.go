package grammar

import (
	"math"
	"regexp"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
)

// A survey holds what the parser must know of the whole text before it starts.
type survey struct {
	// equalsAssigns is set if = is C's also inside an expression.
	equalsAssigns bool
	// hasBegin and hasBraces tell how the text marks its blocks.
	hasBegin, hasBraces, hasBecomes bool
	// spareEnds counts the ends that no begin or case accounts for.
	spareEnds int
	// procedures holds the names that follow a word such as procedure or void, and jumpedTo those after goto.
	procedures, jumpedTo map[string]bool
	// closers gives the index of the closing bracket for that of an opening one.
	closers map[int]int
	// closed holds the kinds of statement for which the text has a word such as fi.
	closed map[string]bool
	// words holds all in lower case, and assignedAtMargin the names with which an assignment starts a line that is not indented.
	words, assignedAtMargin map[string]bool
	// likeAda is set if /= compares and & joins strings.
	likeAda bool
	// hasFloats is set in a program of C with its own output, whose formats hide the noise in a float's last digits.
	hasFloats bool
}

var (
	modeName   = regexp.MustCompile(`(?i)\bby[- _](value|name|need|ref|result)|\bvalue[- /]result\b|\bcopy[- ](restore|in)\b|\bparameter[- ]passing\b`)
	adaHeading = regexp.MustCompile(`(?im)^[ \t]*(procedure|function)\b.*\bis[ \t]*(--.*)?$`)
)

var realC = regexp.MustCompile(`#\s*include|\bprintf\s*\(|\bint\s+main\s*\(|\bcout\s*<<`)

func (p *parser) takeSurvey(text string, notation draft.Notation) {
	p.procedures, p.jumpedTo, p.closers, p.closed = map[string]bool{}, map[string]bool{}, map[int]int{}, map[string]bool{}
	var open []int
	hasThen := false
	p.words, p.assignedAtMargin, p.likeAda = map[string]bool{}, map[string]bool{}, adaHeading.MatchString(text)
	margin := math.MaxInt
	for p.at = range p.tokens {
		p.words[p.tok().Key] = true
		if t := p.tok(); t.First && t.Key == "def" {
			margin = min(margin, t.Indent)
		} else if t.First && p.sees(1, "=") && t.Indent <= margin {
			p.assignedAtMargin[t.Text] = true
		}
		switch t := p.tok(); {
		case t.Kind == lex.String:
		case rareTypes[t.Key].Type != 0 && p.sees(-1, ":", "of", "^") && p.sees(1, ";", ")", "=") && !p.procedures[t.Key]:
			p.types[t.Key] = rareTypes[t.Key]
		case p.is("(", "["):
			open = append(open, p.at)
		case p.is(")", "]") && len(open) > 0:
			p.closers[open[len(open)-1]], open = p.at, open[:len(open)-1]
		case p.is(":="):
			p.hasBecomes = true
		case p.is("{"):
			p.hasBraces = p.hasBraces || !p.sees(-1, "=", ":=", "{", ",")
		case p.is("goto"), p.is("to") && p.sees(-1, "go"):
			p.jumpedTo[p.peek(1).Key+p.peek(1).Text] = true
		case p.namesFunctionValue(0):
			p.procedures[t.Key] = true
		case p.inSentence():
		case p.is("then"):
			hasThen = true
		case p.is("begin"):
			p.hasBegin, p.spareEnds = true, p.spareEnds-1
		case p.is("case") && !p.hasBraces && !p.sees(-1, "end"):
			p.spareEnds--
		case p.closerKind() != "":
			p.closed[p.closerKind()] = true
		case p.is("end") || procedureEnds[t.Key]:
			p.spareEnds++
		case (headingWords[t.Key] || p.is("void")) && p.wordOnLine(1) && !p.sees(-1, "end", "#"):
			p.procedures[p.peek(1).Key] = true
			if t.First && t.Key != "procedure" && p.sees(2, "(") {
				p.Marks |= draft.OtherHeading
			}
		}
	}
	p.at = 0
	if notation != "" || modeName.MatchString(text) {
		p.Marks |= draft.Hypothetical
	}
	p.equalsAssigns = notation == draft.C || notation == "" && p.hasBraces && !p.hasBegin && !p.hasBecomes && !hasThen
	if notation == draft.C || p.equalsAssigns && realC.MatchString(text) {
		p.Marks |= draft.RealC
		p.hasFloats = p.words["printf"] || p.words["cout"]
	}
}

// inSentence reports whether a word stands next to one that only prose has.
func (p *parser) inSentence() bool {
	return p.tok().Kind == lex.Word && (!p.tok().First && english[p.peek(-1).Key] || !p.is("end") && p.wordOnLine(1) && english[p.peek(1).Key] && p.wordOnLine(2))
}
