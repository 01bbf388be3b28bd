package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"krinkle/render/slow"
)

func write(cmd *cobra.Command, text string) error {
	_, err := io.WriteString(cmd.OutOrStdout(), text)
	return failed(err)
}

func writeJSON[T info | spliceInfo | verifyResult | searchResult](cmd *cobra.Command, value T) error {
	return failed(json.NewEncoder(cmd.OutOrStdout()).Encode(value))
}

// printStderr writes a line on standard error. A failure there is no reason to stop.
func printStderr(cmd *cobra.Command, line string) { _, _ = fmt.Fprintln(cmd.ErrOrStderr(), line) }

func warn(cmd *cobra.Command, text string) { printStderr(cmd, "krinkle: warning: "+text) }

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// newProgress shows a bar on a terminal, once the work has taken a moment.
func newProgress(w io.Writer) (progress func(float64), finish func()) {
	if !isTerminal(w) {
		return func(float64) {}, func() {}
	}
	const steps = 1000
	start := time.Now()
	bar := progressbar.NewOptions(steps, progressbar.OptionSetWriter(w), progressbar.OptionSetDescription("Exporting"),
		progressbar.OptionThrottle(80*time.Millisecond), progressbar.OptionClearOnFinish())
	// A bar that cannot be drawn is no reason to stop.
	return func(done float64) {
		if time.Since(start) > 300*time.Millisecond {
			_ = bar.Set(int(done * steps))
		}
	}, func() { _ = bar.Clear() }
}

// maxSilence is how long a command may be silent while it does not know how long it will take.
const maxSilence = 3 * time.Second

// announce tells the user how long the work will take, as soon as estimate returns any text. Estimate is called
// from another goroutine, until stop returns.
func announce(cmd *cobra.Command, estimate func() string) (stop func()) {
	start, ended := time.Now(), make(chan struct{})
	var watcher sync.WaitGroup
	watcher.Go(func() {
		for warned := false; ; {
			if text := estimate(); text != "" {
				printStderr(cmd, "This will take "+text+". Ctrl-C stops it.")
				return
			}
			if !warned && time.Since(start) > maxSilence {
				printStderr(cmd, "This is taking a while. Ctrl-C stops it.")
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

// estimateDuration extrapolates the duration of work from its start and the fraction done. It returns "" if it is
// too early to tell, or if the work will soon be over.
func estimateDuration(start time.Time, done float64) string {
	elapsed := time.Since(start).Seconds()
	if elapsed < 1 || done == 0 {
		return ""
	}
	return slow.Estimate(elapsed / done)
}
