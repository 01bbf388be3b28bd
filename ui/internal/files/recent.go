package files

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

// Recent is a document from recent work.
type Recent struct {
	Document   scene.Document
	Time       time.Time
	ExportedAs string
}

// storedEntry is an entry of recent work as it is stored. Its JSON is a released format.
type storedEntry struct {
	ExportedAs string          `json:"exported_as,omitzero"`
	Document   json.RawMessage `json:"document"`
}

func entryText(e work.Entry) []byte {
	text, _ := json.Marshal(storedEntry{e.ExportedAs, []byte(e.Document.File())}) // which is valid JSON
	return text
}

// RecentWork returns at most count of the latest documents, without repeats. It passes over any that cannot be read,
// such as those of a later release.
func RecentWork(p platform.Platform, count int) (recent []Recent, err error) {
	entries, err := p.RecentWork()
	for _, entry := range entries {
		if len(recent) == count {
			break
		}
		var stored storedEntry
		errEntry := json.Unmarshal([]byte(entry.Text), &stored)
		d, _, errDocument := scene.ReadDocument(bytes.NewReader(stored.Document))
		d.Export, _ = checked(d.Export)
		switch same := slices.IndexFunc(recent, func(r Recent) bool { return r.Document == d }); {
		case errEntry != nil || errDocument != nil:
		case same >= 0:
			recent[same].ExportedAs = cmp.Or(recent[same].ExportedAs, stored.ExportedAs)
		default:
			recent = append(recent, Recent{Document: d, Time: entry.Time, ExportedAs: stored.ExportedAs})
		}
	}
	return recent, err
}

// Version returns the document as the first version of its history.
func (r Recent) Version() work.Version {
	return work.Own(r.Document, work.File{Name: r.ExportedAs, OnDisk: r.Document})
}

// request returns the export that the document's settings describe, or only its tiling if it has none.
func (r Recent) request() export.Request {
	start := export.Request{Scene: r.Document.Scene}
	start.Scene.View = viewToExport(start.Scene)
	// RecentWork has checked the settings, so the error is ignored.
	request, _ := export.Command{Start: start, Flags: r.Document.Export.Flags()}.Request()
	return request
}

// title names the document's tiling. A bare "drawn" or "jigsaw" would not say that it is the kind of edge.
func (r Recent) title() string {
	s := r.Document.Scene
	if !s.Shaped() {
		return s.Title()
	}
	return strings.Replace(s.Title(), ", "+s.Edge, ", "+s.Edge+" edges", 1)
}

// about says whether the document was exported, and how long before now it was stored.
func (r Recent) about(now time.Time) string {
	if r.ExportedAs != "" {
		return "exported " + ago(now.Sub(r.Time))
	}
	return "edited " + ago(now.Sub(r.Time))
}

// drawThumbnail draws the document's picture, in the shape of its paper or its sheet if it has one.
func (r Recent) drawThumbnail(c canvas.Canvas, box canvas.Rect) {
	request := r.request()
	if shape := cmp.Or(request.Sheet, request.Scene.Paper); shape != [2]float64{} {
		scale := min(box.W/shape[0], box.H/shape[1])
		box = canvas.Around(box.Center(), scale*shape[0], scale*shape[1])
	}
	pane.DrawThumbnail(c, box, request.Scene)
}

func ago(d time.Duration) string {
	const day = 24 * time.Hour
	switch {
	case d < time.Minute:
		return "just now"
	case d < time.Hour:
		return fmt.Sprintf("%d min ago", d/time.Minute)
	case d < 2*day:
		return fmt.Sprintf("%d h ago", d/time.Hour)
	}
	return fmt.Sprintf("%d days ago", d/day)
}

// ShowRecent opens the dialog of recent work, once that has been read.
func (o *Opener) ShowRecent() {
	o.Worker.Start(func() func() {
		recent, err := RecentWork(o.Platform, platform.MaxWork)
		return func() {
			if err != nil {
				o.Complain(fmt.Errorf("some recent work cannot be read: %w", err))
			}
			var scroll widget.Scroll
			opened := time.Now()
			place := func(box canvas.Rect) {
				o.placeRecentFiles(box.CutBottom(30))
				box.CutBottom(6)
				o.placeRecent(box, recent, opened, &scroll)
			}
			o.UI.Open(&widget.Dialog{Title: "Recent work", Width: 900, Height: 700, Place: place})
		}
	})
}

func (o *Opener) placeRecent(box canvas.Rect, recent []Recent, now time.Time, scroll *widget.Scroll) {
	const cellWidth, cellHeight = 200, 196
	u := o.UI
	if len(recent) == 0 {
		u.Paragraph("no recent work", box.Inset(4, 8), widget.TextSize,
			"There is nothing here yet. A picture is kept here automatically as soon as you change its colours, "+
				"its shape or its export settings.")
		return
	}
	columns := max(2, int(box.W/cellWidth))
	rows := (len(recent) + columns - 1) / columns
	scroll.Rows(u, "recent work", box, rows, min(cellHeight, box.H/2), func(row int, line canvas.Rect) {
		for i := row * columns; i < min(len(recent), (row+1)*columns); i++ {
			r, cell := recent[i], line.Cell(i%columns, columns, 1)
			id := fmt.Sprint("recent work ", i)
			u.Label(id+" about", cell.CutBottom(22).Inset(4, 0), 0.5, 11, "{m:"+r.about(now)+"}")
			caption := typeset.Plain(truncateLeft(cmp.Or(r.ExportedAs, r.title()), 32))
			if u.Tile(id, cell, caption, "Open this again, with its export settings", r.drawThumbnail) {
				u.CloseDialog()
				o.Session.Restore(r.Version())
				o.Opened()
			}
		}
	})
}

func (o *Opener) placeRecentFiles(box canvas.Rect) {
	var choices []widget.Choice
	paths := o.Session.Preferences.Recent
	for _, path := range paths {
		name, folder := truncateLeft(filepath.Base(path), 36), truncateLeft(filepath.Dir(path), 24)
		choices = append(choices, widget.Choice{Label: typeset.Plain(name), Tooltip: typeset.Plain(folder)})
	}
	if choices != nil {
		face := widget.Face{Text: "Files on disk"}
		if i := o.UI.ComboBox("recent", box.CutRight(120), face, choices, -1, "Files that you opened or saved"); i >= 0 {
			o.openPath(paths[i])
		}
	}
	o.UI.Label("recent limit", box.Inset(4, 0), 0, 12,
		fmt.Sprintf("{m:The latest %d are kept. To keep one for good, open it and save it.}", platform.MaxWork))
}
