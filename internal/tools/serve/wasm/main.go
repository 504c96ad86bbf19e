//go:build js

// Command wasm answers the page of the static site, from a worker. web/static/js/worker.js is its other half.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"strings"
	"syscall/js"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/tools/serve/answer"
)

const (
	timeLimit = 5 * time.Second
	// The heap is small and a collection has the only thread, so few of them save much time.
	heapFloor = 48 << 20
)

var ballast []byte

func main() {
	ballast = make([]byte, heapFloor)
	desk, err := answer.NewDesk(frontend.Options{}, timeLimit)
	if err != nil {
		panic(err)
	}
	js.Global().Set("alg2go", js.FuncOf(func(_ js.Value, args []js.Value) any {
		action, body, reply := args[0].String(), args[1].String(), args[2]
		// It is accepted at once, so that a stop which follows finds it.
		task, err := desk.Accept(context.Background(), action, strings.NewReader(body))
		if err != nil {
			reply.Invoke("", "Refused: "+err.Error()+".")
			return nil
		}
		go func() {
			text, err := perform(task)
			if err != nil {
				reply.Invoke("", err.Error())
				return
			}
			reply.Invoke(string(text), "")
		}()
		return nil
	}))
	js.Global().Call("alg2goReady")
	select {}
}

func perform(task *answer.Task) ([]byte, error) {
	defer task.Close()
	// The pause lets in the messages that wait, so that quick typing leaves no queue of outdated work.
	time.Sleep(time.Millisecond)
	if task.Stopped() {
		return nil, errors.New("it was stopped before it began")
	}
	result, err := task.Do()
	if err != nil {
		return nil, err
	}
	return json.Marshal(result)
}
