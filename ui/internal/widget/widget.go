// Package widget is the few controls that the window needs. It knows nothing of
// tilings, and has no window: input and time are passed in, and a pass over the
// controls gives a list of layers to paint.
//
// The controls are in immediate mode. A pass runs from Begin to End and handles one event. In it, each
// control is a call that places the control and returns what the user did. Its id must be the same in every pass.
package widget

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/typeset"
	"krinkle/ui/internal/fallback"
)

// Theme is the colours of the controls.
type Theme = palette.Theme

// Layer is one rectangle of the window. It is painted again only when its box
// or its key changes.
type Layer struct {
	ID     string
	Box    canvas.Rect
	Key    uint64
	Opaque bool
	Paint  func(canvas.Canvas)
	// Field, if set, is all that Paint draws over Background; the GPU may draw it instead.
	Field      canvas.Field
	Background canvas.Color
	// Independent is set if Paint may run on another goroutine, while other layers are painted.
	Independent bool
	// Flat is set if Paint only fills the box with Background.
	Flat bool
	// Subject is like Key, but does not change when the field's camera only pans.
	Subject uint64
	// Faded is how far the layer has faded out, from 0 to 1. It changes without a new Key.
	Faded float64

	depth int
}

// Passing reports whether the layer is transient: part of a tooltip or of another bubble.
func (l Layer) Passing() bool { return l.depth >= bubbleDepth }

// Paint draws layers, bottom first. A fading layer is drawn unfaded until it is half gone, and then left out.
func Paint(c canvas.Canvas, layers []Layer) {
	for _, l := range layers {
		if l.Faded > 0.5 {
			continue
		}
		c.Begin(canvas.Group{Clip: l.Box})
		l.Paint(c)
		c.End()
	}
}

// The depths of lists and bubbles, above the control that opens them.
const (
	listDepth   = 4
	bubbleDepth = 10
)

// Region is a box that takes the pointer.
type Region struct {
	ID        string
	Box       canvas.Rect
	Tooltip   string
	Focusable bool

	depth int
	// hole is a part of the box that lets the pointer through.
	hole canvas.Rect
}

// UI holds what lasts between passes. The zero value is ready.
type UI struct {
	Theme  Theme
	Window canvas.Rect
	Event  Event
	// Copied is text that the user asked, in this pass, to put on the clipboard.
	Copied string
	// Mac is set where shortcuts are pressed with Cmd.
	Mac bool
	// Composing is the text that an input method has yet to commit. It shows at the caret.
	Composing string

	layers   []Layer
	regions  []Region
	previous []Region // the regions of the pass before
	depth    int      // the z-order of what is being placed
	seed     maphash.Seed

	// The ids of the regions under the pointer, under a press, and with the keyboard's focus.
	hovered, held, focus string
	focusVisible         bool // the keyboard gave the focus
	dragging             bool
	stayed               bool // see [UI.Stayed]
	dragFrom             canvas.Point
	hoverTime            float64 // seconds that the pointer or the focus has stayed on one region
	doubleClickLeft      float64 // seconds left for a second click
	doubleClicked        bool
	lastPressed          string // the id of the region of the last press
	rightButton          bool   // the last press was a right click
	cursor               Cursor
	caret                canvas.Rect
	anyScript            bool // the focused input takes text from an input method
	dialog               *Dialog
	openList             string
	menu                 contextMenu
	listCursor           int
	// editor holds the text of the focused input. blurred holds that of an input that has lost the focus and has yet to
	// submit its change.
	editor, blurred editor
}

// doubleClickTime is the most seconds between the two presses of a double click.
const doubleClickTime = 0.4

// Begin starts a pass, some seconds after the last. The pointer is tested
// against the regions of the last pass, which are what the user sees.
func (u *UI) Begin(window canvas.Rect, e Event, seconds float64) {
	if u.seed == (maphash.Seed{}) {
		u.seed = maphash.MakeSeed()
	}
	var over Region
	for _, r := range u.regions {
		if r.Box.Contains(e.Pointer) && (r.hole.Empty() || !r.hole.Contains(e.Pointer)) {
			over = r
		}
	}
	u.hoverTime += seconds
	if over.ID != u.hovered {
		u.hoverTime = 0
		if e.Pointer == u.Event.Pointer && !u.focusVisible {
			u.hoverTime = dismissed // The user did not point at it: a dialog has closed, say.
		}
	}
	u.Window, u.Event = window, e
	u.hovered = over.ID
	u.Copied, u.cursor, u.anyScript, u.stayed = "", Arrow, false, false
	if e.Abandon {
		u.held, u.dragging = "", false
	}
	u.doubleClickLeft -= seconds
	if e.Press {
		u.countClick(over.ID, e)
		u.held = over.ID
		u.dragging = false
		u.dragFrom = e.Pointer
		u.focusVisible = false
		if over.ID != u.focus && u.openList != ContextMenu {
			u.Focus("")
		}
	}
	if e.Press || e.Wheel != 0 || e.Stroke != (Stroke{}) && !u.focusVisible {
		u.hoverTime = dismissed
	}
	u.dragging = u.dragging || u.held != "" && e.Pointer.Sub(u.dragFrom).Len() > dragThreshold
	if e.Stroke.Key == Tab && u.Take(e.Stroke) {
		u.tab(e.Stroke.Shift)
	}
	u.layers = make([]Layer, 0, len(u.layers)) // The last pass's layers may still be in use.
	u.previous, u.regions = u.regions, u.previous[:0]
	u.depth = 0
}

