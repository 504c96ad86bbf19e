package dialect

import "regexp"

// foreign lists the relatives of Algol 60 that alg2go does not read, each with text that gives it away.
var foreign = []struct {
	name string
	clue *regexp.Regexp
}{
	{"Algol 68", regexp.MustCompile(`(?m)\b(PROC|MODE|OP) +[\w ]+=|\b(FI|OD|ESAC)\s*(;|\)|$|END\b)|\bprintf?\s*\(\(|\bINT +[a-z]\w*\s*(:?=|[,;])`)},
	{"Burroughs Extended Algol", regexp.MustCompile(`\bFILE +\w+ *\(|\bREPLACE\b.+\bBY\b|\bEBCDIC +ARRAY\b|\bDEFINE\b[^;]+=[^;]+#|\bFORMAT +\w+ *\(`)},
	{"Elliott Algol", regexp.MustCompile(`(?m)\bEND'|\bPRINT +(£|#|PUNCH|SAMELINE|DIGITS|ALIGNED|[A-Z]\w* *[,'])|\bBEGIN\b[^;\n]*\w' *$|\b(GREQ|LESSEQ|NOTEQ)\b`)},
	{"Algol W", regexp.MustCompile(`(?i)\bwriteon\b|\b(logical|bits) +\w+ *[,;]|\b(string|reference) *\( *\w+ *\) +\w|\brecord +\w+ *\(|\( *(integer|real|logical) +(value|result)\b|\barray\b[^;\[]*\([^;)]*::|\bi_w *:=|\bfor +\w+ *:= *\w+ +until\b[^;]*\bwrite *\(`)},
	{"DEC-10 Algol", regexp.MustCompile(`\bWRITE *\( *"|\bLONG +REAL\b|\bNEWLINE *(;|\(|END\b)|\bPRINT *\([^;]*\)\s*;?\s*!|\bREM\b|;\s*WHILE\b`)},
}

// Foreign names the unsupported language that text seems to be in, with the offset of the clue.
func Foreign(text string) (name string, offset int) {
	for _, f := range foreign {
		if at := f.clue.FindStringIndex(text); at != nil {
			return f.name, at[0]
		}
	}
	return "", 0
}
