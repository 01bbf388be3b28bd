package slow

import (
	"context"
	"errors"
	"testing"
)

func TestEstimatesAreRound(t *testing.T) {
	for seconds, want := range map[float64]string{
		4.9: "", 13: "about 15 seconds", 90: "about 2 minutes", 5400: "about 2 hours",
	} {
		if got := Estimate(seconds); got != want {
			t.Errorf("%g seconds is %q, want %q", seconds, got, want)
		}
	}
}

func TestCancellingDoesNotWaitForTheWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	err := UnlessCancelled(ctx, func() error {
		cancel()
		<-t.Context().Done()
		return nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("it returns %v", err)
	}
}
