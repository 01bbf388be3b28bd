package files

import (
	"path/filepath"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/typeset"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// preview is the dialog's picture of what it would write. One is made at a time, beside
// the window, so the last one stays until it has caught up with the form.
type preview struct {
	export.Preview
	err    error
	of     export.Request
	making bool
}

// previewPixels is the longer side of the picture, which is enough for a fine screen.
const previewPixels = 640

func (e *Exporter) refreshPreview(r export.Request) {
	r.Path = "preview" + filepath.Ext(r.Path) // the name changes nothing in it
	if e.preview.making || r == e.preview.of {
		return
	}
	e.preview.making = true
	e.Worker.start(func() func() {
		made, err := export.NewPreview(r, previewPixels, previewPixels)
		return func() { e.preview = preview{Preview: made, err: err, of: r} }
	})
}

func (e *Exporter) placePreview(box canvas.Rect) {
	u := e.UI
	request, err := e.request(e.form.file())
	if err == nil && export.FormatNamed(filepath.Ext(request.Path)) != nil {
		e.refreshPreview(request)
		err = e.preview.err
	}
	if box.W < 100 {
		return
	}
	if err != nil {
		e.placeRefusal(box.Inset(0, 6), err)
		return
	}
	if e.preview.Image == nil {
		return
	}
	text := typeset.Plain(e.preview.Summary)
	if e.preview.making {
		text = "{m:Updating…} " + text
	}
	for _, warning := range e.preview.Problems {
		text += "\n{m:Note: " + typeset.Plain(session.Words(warning)) + ".}"
	}
	words := box.CutBottom(min(box.H/2, max(36, u.Text().Sized(12).Height(text, box.W))))
	u.Image("preview", box.Inset(1, 6), e.preview.Image)
	u.Paragraph("preview", words, 12, text)
}

// placeRefusal says why nothing can be written, with a button for a remedy that the form can apply.
func (e *Exporter) placeRefusal(box canvas.Rect, err error) {
	u, text := e.UI, "{a:"+typeset.Plain(session.Sentence(session.Words(err)))+".}"
	u.Paragraph("preview", box.CutTop(u.Text().Sized(12).Height(text, box.W)+8), 12, text)
	fix, ok := session.Fix(err)
	if _, counts := e.form.command(e.Session, e.form.file()); !ok || !counts[fix.Option] && fix.Option != "format" {
		return
	}
	face := widget.Face{Text: typeset.Plain(session.Sentence(session.RemedyWords(fix)))}
	button := box.CutTop(28)
	if u.Button("remedy", button.CutLeft(u.Text().Width(face.Text)+24), face, "Make this change") {
		e.form.apply(fix)
	}
}
