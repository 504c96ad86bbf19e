package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"

	"github.com/mattn/go-isatty"
	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/tools/lsp"
)

func init() { commands = append(commands, lspCommand) }

func lspCommand() *cobra.Command {
	var c checking
	cmd := &cobra.Command{
		Use:   "lsp [flags]",
		Short: "Be the language server of an editor",
		Long: `Lsp speaks the Language Server Protocol on its standard input and output. An editor starts it,
and then shows errors as one types, the mode of each actual, and the copy rule for a call.
The flags hold for every file that the editor opens.`,
		Args: cobra.NoArgs,
		RunE: c.serveEditor,
	}
	c.addReading(cmd)
	c.addPassing(cmd)
	c.addAllow(cmd)
	cmd.Flags().Bool("stdio", true, "accepted, since some editors give it")
	_ = cmd.Flags().MarkHidden("stdio")
	_ = cmd.Flags().MarkHidden("encoding") // The editor has decoded its files.
	return cmd
}

func (c *checking) serveEditor(cmd *cobra.Command, _ []string) (err error) {
	if err := c.checkAllowed(); err != nil {
		return err
	}
	for i, path := range c.libraries {
		if c.libraries[i], err = filepath.Abs(path); err != nil {
			return err
		}
	}
	opts, err := c.options()
	if err != nil {
		return err
	}
	if isatty.IsTerminal(os.Stdin.Fd()) {
		return usageError(cmd, "lsp is for an editor to start; to see a file's errors, use alg2go check")
	}
	opts.Encoding = ""
	standardStreams := struct {
		io.ReadCloser
		io.Writer
	}{os.Stdin, os.Stdout}
	err = lsp.Serve(cmd.Context(), standardStreams, lsp.Config{Options: opts, Read: readInput, Allowed: c.allowed, Version: currentVersion()})
	if errors.Is(err, lsp.ErrNoShutdown) {
		return exitStatus(1) // The protocol says so.
	}
	return err
}
