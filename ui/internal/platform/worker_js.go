package platform

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"image"
	"io"
	"path"
	"syscall/js"
	"time"

	"krinkle/engine/advice"
	"krinkle/render/export"
)

// A page has one thread, and some steps of an export take seconds. So previews and exports run in a
// worker: a second copy of the program, on a thread of its own, which is cancelled by ending it.

// order is what the page asks of the worker: a preview of so many pixels a side, or with 0 the files.
type order struct {
	Request export.Request
	Side    int
}

// answer is the worker's last message for an order. Pixels or files come beside it.
type answer struct {
	Saved
	EdgeMM float64
	Size   image.Point
	// Failure has remedies only if the error had.
	Failure *advice.Problem
}

// parts hands what is written to JavaScript, so that a large file does not stay in the program's memory.
type parts struct{ list js.Value }

func newParts() parts { return parts{js.Global().Get("Array").New()} }

func (p parts) Write(data []byte) (int, error) {
	part := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(part, data)
	p.list.Call("push", part)
	return len(data), nil
}

// stream writes a job's files, and returns them as a list of blobs.
func stream(ctx context.Context, job *export.Job, progress func(float64)) (js.Value, error) {
	files, blobs := make([]parts, len(job.Paths)), newParts().list
	open := func(file int) io.Writer {
		files[file] = newParts()
		return files[file]
	}
	err := job.Stream(ctx, open, progress)
	for i := 0; i < len(files) && err == nil; i++ {
		blobs.Call("push", js.Global().Get("Blob").New(files[i].list))
	}
	return blobs, err
}

// ServeExports answers the page's orders, in a worker. It never returns.
func ServeExports() {
	orders, worker := make(chan string, 1), js.Global().Get("krinkle")
	worker.Call("serve", Callback(func(text js.Value) { orders <- text.String() }))
	var planner export.Planner
	for text := range orders {
		var o order
		var a answer
		attached := js.Null()
		err := json.Unmarshal([]byte(text), &o)
		if err == nil && o.Side > 0 {
			a, attached, err = o.preview(&planner)
		} else if err == nil {
			a, attached, err = o.export(&planner, worker)
		}
		if problem, ok := errors.AsType[*advice.Problem](err); ok && problem.Error() == err.Error() {
			a.Failure = problem
		} else if err != nil {
			a.Failure = advice.New(err.Error())
		}
		reply, _ := json.Marshal(a) // which holds only text and finite numbers
		worker.Call("answer", string(reply), attached)
	}
}

func (o order) preview(planner *export.Planner) (answer, js.Value, error) {
	p, err := planner.Preview(context.Background(), o.Request, o.Side, o.Side)
	if err != nil {
		return answer{}, js.Null(), err
	}
	pixels := js.Global().Get("Uint8Array").New(len(p.Image.Pix))
	js.CopyBytesToJS(pixels, p.Image.Pix)
	a := answer{Saved: Saved{Summary: p.Summary, Problems: p.Problems}, EdgeMM: p.EdgeMM, Size: p.Image.Rect.Size()}
	return a, pixels, nil
}

func (o order) export(planner *export.Planner, worker js.Value) (answer, js.Value, error) {
	job, err := planner.Prepare(context.Background(), o.Request)
	if err != nil {
		return answer{}, js.Null(), err
	}
	var reported time.Time
	blobs, err := stream(context.Background(), job, reporter(job, func(p Progress) {
		if time.Since(reported) > turn {
			reported = time.Now()
			worker.Call("progress", p.Done, p.Estimate)
		}
	}))
	return answer{Saved: savedBy(job)}, blobs, err
}

// ask gives the worker an order, and waits for its answer or for ctx to end.
func (b *Browser) ask(ctx context.Context, o order, progress func(Progress)) (a answer, attached js.Value, err error) {
	b.asking.Lock()
	defer b.asking.Unlock()
	b.yield() // so that starting the worker is no part of the frame that asks for it
	text, err := json.Marshal(o)
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return a, attached, err
	}
	report := Callback(func(p js.Value) { progress(Progress{p.Get("done").Float(), p.Get("estimate").String()}) })
	defer report.Release()
	defer context.AfterFunc(ctx, func() { b.page.Call("endWorker") })()
	reply, err := await(b.page.Call("ask", string(text), report))
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return a, attached, err
	}
	if err := json.Unmarshal([]byte(reply.Get("answer").String()), &a); err != nil || a.Failure == nil {
		return a, reply.Get("attached"), err
	}
	return a, attached, a.Failure
}

func (b *Browser) Preview(ctx context.Context, r export.Request, side int) (export.Preview, error) {
	a, pixels, err := b.ask(ctx, order{Request: r, Side: side}, func(Progress) {})
	if err != nil {
		return export.Preview{}, err
	}
	img := image.NewRGBA(image.Rectangle{Max: a.Size})
	js.CopyBytesToGo(img.Pix, pixels)
	return export.Preview{Image: img, Summary: a.Summary, Problems: a.Problems, EdgeMM: a.EdgeMM}, nil
}

func (b *Browser) Export(ctx context.Context, r export.Request, progress func(Progress)) (Saved, error) {
	return b.download(func() (Saved, js.Value, error) {
		a, blobs, err := b.ask(ctx, order{Request: r}, progress)
		return a.Saved, blobs, err
	})
}

// yield gives the page a turn. A sleep would not do: it can end while other goroutines keep the thread.
func (b *Browser) yield() {
	_, _ = await(b.page.Call("rest")) // which never fails
}

// turn is how long a screenshot keeps the page's thread, and how often the worker reports.
const turn = 40 * time.Millisecond

// Save paints on the page's own thread, which has the window's layers, and so pauses now and then.
func (b *Browser) Save(ctx context.Context, job *export.Job) (Saved, error) {
	return b.download(func() (Saved, js.Value, error) {
		rested := time.Now()
		blobs, err := stream(ctx, job, func(float64) {
			if time.Since(rested) > turn {
				b.yield()
				rested = time.Now()
			}
		})
		return savedBy(job), blobs, err
	})
}

// download makes some files, and hands them to the browser once all are whole.
func (b *Browser) download(write func() (Saved, js.Value, error)) (Saved, error) {
	allowed := b.page.Call("downloads").String()
	if allowed == "no" {
		return Saved{}, errors.New("nothing was saved, as the page that holds Krinkle allows no downloads: " +
			"open Krinkle in a tab of its own")
	}
	saved, blobs, err := write()
	if err != nil {
		return saved, err
	}
	for i, name := range saved.Paths {
		b.page.Call("download", path.Base(name), blobs.Index(i))
	}
	if allowed == "maybe" {
		const doubt = "if no file arrives, the page that holds Krinkle allows no downloads"
		saved.Problems = append(saved.Problems, advice.New(doubt))
	}
	return saved, nil
}
