// Package slow helps with work that takes long: it gives up waiting for it, and says how long it will take.
//
// It is exported for Krinkle's own use, and is not meant for other programs.
package slow

import (
	"context"
	"fmt"
	"math"
)

// UnlessCancelled returns the work's error, or the context's error as soon as ctx ends. It is for steps that cannot be
// interrupted, such as building a long morph. The work runs on a goroutine of its own, and may be left behind.
func UnlessCancelled(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// Estimate words a time, as in "about 3 hours". It returns "" for under five seconds, which is not worth announcing.
func Estimate(seconds float64) string {
	switch {
	case seconds < 5:
		return ""
	case seconds < 90:
		return fmt.Sprintf("about %.0f seconds", 5*math.Round(seconds/5))
	case seconds < 90*60:
		return fmt.Sprintf("about %.0f minutes", math.Round(seconds/60))
	}
	return fmt.Sprintf("about %.0f hours", math.Round(seconds/3600))
}
