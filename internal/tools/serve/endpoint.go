package serve

import (
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"os"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/tools/serve/answer"
)

const (
	// maxRuns and maxTranslations count the requests that are under way at once.
	maxRuns         = 2
	maxTranslations = 2
	// maxWait lets a run that has been cancelled end before its successor is refused.
	maxWait = 3 * time.Second
)

// endpoint does an action when one of the slots is free.
func (s *Server) endpoint(action string, slots chan struct{}) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		task, err := s.desk.Accept(r.Context(), action, r.Body)
		if err != nil {
			http.Error(w, "Refused: "+err.Error()+".", http.StatusBadRequest)
			return
		}
		defer task.Close()
		// Only once the body has been read to its end does the server notice a page that has gone.
		_, _ = io.Copy(io.Discard, io.LimitReader(r.Body, 1<<10))
		select {
		case slots <- struct{}{}:
			defer func() { <-slots }()
		case <-time.After(maxWait):
			http.Error(w, "The server is busy with other programs. Try again in a moment.", http.StatusTooManyRequests)
			return
		case <-r.Context().Done():
			return
		}
		result, err := task.Do()
		respond(w, result, err)
	}
}

// readFile gives the file of the command line as it is now.
func (s *Server) readFile() (answer.Program, error) {
	if s.file == nil {
		return answer.Program{}, errors.New("serve was given no file")
	}
	path := s.config.Program.Name
	// Reading a pipe again would wait for ever.
	if info, err := os.Stat(path); !s.config.OnDisk || err != nil || !info.Mode().IsRegular() || info.Size() > frontend.MaxSourceBytes {
		return answer.Program{}, errors.New("the file cannot be read again")
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return answer.Program{}, err
	}
	return s.desk.Read(frontend.Input{Name: path, Data: data})
}

func (s *Server) currentStart() answer.Start {
	if file, err := s.readFile(); err == nil {
		return s.desk.Start(&file)
	}
	return s.desk.Start(s.file)
}

func respond(w http.ResponseWriter, result any, err error) {
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(result) // It fails only if the page has gone.
}
