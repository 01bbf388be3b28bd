package files

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/typeset"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// preview is the dialog's picture of what it would write. It is made in the background, and the last picture stays
// until the next is ready.
type preview struct {
	export.Preview
	err error
	// edgeMM is the length of an edge in the last preview that had one. It scales the sheet beside the form.
	edgeMM float64
	// of is the request that was last asked for, and pending the work on it, until that ends.
	of      export.Request
	pending *previewWork
}

type previewWork struct {
	cancel context.CancelFunc
	ended  chan struct{}
}

const (
	// previewPixels is the longer side of the picture, which is enough for a fine screen.
	previewPixels = 640
	// typingPause is how long the keys or the pointer must rest before a preview begins.
	typingPause = 250 * time.Millisecond
)

// unnamed returns a request without its file's name, which changes nothing in a preview.
func unnamed(r export.Request) export.Request {
	r.Path, r.Force = "preview"+filepath.Ext(r.Path), false
	return r
}

// stop cancels the preview under way, if there is one.
func (p *preview) stop() {
	if p.pending != nil {
		p.pending.cancel()
		p.pending, p.of = nil, export.Request{}
	}
}

// yieldTo cancels the preview under way, unless it is of the request about to be exported. It returns a function
// that waits for that preview, so that the export can reuse its plan.
func (p *preview) yieldTo(r export.Request) (wait func(context.Context)) {
	work := p.pending
	if work == nil || p.of != unnamed(r) {
		p.stop()
		return func(context.Context) {}
	}
	return func(ctx context.Context) {
		defer context.AfterFunc(ctx, work.cancel)()
		<-work.ended
	}
}

func (e *Exporter) refreshPreview(r export.Request) {
	r = unnamed(r)
	if r == e.preview.of || e.Exporting() {
		return
	}
	e.preview.stop()
	ctx, cancel := context.WithCancel(context.Background())
	work := &previewWork{cancel: cancel, ended: make(chan struct{})}
	e.preview.of, e.preview.pending = r, work
	var pause time.Duration
	if _, typing := e.UI.Typing(); typing || e.UI.Dragging() || e.Session.Scrolling() {
		pause = typingPause
	}
	e.Worker.Start(func() func() {
		defer close(work.ended)
		defer cancel()
		select {
		case <-time.After(pause):
		case <-ctx.Done():
			return func() {}
		}
		made, err := e.Platform.Preview(ctx, r, previewPixels)
		return func() {
			if e.preview.pending == work {
				e.preview = preview{Preview: made, err: err, of: r, edgeMM: cmp.Or(made.EdgeMM, e.preview.edgeMM)}
			}
		}
	})
}

func (e *Exporter) placePreview(box canvas.Rect) {
	u := e.UI
	request, err := e.form.request(e.Session.Document(), e.form.file())
	if err == nil && export.FormatNamed(filepath.Ext(request.Path)) != nil {
		e.refreshPreview(request)
		if e.preview.pending == nil {
			err = e.preview.err
		}
	}
	if box.W < 100 {
		return
	}
	if err != nil {
		e.placeError(box.Inset(0, 6), err)
		return
	}
	if e.preview.Image == nil {
		return
	}
	text := strings.Replace(typeset.Plain(e.preview.Summary), "at its narrowest", "at its narrowest (circled)", 1)
	if neck := e.preview.NeckMM; neck > 0 && neck < sturdyNeckMM && e.preview.pending == nil {
		e.placeWeakNeck(box.CutBottom(34).Inset(0, 2), request)
	}
	if e.preview.pending != nil {
		text = "{m:Updating…} " + text
	}
	for _, doubt := range e.evaluate().doubts {
		text += "\n{a:" + typeset.Plain(doubt) + ".}"
	}
	for _, warning := range e.preview.Problems {
		text += "\n{m:Note: " + typeset.Plain(session.ErrorText(warning)) + ".}"
	}
	textBox := box.CutBottom(min(box.H/2, max(36, u.Text().Sized(12).Height(text, box.W))))
	u.Image("preview", box.Inset(1, 6), e.preview.Image)
	u.Paragraph("preview", textBox, 12, text)
}

// placeWeakNeck warns that the pieces of a request may snap, beside a button that mends that.
func (e *Exporter) placeWeakNeck(box canvas.Rect, r export.Request) {
	u, face := e.UI, widget.Face{Text: "Make pieces larger", Primary: true}
	if u.Button("strengthen", box.CutRight(134), face, "Widen the narrowest place to over 2 mm") {
		e.form.strengthen(r, e.preview.NeckMM)
		e.store()
	}
	u.Label("weak neck", box.Inset(2, 0), 0, widget.TextSize, "{a:{b:Under 2 mm, a piece may snap.}}")
}

// placeError says why nothing can be written, with a button for a remedy that the form can apply.
func (e *Exporter) placeError(box canvas.Rect, err error) {
	u, text := e.UI, "{a:"+typeset.Plain(session.Capitalize(session.ErrorText(err)))+".}"
	u.Paragraph("preview", box.CutTop(u.Text().Sized(12).Height(text, box.W)+8), 12, text)
	fix, ok := session.QuickFix(err)
	if !ok || !e.evaluate().active[fix.Option] && fix.Option != "format" {
		return
	}
	face := widget.Face{Text: typeset.Plain(session.Capitalize(session.RemedyText(fix)))}
	button := box.CutTop(28)
	if u.Button("remedy", button.CutLeft(u.Text().Width(face.Text)+24), face, "Make this change") {
		e.form.apply(fix)
	}
}
