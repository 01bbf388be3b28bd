package main

import (
	"fmt"
	"sync"
	"time"

	"github.com/spf13/cobra"
)

// patience is how long a command may be silent while it does not know how long it will take.
const patience = 3 * time.Second

// announce says how long some work will take, as soon as estimate knows that this is worth
// saying. Estimate is called from another goroutine, until stop returns.
func announce(cmd *cobra.Command, estimate func() string) (stop func()) {
	start, ended := time.Now(), make(chan struct{})
	var watcher sync.WaitGroup
	watcher.Go(func() {
		for warned := false; ; {
			if text := estimate(); text != "" {
				remark(cmd, "This will take "+text+". Ctrl-C stops it.")
				return
			}
			if !warned && time.Since(start) > patience {
				remark(cmd, "This is taking a while. Ctrl-C stops it.")
				warned = true
			}
			select {
			case <-ended:
				return
			case <-time.After(100 * time.Millisecond):
			}
		}
	})
	return func() {
		close(ended)
		watcher.Wait()
	}
}

// pace returns the estimate of work that began at some time and is done in part, or
// nothing if it is too early to tell, or will soon be over.
func pace(start time.Time, done float64) string {
	const long = 5
	gone := time.Since(start).Seconds()
	if gone < 1 || done == 0 || gone/done < long {
		return ""
	}
	return fmt.Sprintf("about %d seconds", long*int(gone/done/long+0.5))
}
