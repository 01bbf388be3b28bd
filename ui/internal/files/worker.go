package files

import "context"

// Worker runs tasks in the background. Each task returns a function, which the window's own goroutine calls to show
// the result. The zero value is ready.
type Worker struct {
	running int
	done    chan func()
	// endDialog ends the system's dialog that is open, and is nil if none is.
	endDialog context.CancelFunc
}

// Start runs a task.
func (w *Worker) Start(work func() (finish func())) {
	if w.done == nil {
		w.done = make(chan func())
	}
	w.running++
	go func() { w.done <- work() }()
}

// EndDialogs closes the system's dialog, if one is open.
func (w *Worker) EndDialogs() {
	if w.endDialog != nil {
		w.endDialog()
	}
}

// Busy reports whether any work is under way.
func (w *Worker) Busy() bool { return w.running > 0 }

// Collect shows the results of the work that is done.
func (w *Worker) Collect() {
	for w.Busy() {
		select {
		case finish := <-w.done:
			w.running--
			finish()
		default:
			return
		}
	}
}

// Wait returns once all work is done, and its results are shown.
func (w *Worker) Wait() {
	for w.Busy() {
		finish := <-w.done
		w.running--
		finish()
	}
}
