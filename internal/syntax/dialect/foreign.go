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
	// quoted is the proof in a text whose keywords stand in apostrophes, if the language has such a form.
	quoted string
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
		quoted: `(?i)'(od|fi|esac|mode)'`,
		hints: []string{
			`\bINT +[a-z]`, `\b(REAL|BOOL|STRING|CHAR) +[a-z][\w ]*:?=`, `\bprintf?\s*\(\(`, `\bnew ?line\s*\)`, `\bFOR [^;]*\bTO\b`,
			`\b(ELIF|UPB|LWB|VOID|SKIP|STRUCT)\b`, `[-+*]:=`, `\] *(INT|REAL|BOOL|CHAR)\b`, `\bwhole\s*\(`,
		},
	},
	{
		name:   "Burroughs Extended Algol",
		proofs: []string{`\bFILE +\w+ *\( *[A-Z]+ *=`, `\bREPLACE +\S+ +BY\b`, `\bEBCDIC +ARRAY\b`, `\bDEFINE\b[^;]+=[^;]+#`},
		hints:  []string{`\bFILE +\w`, `\bFORMAT +\w+ *\(`, `\bWRITE *\( *\w+ *, *(\*|<|/)`, `\bPOINTER\b`, `(?m)^\s*%`, `\bLIST +\w+ *\(`},
	},
	{
		name: "Elliott Algol",
		proofs: []string{
			`(?m)(^|[^'])\bEND'`, `(?i)\bprint +(£|#[^?\n]*\?|‘|(punch|digits|aligned|freepoint) *\(|sameline\b)`,
			`\b(GREQ|LESSEQ|NOTEQ)\b`, `(?m)(^|[^'])\b(REAL|INTEGER) +\w+( *, *\w+)*' *$`,
			`(;|\b(BEGIN|DO|ELSE))\s*PRINT +[A-Z](\w* *[-+*/,]| *(;|END\b))`,
		},
		hints: []string{`\bPRINT +[A-Z]`, `\bREAD +[A-Z]`, `(?m)[A-Z0-9)]' *$`, `£`, `\b(GR|LESS)\b`},
	},
	{
		name: "Algol W",
		proofs: []string{
			`(?i)\bwriteon *\(`, `(?i)\b(string|reference) *\( *\w+ *\) +[a-z]`, `(?i)\brecord +\w+ *\(`,
			`(?i)\barray\b[^;\[]*\([^;)]*::`, `(?i)\b(i_w|s_w|r_format) *:=`, `(?i)\( *(integer|real|logical) +(value|result) +\w`,
		},
		hints: []string{
			`(?i)\b(logical|bits|long +real) +\w+ *[,;]`, `(?i)\bfor +\w+ *:= *\w+ +until\b`, `(?i)\bwrite *\(`, `(?i)\bend *\.`,
			`(?m)(^|;|begin) *%[^%]*%`, `(?i)(;|begin)\s*while\b`,
		},
	},
	{
		name: "DEC-10 Algol",
		proofs: []string{
			`\bWRITE *\( *"`, `\bLONG +REAL\b`, `(;|\bBEGIN|\bDO|\bTHEN)\s*NEWLINE\s*(;|END\b)`, `\b(SELECTOUTPUT|SELECTINPUT|BREAKOUTPUT)\b`,
		},
		hints: []string{
			`(;|\bBEGIN)\s*!`, `\bREM\b`, `(;|\bBEGIN)\s*WHILE\b`, `\bPRINT *\(`, `\bREAD *\(`, `[\w)] +# +[\w(]`, `\bNEWLINE\b`,
			`\bFOR +\w+ *:= *\w+ +UNTIL\b`, `\b(IMP|EQV)\b`,
		},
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
func Foreign(text string) (name string, offset int) {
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
		if score > best {
			best, name, offset = score, relatives[i].name, first
		}
	}
	return name, offset
}

// QuotedForeign is Foreign for a text whose keywords stand in apostrophes.
func QuotedForeign(text string) (name string, offset int) {
	for _, r := range relatives {
		if r.quoted == "" {
			continue
		}
		if at := regexp.MustCompile(r.quoted).FindStringIndex(text); at != nil {
			return r.name, at[0]
		}
	}
	return "", 0
}
