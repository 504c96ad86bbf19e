// Package serve is the server behind the page of alg2go serve. The page itself is in web/static.
//
// The server builds and runs what it is sent, so it answers only the page that it gave out: see guard.go.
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
	"sync"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
)

//go:embed web/static
var web embed.FS

// Config says what the page starts with.
type Config struct {
	// Program is optional. Without it the page starts with an example.
	Program *frontend.Input
	// Options say how to read every program, and set the pickers.
	Options compile.Options
	// Port 0 is any that is free.
	Port int
	// Time limits each run.
	Time time.Duration
}

// A Server listens on the loopback interface.
type Server struct {
	config   Config
	start    start
	listener net.Listener
	token    string
	// runs and translations hold a value for each that is under way.
	runs, translations chan struct{}
	// busy is held for reading by each request that may have a process or a file to clean up.
	busy sync.RWMutex
}

// Listen opens the port. Call Serve next.
func Listen(config Config) (*Server, error) {
	s := &Server{
		config: config, token: rand.Text(),
		runs: make(chan struct{}, maxRuns), translations: make(chan struct{}, maxTranslations),
	}
	if err := s.prepareStart(); err != nil {
		return nil, err
	}
	var err error
	if s.listener, err = net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(config.Port))); err != nil {
		if cause, ok := errors.AsType[*os.SyscallError](err); ok {
			err = cause.Err
		}
		return nil, fmt.Errorf("cannot listen on port %d: %w", config.Port, err)
	}
	return s, nil
}

// URL is the address of the page, with the token.
func (s *Server) URL() string { return fmt.Sprintf("http://%s/%s/", s.listener.Addr(), s.token) }

// Serve answers until ctx ends. Then it stops the runs, and returns once they have cleaned up.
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
	s.busy.Lock()
	defer s.busy.Unlock()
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
	mux.HandleFunc("GET /api/start", func(w http.ResponseWriter, _ *http.Request) { writeJSON(w, s.start) })
	mux.Handle("POST /api/translate", s.endpoint(s.translations, translate))
	mux.Handle("POST /api/run", s.endpoint(s.runs, run))
	mux.Handle("POST /api/compare", s.endpoint(s.runs, compareModes))
	mux.Handle("POST /api/trace", s.endpoint(s.runs, step))
	return mux
}

// asScript states the type, since a browser refuses a module under the one that some systems register for .js.
func asScript(files http.Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/javascript; charset=utf-8")
		files.ServeHTTP(w, r)
	}
}
