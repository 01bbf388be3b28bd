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
	"sync"
	"syscall/js"

	"krinkle/render/scene"
)

// Browser is a web page. What needs the page's own objects is in its script, krinkle.js.
type Browser struct {
	page js.Value
	// chosen holds the file last picked, as a page cannot open a file by its name.
	chosen []byte
	// workerBusy is held while the worker has a task.
	workerBusy sync.Mutex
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
	resolved := Callback(func(value js.Value) { outcomes <- outcome{value: value} })
	rejected := Callback(func(reason js.Value) { outcomes <- outcome{err: errors.New(reason.Get("message").String())} })
	defer resolved.Release()
	defer rejected.Release()
	promise.Call("then", resolved, rejected)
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
	file, err := await(b.page.Call("pickFile"))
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

func (*Browser) Print(line string) { js.Global().Get("console").Call("log", line) }

func (b *Browser) Copy(c Clip) error {
	picture := js.Global().Get("Uint8Array").New(len(c.PNG))
	js.CopyBytesToJS(picture, []byte(c.PNG))
	_, err := await(b.page.Call("copy", c.Text, picture))
	return err
}

func (b *Browser) Paste() (Clip, error) {
	pasted, err := await(b.page.Call("paste"))
	if err != nil {
		return Clip{}, err
	}
	return ClipOf(pasted), nil
}

// ClipOf returns the clip in an object of the page that has a text and the bytes of a picture.
func ClipOf(pasted js.Value) Clip {
	picture := make([]byte, pasted.Get("picture").Length())
	js.CopyBytesToGo(picture, pasted.Get("picture"))
	return NewClip(pasted.Get("text").String(), string(picture))
}

// PrefersDark reports whether the browser asks pages to be dark.
func PrefersDark() bool {
	return js.Global().Call("matchMedia", "(prefers-color-scheme: dark)").Get("matches").Bool()
}

// Show puts the scene in the address.
func (b *Browser) Show(s scene.Scene, title string, step bool) {
	b.page.Call("show", s.Link(), step, title)
}

func (*Browser) Link(s scene.Scene) string {
	page, _, _ := strings.Cut(js.Global().Get("location").Get("href").String(), "#")
	return page + s.Link()
}
