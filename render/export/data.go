package export

import (
	"bufio"
	"fmt"
	"io"
	"strconv"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/export/internal/decimal"
	"krinkle/render/export/internal/writer"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func (j *Job) planScene(r resolved) error {
	j.Summary = "the scene"
	if r.Settings != "" {
		j.Summary += " and its export settings"
	}
	j.write = func(_ writer.Task, _ int, w io.Writer) error {
		_, err := io.WriteString(w, r.document().File())
		return err
	}
	return nil
}

func (j *Job) planJSON(r resolved) error {
	s := r.Scene
	picture, err := r.picture()
	if err != nil {
		return err
	}
	if !r.format.Shows(s.View) {
		return advice.New("JSON lists the tiles of the tiling", advice.Set("view", "tiling"),
			advice.Set("format", "krinkle"))
	}
	box := newPage(s).Box()
	vertices := wholeVertices(picture, box)
	if err := r.checkVertices(vertices, maxVertices); err != nil {
		return err
	}
	total := countTiles(picture.Runs(box))
	j.Summary = count(total, "tile")
	if picture.Uneven() {
		j.warn(advice.New(unevenWarning))
	}
	j.cost = func() cost { return cost{seconds: vertices * writeSeconds} }
	j.write = func(t writer.Task, _ int, w io.Writer) error {
		out := bufio.NewWriterSize(w, 1<<16)
		var line []byte
		if !r.format.withoutScene {
			line = fmt.Appendf(nil, "{\"version\": %d, \"scene\": %s,\n\"tiles\": [", scene.Version, s.JSON())
		}
		done := 0
		for tile, outline := range picture.Tiling.Outlines(picture.Runs(box)) {
			if done > 0 {
				line = append(line, ',')
			}
			if picture.Shaped() {
				outline = picture.Outline(tile)
			}
			line = appendTile(line, picture, tile, outline)
			if _, err := out.Write(line); err != nil {
				return err
			}
			line = line[:0]
			done++
			t.Progress(float64(done) / float64(total))
		}
		_, _ = out.Write(append(line, "\n]}\n"...)) // Flush reports an error
		return out.Flush()
	}
	return nil
}

func appendTile(line []byte, picture *plane.Picture, tile engine.Tile, outline []engine.Point) []byte {
	keys := [...]string{"\n{\"wedge\": ", `, "part": `, `, "row": `, `, "column": `, `, "arm_ccw": `, `, "arm_cw": `}
	for i, value := range [...]int{tile.Wedge, tile.Part, tile.Row, tile.Column, tile.ArmCCW, tile.ArmCW} {
		line = append(line, keys[i]...)
		if i >= 4 && picture.Arm(tile) < 0 {
			line = append(line, "null"...)
		} else {
			line = strconv.AppendInt(line, int64(value), 10)
		}
	}
	line = strconv.AppendInt(append(line, `, "class": `...), int64(picture.Class(tile)), 10)
	opening := `, "points": [[`
	for _, p := range outline {
		line = append(decimal.Append(append(line, opening...), p.X, 9), ',')
		line, opening = decimal.Append(line, p.Y, 9), "],["
	}
	return append(line, "]]}"...)
}
