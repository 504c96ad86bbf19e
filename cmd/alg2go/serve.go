package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/mattn/go-isatty"
	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/tools/serve"
)

const maxPort = 65535

func init() { commands = append(commands, serveCommand) }

type serving struct {
	translationFlags
	config serve.Config
	open   bool
}

func serveCommand() *cobra.Command {
	var s serving
	cmd := &cobra.Command{
		Use:   "serve [flags] [FILE]",
		Short: "Open a page that shows the Go, the modes and the trace as one types",
		Long: `Serve opens a page with an Algol editor beside the Go that it becomes. The page runs the
program, compares the passing modes, and steps through a trace with boxes and arrows.
It needs no network, is reachable only from this machine, and never writes to FILE.
The page follows FILE when it changes, and keeps what you type in the browser.`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			return oneFile(cmd, args)
		},
		RunE: func(_ *cobra.Command, args []string) error { return s.serve(args) },
	}
	s.addReading(cmd)
	s.addPassing(cmd)
	addTimeout(cmd, &s.config.Time)
	cmd.Flags().IntVar(&s.config.Port, "port", 0, "listen on port `N` of 127.0.0.1 (default: 19600, or else any that is free)")
	cmd.Flags().BoolVar(&s.open, "open", true, "when run from a terminal, open the page in the browser")
	return cmd
}

func (s *serving) configure(args []string) (err error) {
	if s.config.Port < 0 || s.config.Port > maxPort {
		return fmt.Errorf("--port %d is not from 0 to %d", s.config.Port, maxPort)
	}
	if err := checkTimeout(s.config.Time); err != nil {
		return err
	}
	if s.config.Options, err = s.options(); err != nil || len(args) == 0 {
		return err
	}
	in, err := readInput(args[0])
	s.config.Program, s.config.OnDisk = &in, args[0] != "-"
	return err
}

func (s *serving) serve(args []string) error {
	if err := s.configure(args); err != nil {
		return err
	}
	server, err := serve.Listen(s.config)
	if err != nil {
		return err
	}
	err = interruptible(func(ctx context.Context) error {
		if err := printOutput([]byte(server.URL() + "\n")); err != nil {
			return err
		}
		fmt.Fprintln(os.Stderr, "alg2go: the page is at this URL; Ctrl-C stops the server")
		if s.config.Port == 0 && server.Port() != serve.UsualPort {
			fmt.Fprintf(os.Stderr, "alg2go: port %d is in use; the browser shows the programs that it keeps only on the port where they were written\n", serve.UsualPort)
		}
		if s.open && isatty.IsTerminal(os.Stdout.Fd()) {
			browser.Stdout, browser.Stderr = nil, nil
			go browser.OpenURL(server.URL()) //nolint:errcheck // Without a browser, the printed URL serves.
		}
		return server.Serve(ctx)
	})
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}
