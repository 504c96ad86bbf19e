package randprog

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A program's settings are written as a first comment, such as "comment --pass ref --library --input 3 4;".

func (p *Program) textSettings() map[string]*string {
	return map[string]*string{
		"pass": &p.Options.Pass, "arrays": &p.Options.Arrays, "report": &p.Options.Report, "input": &p.Input,
		"scope": &p.Options.Scope, "copy-back": &p.Options.CopyBack, "locate": &p.Options.Locate,
	}
}

func (p *Program) switches() map[string]*bool {
	return map[string]*bool{"library": &p.Library, "optimise": &p.Optimise, "misassigns": &p.Misassigns}
}

func (p Program) flags() string {
	flags := map[string]string{}
	for name, value := range p.textSettings() {
		if *value != "" {
			flags[name] = " " + *value
		}
	}
	for name, set := range p.switches() {
		if *set {
			flags[name] = ""
		}
	}
	if p.Stack != 0 {
		flags["stack"] = fmt.Sprint(" ", p.Stack)
	}
	var text string
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		text += " --" + name + flags[name]
	}
	return text
}

// Read takes a program from a text that may start with the comment that String gives.
func Read(text string) (p Program, err error) {
	p.Source = text
	head, _, _ := strings.Cut(text, ";")
	for _, setting := range strings.Split(head, " --")[1:] {
		switch name, value, _ := strings.Cut(setting, " "); {
		case p.textSettings()[name] != nil:
			*p.textSettings()[name] = value
		case p.switches()[name] != nil:
			*p.switches()[name] = true
		case name == "stack":
			p.Stack, err = strconv.ParseInt(value, 10, 64)
		default:
			return p, fmt.Errorf("there is no setting --%s", name)
		}
	}
	return p, err
}