// countClick notes a press on a region, and whether it is the second of a double click.
func (u *UI) countClick(id string, e Event) {
	samePlace := id == u.lastPressed && e.Pointer.Sub(u.dragFrom).Len() <= dragThreshold
	u.doubleClicked = u.doubleClickLeft > 0 && samePlace && !e.RightButton
	u.lastPressed, u.rightButton = id, e.RightButton
	u.doubleClickLeft = doubleClickTime
	if u.doubleClicked || e.RightButton {
		u.doubleClickLeft = 0
	}
}

// End finishes the pass and returns its layers, bottom first.
func (u *UI) End() []Layer {
	slices.SortStableFunc(u.regions, func(a, b Region) int { return cmp.Compare(a.depth, b.depth) })
	u.tooltip()
	slices.SortStableFunc(u.layers, func(a, b Layer) int { return cmp.Compare(a.depth, b.depth) })
	if u.focus != "" && indexOf(u.tabStops(), u.focus) < 0 && u.openList == "" && !u.menu.placed {
		u.Focus("")
	}
	if indexOf(u.regions, u.openList) < 0 {
		u.openList = ""
	}
	if u.dragging {
		u.dragFrom = u.Event.Pointer
	}
	if u.Event.Release {
		u.held, u.dragging = "", false
	}
	return u.layers
}

// Regions returns the regions of the last pass, bottom first.
func (u *UI) Regions() []Region { return u.regions }

func indexOf(regions []Region, id string) int {
	return slices.IndexFunc(regions, func(r Region) bool { return r.ID == id })
}

// Find returns the region with an id.
func (u *UI) Find(id string) (Region, bool) {
	if i := indexOf(u.regions, id); i >= 0 {
		return u.regions[i], true
	}
	return Region{}, false
}

// Seen returns the box that a region had in the pass before, which is what the user sees, or an
// empty box. Unlike Find, it works before the region has been placed in this pass.
func (u *UI) Seen(id string) canvas.Rect {
	if i := indexOf(u.previous, id); i >= 0 {
		return u.previous[i].Box
	}
	return canvas.Rect{}
}

// Dragging reports whether the pointer is held down on something, and has moved too far for a click.
func (u *UI) Dragging() bool { return u.dragging }

// Stayed reports whether, in the last pass, a slider was being dragged and kept its value. The pointer's motion has
// then changed nothing.
func (u *UI) Stayed() bool { return u.stayed }

// Busy reports whether the pointer is held down on something.
func (u *UI) Busy() bool { return u.held != "" }

// Focused returns the id that has the keyboard's focus, if any.
func (u *UI) Focused() string { return u.focus }

// Focus gives the keyboard to an id, or to nothing.
func (u *UI) Focus(id string) {
	if id == u.focus {
		return
	}
	if u.editor.changed {
		u.blurred = u.editor
	}
	u.focus, u.editor = id, editor{}
}

// tabStops returns the regions that Tab visits: the focusable regions above the topmost backdrop.
func (u *UI) tabStops() (regions []Region) {
	for _, r := range u.regions {
		if r.Focusable {
			regions = append(regions, r)
		} else if r.Box == u.Window {
			regions = nil
		}
	}
	return regions
}

// TabWraps reports whether Tab would go round from the last region to the first, or back the other way.
func (u *UI) TabWraps(back bool) bool {
	regions := u.tabStops()
	at := indexOf(regions, u.focus)
	if back {
		return at <= 0
	}
	return at == len(regions)-1
}

func (u *UI) tab(back bool) {
	regions := u.tabStops()
	u.openList = ""
	if len(regions) == 0 {
		return
	}
	if back {
		slices.Reverse(regions)
	}
	next := indexOf(regions, u.focus) + 1
	u.Focus(regions[next%len(regions)].ID)
	u.focusVisible, u.hoverTime = true, 0
}

// Add adds a layer whose picture depends only on its box, on the theme and on look, which is any value.
func Add[Look comparable](u *UI, l Layer, look Look) {
	if l.Box.Empty() {
		return
	}
	l.depth = u.depth
	l.Key = KeyOf(u, look)
	u.layers = append(u.layers, l)
}

// KeyOf returns a hash of look, of the theme, and of which characters can be drawn.
func KeyOf[Look comparable](u *UI, look Look) uint64 {
	return maphash.Comparable(u.seed, struct {
		Theme
		fonts uint64
		look  Look
	}{u.Theme, fallback.Version(), look})
}

// above runs place with its layers and regions over all that is placed outside it.
func (u *UI) above(by int, place func()) {
	u.depth += by
	place()
	u.depth -= by
}

// TextSize is the size of the text in controls, in points.
const TextSize = 13

// Text returns the typesetter for the text in controls.
func (u *UI) Text() typeset.Setter { return typeset.Setter{Theme: u.Theme, Size: TextSize} }

// Keys returns a text with its shortcuts named as they are on this keyboard.
func (u *UI) Keys(text string) string {
	if u.Mac {
		return strings.ReplaceAll(text, "Ctrl", "Cmd")
	}
	return text
}

// FocusRing marks a box while it has the focus, if the keyboard gave the focus.
func (u *UI) FocusRing(r Response, box canvas.Rect) {
	if !r.Focused || !u.focusVisible {
		return
	}
	pen := canvas.Pen(u.Theme.Left, 2)
	paint := func(c canvas.Canvas) { canvas.RoundRect(c, box.Inset(-1.5, -1.5), radius+1, pen) }
	u.above(1, func() { Add(u, Layer{ID: "focus", Box: box.Inset(-4, -4), Paint: paint}, true) })
}
