package gpu

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/polygon"
	"krinkle/render/plane"
)

// unbounded is the column that stands for a side of a cone that is out of view.
const unbounded = 1e5

// buildMeshes builds one polygon for each cone in view, and returns their area in pixels. Later wedges come first, so
// that in a seam the earliest lies on top.
//
// Vertices count rows and columns from a tile near the view's centre. That rebasing is done in float64, so float32 is
// as sharp far out as at the origin.
func (r *Renderer) buildMeshes(p *plane.Picture, box canvas.Rect) (area float64) {
	for i := range r.meshes {
		r.meshes[i].vertices = r.meshes[i].vertices[:0]
		r.meshes[i].indices = r.meshes[i].indices[:0]
	}
	camera, cones := p.Camera(box), p.Tiling.Cones()
	region := camera.Region(box, border)
	right, down := camera.Axes(box)
	scale := 1 / right.Dot(right)
	for i := len(cones) - 1; i >= 0; i-- {
		r.poly = p.Tiling.Cover(r.poly, i, region)
		if len(r.poly) < 3 {
			continue
		}
		cone := &cones[i]
		cell, center := cone.Cell, cone.Local(camera.Center)
		row := math.Floor(center.X / cell.Row.X)
		column := math.Floor((center.Y - row*cell.Row.Y) / cell.Height)
		base := engine.Point{X: row * cell.Row.X, Y: row*cell.Row.Y + column*cell.Height}
		x := canvas.Point{X: cone.X.Dot(right), Y: cone.X.Dot(down)}.Scale(scale)
		y := canvas.Point{X: cone.Y.Dot(right), Y: cone.Y.Dot(down)}.Scale(scale)

		class := p.Coloring.Base(cone) + p.Coloring.PerRow*int(row) + p.Coloring.PerColumn*int(column)
		v := ebiten.Vertex{
			ColorR: float32(max(-column, -unbounded)), ColorG: float32(min(row-column, unbounded)),
			ColorB: float32(class % len(p.Coloring.Colors)), ColorA: float32((p.Lit.Base(cone) + int(row)) % p.Lit.Count),
			Custom0: float32(x.X), Custom1: float32(x.Y), Custom2: float32(y.X), Custom3: float32(y.Y),
		}
		if p.Tiling.Layout().Periodic {
			v.ColorR, v.ColorG = -unbounded, unbounded
		}
		m := &r.meshes[cone.Part]
		m.cell = cell
		first := uint32(len(m.vertices))
		area += math.Abs(polygon.Area(r.poly)) * scale
		for j, corner := range r.poly {
			local, near := corner.Sub(base), corner.Sub(center)
			at := box.Center().Add(x.Scale(near.X)).Add(y.Scale(near.Y))
			v.DstX, v.DstY = float32(at.X), float32(at.Y)
			v.SrcX, v.SrcY = float32(local.X), float32(local.Y)
			m.vertices = append(m.vertices, v)
			if j >= 2 {
				m.indices = append(m.indices, first, first+uint32(j)-1, first+uint32(j))
			}
		}
	}
	return area
}
