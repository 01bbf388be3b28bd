package files

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"strings"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
)

// form is the state of the export dialog. Nothing that the user has set is ever cleared. A field is active if it
// suits the format and the other fields; an inactive field is only hidden, and has no effect.
type form struct {
	// values holds the text of each option that the user has set, by its name.
	values map[string]string
	// setOn is the scene for which the values were set. Where the scene has since changed an option, its value wins.
	setOn scene.Scene
	// wanted is the view that the user has asked for, which the format may not hold.
	wanted scene.View
	path   string
	// chosen is the format last chosen, and chosenFor its purpose.
	chosen    string
	chosenFor export.Purpose
	// sizedBy is "edge-mm" or "pieces", whichever was typed last. The other has no effect.
	sizedBy string
	// panes holds the box of each pane, as the form was opened.
	panes map[string]canvas.Rect
	// product is the thing to make that was last chosen, if any.
	product *product
	// suggested holds the values that a preset has filled in.
	suggested map[string]string
	// named is set once the user has typed the file's name, and need not be asked for it.
	named bool
	// replace is the request that waits for permission to overwrite.
	replace export.Request
	// cached is the last result of exportOptions, which several parts of every frame need.
	cached struct {
		key    string
		flags  map[string]string
		active map[string]bool
		export.Request
	}
}

// sceneFields are the scene's options that the form can change.
var sceneFields = []string{"rows", "disc", "size", "dpi", "background"}

// file returns the path, with the format last chosen if it has no extension.
func (f *form) file() string {
	path := strings.TrimSpace(f.path)
	if filepath.Ext(path) == "" {
		path += "." + f.chosen
	}
	return path
}

// format returns the format of the file's name, or else the format last chosen.
func (f *form) format() *export.Format {
	return cmp.Or(export.FormatNamed(filepath.Ext(f.file())), export.FormatNamed(f.chosen))
}

// supports reports whether the format and the purpose suit a view.
func (f *form) supports(view scene.View) bool {
	return f.format().Shows(view) && (f.purpose() != export.ForMaking || figure.TraitsOf(view).Pieces != figure.NoPieces)
}

// view returns the view that is exported: the wanted view, or else a view that the format and the purpose support.
func (f *form) view(s scene.Scene) scene.View {
	for _, view := range []scene.View{f.wanted, scene.Tiling, s.Panel} {
		if f.supports(view) {
			return view
		}
	}
	return scene.Splice
}

// text returns what a field shows: what the user has set, or else the scene's own value.
func (f *form) text(name string, s scene.Scene) string {
	text, set := f.values[name]
	switch {
	case (name == "edge-mm" || name == "pieces") && name != f.sizedBy && strings.TrimSpace(f.values[f.sizedBy]) != "":
		return ""
	case set:
		return text
	case name == "size":
		return f.paneSize(s)
	}
	return s.Value(name)
}

func (f *form) set(name, text string) {
	f.values[name] = text
	if name == "edge-mm" || name == "pieces" {
		f.sizedBy = name
	}
}

// paneSize returns a size in the shape that the form's view has on screen, so that
// the export shows the same.
func (f *form) paneSize(s scene.Scene) string {
	view, film := f.view(s), f.purpose() == export.ForFilm
	id := string(view) // the tree and the tiling are their panes' ids
	if view == s.Panel {
		id = pane.PanelID
	}
	if own := s.Value("size"); own != "" && view == scene.Tiling {
		return own
	}
	size := export.DefaultSize(film)
	if box := f.panes[id]; !film && !box.Empty() {
		size = [2]int{int(2 * box.W), int(2 * box.H)}
	}
	return fmt.Sprintf("%dx%d", size[0], size[1])
}

// exportOptions returns the text of the export's own active options, and which fields are active. The caller may
// change both maps.
func (f *form) exportOptions(now scene.Scene) (flags map[string]string, active map[string]bool) {
	r := export.Request{Scene: now, Format: f.format().Name}
	r.Scene.View = f.view(now)
	last, key := &f.cached, fmt.Sprint(f.values, f.sizedBy, f.purpose())
	if last.key != key || last.Request != r {
		last.key, last.Request = key, r
		last.flags, last.active = f.findActive(r)
	}
	return maps.Clone(last.flags), maps.Clone(last.active)
}

// findActive works out the result of exportOptions. Each option depends on the options before it: a length of edge,
// for example, replaces a size.
func (f *form) findActive(r export.Request) (flags map[string]string, active map[string]bool) {
	now := r.Scene
	flags, active = map[string]string{}, map[string]bool{"view": r.Takes("view")}
	for _, o := range export.Options() {
		active[o.Name] = o.Label != "" && r.Takes(o.Name) && isForPieces(o) == (f.purpose() == export.ForMaking) &&
			(o.Under == "" || flags[o.Under] == "true")
		if text := strings.TrimSpace(f.text(o.Name, now)); active[o.Name] && text != "" {
			flags[o.Name] = text
			r, _ = export.Command{Start: r, Flags: map[string]string{o.Name: text}}.Request() // the whole is read later
		}
	}
	for _, name := range sceneFields {
		active[name] = r.Takes(name)
	}
	active["reverse"] = r.Takes("reverse")
	return flags, active
}

// command returns the form as a command for a file with a full name, and which fields are active.
func (f *form) command(s *session.Session, path string) (c export.Command, active map[string]bool) {
	now := s.Scene()
	c.Start = export.Request{Scene: now, Path: path}
	c.Flags, active = f.exportOptions(now)
	if !active["view"] && !active["rows"] {
		return c, active // the scene is saved as it is
	}
	start := &c.Start.Scene
	start.View, start.DPI = f.view(now), 0
	if start.View != start.Panel || s.Playing() {
		start.Progress = 1
	}
	if start.Background == "none" {
		start.Background = ""
	}
	if f.product != nil && f.product.edge != "" && f.purpose() == export.ForMaking && !now.Shaped() {
		c.Flags["edge"] = f.product.edge
	}
	c.Start.Reverse = s.Backward && active["reverse"]
	c.Flags["size"] = f.paneSize(now)
	for _, name := range sceneFields {
		switch text := strings.TrimSpace(f.text(name, now)); {
		case !active[name]:
		case (name == "rows" || name == "disc") && text != now.Value(name):
			c.Flags[name] = cmp.Or(text, "0") // which also frames the patch anew
		case name != "rows" && name != "disc" && text != "":
			c.Flags[name] = text
		}
	}
	return c, active
}

// apply makes the change that a remedy advises.
func (f *form) apply(fix advice.Remedy) {
	value := "" // which drops it
	if fix.Action == advice.Setting {
		value = append(fix.Values, "true")[0]
	}
	switch fix.Option {
	case "format":
		f.setFormat(value, f.purpose())
	case "view":
		f.wanted = scene.View(value)
	default:
		f.set(fix.Option, value)
	}
}
