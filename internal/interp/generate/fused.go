package main

import (
	"fmt"
	"slices"
	"strings"
)

var operandNames = []string{"x", "y", "z"}

// fusedForms writes a function for each form, which picks the closure for the modes of a fusion.
func fusedForms() (string, error) {
	text := "import (\n\"math\"\n\n\"" + runtimePath + "\"\n)\n"
	for _, f := range forms() {
		text += f.text()
	}
	return text, nil
}

// A variant is a form with a mode for each of x, y, z and to, and with all its leaves near or all far.
type variant struct {
	form
	modes [4]string
	far   bool
}

func (f form) text() string {
	variants := []variant{{form: f}}
	for i, offered := range f.modes() {
		var more []variant
		for _, v := range variants {
			for _, v.modes[i] = range offered {
				more = append(more, v)
			}
		}
		variants = more
	}
	text := fmt.Sprintf("\n// %s compiles %s.\nfunc %[1]s%[3]s(f fusion) code {\nn, chosen := f.node()\nswitch chosen {\n", f.name, f.doc, f.typeParams)
	for _, v := range variants {
		if text += v.text(); slices.Contains(v.modes[:], "leaf") {
			v.far = true
			text += v.text()
		}
	}
	return text + "}\npanic(chosen)\n}\n"
}

func (f form) modes() (modes [4][]string) {
	for i := range modes {
		modes[i] = []string{"absent"}
	}
	for i, o := range f.operands {
		modes[i] = o.modes
	}
	if strings.Contains("\n"+f.body, "\n= ") {
		modes[3] = []string{"absent", "leaf"}
	} else if strings.Contains(f.body, "TO") {
		modes[3] = []string{"leaf", "computed"}
	}
	return modes
}

func (v variant) read(index int, name, t string) string {
	switch {
	case v.modes[index] == "computed":
		return fmt.Sprintf("fromWord[func() %s](n.%s.pointer)()", t, name)
	case v.far:
		return fmt.Sprintf("*inFrame[%s](n.%s)", t, name)
	}
	return fmt.Sprintf("*(*%s)(n.%s.pointer)", t, name)
}

func (v variant) text() string {
	var reads, small string
	body, result := v.body, v.result
	for i, o := range v.operands {
		name := operandNames[i]
		sum := name
		if o.lazy {
			sum = v.read(i, name, o.typ)
		} else {
			reads += fmt.Sprintf("%s := %s\n", name, v.read(i, name, o.typ))
		}
		if v.modes[i] == "shifted" {
			sum, small = fmt.Sprintf("%s+int64(n.%[1]s.shift)", name), small+fmt.Sprintf("&& small(%s) ", name)
		}
		body = strings.ReplaceAll(body, "$"+name, sum)
	}
	body = strings.NewReplacer("SMALL", small, "TO", v.read(3, "to", "T")).Replace(body)
	if last := strings.LastIndex("\n"+body, "\n= "); last >= 0 && v.modes[3] == "absent" {
		body = body[:last] + "return" + body[last+len("="):]
	} else if last >= 0 {
		body, result = body[:last]+v.read(3, "to", v.result)+body[last:], ""
	}
	return fmt.Sprintf("case choice{%s, %v}:\nreturn func() %s {\n%s%s\n}\n", strings.Join(v.modes[:], ", "), v.far, result, reads, body)
}
