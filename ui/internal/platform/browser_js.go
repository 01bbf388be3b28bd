package platform

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"path"
	"strings"
	"syscall/js"
	"time"

	"krinkle/engine/advice"
	"krinkle/render/export"
	"krinkle/render/scene"
)

// Browser is a web page. What needs the page's own objects is in its script, krinkle.js.
type Browser struct {
	page js.Value
	// chosen holds the file last picked, as a page cannot open one by its name.
	chosen []byte
}

// NewBrowser returns the page that runs the program.
func NewBrowser() *Browser { return &Browser{page: js.Global().Get("krinkle")} }

// await waits for a promise. It must not be called from a callback of the page.
func await(promise js.Value) (js.Value, error) {
	type outcome struct {
		value js.Value
		err   error
	}
	outcomes := make(chan outcome, 1)
	kept := Callback(func(value js.Value) { outcomes <- outcome{value: value} })
	broken := Callback(func(reason js.Value) { outcomes <- outcome{err: errors.New(reason.Get("message").String())} })
	defer kept.Release()
	defer broken.Release()
	promise.Call("then", kept, broken)
	o := <-outcomes
	return o.value, o.err
}

// Callback returns a function of one argument that the page can call. It must not wait.
func Callback(do func(js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		do(append(args, js.Undefined())[0])
		return nil
	})
}

func (*Browser) Folder() string { return "." }

func (*Browser) Resolve(typed string) string { return path.Base(strings.TrimSpace(typed)) }

func (*Browser) Downloads() bool { return true }

func (*Browser) HasDialog() bool { return true }

func (b *Browser) Choose(context.Context, bool, string) (string, error) {
	file, err := await(b.page.Call("pick"))
	if err != nil || file.IsNull() {
		return "", cmp.Or(err, context.Canceled)
	}
	b.chosen = make([]byte, file.Get("bytes").Length())
	js.CopyBytesToGo(b.chosen, file.Get("bytes"))
	return file.Get("name").String(), nil
}

func (b *Browser) Open(string) (io.ReadCloser, error) {
	defer func() { b.chosen = nil }()
	return io.NopCloser(bytes.NewReader(b.chosen)), nil
}

func (*Browser) List(string) ([]fs.DirEntry, error) { return nil, errors.ErrUnsupported }

// parts hands what is written to the page, so that a large file does not stay in the program's memory.
type parts struct{ list js.Value }

func (p parts) Write(data []byte) (int, error) {
	part := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(part, data)
	p.list.Call("push", part)
	return len(data), nil
}

// turn is how long an export keeps the page's one thread.
const turn = 40 * time.Millisecond

// Save downloads each file, once all are whole.
func (b *Browser) Save(ctx context.Context, job *export.Job, progress func(float64)) error {
	allowed := b.page.Call("downloads").String()
	if allowed == "no" {
		return errors.New("nothing was saved, as the page that holds Krinkle allows no downloads: " +
			"open Krinkle in a tab of its own")
	}
	files, rested := make([]parts, len(job.Paths)), time.Now()
	open := func(file int) io.Writer {
		files[file] = parts{js.Global().Get("Array").New()}
		return files[file]
	}
	err := job.Stream(ctx, open, func(done float64) {
		progress(done)
		if time.Since(rested) > turn {
			// A sleep would not do: it can end while other goroutines keep the thread.
			_, _ = await(b.page.Call("rest")) // which never fails
			rested = time.Now()
		}
	})
	for i := 0; i < len(files) && err == nil; i++ {
		b.page.Call("download", path.Base(job.Paths[i]), files[i].list)
	}
	if allowed == "maybe" {
		const doubt = "if no file arrives, the page that holds Krinkle allows no downloads"
		job.Problems = append(job.Problems, advice.New(doubt))
	}
	return err
}

func (*Browser) Print(line string) { js.Global().Get("console").Call("log", line) }

func (b *Browser) Copy(text string) error {
	_, err := await(b.page.Call("copy", text))
	return err
}

func (b *Browser) Paste() (string, error) {
	text, err := await(b.page.Call("paste"))
	if err != nil {
		return "", err
	}
	return text.String(), nil
}

const preferencesKey = "krinkle-preferences"

func (b *Browser) Preferences() ([]byte, error) {
	return []byte(b.page.Call("recall", preferencesKey).String()), nil
}

func (b *Browser) KeepPreferences(text []byte) error {
	b.page.Call("keep", preferencesKey, string(text))
	return nil
}

func (b *Browser) SetPreferencesAside() (string, error) {
	const aside = preferencesKey + "-damaged"
	b.page.Call("keep", aside, b.page.Call("recall", preferencesKey))
	return "the browser's storage, as " + aside, b.KeepPreferences(nil)
}

// Show puts the scene in the address and the title.
func (b *Browser) Show(s scene.Scene, step bool) {
	b.page.Call("show", s.Link(), step, s.Title()+" – Krinkle")
}

func (*Browser) Ended() context.Context { return context.Background() }
