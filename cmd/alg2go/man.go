package main

import (
	"fmt"
	"strings"

	"github.com/cpuguy83/go-md2man/v2/md2man"
	"github.com/spf13/cobra"
)

func init() { commands = append(commands, manCommand) }

func manCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "man",
		Short:  "Print the manual page",
		Hidden: true,
		Args:   cobra.NoArgs,
		RunE:   func(cmd *cobra.Command, _ []string) error { return printOutput(md2man.Render(manual(cmd.Root()))) },
	}
}

// manual gathers the help of all commands on one page of Markdown.
func manual(root *cobra.Command) []byte {
	page := fmt.Appendf(nil, "%% ALG2GO 1 \"\" \"alg2go %s\"\n\n# NAME\nalg2go - %s\n\n# SYNOPSIS\n%s\n\nalg2go COMMAND [flags] FILE\n\n",
		root.Version, root.Short, root.UseLine())
	page = fmt.Appendf(page, "# DESCRIPTION\n%s\n\n# OPTIONS\n```\n%s```\n\n# EXAMPLES\n```\n%s\n```\n\n# COMMANDS\n",
		root.Long, flagHelp(root), root.Example)
	for _, cmd := range root.Commands() {
		if cmd.IsAvailableCommand() && cmd.Runnable() {
			page = fmt.Appendf(page, "## %s\n%s\n\n```\n%s```\n\n", cmd.UseLine(), strings.TrimSpace(cmd.Long), flagHelp(cmd))
		}
	}
	return page
}

func flagHelp(cmd *cobra.Command) string {
	const manWidth = 72
	return cmd.Flags().FlagUsagesWrapped(manWidth)
}
