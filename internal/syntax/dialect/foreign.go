package dialect

import (
	"regexp"
	"sync"
)

// A relative is a language close to Algol 60 that alg2go does not read. One proof gives it away, and so do
// two different hints: a single hint may be a slip in an Algol 60 program.
type relative struct {
	name          string
	proofs, hints []string
	// marked is the proof in a text whose keywords are marked, if the language has such a form.
	marked string
	// cards is set if sequence numbers and any one clue settle the matter.
	cards bool
}

// The patterns see a text without its comments and the contents of its strings.
var relatives = []relative{
	{
		name: "Algol 68",
		proofs: []string{
			`\b(PROC|MODE|OP) +[\w ]+= *(\(|[A-Z]{3,})`, `\bprintf\s*\(\(?\s*\$`, `(?m)\b(OD|FI|ESAC)\s*(;|\)|$|END\b)`,
			`\bprint\s*\(\(\s*"[^\n]*,\s*new ?line`, `\A\s*(\w+ *: *)?(\(\s*)?printf?\s*\(\(?\s*"`, `\A\s*\w+ *: *\( *\n`,
			`(?s)\bint +[a-z].*\b(od|fi|esac)\b`, `\bproc +[\w ]+= *\(`,
		},
		marked: `(?i)'(od|fi|esac|mode)'`,
		hints: []string{
			`\bINT +[a-z]`, `\b(REAL|BOOL|STRING|CHAR) +[a-z][\w ]*:?=`, `\bprintf?\s*\(\(`, `\bnew ?line\s*\)`, `\bFOR [^;]*\bTO\b`,
			`\b(ELIF|UPB|LWB|VOID|SKIP|STRUCT)\b`, `[-+*]:=`, `\] *(INT|REAL|BOOL|CHAR)\b`, `\bwhole\s*\(`,
		},
	},
	{
		name:  "Burroughs Extended Algol",
		cards: true,
		proofs: []string{
			`\bFILE +\w+ *\( *[A-Z]+ *=`, `\bFILE +(IN|OUT) +\w`, `\bREPLACE +\S+ +BY\b`, `\b(EBCDIC|ALPHA|SAVE) +ARRAY\b`,
			`\bDEFINE\b[^;]+=[^;]+#`, `\bSTREAM +PROCEDURE\b`, `\.\[ *\d+ *: *\d+ *\]`, `\bFORMAT +(IN|OUT) +\w+ *\(`,
			`\bFILL +\w+ *\[[^\]]*\* *\] *WITH\b`, `\bARRAY +[\w, ]+\[ *0( *, *0)* *\]`, `(?s)(;\s*[A-Z]\w*(\[[^\]\n]*\])? *~ *[-\w(].*){3}`,
		},
		hints: []string{
			`\bFILE +\w`, `\bFORMAT +\w+ *\(`, `\bWRITE *\( *\w+ *, *(\*|<|/)`, `\bPOINTER\b`, `\bLIST +\w+ *\(`, `(?m)^\s*%[^%\n]*$`,
			`(;|\bBEGIN|\bFOR)\s*[A-Z]\w*(\[[^\]\n]*\])? *[~←] *[-\w(]`, `\bBEGIN\s+((REAL|INTEGER|ARRAY)\b[^;]*;\s*)*LABEL +\w`, `\bALPHA +\w+ *[,;]`,
			`(?m)^.{72}[A-Z\d ]{7}\d$`, `(?m)^\$ *(SET|CARD|VOID|TAPE|#)`,
		},
	},
	{
		name: "Algol-M",
		proofs: []string{
			`(?i)\bdecimal *(\( *\w+ *\) *| +)[a-z]\w* *[,;\[]`, `(?i)\b(integer|decimal|string) +function +\w`, `\b(END\s+EOF|end *\n\s*eof)\s*(\x1a|\z)`,
			`(?is)(\bwriteon *\(|\bstring *\( *\w+ *\) *[a-z]).*\bend[\s;\x1a]*(eof\s*)?\z`,
		},
		hints: []string{
			`(?im)(^|;|\bbegin)\s*%[^%]*%`, `(?is)\bwrite *\([^;()]*,.*\bend[\s;\x1a]*\z`, `(?i)\bonendfile\b`, `(?i)\bwrite *\( *"[^;]*;(?s:.*)\bend[\s;\x1a]*\z`,
		},
	},
	{
		name: "Algol W",
		proofs: []string{
			`(?is)(\bwriteon *\(|\bstring *\( *\w+ *\) +[a-z]).*\bend *\.`, `(?i)\breference *\( *\w+ *\) +[a-z]`, `(?i)\brecord +\w+ *\(`,
			`(?i)\barray\b[^;\[]*\([^;)]*::`, `(?i)\b(i_w|s_w|r_format) *:=`, `(?i)\( *(integer|real|logical) +(value|result) +\w`,
			`(?is)\b(logical|bits) +\w+ *[,;].*\bend *\.`,
		},
		hints: []string{`(?i)\b(logical|bits) +\w+ *[,;]`, `(?i)\bwrite *\([^;()]*,(?s:.*)\bend *\.`, `(?im)(^|;|begin) *%[^%]*%(?s:.*)\bend *\.`},
	},
	{
		name:   "the Algol of the BESM-6",
		marked: `(?i)'eop'|_eop\b|\A\s*[*$](name|algol)\b`,
	},
	{
		name:   "SLIP, the GIER's machine code",
		marked: `(?m)\A(?:[^_]|_[^b]|_b[^_])*?(?:^slip<|^_[bd][ \t]|[;\[][^\n]*_b_e_g_i_n)`,
	},
}

// A foreignClue is a compiled proof or hint.
type foreignClue struct {
	*regexp.Regexp
	weight int
}

const proofWeight = 2

var foreignClues = sync.OnceValue(func() [][]foreignClue {
	clues := make([][]foreignClue, len(relatives))
	for i, r := range relatives {
		for _, pattern := range r.proofs {
			clues[i] = append(clues[i], foreignClue{regexp.MustCompile(pattern), proofWeight})
		}
		for _, pattern := range r.hints {
			clues[i] = append(clues[i], foreignClue{regexp.MustCompile(pattern), 1})
		}
	}
	return clues
})

// Foreign names the unsupported language that text is most like, if any, with the offset of its best clue.
func Foreign(text string, onCards bool) (name string, offset int) {
	best := proofWeight - 1
	for i, clues := range foreignClues() {
		score, first := 0, 0
		for _, clue := range clues {
			if at := clue.FindStringIndex(text); at != nil {
				if score == 0 {
					first = at[0]
				}
				score += clue.weight
			}
		}
		if onCards && relatives[i].cards && score > 0 {
			return relatives[i].name, first
		}
		if score > best {
			best, name, offset = score, relatives[i].name, first
		}
	}
	return name, offset
}

// MarkedForeign is Foreign for a text whose keywords are marked.
func MarkedForeign(text string) (name string, offset int) {
	for _, r := range relatives {
		if r.marked == "" {
			continue
		}
		if at := regexp.MustCompile(r.marked).FindStringIndex(text); at != nil {
			return r.name, at[1] - 1
		}
	}
	return "", 0
}
