package capture

import (
	"context"
	"errors"
)

type executable struct{}

var errNoGo = errors.New("there is no go command here to build a code body")

func layOut(Job) (*executable, error) { return nil, errNoGo }

func (*run) buildAndRun(context.Context) error { return errNoGo }
