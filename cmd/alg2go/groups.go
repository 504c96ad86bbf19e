package main

import (
	"slices"

	"github.com/spf13/cobra"
)

// groups orders the commands in --help by what a person wants to do. Cobra lists any other after them.
var groups = []struct {
	title    string
	commands []string
}{
	{"Run a program:", []string{"run", "build"}},
	{"Move a program to Go:", []string{"port"}},
	{"Study how parameters are passed:", []string{"compare", "trace", "explain", "serve"}},
	{"Write and tidy Algol:", []string{"check", "fmt", "lsp"}},
}

func groupCommands(root *cobra.Command) {
	cobra.EnableCommandSorting = false
	for _, group := range groups {
		for _, name := range group.commands {
			i := slices.IndexFunc(root.Commands(), func(cmd *cobra.Command) bool { return cmd.Name() == name })
			if i < 0 {
				continue
			}
			if !root.ContainsGroup(group.title) {
				root.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
			}
			// Commands are listed in the order in which they were added.
			cmd := root.Commands()[i]
			root.RemoveCommand(cmd)
			cmd.GroupID = group.title
			root.AddCommand(cmd)
		}
	}
}
