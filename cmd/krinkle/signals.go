package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"
)

// caught is the cause of a context that a signal has ended.
type caught struct{ os.Signal }

func (c caught) Error() string { return c.String() }

// catchSignals returns a context that ends when the program is told to stop, so that it can clean up first.
func catchSignals() context.Context {
	// With this, a write to a closed pipe returns an error, and does not end the program there and then.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	// A signal that the caller has set to be ignored, as nohup does, stays ignored.
	signals := slices.DeleteFunc([]os.Signal{os.Interrupt, syscall.SIGHUP}, signal.Ignored)
	received := make(chan os.Signal, 1)
	signal.Notify(received, append(signals, syscall.SIGTERM)...)
	ctx, cancel := context.WithCancelCause(context.Background())
	go func() {
		first := <-received
		signal.Stop(received) // A second Ctrl-C ends the program at once.
		cancel(caught{first})
	}()
	return ctx
}

// brokenPipe is the status of a command whose output has lost its reader, as a shell reports it.
const brokenPipe = 128 + int(syscall.SIGPIPE)

// exit ends the program. If a signal stopped the command, exit raises that signal again, since a shell breaks out of a
// loop only when a program dies of the signal. Windows cannot do that, so there it exits with the status.
func exit(ctx context.Context, status int) {
	stop, signalled := errors.AsType[caught](context.Cause(ctx))
	switch {
	case signalled && (status != 0 || stop.Signal == os.Interrupt):
		if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(stop.Signal) == nil {
			time.Sleep(time.Second) // The signal arrives in the meantime.
		}
	case status == brokenPipe:
		signal.Reset(syscall.SIGPIPE)
		_, _ = os.Stdout.WriteString("\n") // Go raises SIGPIPE only for a write.
	}
	os.Exit(status)
}
