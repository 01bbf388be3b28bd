package platform

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"image"
	"path"
	"syscall/js"
	"time"

	"krinkle/engine/advice"
	"krinkle/render/export"
)

// A page has one thread, and some steps of an export take seconds. So previews and exports run in a
// worker: a second copy of the program, on a thread of its own, which is cancelled by ending it.

// task is what the page asks of the worker: a preview at most Side pixels wide and high, or the files if Side is 0.
type task struct {
	Request export.Request
	Side    int
}

// result is the worker's last message for a task. The pixels or the download are attached to it.
type result struct {
	Saved
	EdgeMM, NeckMM float64
	Size           image.Point
	// Failure is the task's error, with any remedies.
	Failure *advice.Problem
}

func bytesToJS(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// blobWriter collects the parts of a Blob in a JavaScript array, so that a large file stays out of Go's memory.
type blobWriter struct{ parts js.Value }

func (w blobWriter) Write(data []byte) (int, error) {
	w.parts.Call("push", bytesToJS(data))
	return len(data), nil
}

// stream writes a job as one download, and returns that as a blob.
func stream(ctx context.Context, job *export.Job, progress func(float64)) (Saved, js.Value, error) {
	file := blobWriter{js.Global().Get("Array").New()}
	saved, err := writeDownload(ctx, job, file, progress)
	if err != nil {
		return saved, js.Null(), err
	}
	return saved, js.Global().Get("Blob").New(file.parts), nil
}

// ServeExports runs the page's tasks, in a worker. It never returns.
func ServeExports() {
	tasks, worker := make(chan string, 1), js.Global().Get("krinkle")
	worker.Call("serve", Callback(func(text js.Value) { tasks <- text.String() }))
	var planner export.Planner
	for text := range tasks {
		r, attached, err := runTask(text, &planner, worker)
		if problem, ok := errors.AsType[*advice.Problem](err); ok && problem.Error() == err.Error() {
			r.Failure = problem
		} else if err != nil {
			r.Failure = advice.New(err.Error())
		}
		reply, _ := json.Marshal(r) // which holds only text and finite numbers
		worker.Call("finish", string(reply), attached)
	}
}

func runTask(text string, planner *export.Planner, worker js.Value) (r result, attached js.Value, err error) {
	var t task
	if err := json.Unmarshal([]byte(text), &t); err != nil {
		return r, attached, err
	}
	ctx := context.Background()
	if t.Side > 0 {
		p, err := planner.Preview(ctx, t.Request, t.Side, t.Side)
		if err != nil {
			return r, attached, err
		}
		r = result{Saved: Saved{Summary: p.Summary, Problems: p.Problems}, Size: p.Image.Rect.Size()}
		r.EdgeMM, r.NeckMM = p.EdgeMM, p.NeckMM
		return r, bytesToJS(p.Image.Pix), nil
	}
	job, err := planner.Prepare(ctx, t.Request)
	if err != nil {
		return r, attached, err
	}
	var reported time.Time
	saved, blob, err := stream(ctx, job, reporter(job, func(p Progress) {
		if time.Since(reported) > timeSlice {
			reported = time.Now()
			worker.Call("progress", p.Done, p.Estimate)
		}
	}))
	return result{Saved: saved}, blob, err
}

// inWorker gives the worker a task, and waits for its result or for ctx to end.
func (b *Browser) inWorker(ctx context.Context, t task, progress func(Progress)) (result, js.Value, error) {
	b.workerBusy.Lock()
	defer b.workerBusy.Unlock()
	b.yield() // Yielding keeps the worker's start-up out of the frame that asked for the task.
	text, err := json.Marshal(t)
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return result{}, js.Null(), err
	}
	report := Callback(func(p js.Value) { progress(Progress{p.Get("done").Float(), p.Get("estimate").String()}) })
	defer report.Release()
	defer context.AfterFunc(ctx, func() { b.page.Call("endWorker") })()
	reply, err := await(b.page.Call("runTask", string(text), report))
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return result{}, js.Null(), err
	}
	var r result
	err = json.Unmarshal([]byte(reply.Get("result").String()), &r)
	if err == nil && r.Failure != nil {
		err = r.Failure
	}
	return r, reply.Get("attached"), err
}

func (b *Browser) Preview(ctx context.Context, r export.Request, side int) (export.Preview, error) {
	done, pixels, err := b.inWorker(ctx, task{Request: r, Side: side}, func(Progress) {})
	if err != nil {
		return export.Preview{}, err
	}
	img := image.NewRGBA(image.Rectangle{Max: done.Size})
	js.CopyBytesToGo(img.Pix, pixels)
	return export.Preview{
		Image: img, Summary: done.Summary, Problems: done.Problems, EdgeMM: done.EdgeMM, NeckMM: done.NeckMM,
	}, nil
}

func (b *Browser) Export(ctx context.Context, r export.Request, progress func(Progress)) (Saved, error) {
	return b.download(func() (Saved, js.Value, error) {
		done, blob, err := b.inWorker(ctx, task{Request: r}, progress)
		return done.Saved, blob, err
	})
}

// yield lets the page's event loop run. A sleep would not do: it can end while other goroutines keep the thread.
func (b *Browser) yield() {
	_, _ = await(b.page.Call("yield")) // which never fails
}

// timeSlice is how long a screenshot keeps the page's thread, and how often the worker reports.
const timeSlice = 40 * time.Millisecond

// Save paints on the page's own thread, because the worker does not have the window's layers. It yields now and then,
// so that the page can handle its events.
func (b *Browser) Save(ctx context.Context, job *export.Job) (Saved, error) {
	return b.download(func() (Saved, js.Value, error) {
		yielded := time.Now()
		return stream(ctx, job, func(float64) {
			if time.Since(yielded) > timeSlice {
				b.yield()
				yielded = time.Now()
			}
		})
	})
}

// download makes a file, and hands it to the browser once it is whole.
func (b *Browser) download(write func() (Saved, js.Value, error)) (Saved, error) {
	allowed := b.page.Call("downloads").String()
	if allowed == "no" {
		return Saved{}, errors.New("nothing was saved, because the page that embeds Krinkle blocks downloads: " +
			"open Krinkle in a tab of its own")
	}
	saved, blob, err := write()
	if err != nil {
		return saved, err
	}
	b.page.Call("download", path.Base(saved.Paths[0]), blob)
	if allowed == "maybe" {
		const doubt = "if no file arrives, the page that embeds Krinkle is blocking downloads"
		saved.Problems = append(saved.Problems, advice.New(doubt))
	}
	return saved, nil
}
