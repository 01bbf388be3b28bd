package app

import (
	"fmt"
	"math"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// shapeTab is the part of Style that shapes the tile.
type shapeTab struct {
	*sidePanel
	editor *pane.EdgeEditor
	// showEdge flies the tiling to an edge that can be edited.
	showEdge func()
}

func (p *shapeTab) place() {
	p.kinds(p.row())
	p.editor.Pad(p.rest.CutTop(6*p.height).Inset(0, 3))
	p.editorButtons(widget.RowLayout{Rect: p.row(), Gap: 4})
	p.field(field{
		option: "edge-points", placeholder: "0.3,0.2 0.7,-0.1",
		tooltip: "The curve's points, each as x,y. The edge runs from 0,0 to 1,0. Type a point twice to make a corner",
		unset:   func(s *scene.Scene) { *s = s.WithEdge("") },
	}, p.labelledRow("Points"))
	p.edgeHeight(p.labelledRow("Height"), p.rest.CutTop(1.4*p.height))
	p.flex(p.labelledRow("Flex"), p.rest.CutTop(1.6*p.height))
	p.outlineWidth(p.labelledRow("Outline width"))
}

func (p *shapeTab) kinds(box canvas.Rect) {
	now := p.session.Scene()
	name, chosen := p.radio("edge", box, scene.Edges(), now.Value("edge"), "The curve along every edge: ")
	if !chosen {
		return
	}
	next := now.WithEdge(name)
	if next.Drawn() {
		next = now.Redrawn()
	}
	p.session.Propose(next, "")
}

func (p *shapeTab) editorButtons(row widget.RowLayout) {
	u := p.ui
	chosen, corner := p.editor.Chosen()
	if u.Button("corner", row.Next(70), widget.Face{Text: "Corner", On: corner, Disabled: !chosen},
		"Switch the chosen point between a sharp corner and a smooth curve (Enter)") {
		p.editor.ToggleCorner()
	}
	if u.Button("remove point", row.Next(70), widget.Face{Text: "Remove", Disabled: !chosen},
		"Remove the chosen point (Delete, or a right click)") {
		p.editor.Remove()
	}
	face, tooltip := widget.Face{Text: "Draw on a tile"}, "Zoom in on a tile's edge, to drag its points there"
	if !p.besideTiling() {
		face.Disabled, tooltip = true, "This works only while the tiling is showing"
	}
	if u.Button("on a tile", row.Rect, face, tooltip) {
		p.showEdge()
	}
}

// edgeHeight places a slider over the heights of the curve at which no edges collide.
func (p *shapeTab) edgeHeight(row, under canvas.Rect) {
	const id = "edge height"
	u, s, now := p.ui, p.session, p.session.Scene()
	least, most := now.EdgeRange()
	if least == most {
		why := "For curved edges only"
		if now.Shaped() && (!now.Drawn() || now.EdgeHeight != scene.AutoHeight) {
			why = "This outline has no room for a curve"
		}
		u.Label(id, row, 0, 12, "{m:"+why+"}")
		return
	}
	p.field(field{
		option: "edge-height", tooltip: "The curve's height in edge lengths, or “auto”. A negative height flips it",
		unset: func(s *scene.Scene) { s.EdgeHeight = scene.AutoHeight },
	}, row.CutRight(58))
	heights := widget.Range{Least: least, Most: most, Step: (most - least) / 20}
	if h, set := u.Slider(id, row, heights, now.DrawnHeight(), "Drag to reshape the tiling"); set {
		digits := math.Pow(10, 2-math.Floor(math.Log10(most-least)))
		h = max(least, min(most, math.Round(h*digits)/digits))
		s.Change(id, func(next *scene.Scene) { next.EdgeHeight = scene.HeightOf(h) })
	}
	ends := canvas.Rect{X: row.X, Y: under.Y - 4, W: row.W, H: 14}
	u.Label("least height", ends, 0, 10.5, "{m:"+strings.Replace(fmt.Sprint(least), "-", "−", 1)+"}")
	u.Label("most height", ends, 1, 10.5, fmt.Sprintf("{m:%g}", most))
	under.CutTop(12)
	note := "In this range no curves cross."
	if picture, err := s.Picture(now); err == nil && picture.Uneven() {
		note = "Two tiles at the centre have a different shape."
	}
	u.Label("edge note", under, 0, 11.5, "{m:"+note+"}")
}

func (p *shapeTab) flex(row, under canvas.Rect) {
	const id, most, detent = "flex", 0.9, 0.03
	u, s, now := p.ui, p.session, p.session.Scene()
	if why := now.CheckFlex(); why != nil {
		p.offerFlex(row, why)
		note := session.Capitalize(session.ErrorText(session.FirstRemedy(why)))
		u.Paragraph("flex note", under, 11.5, "{m:"+typeset.Plain(note)+".}")
		return
	}
	p.field(field{option: id, tooltip: "Between −1 and 1", unset: func(s *scene.Scene) { s.Flex = 0 }}, row.CutRight(58))
	if flex, set := u.Slider(id, row, widget.Range{Least: -most, Most: most, Step: 0.05}, now.Flex,
		"Bend the tile. Together with its mirror image, it still fills the plane. This is not in the paper"); set {
		flex = math.Round(100*flex) / 100
		if math.Abs(flex) < detent {
			flex = 0
		}
		s.Change(id, func(next *scene.Scene) { next.Flex = flex })
	}
	u.Paragraph("flex note", under, 11.5, "{m:"+p.flexNote()+"}")
}

// offerFlex places a button that changes one option so that the tile can flex. If no single change would do that, it
// places a label instead.
func (p *shapeTab) offerFlex(row canvas.Rect, why error) {
	const id = "allow flex"
	fix, ok := session.QuickFix(why)
	if !ok || fix.Option == "flex" {
		p.ui.Label("no flex", row, 0, 12, "{m:Not for this tiling}")
		return
	}
	face := widget.Face{Text: session.Capitalize(session.RemedyText(fix))}
	if p.ui.Button(id, row, face, "Make this change, so that the tile can flex") {
		// A remedy that drops the offset has no values, so "false" is used.
		p.session.SetOption(id, fix.Option, append(fix.Values, "false")[0])
	}
}

func (p *shapeTab) flexNote() string {
	now := p.session.Scene()
	now.Morph = 0
	picture, err := p.session.Picture(now)
	if now.Flex == 0 || err != nil {
		return "Bends the whole tile."
	}
	switch kinds, shapes := picture.Shapes(); {
	case kinds == 1:
		return "All the tiles still have one shape."
	case shapes == 1:
		return "The tiles are still one shape and its mirror image."
	default:
		return fmt.Sprintf("With this curve or variant, the tiles now come in %d shapes.", shapes)
	}
}

func (p *shapeTab) outlineWidth(row canvas.Rect) {
	s := p.session
	box := row.CutRight(58)
	width := float64(s.Scene().Outline)
	if picture, err := s.Picture(s.Scene()); err == nil {
		width = picture.OutlineWidth()
	}
	widths := widget.Range{Most: 0.3, Step: 0.01}
	if w, set := p.ui.Slider("outline width", row, widths, width, "The outline's width"); set {
		s.Change("", func(next *scene.Scene) { next.Outline = scene.Width(math.Round(w*200) / 200) })
	}
	p.field(field{
		option: "outline", tooltip: "Width in edge lengths, 0 for none, or auto",
		unset: func(s *scene.Scene) { s.Outline = scene.Auto },
	}, box)
}
