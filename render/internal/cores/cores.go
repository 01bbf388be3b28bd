// Package cores shares work among the processor's cores.
package cores

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Share does some tasks on all cores, and returns when they are done. Each core that gets a task calls start once, for
// the function that does its tasks, given their indices. A core takes the next task when it is free, so a core that
// other programs keep busy holds up at most the one task that it has begun.
func Share(tasks int, start func() func(task int)) {
	var next atomic.Int64
	var undone sync.WaitGroup
	undone.Add(tasks)
	work := func() {
		var do func(int)
		for i := int(next.Add(1)) - 1; i < tasks; i = int(next.Add(1)) - 1 {
			if do == nil {
				do = start()
			}
			do(i)
			undone.Done()
		}
	}
	for range min(tasks, runtime.GOMAXPROCS(0)) - 1 {
		go work()
	}
	work()
	undone.Wait()
}
