package grammar

import "github.com/alg2go/alg2go/frontend/internal/notation/lex"

// restoreUnderscores joins the halves of names such as "write integer" and "set x", whose underscores a copy from a
// typeset page loses. A heading shows which pairs are names.
func (p *parser) restoreUnderscores() {
	pairs := map[[2]string]bool{{"write", "integer"}: true, {"read", "integer"}: true}
	for p.at = range p.tokens {
		if p.is("procedure", "function") && p.tok().First && p.wordOnLine(1) && p.wordOnLine(2) && (p.sees(3, "(") || p.peek(3).First) &&
			!p.namesType(1) && !p.sees(1, "void") && !p.isCodeWord(p.peek(2).Key) && !english[p.peek(1).Key] && !english[p.peek(2).Key] && !p.sees(2, "as") {
			pairs[[2]string{p.peek(1).Key, p.peek(2).Key}] = true
		}
	}
	var joined []lex.Token
	for p.at = 0; p.at < len(p.tokens); p.at++ {
		t, next := *p.tok(), p.peek(1)
		if t.Kind == lex.Word && p.wordOnLine(1) && pairs[[2]string{t.Key, next.Key}] {
			t.Text, t.Key, t.End, t.Comments = t.Text+"_"+next.Text, t.Key+"_"+next.Key, next.End, append(t.Comments, next.Comments...)
			p.at++
		}
		joined = append(joined, t)
	}
	p.tokens, p.at = joined, 0
}
