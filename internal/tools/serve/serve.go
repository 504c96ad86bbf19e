// Package serve is the server behind the page of alg2go serve. The page itself is in web/static.
//
// The server runs what it is sent, so it answers only the page that it gave out: see guard.go.
package serve

import (
	"context"
	"crypto/rand"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"os"
	"strconv"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/tools/serve/answer"
)

//go:embed web/static
var web embed.FS

// Config says what the page starts with.
type Config struct {
	// Program is optional. Without it the page starts with an example.
	Program *frontend.Input
	// OnDisk says that the program's name is a path, so that the page can follow the file.
	OnDisk bool
	// Options say how to read every program, and set the pickers.
	Options compile.Options
	// Port 0 is the usual one, or else any that is free.
	Port int
	// Time limits each run.
	Time time.Duration
}

// A Server listens on the loopback interface.
type Server struct {
	config Config
	desk   *answer.Desk
	// file is the program as it was at the start.
	file     *answer.Program
	listener net.Listener
	token    string
	// runs holds a value for each that is under way.
	runs chan struct{}
}

// UsualPort keeps the page's origin the same from one day to the next, and with it what the browser has stored.
const UsualPort = 19600

// Listen opens the port. Call Serve next.
func Listen(config Config) (*Server, error) {
	desk, err := answer.NewDesk(config.Options.Options, config.Time)
	if err != nil {
		return nil, err
	}
	s := &Server{config: config, desk: desk, token: rand.Text(), runs: make(chan struct{}, maxRuns)}
	if config.Program != nil {
		file, err := desk.Read(*config.Program)
		if err != nil {
			return nil, err
		}
		s.file = &file
	}
	if config.Port == 0 {
		if s.listener, err = listen(UsualPort); err == nil {
			return s, nil
		}
	}
	if s.listener, err = listen(config.Port); err != nil {
		if cause, ok := errors.AsType[*os.SyscallError](err); ok {
			err = cause.Err
		}
		return nil, fmt.Errorf("cannot listen on port %d: %w", config.Port, err)
	}
	return s, nil
}

func listen(port int) (net.Listener, error) {
	return net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
}

// Port is the one that the server listens on.
func (s *Server) Port() int { return s.listener.Addr().(*net.TCPAddr).Port }

// URL is the address of the page, with the token.
func (s *Server) URL() string { return fmt.Sprintf("http://%s/%s/", s.listener.Addr(), s.token) }

// Serve answers until ctx ends. Then it stops the runs.
func (s *Server) Serve(ctx context.Context) error {
	ctx, cancel := context.WithCancel(ctx)
	server := &http.Server{
		Handler:           s.guard(s.routes()),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: 10 * time.Second,
	}
	context.AfterFunc(ctx, func() { _ = server.Close() })
	err := server.Serve(s.listener)
	cancel()
	if errors.Is(err, http.ErrServerClosed) {
		return nil
	}
	return err
}

func (s *Server) routes() http.Handler {
	static, _ := fs.Sub(web, "web/static")
	files := http.FileServerFS(static)
	mux := http.NewServeMux()
	mux.Handle("GET /", files)
	mux.HandleFunc("GET /js/", asScript(files))
	mux.HandleFunc("GET /third_party/codemirror.js", asScript(files))
	for _, path := range []string{"GET /start.json", "GET /api/start"} {
		mux.HandleFunc(path, func(w http.ResponseWriter, _ *http.Request) { respond(w, s.currentStart(), nil) })
	}
	mux.HandleFunc("GET /api/file", func(w http.ResponseWriter, _ *http.Request) {
		file, err := s.readFile()
		respond(w, file, err)
	})
	translations := make(chan struct{}, maxTranslations)
	for action, slots := range map[string]chan struct{}{
		"translate": translations, "bundle": translations, "decode": translations,
		"run": s.runs, "compare": s.runs, "trace": s.runs, "stop": make(chan struct{}, 1),
	} {
		mux.Handle("POST /api/"+action, s.endpoint(action, slots))
	}
	return mux
}

// asScript states the type, since a browser refuses a module under the one that some systems register for .js.
func asScript(files http.Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/javascript; charset=utf-8")
		files.ServeHTTP(w, r)
	}
}
