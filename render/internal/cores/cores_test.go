package cores_test

import (
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"krinkle/render/internal/cores"
)

func TestEveryTaskIsDoneOnceBeforeShareReturns(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, count := range []int{1, 2, 7} {
		runtime.GOMAXPROCS(count)
		for _, tasks := range []int{0, 1, 3, 500} {
			var starts atomic.Int64
			done := make([]int, tasks)
			cores.Share(tasks, func() func(int) {
				starts.Add(1)
				return func(task int) {
					runtime.Gosched()
					done[task]++
				}
			})
			if !slices.Equal(done, slices.Repeat([]int{1}, tasks)) || int(starts.Load()) > min(count, tasks) {
				t.Errorf("%d cores started %d times, and did the tasks %v times", count, starts.Load(), done)
			}
		}
	}
}
