package serve

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A request is the state of the page.
type request struct {
	example
	Pass   string `json:"pass"`
	Arrays string `json:"arrays"`
	Tuned  bool   `json:"tuned"`
}

// An action makes the answer to a request.
type action func(context.Context, capture.Job) (any, error)

// endpoint does an action when one of the slots is free.
func (s *Server) endpoint(slots chan struct{}, do action) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		job, err := s.readJob(w, r)
		if err != nil {
			http.Error(w, "Refused: "+err.Error()+".", http.StatusBadRequest)
			return
		}
		select {
		case slots <- struct{}{}:
			defer func() { <-slots }()
		case <-time.After(maxWait):
			http.Error(w, "The server is busy with other programs. Try again in a moment.", http.StatusTooManyRequests)
			return
		case <-r.Context().Done():
			return
		}
		switch answer, err := s.perform(r.Context(), do, job); {
		case errors.Is(err, context.DeadlineExceeded):
			http.Error(w, "The program took too long to build.", http.StatusServiceUnavailable)
		case err != nil:
			http.Error(w, "alg2go: "+err.Error(), http.StatusInternalServerError)
		default:
			writeJSON(w, answer)
		}
	}
}

func (s *Server) perform(ctx context.Context, do action, job capture.Job) (_ any, err error) {
	s.busy.RLock()
	defer s.busy.RUnlock()
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	defer func() {
		if problem := recover(); problem != nil {
			err = compile.Panicked("the request failed", problem)
		}
	}()
	ctx, cancel := context.WithTimeout(ctx, maxBuilding+time.Duration(2*len(ast.PassNames))*job.Time)
	defer cancel()
	return do(ctx, job)
}

func (s *Server) readJob(w http.ResponseWriter, r *http.Request) (capture.Job, error) {
	var req request
	err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxRequestBytes)).Decode(&req)
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge || len(req.Source) > maxSourceBytes || len(req.Input) > maxInputBytes {
		return capture.Job{}, fmt.Errorf("the page takes programs of up to %d KiB, and input of up to %d KiB", maxSourceBytes>>10, maxInputBytes>>10)
	}
	if err != nil {
		return capture.Job{}, fmt.Errorf("the request is not the JSON that the page sends: %w", err)
	}
	job := capture.Job{
		Source:  frontend.Input{Name: cmp.Or(req.Name, "program.alg"), Data: []byte(req.Source)},
		Options: compile.Options{Options: s.config.Options.Options, Tune: req.Tuned, Stack: maxStack},
		Input:   capture.NewReplay(strings.NewReader(req.Input)),
		Limits:  capture.Limits{Time: s.config.Time, Output: maxOutput, Memory: maxMemory, Sealed: true},
	}
	job.Options.Pass, job.Options.Arrays = req.Pass, req.Arrays
	return job, job.Options.Validate()
}

func writeJSON(w http.ResponseWriter, value any) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(value) // It fails only if the page has gone.
}
