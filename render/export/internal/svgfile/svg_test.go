package svgfile

import (
	"bytes"
	"encoding/xml"
	"errors"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
)

func TestAnXMLReaderGetsTheTextBackAndIDsThatDiffer(t *testing.T) {
	const awkward = `<a & "b">`
	page := writer.Page{Task: writer.Task{Context: t.Context(), Progress: func(float64) {}}}
	page.Page = canvas.Page{W: 9, H: 6, Title: awkward, Scene: awkward, Draw: func(c canvas.Canvas) {
		for range 2 {
			c.Begin(canvas.Group{Name: awkward})
			c.Text(canvas.Point{}, awkward, canvas.Font{Size: 1})
			c.End()
		}
	}}
	var file bytes.Buffer
	var got struct {
		Title  string `xml:"title"`
		Scene  string `xml:"metadata>scene"`
		Groups []struct {
			ID   string `xml:"id,attr"`
			Text string `xml:"text"`
		} `xml:"g"`
	}
	if err := errors.Join(Write(&file, page), xml.NewDecoder(&file).Decode(&got)); err != nil || len(got.Groups) != 2 {
		t.Fatalf("%+v: %v", got, err)
	}
	if got.Title != awkward || got.Scene != awkward || got.Groups[1].Text != awkward ||
		got.Groups[0].ID != awkward || got.Groups[1].ID == awkward {
		t.Errorf("%+v", got)
	}
}
